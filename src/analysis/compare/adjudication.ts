import { withoutValues } from '../../treebank/edits/values';
import type { Edit } from '../../treebank/edits/edit';
import { LAYERS, type Layer, type Sentence, type ValueState, type Word } from '../../treebank/sentence';
import type { Span } from '../../treebank/tree';
import { size, type Alignment } from './alignment';
import {
  ASPECT_LAYERS,
  differencesAmong,
  disputedLayers,
  hasOpinion,
  isWordAspect,
  opinionOf,
  passageOf,
  projected,
  WORD_ASPECTS,
  type Aspect,
} from './differences';

/**
 * The start of a merged treebank: the first side, with the values that only others have filled in,
 * and with all that is disputed left open.
 */
export function agreedTreebank(alignments: readonly Alignment[]): Sentence[] {
  return alignments[0]!.gold.sentences.map((first, index) => {
    const analyses = [first, ...alignments.map((alignment) => projected(alignment, index))];
    const words = first.words.map((word, place) => {
      const rivals = analyses.map((sentence) => sentence.words[place]!);
      const disputed = WORD_ASPECTS.flatMap((aspect) => disputedLayers(rivals, aspect));
      return withoutValues(rivals.reduce(filledFrom, word), disputed);
    });
    const { treeState: _, ...rest } = first;
    const isTreeDisputed = differencesAmong(analyses).some(({ aspect }) => aspect === 'tree');
    const { tree = null, treeState } = (!isTreeDisputed && analyses.find((sentence) => sentence.tree)) || {};
    return { ...rest, words, tree, ...(treeState && { treeState }) };
  });
}

function filledFrom(word: Word, other: Word): Word {
  const open = LAYERS.filter((layer) => !hasOpinion(word, layer) && hasOpinion(other, layer));
  const taken = (values: Partial<Record<Layer, unknown>>): object =>
    Object.fromEntries(open.map((layer) => [layer, values[layer]]));
  return open.length === 0
    ? word
    : { ...word, ...taken(other), states: { ...word.states, ...taken(other.states) } };
}

/** What taking a side does to the merged treebank: edits to one sentence, or other sentences for a run of them. */
export type Decision =
  | { readonly kind: 'edit'; readonly sentence: number; readonly edits: readonly Edit[] }
  | { readonly kind: 'exchange'; readonly sentences: Span; readonly replacement: readonly Sentence[] };

/**
 * Takes the system's side of an alignment into its gold side, at a gold word.
 * Undefined if the system has nothing there that could be taken.
 */
export function takeSide(alignment: Alignment, position: number, aspect: Aspect): Decision | undefined {
  const { gold, system } = alignment;
  const sentence = gold.sentenceAt[position]!;
  if (aspect === 'words') {
    const passage = passageOf(alignment, sentence);
    const replacement = system.sentences.slice(passage.system.start, passage.system.end);
    return size(passage.system) > 0 ? { kind: 'exchange', sentences: passage.gold, replacement } : undefined;
  }
  const offered = projected(alignment, sentence);
  if (!isWordAspect(aspect)) {
    const parts = { tree: offered.tree, treeState: 'corrected' } as const;
    return offered.tree
      ? { kind: 'edit', sentence, edits: [{ kind: 'patch', words: [], parts, absent: [] }] }
      : undefined;
  }
  const index = position - gold.firstWord[sentence]!;
  const values = opinionOf(offered.words[index]!, aspect);
  const hasValue = Object.values(values).some((value) => value !== null);
  return hasValue && values.head !== null
    ? { kind: 'edit', sentence, edits: [{ kind: 'set', index, values }] }
    : undefined;
}

/** Whether a person has settled the place since it was imported. Segmentation has no such state. */
export function isDecided(sentence: Sentence, word: number, aspect: Aspect): boolean {
  const byPerson = (state: ValueState | undefined): boolean => state === 'accepted' || state === 'corrected';
  if (isWordAspect(aspect))
    return ASPECT_LAYERS[aspect].some((layer) => byPerson(sentence.words[word]!.states[layer]));
  return aspect === 'tree' && byPerson(sentence.treeState);
}
