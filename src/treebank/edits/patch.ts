import type { Sentence, Word } from '../sentence';

/** The parts in which one sentence differs from another. */
export interface Patch {
  /** Single words by index, when the number of words stays. */
  readonly words: readonly (readonly [number, Word])[];
  readonly parts: Partial<Sentence>;
  /** The optional parts that the other sentence lacks. */
  readonly absent: readonly (keyof Sentence)[];
}

/** Relies on edits sharing whatever they do not change. */
export function patchBetween(from: Sentence, to: Sentence): Patch {
  const aligned = from.words.length === to.words.length;
  // The engine may put in another tree before the patch is applied, so tree and state always travel together.
  const withTree = !aligned || from.tree !== to.tree || from.treeState !== to.treeState;
  const keys = Object.keys({ ...from, ...to, treeState: undefined }) as (keyof Sentence)[];
  const changed = keys.filter((key) => {
    if (key === 'tree' || key === 'treeState') return withTree;
    return key === 'words' ? !aligned : from[key] !== to[key];
  });
  return {
    words: aligned ? [...to.words.entries()].filter(([index, word]) => word !== from.words[index]) : [],
    parts: Object.fromEntries(changed.filter((key) => to[key] !== undefined).map((key) => [key, to[key]])),
    absent: changed.filter((key) => to[key] === undefined),
  };
}

export function applyPatch(sentence: Sentence, patch: Patch): Sentence {
  const words = [...sentence.words];
  for (const [index, word] of patch.words) words[index] = word;
  const patched = { ...sentence, words, ...patch.parts };
  for (const key of patch.absent) delete patched[key];
  return patched;
}
