/** The ranked alternatives for a word, and the edits that choose one. */
import type { ArcChoice, Proposal, TagChoice } from '../../engine/proposal';
import type { Edit } from '../../treebank/edits/edit';
import { isSettled, type Scheme, type Word } from '../../treebank/sentence';
import { isOpen } from './doubts';

/** Each kind has its own keys, so that the hand can learn them. */
export const TAG_KEYS = ['1', '2', '3', '4', '5'];
export const ARC_KEYS = ['6', '7', '8', '9'];

export interface Choices {
  readonly tags: readonly TagChoice[];
  readonly arcs: readonly ArcChoice[];
}

export const NO_CHOICES: Choices = { tags: [], arcs: [] };

/** A settled value leaves the engine no choice, so its alternatives are those from the words alone. */
export function choicesFor(
  word: Word,
  index: number,
  { proposal, opinion }: { proposal: Proposal; opinion?: Proposal },
): Choices {
  return {
    tags: (isOpen(word, 'tag') ? proposal : opinion)?.words[index]!.tags.slice(0, TAG_KEYS.length) ?? [],
    arcs: (isOpen(word, 'arc') ? proposal : opinion)?.words[index]!.arcs.slice(0, ARC_KEYS.length) ?? [],
  };
}

/** A lemma or UPOS that someone has settled stays while the part of speech does. */
export function tagEdit(word: Word, index: number, { tag, features, lemma, upos }: TagChoice): Edit {
  const keeps = (layer: 'lemma' | 'upos'): boolean => tag === word.tag && isSettled(word.states[layer]);
  return {
    kind: 'set',
    index,
    values: {
      tag,
      features,
      lemma: keeps('lemma') ? word.lemma : lemma,
      upos: keeps('upos') ? word.upos : upos,
    },
  };
}

export function arcEdit(index: number, { head, relation }: ArcChoice): Edit {
  return { kind: 'set', index, values: { head, relation } };
}

/** Sets the head alone and leaves the relation to the engine, but for the one that only a root has. */
export function headEdits(word: Word, index: number, head: number, scheme: Scheme): Edit[] {
  const root = scheme === 'grip' ? 'ROOT' : 'root';
  if (head === 0) return [{ kind: 'set', index, values: { head, relation: root } }];
  const set: Edit = { kind: 'set', index, values: { head } };
  return word.relation === root ? [set, { kind: 'reopen', words: [index], layers: ['relation'] }] : [set];
}
