import { Option, type Command } from 'commander';
import { toCsv } from '../analysis/export/csv';
import { cellsOf, recordsOf, tableAsText, type Table } from '../analysis/export/table';

export interface TableOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly output?: string;
}

/** So many characters of a sentence fit on either side of a match in a terminal. */
const TERMINAL_CONTEXT = 36;

/** Adds the options that fill `TableOptions`. */
export function addTableOptions(command: Command): Command {
  return command
    .option('--json', 'print JSON')
    .addOption(new Option('--csv', 'print CSV').conflicts('json'))
    .option('-o, --output <file>', 'write to a file instead of standard output');
}

export function contextFor({ json, csv }: TableOptions): number {
  return json || csv ? Infinity : TERMINAL_CONTEXT;
}

export function spellTable(table: Table, { json, csv }: TableOptions): string {
  if (json) return `${JSON.stringify(recordsOf(table))}\n`;
  return csv ? toCsv(cellsOf(table)) : tableAsText(table);
}
