import { STTS_TAGS } from '../../treebank/tagsets';

/**
 * A set of tags and phrase labels as bits. A node has the kinds of its readings or of its label, and
 * a test the kinds that can pass it, so that most tests and most rules end after three ANDs.
 */
export interface Kinds {
  readonly lowTags: number;
  readonly highTags: number;
  readonly labels: number;
}

export const NO_KINDS: Kinds = { lowTags: 0, highTags: 0, labels: 0 };
export const ALL_KINDS: Kinds = { lowTags: -1, highTags: -1, labels: -1 };
export const WORD_KINDS: Kinds = { lowTags: -1, highTags: -1, labels: 0 };
export const PHRASE_KINDS: Kinds = { lowTags: 0, highTags: 0, labels: -1 };

/** Browsers keep integers of up to 30 bits unboxed. */
export const OWN_LABELS = 29;
/** The bit of all labels that have none of their own. */
export const OTHER_LABEL = 1 << OWN_LABELS;

export const TAG_KINDS: ReadonlyMap<string, Kinds> = new Map(
  STTS_TAGS.map((tag, place) => [
    tag,
    { lowTags: place < 30 ? 1 << place : 0, highTags: place < 30 ? 0 : 1 << (place - 30), labels: 0 },
  ]),
);

export function overlap(a: Kinds, b: Kinds): boolean {
  return ((a.lowTags & b.lowTags) | (a.highTags & b.highTags) | (a.labels & b.labels)) !== 0;
}

export function union(sets: readonly Kinds[]): Kinds {
  let lowTags = 0;
  let highTags = 0;
  let labels = 0;
  for (const kinds of sets) {
    lowTags |= kinds.lowTags;
    highTags |= kinds.highTags;
    labels |= kinds.labels;
  }
  return { lowTags, highTags, labels };
}

export function complement({ lowTags, highTags, labels }: Kinds): Kinds {
  return { lowTags: ~lowTags, highTags: ~highTags, labels: ~labels };
}

export function intersection(sets: readonly Kinds[]): Kinds {
  return complement(union(sets.map(complement)));
}
