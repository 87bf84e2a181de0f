/** How sentences and summaries are spelt in storage and in backups. A change here needs a new `FORMAT_VERSION`. */
import type { Layer, Sentence, ValueState, Word } from '../treebank/sentence';
import { summarise, type ReviewStatus, type SentenceId, type Summary } from './summary';

export const FORMAT_VERSION = 1;

/** Sentences are imported, stored and loaded this many at a time. */
export const PAGE_SIZE = 200;

type Cell = string | null;
type PackedWord = [
  form: string,
  lemma: Cell,
  tag: Cell,
  upos: Cell,
  features: Cell,
  head: number | null,
  relation: Cell,
  states: string,
  rest?: Partial<Word>,
];
type PackedSentence = Omit<Sentence, 'words'> & { words: PackedWord[] };
type PackedSummary = [SentenceId, string, number, ReviewStatus, number, number | null, string];

const STATE_ORDER: readonly Layer[] = ['lemma', 'tag', 'upos', 'features', 'head', 'relation'];
const STATES: Readonly<Record<string, ValueState>> = {
  p: 'proposed',
  a: 'accepted',
  c: 'corrected',
  i: 'imported',
};
const NONE: readonly never[] = [];

// Few combinations of states occur, so loaded words share them.
const statesByLetters = new Map<string, Word['states']>();

function unpackStates(letters: string): Word['states'] {
  let states = statesByLetters.get(letters);
  if (!states) {
    const entries = STATE_ORDER.map((layer, place) => [layer, STATES[letters.charAt(place)]] as const);
    states = Object.fromEntries(entries.filter(([, state]) => state));
    statesByLetters.set(letters, states);
  }
  return states;
}

function packWord(word: Word): PackedWord {
  const { form, lemma, tag, upos, features, head, relation, states, furtherArcs, misc, ...others } = word;
  let letters = '';
  for (const layer of STATE_ORDER) letters += states[layer]?.charAt(0) ?? '-';
  const packed: PackedWord = [form, lemma, tag, upos, features, head, relation, letters];
  const rest = {
    ...others,
    ...(furtherArcs.length > 0 && { furtherArcs }),
    ...(misc.length > 0 && { misc }),
  };
  if (Object.keys(rest).length > 0) packed[8] = rest;
  return packed;
}

function unpackWord([form, lemma, tag, upos, features, head, relation, letters, rest]: PackedWord): Word {
  const states = unpackStates(letters);
  return { form, lemma, tag, upos, features, head, relation, furtherArcs: NONE, misc: NONE, states, ...rest };
}

export function encodeSentences(sentences: readonly Sentence[]): string {
  return JSON.stringify(sentences.map((sentence) => ({ ...sentence, words: sentence.words.map(packWord) })));
}

export function decodeSentences(text: string): Sentence[] {
  const sentences = JSON.parse(text) as PackedSentence[];
  return sentences.map((sentence) => ({ ...sentence, words: sentence.words.map(unpackWord) }));
}

export function encodeSummaries(summaries: readonly Summary[]): string {
  const packed = summaries.map(
    ({ id, text, words, status, unreviewedWords, doubt, ...is }): PackedSummary => {
      const marks = (is.flagged ? 'f' : '') + (is.edited ? 'e' : '') + (is.hasProposedTree ? 't' : '');
      return [id, text, words, status, unreviewedWords, doubt, marks];
    },
  );
  return JSON.stringify(packed);
}

export function decodeSummaries(encoded: string): Summary[] {
  const summaries = JSON.parse(encoded) as PackedSummary[];
  return summaries.map(([id, text, words, status, unreviewedWords, doubt, marks]) => ({
    id,
    text,
    words,
    status,
    unreviewedWords,
    doubt,
    flagged: marks.includes('f'),
    edited: marks.includes('e'),
    hasProposedTree: marks.includes('t'),
  }));
}

/** A page of imported sentences, ready to store: strings cross from a worker without being walked. */
export interface Page {
  readonly number: number;
  readonly sentences: string;
  readonly summaries: string;
}

/** Gathers sentences into pages. */
export class Paginator {
  /** How many sentences have been added, which is the id of the next. */
  count = 0;
  private readonly batch: Sentence[] = [];

  /** Returns the pages that are full now. */
  add(sentences: readonly Sentence[]): Page[] {
    return sentences.flatMap((sentence) => {
      this.count++;
      return this.batch.push(sentence) === PAGE_SIZE ? this.end() : [];
    });
  }

  /** Returns the last page, if it has begun. */
  end(): Page[] {
    const sentences = this.batch.splice(0);
    if (sentences.length === 0) return [];
    const first = this.count - sentences.length;
    const summaries = encodeSummaries(
      sentences.map((sentence, at) => summarise(first + at, sentence, null, false)),
    );
    return [{ number: first / PAGE_SIZE, sentences: encodeSentences(sentences), summaries }];
  }
}

export function paginate(sentences: readonly Sentence[]): Page[] {
  const paginator = new Paginator();
  return [...paginator.add(sentences), ...paginator.end()];
}
