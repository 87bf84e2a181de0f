import { checkNodeCount, checkWordCount } from '../limits';
import { linesOf, withoutLineEnd } from '../lines';
import { FormatError, quoted, type Report } from '../problem';
import { hasQuotedCells, splitQuoted } from '../spreadsheet';
import { withArgumentColumns, type Table } from './table';

/** `markup` is a line such as `<s id="1">`, which some CoNLL-X files have around their sentences. */
export type LineKind = 'blank' | 'comment' | 'markup' | 'row';

/** A line of a sentence, freed of what editors and spreadsheets did to it. */
export interface TableLine {
  readonly kind: LineKind;
  readonly line: number;
  /** As in the file, with its line end. */
  readonly raw: string;
  /** A row has one for each column, a comment is a single cell. */
  readonly cells: readonly string[];
}

/** Or nothing but the empty cells of a spreadsheet. */
const BLANK = /^\s*$|^([;,]{2}|""[\t;,])[\s;,"]*$/;
/** A cell that is empty, or starts or ends with a space. */
const UNTRIMMED = /^\s|\s$|\t\s|\s\t/;

export function kindOf(line: string): LineKind {
  if (/^\d/.test(line)) return 'row';
  if (BLANK.test(line)) return 'blank';
  if (/^\s*"?#/.test(line)) return 'comment';
  return /^\s*"?<[/?a-zA-Z][^\t]*>"?\s*$/.test(line) ? 'markup' : 'row';
}

/** The separator of the cells if the sentence shows the marks of a spreadsheet: padding or quoting. */
function spreadsheetSeparator(text: string): string | undefined {
  const separator = /^"?1"?([;,\t])/m.exec(text)?.[1] ?? '\t';
  if (separator !== '\t') return separator;
  const isQuoted = /^"[#\d]/m.test(text) || hasQuotedCells(text);
  return isQuoted || /^(#[^\t\r\n]*)?\t{2,}$/m.test(text) ? separator : undefined;
}

export function commentText(text: string, separator: string | undefined): string {
  if (separator === undefined) return text.trimStart();
  const cells = splitQuoted(text.trim(), separator);
  while (cells.at(-1) === '') cells.pop();
  return cells.join(separator);
}

function splitRow(text: string, separator: string | undefined, fits: (count: number) => boolean): string[] {
  const cells = separator ? splitQuoted(text, separator) : text.split('\t');
  if (fits(cells.length) && cells.at(-1) !== '') return cells;
  const filled = cells.slice(0, cells.findLastIndex((cell) => cell.trim() !== '') + 1);
  if (fits(filled.length)) return filled;
  const padded = cells.findIndex((_, index) => index >= filled.length && fits(index + 1));
  if (padded >= 0) return cells.slice(0, padded + 1);
  // Wide gaps first: they leave the space in a form such as `100 000` alone.
  const bySpaces = [/\s{2,}|\t/, /\s+/].map((gap) => text.trim().split(gap));
  return bySpaces.find(({ length }) => fits(length)) ?? (cells.length > 1 ? filled : bySpaces[1]!);
}

function readRow(
  text: string,
  line: number,
  table: Table,
  separator: string | undefined,
  report: Report,
): string[] {
  const { length } = table.columns;
  const plain = separator || UNTRIMMED.test(text) ? undefined : text.split('\t');
  if (plain?.length === length) return plain;
  const fits = (count: number): boolean => count === length || (table.format === 'conll09' && count > length);
  const cells = splitRow(text, separator, fits);
  if (!fits(cells.length)) {
    const hasSpaces = !separator && !text.includes('\t') && cells.length > 1;
    throw new FormatError(
      `the line has ${cells.length} column${cells.length === 1 ? '' : 's'} instead of ${length}` +
        (hasSpaces ? '; it has spaces where tabs belong' : ''),
      `die Zeile hat ${cells.length} statt ${length} Spalten` +
        (hasSpaces ? '; sie hat Leerzeichen statt Tabulatoren' : ''),
      { line },
    );
  }
  if (!separator && cells.join('\t') !== text) {
    report(
      'mended',
      line,
      'columns must be parted by one tab each, with none at the end',
      'Spalten müssen durch je einen Tabulator getrennt sein, ohne einen am Ende',
    );
  }
  return cells.map((cell, index) => {
    const value = cell.trim();
    if (value === cell && value !== '') return cell;
    const column = table.columns[index] ?? 'APRED';
    if (value !== '') {
      const shown = `${column} ${quoted(cell)}`;
      report(
        'mended',
        line,
        `${shown} starts or ends with a space`,
        `${shown} beginnt oder endet mit Leerraum`,
      );
      return value;
    }
    if (column === 'FORM' && cell === '') throw new FormatError('FORM is empty', 'FORM ist leer', { line });
    report(
      'mended',
      line,
      `${column} is empty; "_" stands for no value`,
      `${column} ist leer; „_“ steht für keinen Wert`,
    );
    return column === 'FORM' ? cell : '_';
  });
}

/** Cuts a sentence's text into cells. The table comes back with the columns that this sentence has. */
export function readLines(
  text: string,
  firstLine: number,
  table: Table,
  report: Report,
): { lines: TableLine[]; table: Table } {
  const separator = spreadsheetSeparator(text);
  if (separator) {
    report(
      'mended',
      firstLine,
      'the sentence is padded or quoted as by a spreadsheet; check its numbers and dates',
      'der Satz ist wie von einer Tabellenkalkulation aufgefüllt oder zitiert; bitte Zahlen und Daten prüfen',
    );
  }
  const isComposed = text.normalize() === text;
  let wordCount = 0;
  let otherCount = 0;
  const lines = linesOf(text).map((raw, index): TableLine => {
    const line = firstLine + index;
    let content = withoutLineEnd(raw);
    if (!isComposed && content.normalize() !== content) {
      content = content.normalize();
      report(
        'mended',
        line,
        'the line has decomposed characters (Unicode form NFC is required)',
        'die Zeile hat zerlegte Zeichen (verlangt ist die Unicode-Form NFC)',
      );
    }
    const kind = kindOf(content);
    if (kind === 'comment') return { kind, line, raw, cells: [commentText(content, separator)] };
    if (kind !== 'row') return { kind, line, raw, cells: [] };
    if (/^\d+[-.]/.test(content)) checkNodeCount(++otherCount, firstLine);
    else checkWordCount(++wordCount, firstLine);
    return { kind, line, raw, cells: readRow(content, line, table, separator, report) };
  });
  if (table.format !== 'conll09') return { lines, table };
  const width = lines.reduce((most, { cells }) => Math.max(most, cells.length), table.columns.length);
  return { lines, table: withArgumentColumns(table, width - table.columns.length) };
}
