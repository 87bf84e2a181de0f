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
