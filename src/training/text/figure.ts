import { backOff, blended, evidenceFor } from '../../engine/roles/back-off';
import type { Tuple } from '../../engine/roles/tuple';
import type { TupleTable } from '../../engine/roles/tuple-table';

export interface FigureRow {
  readonly name: string;
  readonly number: number;
  /** By the paper's decision rule. */
  readonly correct: number;
  /** By the blend of all levels, which the engine uses. */
  readonly blended: number;
  /** How many of the same tuples have the subject first. */
  readonly baseline: number;
}

const LEVELS = ['P3', 'P2', 'P3 by heads', 'P2 by heads', 'P1', 'P0'];
const TOTALS = ['Total', 'Total without heads'] as const;

/** De Lima's figure 1: the accuracy at each level, on tuples whose subject is known but not told. */
export function levelFigure(tables: readonly TupleTable[], tuples: Iterable<Tuple>): FigureRow[] {
  const rows = new Map(
    [...LEVELS, ...TOTALS].map((name) => [name, { name, number: 0, correct: 0, blended: 0, baseline: 0 }]),
  );
  for (const tuple of tuples) {
    const evidence = evidenceFor(tables, tuple);
    const isBlendRight = blended(evidence) >= 0.5 === tuple.firstIsSubject;
    const note = (name: string, probability: number): void => {
      const row = rows.get(name)!;
      row.number++;
      row.correct += Number(probability >= 0.5 === tuple.firstIsSubject);
      row.blended += Number(isBlendRight);
      row.baseline += Number(tuple.firstIsSubject);
    };
    const { level, byHeads, probability } = backOff(evidence);
    note(`P${level}${byHeads ? ' by heads' : ''}`, probability);
    note(TOTALS[0], probability);
    note(TOTALS[1], backOff(evidence, false).probability);
  }
  return [...rows.values()];
}
