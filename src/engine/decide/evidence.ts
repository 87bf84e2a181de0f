import type { Phrase, Tree } from '../../treebank/tree';
import type { ArcScores } from '../encode/encoder';
import type { Frame, RoleQuestion } from '../frame/frame';
import type { TextCounts } from '../learned';
import type { Lattice, Tagging } from '../reading';
import type { WordLists } from '../rules/word-lists';
import type { Constraints, Token } from '../token';

/** All that speaks for one analysis of a sentence or another. Only the constraints are binding. */
export interface Evidence {
  readonly tokens: readonly Token[];
  /** In UD's terms. */
  readonly constraints: Constraints;
  /** The analyser's readings, and the tagger's probabilities of those that the rules have left. */
  readonly lattice: Lattice;
  readonly tagging: Tagging;
  /** The tagger's choices are to be kept, as when taggers are compared. */
  readonly keepsTags: boolean;
  readonly arcs: ArcScores;
  /** The rules' chunks, fields and clauses, with the verb frame's edge labels. */
  readonly tree: Tree;
  /** For each token, the phrases of `tree` above it, from the root down. */
  readonly paths: readonly (readonly Phrase[])[];
  readonly frame: Frame;
  /** Where the rules found that case and agreement leave subject and object open. */
  readonly questions: readonly RoleQuestion[];
  readonly counts: TextCounts;
  readonly lists: WordLists;
}
