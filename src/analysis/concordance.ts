import { hasSpaceAfter, type Word } from '../treebank/sentence';
import type { Span } from '../treebank/tree';

/** A stretch of running text, marked or not. */
export interface Run {
  readonly text: string;
  readonly marked: boolean;
}

/** A line of a concordance. The middle goes from the first marked word to the last. */
export interface ConcordanceLine {
  readonly before: string;
  readonly middle: readonly Run[];
  readonly after: string;
}

function spelled(words: readonly Word[]): string {
  return words.map((word) => word.form + (hasSpaceAfter(word) ? ' ' : '')).join('');
}

/** Shows words rather than tokens, since a match may be one half of `im`. */
export function concordanceLine(words: readonly Word[], marks: readonly Span[]): ConcordanceLine {
  const isMarked = words.map((_, index) => marks.some(({ start, end }) => start <= index && index < end));
  const first = isMarked.indexOf(true);
  if (first < 0) return { before: '', middle: [], after: spelled(words).trimEnd() };
  const end = isMarked.lastIndexOf(true) + 1;
  const middle: Run[] = [];
  let space = '';
  for (let start = first, next = first + 1; start < end; start = next++) {
    const marked = isMarked[start]!;
    while (next < end && isMarked[next] === marked) next++;
    const text = spelled(words.slice(start, next));
    middle.push({ text: marked ? text.trimEnd() : space + text, marked });
    space = text.endsWith(' ') ? ' ' : '';
  }
  return {
    before: spelled(words.slice(0, first)),
    middle,
    after: (space + spelled(words.slice(end))).trimEnd(),
  };
}

/** The middle as plain text, with each marked run set off by `mark`. */
export function middleText({ middle }: ConcordanceLine, mark: (text: string) => string = String): string {
  return middle.map(({ text, marked }) => (marked ? mark(text) : text)).join('');
}
