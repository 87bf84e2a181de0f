import type { Message } from '../../formats/problem';
import { EXPECTED, MISTAKES, QueryError } from './query-error';
import type { Name } from './request';

const BLANKS = /(?:\s|%.*)*/y;
const NAME = /[\p{L}_][\p{L}\p{N}_']*\$?/uy;
const STRING = /"(?:[^"\\\n]|\\.)*"/y;
const NEXT_TOKEN = /[\p{L}\p{N}_]+|\S/uy;

/** Reads a request piece by piece. What a piece may hold depends on its place, so the parser asks for each. */
export class Scanner {
  offset: number = 0;
  /** Where the last piece ended, before the blanks and comments that follow it. */
  private lastEnd: number = 0;

  constructor(readonly text: string) {
    this.advance(0);
  }

  get atEnd(): boolean {
    return this.offset === this.text.length;
  }

  get atNewLine(): boolean {
    return this.text.slice(this.lastEnd, this.offset).includes('\n');
  }

  /** The piece that comes next if it is this text, or fits this sticky expression. */
  peek(wanted: string | RegExp): string | undefined {
    if (typeof wanted === 'string') return this.text.startsWith(wanted, this.offset) ? wanted : undefined;
    wanted.lastIndex = this.offset;
    return wanted.exec(this.text)?.[0];
  }

  accept(wanted: string | RegExp): string | undefined {
    const piece = this.peek(wanted);
    if (piece !== undefined) this.advance(piece.length);
    return piece;
  }

  expect(sign: string): void {
    if (!this.accept(sign)) this.missing({ en: `"${sign}"`, de: `„${sign}“` });
  }

  name(): Name {
    const at = this.offset;
    return { name: this.accept(NAME) ?? this.missing(EXPECTED.name), at };
  }

  /** What stands between quotation marks, with its backslashes; undefined if none come next. */
  quoted(): string | undefined {
    if (!this.peek('"')) return undefined;
    return (this.accept(STRING) ?? this.fail(MISTAKES.openQuote)).slice(1, -1);
  }

  /** A string in quotation marks, or a piece that fits `bare`. */
  literal(bare: RegExp, wanted: Message): string {
    return this.quoted()?.replace(/\\(["\\])/g, '$1') ?? this.accept(bare) ?? this.missing(wanted);
  }

  /** One or more items with a sign between them. */
  list<Item>(separator: string, item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** Items in braces, each ended by a semicolon or a line break. */
  block<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    this.expect('{');
    while (!this.accept('}')) {
      if (this.accept(';')) continue;
      if (this.atEnd) this.expect('}');
      items.push(item());
      if (!this.peek(/[;}]/y) && !this.atNewLine) this.missing(EXPECTED.separator);
    }
    return items;
  }

  missing(wanted: Message): never {
    return this.fail(MISTAKES.expected(wanted, this.peek(NEXT_TOKEN)?.slice(0, 40) ?? ''));
  }

  fail(wording: Message, at: number = this.offset): never {
    throw new QueryError(wording, this.text, at);
  }

  private advance(length: number): void {
    this.offset = this.lastEnd = this.offset + length;
    this.offset += this.peek(BLANKS)!.length;
  }
}
