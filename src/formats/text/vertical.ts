import { sentenceOf, type Sentence, type Word } from '../../treebank/sentence';
import { toStts } from '../../treebank/tagsets';
import { commentOf } from '../comments';
import type { Block, FormatReader, ParseContext } from '../format';
import { markImported } from '../imported';
import { checkWordCount } from '../limits';
import { LineSplitter } from '../line-splitter';
import { linesOf } from '../lines';
import { FormatError, noWords } from '../problem';
import { hasQuotedCells, splitQuoted } from '../spreadsheet';
import { wordOf } from '../trees/graph';

/** A spreadsheet puts quotation marks around a tag with attributes. */
const MARKUP = /^\s*"?<[/?!a-zA-Z][^\t]*>"?\s*$/;
const SENTENCE_TAG = /^\s*"?<\/?(s|sentence)[\s>]/;
const DIVISION_TAG = /^\s*"?<\/?(s|sentence|p|text|doc|div|head)[\s>]/;
const FINAL_MARK = /^\s*[.!?]+(\s|$)/;
const CLOSING_MARK = /^\s*([.!?]+|[)\]“”‘’])(\s|$)/;
const UNDIRECTED_QUOTE = /^\s*["»«]+(\s|$)/;

function isToken(line: string): boolean {
  return line.trim() !== '' && !MARKUP.test(line);
}

/** Sentences end at `<s>` tags, or else at blank lines, or else at final punctuation. */
class VerticalSplitter extends LineSplitter {
  private boundary: 'tags' | 'blank lines' | 'punctuation' | undefined;
  private ignoresBlanks = false;
  /** How many of the held lines reach up to the last token. */
  private tokensEnd = 0;
  private isClosed = false;
  private isAfterFinal = false;
  private quotes = 0;

  override push(text: string): Block[] {
    if (!this.boundary) {
      const lines = linesOf(text);
      const groups = lines.filter((line, index) => isToken(line) && lines[index + 1]?.trim() === '').length;
      const finals = lines.filter((line) => FINAL_MARK.test(line)).length;
      this.ignoresBlanks = groups > 2 && groups > 0.9 * lines.filter(isToken).length;
      const hasBlanks =
        !this.ignoresBlanks &&
        groups > 0 &&
        groups + 1 >= 0.7 * finals &&
        (groups > 1 || finals !== 2 || lines.at(-1)!.trim() !== '');
      this.boundary = lines.some((line) => SENTENCE_TAG.test(line))
        ? 'tags'
        : hasBlanks
          ? 'blank lines'
          : 'punctuation';
    }
    return super.push(text);
  }

  protected see(line: string): void {
    if (!isToken(line)) {
      const isBlank = line.trim() === '' && !this.ignoresBlanks;
      this.isClosed ||=
        this.boundary === 'tags' ? SENTENCE_TAG.test(line) : isBlank || DIVISION_TAG.test(line);
      return;
    }
    const isQuote = UNDIRECTED_QUOTE.test(line);
    const isClosing = CLOSING_MARK.test(line) || (isQuote && this.quotes % 2 === 1);
    const startsAnother =
      this.boundary === 'punctuation' && this.isAfterFinal && !isClosing && !/^\s*"?,/.test(line);
    if (this.tokensEnd > 0 && (this.isClosed || startsAnother)) this.cut(this.tokensEnd);
    if (this.isClosed) this.quotes = 0;
    if (isQuote) this.quotes++;
    this.isAfterFinal = FINAL_MARK.test(line) || (this.isAfterFinal && isClosing);
    this.isClosed = false;
    this.tokensEnd = this.held.length + 1;
  }

  protected holdsSentence(): boolean {
    return this.tokensEnd > 0;
  }
}

/** Token, tag and lemma; some corpora have the lemma before the tag. */
function readWords(rows: readonly (readonly string[])[]): Word[] {
  const tagCount = (column: number): number => rows.filter((cells) => toStts(cells[column] ?? null)).length;
  const isLemmaFirst = tagCount(2) > tagCount(1);
  return rows.map(([form, second, third, ...rest]) => {
    const [tag, lemma] = isLemmaFirst ? [third, second] : [second, third];
    const word = wordOf(form!, { tag, lemma: /^<unknown>$|^_$/.test(lemma ?? '') ? undefined : lemma });
    const columns = rest.flatMap((value, index) => (value ? [[`COLUMN${index + 4}`, value] as const] : []));
    return columns.length > 0 ? { ...word, columns: Object.fromEntries(columns) } : word;
  });
}

function parse(text: string, { line: firstLine }: ParseContext): Sentence {
  const isQuoted = hasQuotedCells(text);
  const rows: string[][] = [];
  const comments: string[] = [];
  for (const [index, line] of linesOf(text.normalize()).entries()) {
    if (!isToken(line)) {
      const [, element, id] = /^\s*"?<(s|sentence|text|doc)\s(?:.*\s)?id="+([^"]+)"/.exec(line) ?? [];
      if (id) comments.push(commentOf(element!.startsWith('s') ? 'sent_id' : 'newdoc id', id));
      continue;
    }
    const content = line.trimEnd();
    const cells = isQuoted
      ? splitQuoted(content, '\t')
      : content.includes('\t')
        ? content.split('\t')
        : content.trim().split(/\s+/);
    if (cells[0]!.trim() === '')
      throw new FormatError('the token is empty', 'das Token ist leer', { line: firstLine + index });
    checkWordCount(rows.push(cells.map((cell) => cell.trim())), firstLine);
  }
  if (rows.length === 0) throw noWords(firstLine);
  return sentenceOf(markImported(readWords(rows)), comments);
}

/** A token on each line, as TreeTagger reads and writes it. */
export const verticalReader: FormatReader = { split: () => new VerticalSplitter(), parse };
