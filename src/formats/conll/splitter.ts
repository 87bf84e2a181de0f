import { LineSplitter } from '../line-splitter';
import { FormatError } from '../problem';
import { commentText, kindOf } from './rows';
import type { TableFormat } from './table';

/** The columns that a line `# global.columns = …` names. */
export function declaredColumns(line: string): string[] | undefined {
  if (!/^\s*"?#\s*global\.columns\s*=/.test(line)) return undefined;
  const text = commentText(line, /[;,]\s*$/.exec(line)?.[0][0] ?? '\t');
  return text.slice(text.indexOf('=') + 1).match(/\S+/g) ?? [];
}

/**
 * Finds sentences by blank lines and word ids together, so that neither a missing blank line nor one
 * too many changes the result.
 */
export class TableSplitter extends LineSplitter {
  columns: readonly string[] | undefined;
  /** How many of the held lines reach up to the last row. */
  private rowsEnd = 0;
  private lastId = 0;
  private isAtStart = true;

  constructor(private readonly format: TableFormat) {
    super();
  }

  protected see(line: string): void {
    const kind = kindOf(line);
    if (this.isAtStart && kind !== 'blank') {
      this.isAtStart = false;
      if (this.format === 'conllup') this.declare(line);
    } else if (this.columns && !this.header) this.cutHeader();
    if (kind !== 'row') return;
    const hasIds = (this.columns?.[0] ?? 'ID') === 'ID';
    const [, number, mark] = (hasIds && /^\s*"?(\d+)([-.](?=\d))?/.exec(line)) || [];
    const id = Number(number) + (mark === '.' ? 1 : 0);
    if (this.rowsEnd > 0) this.cutBefore(id);
    this.rowsEnd = this.held.length + 1;
    this.lastId = mark ? id - 1 : id;
  }

  protected holdsSentence(): boolean {
    if (this.columns && !this.header) this.cutHeader();
    return this.rowsEnd > 0;
  }

  private declare(line: string): void {
    this.columns = declaredColumns(line);
    if (this.columns?.includes('FORM') && new Set(this.columns).size === this.columns.length) return;
    throw new FormatError(
      'CoNLL-U Plus must start with "# global.columns = …", naming FORM and no column twice',
      'CoNLL-U Plus muss mit „# global.columns = …“ beginnen, mit FORM und ohne doppelte Spalte',
      { line: this.line + this.held.length },
    );
  }

  /** Ends the sentence if the coming row, which belongs before or is the word `id`, starts another. */
  private cutBefore(id: number): void {
    const between = this.held.slice(this.rowsEnd).map(kindOf);
    const blank = between.indexOf('blank');
    if (blank < 0) {
      const startsAgain = id === 1 && this.lastId > (between.length > 0 ? 0 : 1);
      const closing = between[0] === 'markup' && this.held[this.rowsEnd]!.includes('</') ? 1 : 0;
      if (startsAgain) this.cut(this.rowsEnd + closing, true);
    } else if (id !== this.lastId + 1 || between.includes('comment')) {
      const next = between.findIndex((kind, index) => index > blank && kind !== 'blank');
      this.cut(next < 0 ? this.held.length : this.rowsEnd + next);
    }
  }
}
