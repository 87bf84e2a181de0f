import { clusterFeatures } from '../treebank/features';
import { LAYERS, type Word } from '../treebank/sentence';

/** By the bits of their layers. Words share these, to save memory. */
const IMPORTED_STATES = Array.from({ length: 1 << LAYERS.length }, (_, bits): Word['states'] =>
  Object.fromEntries(LAYERS.flatMap((layer, place) => (bits & (1 << place) ? [[layer, 'imported']] : []))),
);
const FEATURES_BIT = 1 << LAYERS.indexOf('features');

/** The states of a word for which its file gives none. */
export const NO_STATES: Word['states'] = IMPORTED_STATES[0]!;

/**
 * Marks the values of a sentence's words as imported, where the file gave them no other state.
 * Files do not tell "no features" from "not annotated". We take the first if other words have
 * features, and either the tag does not inflect or every word has its tag and head.
 */
export function markImported(words: readonly Word[]): Word[] {
  const hasMorphology = words.some((word) => word.features !== null);
  const isComplete = words.every((word) => word.tag !== null && word.head !== null);
  return words.map((word) => {
    let bits = LAYERS.reduce((sum, layer, place) => (word[layer] === null ? sum : sum | (1 << place)), 0);
    const mayHaveNone = hasMorphology && word.features === null && word.tag !== null && !word.states.tag;
    if (mayHaveNone && (isComplete || clusterFeatures(word.tag).length === 0)) bits |= FEATURES_BIT;
    const imported = IMPORTED_STATES[bits]!;
    return { ...word, states: word.states === NO_STATES ? imported : { ...imported, ...word.states } };
  });
}
