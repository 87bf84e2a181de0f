import type { Message } from '../../formats/problem';
import type { WordValues } from '../../treebank/edits/values';

export interface Reason extends Message {
  readonly kind: 'tag' | 'arc' | 'concord' | 'fields' | 'structure' | 'variation';
}

/** One sign that a word is annotated wrongly. */
export interface Sign {
  readonly word: number;
  /** Which of its values it speaks against. Signs against the same value add up. */
  readonly against: 'tag' | 'arc' | 'tree';
  /** How far it raises the log odds of an error. */
  readonly weight: number;
  /** None for a sign that is too weak to be worth a sentence. */
  readonly reason?: Reason;
  /** Names the disagreement. One that recurs is more likely a convention of the treebank than an error. */
  readonly habit?: string;
  readonly suggestion?: WordValues;
}

/** A word that is probably annotated wrongly, as plain data. */
export interface Suspect {
  /** The sentence, by the id under which it was added. */
  readonly id: number;
  /** Counted from 0. */
  readonly word: number;
  readonly form: string;
  /** Between 0 and 1. It ranks the suspects, and is no calibrated probability. */
  readonly score: number;
  /** The weightiest first. */
  readonly reasons: readonly Reason[];
  readonly suggestion?: WordValues;
}
