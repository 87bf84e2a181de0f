import type { Sentence } from '../../treebank/sentence';
import { sentenceName } from '../compare/comparison';
import { columnsOf, concordanceCells } from '../compare/tables';
import type { Terms } from '../compare/terms';
import { concordanceLine } from '../concordance';
import type { Column, Table } from '../export/table';
import type { Key } from './grouping';
import type { Matcher } from './matcher';
import { matchesAt, type SearchResult } from './search';

function keyColumns(keys: readonly string[]): Column[] {
  return keys.map((key) => ({ key, heading: key }));
}

export function groupTable(
  terms: Terms,
  { groups, count }: Pick<SearchResult, 'groups' | 'count'>,
  keys: readonly string[],
): Table {
  return {
    columns: [...keyColumns(keys), ...columnsOf(terms, 'count', 'share')],
    rows: groups.map((group) => [...group.values, group.count, (100 * group.count) / count]),
  };
}

/** A row for each hit, with at most `context` characters on either side. */
export function concordanceTable(
  terms: Terms,
  sentences: readonly Sentence[],
  query: Matcher,
  hits: SearchResult['hits'],
  keys: readonly Key[],
  context?: number,
): Table {
  const matches = matchesAt(sentences, query, hits);
  return {
    columns: [
      ...columnsOf(terms, 'sentence', 'before', 'match', 'after'),
      ...keyColumns(keys.map(({ name }) => name)),
    ],
    rows: hits.map(({ sentence: index, values }, place) => {
      const sentence = sentences[index]!;
      const line = concordanceLine(sentence.words, matches[place]!.marks);
      return [sentenceName(sentence, index), ...concordanceCells(line, context), ...values];
    }),
  };
}
