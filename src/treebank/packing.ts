/** Sentences as compact JSON, for storage, backups and the host. A change here needs new format versions there. */
import type { Layer, Sentence, ValueState, Word } from './sentence';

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

function unpackWord(packed: PackedWord): Word {
  const { 0: form, 1: lemma, 2: tag, 3: upos, 4: features, 5: head, 6: relation } = packed;
  const states = unpackStates(packed[7]);
  const word = { form, lemma, tag, upos, features, head, relation, furtherArcs: NONE, misc: NONE, states };
  return packed.length > 8 ? Object.assign(word, packed[8]) : word;
}

export function encodeSentences(sentences: readonly Sentence[]): string {
  return JSON.stringify(sentences.map((sentence) => ({ ...sentence, words: sentence.words.map(packWord) })));
}

export function decodeSentences(text: string): Sentence[] {
  const sentences = JSON.parse(text) as PackedSentence[];
  return sentences.map((sentence) => ({ ...sentence, words: sentence.words.map(unpackWord) }));
}
