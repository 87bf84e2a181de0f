export type Cell = string | number | null | undefined;

export interface CsvOptions {
  /** With `;`, numbers get a decimal comma, as German spreadsheets expect. */
  readonly separator?: ',' | ';';
}

/** A spreadsheet would take these for the start of a formula. */
const FORMULA_START = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

function field(cell: Cell, separator: string): string {
  if (typeof cell === 'number') return separator === ';' ? String(cell).replace('.', ',') : String(cell);
  const text = FORMULA_START.test(cell ?? '') ? `'${cell}` : (cell ?? '');
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * A table after RFC 4180, with the byte order mark that makes Excel read UTF-8. Text that would
 * start a formula gets an apostrophe before it; numbers stay numbers.
 */
export function toCsv(rows: Iterable<readonly Cell[]>, { separator = ',' }: CsvOptions = {}): string {
  let csv = '\uFEFF';
  for (const row of rows) csv += `${row.map((cell) => field(cell, separator)).join(separator)}\r\n`;
  return csv;
}
