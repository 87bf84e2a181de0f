import type { SttsTag } from '../treebank/tagsets';
import type { Morphology } from './morphology';

/**
 * One analysis of a token, with at most one value per feature. Plural determiners and adjectives
 * leave the gender open, a preposition has the case that it governs, and a separable verb in one
 * piece has its full lemma.
 */
export interface Reading {
  readonly tag: SttsTag;
  readonly lemma: string;
  readonly morphology: Morphology;
  /** `derived` is built from a listed word, as a compound is; `settled` exists because a person said so. */
  readonly origin: 'lexicon' | 'derived' | 'guess' | 'settled';
}

export interface ScoredReading {
  readonly reading: Reading;
  readonly probability: number;
}

/** Per token, its readings: never none. */
export type Lattice = readonly (readonly Reading[])[];

/** Per token, its readings with their posteriors, the chosen one first: never none. */
export type Tagging = readonly (readonly ScoredReading[])[];

/**
 * Remembers a function of a reading's tag and inflection. `variantOf` gives a number below 8 for
 * whatever else it depends on. Unlike readings, these are few.
 */
export function byInflection<Value, Subject extends Omit<Reading, 'origin'> = Reading>(
  variantOf: (reading: Subject) => number,
  compute: (reading: Subject) => Value,
): (reading: Subject) => Value {
  const byTag = new Map<SttsTag, Map<number, Value>>();
  return (reading) => {
    let known = byTag.get(reading.tag);
    if (!known) byTag.set(reading.tag, (known = new Map()));
    const key = 8 * reading.morphology + variantOf(reading);
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(reading)));
    return value;
  };
}
