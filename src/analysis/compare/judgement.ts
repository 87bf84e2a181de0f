import type { Span } from '../../treebank/tree';
import { size, type Alignment, type Pair } from './alignment';

/** One item held against the gold standard. Every figure of a comparison counts judgements. */
export interface Judgement {
  /** The gold words that it is about, counted through the corpus. */
  readonly start: number;
  readonly end: number;
  /** The gold label; null for an item that only the system has. */
  readonly wanted: string | null;
  /** The system's label; null for an item that it lacks. */
  readonly found: string | null;
  readonly right: boolean;
}

export interface JudgingOptions {
  /** Leaves punctuation out of the measures that count words. */
  readonly withoutPunctuation?: boolean;
  /** Leaves out the gold sentences that the system lacks, instead of counting them as missed. */
  readonly sharedOnly?: boolean;
  /** The gold standard is work in progress: a missing value is not known yet, and does not count. */
  readonly partialGold?: boolean;
}

export type Verdicts = (judgement: Judgement) => void;

/** Passes on the judgements of one measure in one passage. */
export type Judge = (alignment: Alignment, passage: Pair, options: JudgingOptions, report: Verdicts) => void;

/** Text that the gold standard lacks cannot be judged. */
export function isJudged(passage: Pair, options: JudgingOptions): boolean {
  return size(passage.gold) > 0 && (size(passage.system) > 0 || !options.sharedOnly);
}

export function indicesIn({ start, end }: Span): number[] {
  const indices: number[] = [];
  for (let index = start; index < end; index++) indices.push(index);
  return indices;
}
