import { LAYERS, type Sentence, type Word } from '../treebank/sentence';
import type { FormatWriter, Layout, WritableFormat, WriteContext } from './format';
import { lineEndOf, linesOf, withNewline } from './lines';
import { WRITERS } from './registry';
import { kindOf } from './conll/rows';

export interface WriteOptions {
  readonly format: WritableFormat;
  /**
   * Of the file that the sentences came from. If it has this format, all that was not edited comes out as
   * it went in, flaws included. Otherwise the output is tidy, with line feeds.
   */
  readonly layout?: Layout;
  /** For CoNLL-U Plus without a layout. The default is the ten of CoNLL-U, TOPF and CHUNK. */
  readonly columns?: readonly string[];
  /** Whether values that are only proposed are written. The default is yes. */
  readonly proposals?: boolean;
  /** Whether CoNLL-U notes which values are proposed, accepted and corrected. The default is no. */
  readonly states?: boolean;
}

function withoutProposedValues(word: Word): Word {
  const proposed = LAYERS.filter((layer) => word.states[layer] === 'proposed');
  if (proposed.length === 0) return word;
  const states = { ...word.states };
  for (const layer of proposed) delete states[layer];
  return { ...word, ...Object.fromEntries(proposed.map((layer) => [layer, null])), states };
}

export function withoutProposals(sentence: Sentence): Sentence {
  const settled = { ...sentence, words: sentence.words.map(withoutProposedValues) };
  return sentence.treeState === 'proposed' ? { ...settled, tree: null, treeState: undefined } : settled;
}

/** Writes a treebank piece by piece: `begin`, `write` for each sentence, `end`. */
export class TreebankWriter {
  private readonly writer: FormatWriter;
  private readonly layout: Layout | undefined;
  private readonly columns: readonly string[] | undefined;
  private count = 0;
  private previous = '';

  constructor(private readonly options: WriteOptions) {
    this.writer = WRITERS[options.format];
    this.layout = options.layout?.format === options.format ? options.layout : undefined;
    this.columns = options.format === 'conllup' ? (this.layout?.columns ?? options.columns) : undefined;
  }

  begin(): string {
    return this.layout?.header ?? this.writer.header(this.columns);
  }

  write(sentence: Sentence): string {
    const context = { number: ++this.count, columns: this.columns, states: this.options.states ?? false };
    const text = this.spell(
      this.options.proposals === false ? withoutProposals(sentence) : sentence,
      context,
    );
    const gap = this.gap(sentence);
    this.previous = text;
    return gap + text;
  }

  end(): string {
    return this.layout?.footer ?? this.writer.footer;
  }

  private spell(sentence: Sentence, context: WriteContext): string {
    const { source } = sentence;
    const newline = this.layout?.newline;
    if (sentence.unreadable) return source!.text;
    const isOwn = source?.format === this.options.format && source.columns?.join() === this.columns?.join();
    if (isOwn && this.writer.rewrite) return this.writer.rewrite(sentence, source.text, context, newline);
    return withNewline(this.writer.write(sentence, context), newline ?? '\n');
  }

  /** What was a file's last sentence may lack the blank line that must part it from one after it. */
  private gap(next: Sentence): string {
    if (this.previous === '' || this.previous.endsWith('\n\n')) return '';
    const newline = this.layout?.newline ?? '\n';
    const lastLine = linesOf(this.previous).at(-1)!;
    const isParted = kindOf(lastLine) === 'blank' || (this.layout && next.source?.joined);
    return (lineEndOf(lastLine) ? '' : newline) + (isParted ? '' : newline);
  }
}

export function writeText(sentences: readonly Sentence[], options: WriteOptions): string {
  const writer = new TreebankWriter(options);
  return writer.begin() + sentences.map((sentence) => writer.write(sentence)).join('') + writer.end();
}
