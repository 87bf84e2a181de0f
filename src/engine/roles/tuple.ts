/** The head of a nominal constituent: a noun's lemma, a name behind `NAME`, or `PRONOUN`. */
export type Participant = string;

export const PRONOUN: Participant = '';
/** Marks a name, and stands alone for all names together. */
export const NAME = '=';

/** Two nominal constituents in the order in which they stand, and their main verb. */
export interface Triple {
  readonly first: Participant;
  readonly verb: string;
  readonly second: Participant;
}

/** De Lima's training tuple. */
export interface Tuple extends Triple {
  readonly firstIsSubject: boolean;
}
