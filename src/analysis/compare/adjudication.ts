import type { Edit } from '../../treebank/edits/edit';
import { LAYERS, type Sentence, type ValueState, type Word } from '../../treebank/sentence';
import type { Span } from '../../treebank/tree';
import { size, type Alignment } from './alignment';
import {
  ASPECT_LAYERS,
  disputedLayers,
  hasOpinion,
  haveRivalTrees,
  isOneToOne,
  isWordAspect,
  opinionOf,
  passageOf,
  projected,
  WORD_ASPECTS,
  type Aspect,
} from './differences';

/** Each layer has the value that all agree on who have one, and is otherwise open. */
function agreedWord(rivals: readonly Word[]): Word {
  const disputed = WORD_ASPECTS.flatMap((aspect) => disputedLayers(rivals, aspect));
  let word: Word = { ...rivals[0]!, states: {} };
  for (const layer of LAYERS) {
    const source = disputed.includes(layer) ? undefined : rivals.find((rival) => hasOpinion(rival, layer));
    const states = source ? { ...word.states, [layer]: 'imported' } : word.states;
    word = { ...word, [layer]: source?.[layer] ?? null, states };
  }
  return word;
}

/** The start of a merged treebank: the words of the first side, with all that is disputed left open. */
export function agreedTreebank(alignments: readonly Alignment[]): Sentence[] {
  return alignments[0]!.gold.sentences.map((first, index) => {
    const analyses = [first, ...alignments.map((alignment) => projected(alignment, index))];
    const words = first.words.map((_, place) => agreedWord(analyses.map((rival) => rival.words[place]!)));
    const tree = haveRivalTrees(analyses) ? null : (analyses.find((rival) => rival.tree)?.tree ?? null);
    return { ...first, words, tree, treeState: tree ? 'imported' : undefined };
  });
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
    if (isOneToOne(alignment, passage)) return { kind: 'edit', sentence, edits: [] };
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
