import { checkSentenceLength } from './limits';

const LINE = /[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g;

/** The lines of a text, each with its line end: LF, CRLF or CR. */
export function linesOf(text: string): string[] {
  return text.match(LINE) ?? [];
}

export function lineEndOf(line: string): string {
  if (line.endsWith('\n')) return line.endsWith('\r\n') ? '\r\n' : '\n';
  return line.endsWith('\r') ? '\r' : '';
}

export function withoutLineEnd(line: string): string {
  return line.slice(0, line.length - lineEndOf(line).length);
}

export function countLineEnds(text: string): number {
  return text.match(/\r\n|\r|\n/g)?.length ?? 0;
}

export function withNewline(text: string, newline: string): string {
  return newline === '\n' && !text.includes('\r') ? text : text.replace(/\r\n|\r|\n/g, newline);
}

/** A copy to keep for long: a slice holds on to the whole text that it was cut from. */
export function detached(slice: string): string {
  return [...slice].join('');
}

/** Turns text that arrives in arbitrary pieces into whole lines. */
export class LineBuffer {
  private rest = '';
  private count = 0;

  push(text: string): string[] {
    if (!/[\r\n]/.test(text)) {
      this.rest += text;
      checkSentenceLength(this.rest.length, this.count + 1);
      return [];
    }
    const lines = linesOf(this.rest + text);
    // A carriage return at the very end may be the first half of CRLF.
    this.rest = lines.at(-1)!.endsWith('\n') ? '' : lines.pop()!;
    this.count += lines.length;
    return lines;
  }

  end(): string[] {
    return linesOf(this.rest);
  }
}
