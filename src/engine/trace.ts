import type { Span } from '../treebank/tree';
import type { Reading } from './reading';

/** A rule of the grammar, for showing and for linking to. */
export interface RuleReference {
  readonly name: string;
  readonly reason: string;
  readonly file: string;
  readonly line: number;
}

/** A rule took readings away from a token. */
export interface Removal {
  readonly token: number;
  readonly readings: readonly Reading[];
  readonly layer: string;
  readonly rule: RuleReference;
}

/** A relation of the verb frame. */
export interface FrameArc {
  readonly dependent: number;
  /** A token's index, or -1 for the root. */
  readonly head: number;
  readonly relation: string;
  readonly rule?: RuleReference;
}

/** Why the engine decided as it did. Indices count tokens; `tokens` maps them to the words. */
export interface Trace {
  readonly tokens: readonly Span[];
  /** What the analyser offered for each token. */
  readonly readings: readonly (readonly Reading[])[];
  readonly removals: readonly Removal[];
  readonly frame: readonly FrameArc[];
}
