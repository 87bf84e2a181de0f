import type { FormatReader, FormatWriter } from '../format';
import { parseTable } from './parse';
import { rewriteTable } from './rewrite';
import { TableSplitter } from './splitter';
import { tableOf, type TableFormat } from './table';
import { joinCells, writeCells } from './write';

/** Reader and writer for one of the formats with a word a line. */
export function conllFormat(format: TableFormat): FormatReader & FormatWriter {
  return {
    split: () => new TableSplitter(format),
    parse: (text, { line, columns, report }) =>
      parseTable(text, line, tableOf(format, columns), report).sentence,
    header: (columns) =>
      format === 'conllup' ? `# global.columns = ${tableOf(format, columns).columns.join(' ')}\n` : '',
    footer: '',
    write: (sentence, { columns, states }) =>
      joinCells(writeCells(sentence, tableOf(format, columns), states)),
    rewrite: (sentence, source, { columns, states }, newline) =>
      rewriteTable(sentence, source, tableOf(format, columns), states, newline),
  };
}
