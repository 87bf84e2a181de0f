import type { Block, Splitter } from './format';
import { checkSentenceLength } from './limits';
import { LineBuffer } from './lines';

/** The base of the splitters for formats whose sentences start on a new line. */
export abstract class LineSplitter implements Splitter {
  header = '';
  footer = '';
  /** The lines since the last cut. */
  protected held: string[] = [];
  /** The number of the first of them. */
  protected line = 1;
  private readonly buffer = new LineBuffer();
  private heldCharacters = 0;
  private blocks: Block[] = [];
  private joined = false;

  /** Sees each line before it is held, and cuts where that line shows a sentence to be complete. */
  protected abstract see(line: string): void;

  /** Whether the held lines have anything of a sentence in them. */
  protected abstract holdsSentence(): boolean;

  push(text: string): Block[] {
    this.take(this.buffer.push(text));
    return this.blocks.splice(0);
  }

  end(): Block[] {
    this.take(this.buffer.end());
    if (this.holdsSentence()) this.cut(this.held.length);
    this.footer = this.release(this.held.length);
    return this.blocks.splice(0);
  }

  /** Makes a block of the first held lines. */
  protected cut(count: number, nextIsJoined = false): void {
    const { line, joined } = this;
    this.blocks.push({ line, text: this.release(count), ...(joined && { joined }) });
    this.joined = nextIsJoined;
  }

  protected cutHeader(count = this.held.length): void {
    this.header += this.release(count);
  }

  private release(count: number): string {
    const text = this.held.splice(0, count).join('');
    this.line += count;
    this.heldCharacters -= text.length;
    return text;
  }

  private take(lines: readonly string[]): void {
    for (const line of lines) {
      this.see(line);
      this.held.push(line);
      this.heldCharacters += line.length;
      checkSentenceLength(this.heldCharacters, this.line);
    }
  }
}
