import { middleText, type ConcordanceLine } from '../concordance';
import type { Column, Table } from '../export/table';
import type { Agreement } from './agreement';
import type { FindingLine, Summary } from './comparison';
import { ERROR_GROUPINGS, type Bar, type Grouping } from './groupings';
import type { LabelFigures } from './labels';
import { percent, sum } from './scores';
import { groupName, type Terms } from './terms';

type Key = keyof Terms['columns'];

// prettier-ignore
const DECIMALS: Partial<Record<Key, number>> = {
  errors: 0, right: 0, count: 0, words: 0, disputed: 0,
  score: 2, low: 2, high: 2, difference: 2, precision: 2, recall: 2, f1: 2, accuracy: 2, share: 2, observed: 2,
  kappa: 3, p: 4,
};

export function columnsOf(terms: Terms, ...keys: Key[]): Column[] {
  return keys.map((key) => ({ key, heading: terms.columns[key], decimals: DECIMALS[key] }));
}

/** `names` has one name for each side, the gold standard first. */
export function scoreTable(terms: Terms, { rows }: Summary, names: readonly string[]): Table {
  const hasTests = names.length > 2;
  return {
    columns: columnsOf(
      terms,
      'measure',
      'system',
      'score',
      'low',
      'high',
      'errors',
      ...(hasTests ? (['difference', 'p'] as const) : []),
    ),
    rows: rows.flatMap(({ measure, scores }) =>
      scores.flatMap((score, system) => {
        if (!score) return [];
        const { value, interval, errors, test } = score;
        return [
          [
            measure,
            names[system + 1],
            value,
            interval.low,
            interval.high,
            errors,
            ...(hasTests ? [test?.difference, test?.p] : []),
          ],
        ];
      }),
    ),
  };
}

export function labelTable(terms: Terms, { labels }: LabelFigures): Table {
  const counts = columnsOf(terms, 'gold', 'found').map((column) => ({ ...column, decimals: 0 }));
  return {
    columns: [
      ...columnsOf(terms, 'label'),
      ...counts,
      ...columnsOf(terms, 'right', 'precision', 'recall', 'f1'),
    ],
    rows: labels.map(({ label, gold, system, right, precision, recall, f1 }) => [
      label,
      gold,
      system,
      right,
      precision,
      recall,
      f1,
    ]),
  };
}

export function confusionTable(terms: Terms, { confusions }: LabelFigures): Table {
  return {
    columns: columnsOf(terms, 'gold', 'found', 'count'),
    rows: confusions.map(({ wanted, found, count }) => [
      wanted ?? terms.nothing,
      found ?? terms.nothing,
      count,
    ]),
  };
}

/** What a bar shows, in percent: its share of all errors, or the accuracy within its group. */
export function barValues(grouping: Grouping, bars: readonly Bar[]): number[] {
  const allErrors = sum(bars.map(({ errors }) => errors));
  return bars.map(({ total, errors }) =>
    ERROR_GROUPINGS.includes(grouping) ? percent(errors, allErrors)! : percent(total - errors, total)!,
  );
}

export function breakdownTable(terms: Terms, grouping: Grouping, bars: readonly Bar[]): Table {
  const values = barValues(grouping, bars);
  const isOfErrors = ERROR_GROUPINGS.includes(grouping);
  return {
    columns: isOfErrors
      ? columnsOf(terms, 'group', 'errors', 'share')
      : columnsOf(terms, 'group', 'words', 'errors', 'accuracy'),
    rows: bars.map(({ group, total, errors }, place) => [
      groupName(terms, grouping, group),
      ...(isOfErrors ? [] : [total]),
      errors,
      values[place],
    ]),
  };
}

export function agreementTable(
  terms: Terms,
  agreements: readonly Agreement[],
  names: readonly string[],
): Table {
  return {
    columns: columnsOf(terms, 'annotators', 'measure', 'words', 'disputed', 'observed', 'kappa'),
    rows: agreements.map(({ annotators, layer, items, disputed, observed, kappa }) => [
      annotators.map((side) => names[side]).join(' + '),
      layer,
      items,
      disputed,
      observed,
      kappa,
    ]),
  };
}

/** The cells for the columns `before`, `match` and `after`, with at most `context` characters on either side. */
export function concordanceCells(line: ConcordanceLine, context: number = Infinity): string[] {
  const middle = middleText(line, line.middle.length > 1 ? (text) => `[${text}]` : undefined);
  return [line.before.trim().slice(-context), middle, line.after.trim().slice(0, context)];
}

/** What the gold standard and one system say at each finding. */
export function findingTable(
  terms: Terms,
  lines: readonly FindingLine[],
  side: number,
  context?: number,
): Table {
  return {
    columns: columnsOf(terms, 'sentence', 'before', 'match', 'after', 'gold', 'found'),
    rows: lines.map(({ sentenceName, line, opinions, finding }) => [
      sentenceName,
      ...concordanceCells(line, context),
      ...(finding.labels?.slice(0, 2).map((label) => label ?? terms.nothing) ?? [
        opinions[0],
        opinions[side],
      ]),
    ]),
  };
}

/** What each side says at each finding. */
export function opinionTable(terms: Terms, lines: readonly FindingLine[], names: readonly string[]): Table {
  return {
    columns: [
      ...columnsOf(terms, 'sentence', 'before', 'match', 'after'),
      ...names.map((name) => ({ key: name, heading: name })),
    ],
    rows: lines.map(({ sentenceName, line, opinions }) => [
      sentenceName,
      ...concordanceCells(line),
      ...opinions,
    ]),
  };
}
