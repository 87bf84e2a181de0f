import { CLAUSE_LABELS, FIELD_LABELS } from '../../../treebank/tree';
import type { FullTag } from '../full-tag';

/**
 * A phrase or clause of the treebank with its children, and without words. Fields and verb nodes
 * belong to their clause's production; other children are only described.
 */
export interface Production {
  /** Absent on a word. */
  readonly label?: string;
  readonly edge?: string;
  /** A word's tag, or that of a noun or adjective phrase's head. */
  readonly tag?: FullTag;
  /** The type of a clause, or a word's class in the agreement grammar. */
  readonly kind?: string;
  readonly children?: readonly Production[];
}

export type CountedProduction = readonly [production: Production, count: number];

export const ROOT = 'VROOT';

export const isClause = ({ label }: Production): boolean => CLAUSE_LABELS.has(label ?? '');
export const isField = (label: string): boolean =>
  FIELD_LABELS.has(label) || label === 'FKOORD' || label === 'FKONJ';
