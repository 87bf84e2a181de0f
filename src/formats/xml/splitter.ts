import type { Block, Splitter } from '../format';
import { checkSentenceLength } from '../limits';
import { countLineEnds } from '../lines';
import { FormatError, type Problem } from '../problem';

/**
 * Cuts XML at the elements that are sentences, without parsing it, so that a damaged sentence spoils no
 * other. Markup between two sentences goes with the second.
 */
export class XmlSplitter implements Splitter {
  header = '';
  footer = '';
  private text = '';
  private line = 1;
  private scanned = 0;
  private isInHeader = true;
  /** Where the held sentence ends, once its end tag has come. */
  private sentenceEnd: number | undefined;
  private readonly marks: RegExp;

  /** If sentences `overflow`, all up to the next one belongs to them, also what follows their end tag. */
  constructor(
    element: string,
    private readonly overflow = false,
  ) {
    this.marks = new RegExp(
      `<!--[^]*?(-->|$)|<!\\[CDATA\\[[^]*?(\\]\\]>|$)|<${element}[\\s>/]|</${element}\\s*>`,
      'g',
    );
  }

  push(text: string): Block[] {
    this.text += text;
    const blocks: Block[] = [];
    for (;;) {
      this.marks.lastIndex = this.scanned;
      const match = this.marks.exec(this.text);
      // A mark may be cut in two, and a comment may go on in the next piece.
      if (!match || match[1] === '' || match[2] === '') {
        this.scanned = match?.index ?? Math.max(this.scanned, this.text.length - 100);
        break;
      }
      this.scanned = this.marks.lastIndex;
      if (match[0].startsWith('</')) this.sentenceEnd = this.scanned;
      else if (!match[0].startsWith('<!')) blocks.push(...this.open(match.index));
    }
    checkSentenceLength(this.text.length, this.line);
    return blocks;
  }

  end(): Block[] {
    if (this.isInHeader) {
      const close = this.text.search(/<\/body|$/);
      this.takeHeader(close);
      this.footer = this.text;
      if (this.isComplete()) return [];
      throw new FormatError('the XML ends before its first sentence', 'das XML endet vor dem ersten Satz', {
        line: this.line,
      });
    }
    const isClosed = this.sentenceEnd !== undefined;
    const block = this.cut(
      isClosed && !this.overflow ? this.afterLineEnd(this.sentenceEnd!) : this.text.search(/<\/body|$/),
    );
    this.footer = this.text;
    if (this.isComplete() || !isClosed) return [block];
    const problem: Problem = {
      severity: 'mistake',
      line: this.line,
      en: 'the XML ends before its outermost element does; the file may be cut off',
      de: 'das XML endet vor seinem äußersten Element; die Datei ist vielleicht abgeschnitten',
    };
    return [{ ...block, problems: [problem] }];
  }

  private isComplete(): boolean {
    const root = /<([\w:.-]+)/.exec(this.header.replace(/<!--[^]*?-->/g, ''))?.[1];
    return root === undefined || this.footer.includes(`</${root}`) || this.header.includes(`</${root}`);
  }

  private open(start: number): Block[] {
    let lineStart = start;
    while (/[ \t]/.test(this.text.charAt(lineStart - 1))) lineStart--;
    const end =
      this.sentenceEnd === undefined || this.overflow ? lineStart : this.afterLineEnd(this.sentenceEnd);
    this.sentenceEnd = undefined;
    if (!this.isInHeader) return [this.cut(end)];
    this.takeHeader(lineStart);
    return [];
  }

  private takeHeader(end: number): void {
    const entity = this.text.slice(0, end).indexOf('<!ENTITY');
    if (entity >= 0) {
      throw new FormatError(
        'the XML declares entities of its own, which are not supported',
        'das XML deklariert eigene Entitäten; sie werden nicht unterstützt',
        { line: 1 + countLineEnds(this.text.slice(0, entity)) },
      );
    }
    this.header = this.cut(end).text;
    this.isInHeader = false;
  }

  private afterLineEnd(offset: number): number {
    return offset + (/^[ \t]*(\r\n|\r|\n)/.exec(this.text.slice(offset, offset + 100))?.[0].length ?? 0);
  }

  private cut(end: number): Block {
    const block = { text: this.text.slice(0, end), line: this.line };
    this.text = this.text.slice(end);
    this.scanned = Math.max(this.scanned - end, 0);
    this.line += countLineEnds(block.text);
    return block;
  }
}
