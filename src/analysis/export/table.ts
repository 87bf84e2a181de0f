import type { Cell } from './csv';

export interface Column {
  /** Names the column in JSON. */
  readonly key: string;
  readonly heading: string;
  /** Set for a column of numbers: how many decimals it shows. */
  readonly decimals?: number;
}

/** A table that is written as text, CSV, JSON or HTML. */
export interface Table {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
}

function rounded(cell: Cell, { decimals = 0 }: Column): Cell {
  return typeof cell === 'number' ? Number(cell.toFixed(decimals)) : cell;
}

/** The headings, then the rows with their numbers rounded. */
export function cellsOf({ columns, rows }: Table): Cell[][] {
  return [
    columns.map(({ heading }) => heading),
    ...rows.map((row) => row.map((cell, place) => rounded(cell, columns[place]!))),
  ];
}

export function recordsOf({ columns, rows }: Table): Record<string, Cell>[] {
  return rows.map((row) =>
    Object.fromEntries(columns.map((column, place) => [column.key, rounded(row[place], column) ?? null])),
  );
}

/** Text from a file must not steer the terminal that shows it. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '\uFFFD');
}

/** In columns for a terminal. Numbers, and the text before a match, are flush right. */
export function tableAsText({ columns, rows }: Table): string {
  const spelled = (cell: Cell, { decimals }: Column): string =>
    typeof cell === 'number' ? cell.toFixed(decimals) : printable(cell ?? '');
  const lines = [
    columns.map(({ heading }) => printable(heading)),
    ...rows.map((row) => columns.map((column, place) => spelled(row[place], column))),
  ];
  const widths = columns.map((_, place) =>
    lines.reduce((widest, line) => Math.max(widest, line[place]!.length), 0),
  );
  const padded = (text: string, place: number): string => {
    const { key, decimals } = columns[place]!;
    return decimals !== undefined || key === 'before'
      ? text.padStart(widths[place]!)
      : text.padEnd(widths[place]!);
  };
  return lines.map((line) => `${line.map(padded).join('  ').trimEnd()}\n`).join('');
}
