import { clusterFeatures } from '../treebank/features';
import { LAYERS, type Layer, type ValueState, type Word } from '../treebank/sentence';

/**
 * Marks the values of a sentence's words as imported, where the file gave them no other state.
 * Files do not tell "no features" from "not annotated". We take the first if other words have
 * features, and either the tag does not inflect or every word has its tag and head.
 */
export function markImported(words: readonly Word[]): Word[] {
  const hasMorphology = words.some((word) => word.features !== null);
  const isComplete = words.every((word) => word.tag !== null && word.head !== null);
  return words.map((word) => {
    const states: Partial<Record<Layer, ValueState>> = {};
    for (const layer of LAYERS) if (word[layer] !== null) states[layer] = 'imported';
    const isTagged = word.tag !== null && word.states.tag === undefined;
    if (hasMorphology && isTagged && (isComplete || clusterFeatures(word.tag).length === 0)) {
      states.features = 'imported';
    }
    return { ...word, states: Object.assign(states, word.states) };
  });
}
