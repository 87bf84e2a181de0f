import type { Word } from '../../treebank/sentence';

export interface HeadSearch {
  /** The id under consideration; 0 is the root. */
  readonly head: number;
  /** What has been typed to find it. */
  readonly typed: string;
}

/** Follows one key in the search for the head of the word with id `own`: an arrow, a digit or a letter. */
export function headFromTyping(
  words: readonly Pick<Word, 'form'>[],
  own: number,
  { head, typed }: HeadSearch,
  key: string,
): HeadSearch {
  const ids = Array.from({ length: words.length + 1 }, (_, id) => id).filter((id) => id !== own);
  if (key === 'ArrowLeft') return { head: ids.findLast((id) => id < head) ?? head, typed: '' };
  if (key === 'ArrowRight') return { head: ids.find((id) => id > head) ?? head, typed: '' };
  if (key === 'Backspace') return { head, typed: '' };
  if (key.length > 1) return { head, typed };

  // A key that leads nowhere after the earlier ones starts a new search.
  for (const text of [typed + key.toLowerCase(), key.toLowerCase()]) {
    if (/^\d+$/.test(text)) {
      if (Number(text) <= words.length)
        return { head: Number(text) === own ? head : Number(text), typed: text };
      continue;
    }
    const matches = ids.filter((id) => words[id - 1]?.form.toLowerCase().startsWith(text));
    const repeated = text === typed;
    const found = repeated
      ? (matches.find((id) => id > head) ?? matches[0])
      : matches.toSorted((a, b) => Math.abs(a - own) - Math.abs(b - own))[0];
    if (found !== undefined) return { head: found, typed: text };
  }
  return { head, typed: '' };
}
