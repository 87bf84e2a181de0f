import type { Sentence, Word } from '../../treebank/sentence';
import { inflectionOf, tagOf, type Inflection } from './values';

/** A treebank with its words numbered through, since two files need not agree on where sentences end. */
export interface Corpus {
  readonly sentences: readonly Sentence[];
  readonly words: readonly Word[];
  /** For each word, its sentence. */
  readonly sentenceAt: Int32Array;
  /** For each sentence, its first word; one more entry holds the number of words. */
  readonly firstWord: Int32Array;
  /** For each word, the position of its head, `ROOT` or `NO_HEAD`. */
  readonly heads: Int32Array;
  /** For each word that starts a surface token, where the next token starts. */
  readonly tokenEnd: Int32Array;
  /** For each word. Many measures read them, so they are worked out once. */
  readonly tags: readonly string[];
  readonly inflections: readonly Inflection[];
}

export const ROOT = -1;
export const NO_HEAD = -2;

export function corpusOf(sentences: readonly Sentence[]): Corpus {
  const firstWord = new Int32Array(sentences.length + 1);
  const words: Word[] = [];
  for (const [index, sentence] of sentences.entries()) {
    for (const word of sentence.words) words.push(word);
    firstWord[index + 1] = words.length;
  }
  const sentenceAt = new Int32Array(words.length);
  const heads = new Int32Array(words.length);
  const tokenEnd = new Int32Array(words.length);
  for (const [index, { multiwordTokens }] of sentences.entries()) {
    const [start, end] = [firstWord[index]!, firstWord[index + 1]!];
    for (let position = start; position < end; position++) {
      const { head } = words[position]!;
      sentenceAt[position] = index;
      heads[position] = head === 0 ? ROOT : head === null || start + head > end ? NO_HEAD : start + head - 1;
      tokenEnd[position] = position + 1;
    }
    for (const { first, last } of multiwordTokens) {
      if (first < last && start + last <= end) tokenEnd[start + first - 1] = start + last;
    }
  }
  const tags = words.map(tagOf);
  const inflections = words.map(inflectionOf);
  return { sentences, words, sentenceAt, firstWord, heads, tokenEnd, tags, inflections };
}

export function isPunctuation(word: Word): boolean {
  return word.tag === null ? word.upos === 'PUNCT' : word.tag.startsWith('$');
}
