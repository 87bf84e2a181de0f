import type { Sentence, Word } from '../../treebank/sentence';

/** A treebank with its words numbered through, since two files need not agree on where sentences end. */
export interface Corpus {
  readonly sentences: readonly Sentence[];
  readonly words: readonly Word[];
  /** For each word, its sentence. */
  readonly sentenceAt: Int32Array;
  /** For each sentence, its first word; one more entry holds the number of words. */
  readonly firstWord: Int32Array;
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
  for (const index of sentences.keys()) sentenceAt.fill(index, firstWord[index], firstWord[index + 1]);
  return { sentences, words, sentenceAt, firstWord };
}

/** The position of a word's head in the corpus, `ROOT`, or `NO_HEAD` if it has none in its sentence. */
export function headAt(corpus: Corpus, position: number): number {
  const { head } = corpus.words[position]!;
  if (head === 0) return ROOT;
  const sentence = corpus.sentenceAt[position]!;
  if (head === null || head > corpus.sentences[sentence]!.words.length) return NO_HEAD;
  return corpus.firstWord[sentence]! + head - 1;
}

export function isPunctuation(word: Word): boolean {
  return word.tag === null ? word.upos === 'PUNCT' : word.tag.startsWith('$');
}
