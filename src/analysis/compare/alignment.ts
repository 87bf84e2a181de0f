import type { Span } from '../../treebank/tree';
import type { Corpus } from './corpus';

/** Corresponding ranges of the two sides. One of them is empty where only the other has the text. */
export interface Pair {
  readonly gold: Span;
  readonly system: Span;
}

export const UNALIGNED = -1;

export interface Alignment {
  readonly gold: Corpus;
  readonly system: Corpus;
  /** The shortest runs of sentences that hold the same text. They cover both sides, in order. */
  readonly passages: readonly Pair[];
  /** For each gold word, the same word of the system, or `UNALIGNED`. */
  readonly systemWord: Int32Array;
  /** The other way round. */
  readonly goldWord: Int32Array;
  /** For each system word, the gold words that share its characters, even if it is unaligned. */
  readonly coverStart: Int32Array;
  readonly coverEnd: Int32Array;
  /** For each gold word that starts a token which the system has too, the start of that token. */
  readonly systemToken: Int32Array;
  /** For each system word, 1 if it starts such a token. */
  readonly isSharedToken: Uint8Array;
}

/** A surface token, whose text has no white space. */
interface SurfaceToken extends Span {
  readonly text: string;
}

/** Up to this many words a side, a place where the texts differ is searched for words that they share. */
const LONGEST_REWORDING = 40;
/** So many equal tokens in a row show that two texts are in step again. */
const ANCHOR_TOKENS = 3;

function surfaceTokens({ sentences, words, firstWord, tokenEnd }: Corpus, sentence: number): SurfaceToken[] {
  const offset = firstWord[sentence]!;
  const tokens: SurfaceToken[] = [];
  for (let start = offset; start < firstWord[sentence + 1]!; start = tokenEnd[start]!) {
    const end = tokenEnd[start]!;
    const { multiwordTokens } = sentences[sentence]!;
    const { form } =
      end > start + 1 ? multiwordTokens.find(({ first }) => offset + first === start + 1)! : words[start]!;
    tokens.push({ start, end, text: form.replace(/\s/g, '') });
  }
  return tokens;
}

/** The usual case, which needs no search: the same words in the same tokens. */
function isSameSentence(gold: Corpus, g: number, system: Corpus, s: number): boolean {
  const [a, b] = [gold.sentences[g], system.sentences[s]];
  if (!a || !b || a.words.length !== b.words.length || a.words.length === 0) return false;
  const [goldStart, systemStart] = [gold.firstWord[g]!, system.firstWord[s]!];
  return a.words.every(
    ({ form }, index) =>
      form === b.words[index]!.form &&
      gold.tokenEnd[goldStart + index]! - goldStart === system.tokenEnd[systemStart + index]! - systemStart,
  );
}

export function size({ start, end }: Span): number {
  return end - start;
}

/** The words of a run of sentences. */
export function wordsIn(corpus: Corpus, sentences: Span): Span {
  return { start: corpus.firstWord[sentences.start]!, end: corpus.firstWord[sentences.end]! };
}

/** A sequence to find anchors in; `keyAt` is undefined past its end. */
type Keys = (index: number) => string | undefined;

/** How far each side must skip to reach the nearest key that both have. It costs as much as it skips. */
function skipToAnchor(gold: Keys, system: Keys): readonly [number, number] | undefined {
  const seenInGold = new Map<string, number>();
  const seenInSystem = new Map<string, number>();
  for (let skip = 0; ; skip++) {
    const goldKey = gold(skip);
    const systemKey = system(skip);
    if (goldKey === undefined && systemKey === undefined) return undefined;
    if (goldKey !== undefined && !seenInGold.has(goldKey)) seenInGold.set(goldKey, skip);
    if (systemKey !== undefined && !seenInSystem.has(systemKey)) seenInSystem.set(systemKey, skip);
    if (goldKey !== undefined && seenInSystem.has(goldKey)) return [skip, seenInSystem.get(goldKey)!];
    if (systemKey !== undefined && seenInGold.has(systemKey)) return [seenInGold.get(systemKey)!, skip];
  }
}

function pairAt(gold: number, goldLength: number, system: number, systemLength: number): Pair {
  return {
    gold: { start: gold, end: gold + goldLength },
    system: { start: system, end: system + systemLength },
  };
}

/** The shortest runs from here on that spell the same text; undefined if the texts part. */
function sameSpelling(gold: Keys, system: Keys): readonly [number, number] | undefined {
  let goldText = gold(0);
  let systemText = system(0);
  for (let goldLength = 1, systemLength = 1; goldText !== undefined && systemText !== undefined;) {
    if (goldText === systemText) return [goldLength, systemLength];
    if (goldText.startsWith(systemText)) {
      goldText = goldText.slice(systemText.length);
      systemText = system(systemLength++);
    } else if (systemText.startsWith(goldText)) {
      systemText = systemText.slice(goldText.length);
      goldText = gold(goldLength++);
    } else break;
  }
  return undefined;
}

/**
 * The sentences from `g` and `s` on that spell the same text, or else all up to the next sentence
 * that both sides have, so that a missing sentence disturbs no other.
 */
function stretchAt(gold: Corpus, g: number, system: Corpus, s: number): Pair {
  const textsOf =
    (corpus: Corpus, from: number): Keys =>
    (skip) => {
      const tokens = from + skip < corpus.sentences.length ? surfaceTokens(corpus, from + skip) : undefined;
      return tokens?.map((token) => token.text).join('');
    };
  const sides = [textsOf(gold, g), textsOf(system, s)] as const;
  const [goldLength, systemLength] = sameSpelling(...sides) ??
    skipToAnchor(...sides) ?? [gold.sentences.length - g, system.sentences.length - s];
  return pairAt(g, goldLength, s, systemLength);
}

function anchorKeys(tokens: readonly SurfaceToken[], from: number): Keys {
  return (skip) => {
    const run = tokens.slice(from + skip, from + skip + ANCHOR_TOKENS);
    return run.length > 0 ? run.map((token) => token.text).join(' ') : undefined;
  };
}

/** Words that stand for the same characters, or for the place where the two texts differ. */
interface Block extends Pair {
  readonly kind: 'token' | 'respelled' | 'reworded';
}

function blocksOf(gold: readonly SurfaceToken[], system: readonly SurfaceToken[]): Block[] {
  const wordsOf = (tokens: readonly SurfaceToken[], first: number, length: number): Span => {
    const start = tokens[first]?.start ?? tokens.at(-1)!.end;
    return { start, end: length > 0 ? tokens[first + length - 1]!.end : start };
  };
  const blocks: Block[] = [];
  for (let g = 0, s = 0; g < gold.length || s < system.length;) {
    const same = sameSpelling(
      (skip) => gold[g + skip]?.text,
      (skip) => system[s + skip]?.text,
    );
    const [goldLength, systemLength] = same ??
      skipToAnchor(anchorKeys(gold, g), anchorKeys(system, s)) ?? [gold.length - g, system.length - s];
    blocks.push({
      gold: wordsOf(gold, g, goldLength),
      system: wordsOf(system, s, systemLength),
      kind: !same ? 'reworded' : goldLength === 1 && systemLength === 1 ? 'token' : 'respelled',
    });
    g += goldLength;
    s += systemLength;
  }
  return blocks;
}

/** The index pairs of a longest common subsequence. */
function commonSubsequence(a: readonly string[], b: readonly string[]): [number, number][] {
  const longest = Array.from({ length: a.length + 1 }, () => new Int32Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      longest[i]![j] =
        a[i] === b[j] ? longest[i + 1]![j + 1]! + 1 : Math.max(longest[i + 1]![j]!, longest[i]![j + 1]!);
    }
  }
  const pairs: [number, number][] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] === b[j]) pairs.push([i++, j++]);
    else if (longest[i + 1]![j]! >= longest[i]![j + 1]!) i++;
    else j++;
  }
  return pairs;
}

/** Which words of a block are the same word, counted from the block's start. */
function sameWords(gold: Corpus, system: Corpus, block: Block): [number, number][] {
  const goldLength = size(block.gold);
  const systemLength = size(block.system);
  if (goldLength === 1 && systemLength === 1) return [[0, 0]];
  if (Math.min(goldLength, systemLength) > LONGEST_REWORDING) return [];
  if (Math.max(goldLength, systemLength) > LONGEST_REWORDING ** 2) return [];
  const formsOf = (corpus: Corpus, { start, end }: Span): string[] =>
    corpus.words.slice(start, end).map((word) => word.form.toLowerCase());
  const common = commonSubsequence(formsOf(gold, block.gold), formsOf(system, block.system));
  // As many words on both sides, and most of them equal: the others are only spelled differently.
  if (block.kind === 'reworded' && goldLength === systemLength && 2 * common.length >= goldLength) {
    return Array.from({ length: goldLength }, (_, index) => [index, index]);
  }
  return common;
}

/** Unrelated texts share a few words by chance; those must not make them a pair. */
function areRelated(gold: Corpus, system: Corpus, blocks: readonly Block[]): boolean {
  let shared = 0;
  let goldWords = 0;
  let systemWords = 0;
  for (const block of blocks) {
    goldWords += size(block.gold);
    systemWords += size(block.system);
    shared += block.kind === 'reworded' ? sameWords(gold, system, block).length : size(block.gold);
  }
  return 2 * shared > Math.min(goldWords, systemWords);
}

function linkWord({ goldWord, systemWord, coverStart, coverEnd }: Alignment, g: number, s: number): void {
  systemWord[g] = s;
  goldWord[s] = coverStart[s] = g;
  coverEnd[s] = g + 1;
}

function linkToken({ systemToken, isSharedToken }: Alignment, g: number, s: number): void {
  systemToken[g] = s;
  isSharedToken[s] = 1;
}

function linkBlock(alignment: Alignment, block: Block): void {
  const { gold, system, coverStart, coverEnd } = alignment;
  if (block.kind === 'token') linkToken(alignment, block.gold.start, block.system.start);
  coverStart.fill(block.gold.start, block.system.start, block.system.end);
  coverEnd.fill(block.gold.end, block.system.start, block.system.end);
  for (const [goldOffset, systemOffset] of sameWords(gold, system, block)) {
    const [g, s] = [block.gold.start + goldOffset, block.system.start + systemOffset];
    linkWord(alignment, g, s);
    const isSameForm = block.kind === 'reworded' && gold.words[g]!.form === system.words[s]!.form;
    if (isSameForm && isOwnToken(gold, g) && isOwnToken(system, s)) linkToken(alignment, g, s);
  }
}

function isOwnToken(corpus: Corpus, position: number): boolean {
  const sentence = corpus.sentenceAt[position]!;
  const id = position - corpus.firstWord[sentence]! + 1;
  return !corpus.sentences[sentence]!.multiwordTokens.some(({ first, last }) => first <= id && id <= last);
}

/** Cuts a stretch wherever both sides end a sentence at the same place. */
function passagesOf(alignment: Alignment, stretch: Pair, blocks: readonly Block[]): Pair[] {
  const { gold, system, systemWord } = alignment;
  const passages: Pair[] = [];
  let g = stretch.gold.start;
  let s = stretch.system.start;
  const cutAt = (goldEnd: number, systemEnd: number): void => {
    const goldNext = gold.sentenceAt[goldEnd];
    const systemNext = system.sentenceAt[systemEnd];
    if (goldNext === undefined || gold.firstWord[goldNext] !== goldEnd) return;
    if (systemNext === undefined || system.firstWord[systemNext] !== systemEnd) return;
    if (goldNext <= g || systemNext <= s) return;
    if (goldNext >= stretch.gold.end || systemNext >= stretch.system.end) return;
    passages.push(pairAt(g, goldNext - g, s, systemNext - s));
    [g, s] = [goldNext, systemNext];
  };
  for (const block of blocks) {
    for (let word = block.gold.start; block.kind === 'reworded' && word < block.gold.end; word++) {
      if (systemWord[word] !== UNALIGNED) cutAt(word + 1, systemWord[word]! + 1);
    }
    cutAt(block.gold.end, block.system.end);
  }
  passages.push(pairAt(g, stretch.gold.end - g, s, stretch.system.end - s));
  return passages;
}

/** One passage for each sentence of a stretch whose sides have nothing in common. */
function loneSentences({ gold, system }: Pair): Pair[] {
  return [
    ...Array.from({ length: size(gold) }, (_, index) => pairAt(gold.start + index, 1, system.start, 0)),
    ...Array.from({ length: size(system) }, (_, index) => pairAt(gold.end, 0, system.start + index, 1)),
  ];
}

/** Links the words of a stretch, and returns its passages. */
function alignStretch(alignment: Alignment, stretch: Pair): Pair[] {
  const { gold, system } = alignment;
  const tokensOf = (corpus: Corpus, { start, end }: Span): SurfaceToken[] =>
    corpus.sentences.slice(start, end).flatMap((_, offset) => surfaceTokens(corpus, start + offset));
  const [goldRun, systemRun] = [tokensOf(gold, stretch.gold), tokensOf(system, stretch.system)];
  const blocks = goldRun.length > 0 && systemRun.length > 0 ? blocksOf(goldRun, systemRun) : [];
  if (!areRelated(gold, system, blocks)) return loneSentences(stretch);
  for (const block of blocks) linkBlock(alignment, block);
  return passagesOf(alignment, stretch, blocks);
}

function alignSameSentence(alignment: Alignment, g: number, s: number): Pair[] {
  const { gold, system } = alignment;
  const [start, end] = [gold.firstWord[g]!, gold.firstWord[g + 1]!];
  const shift = system.firstWord[s]! - start;
  for (let word = start; word < end; word++) linkWord(alignment, word, word + shift);
  for (let token = start; token < end; token = gold.tokenEnd[token]!)
    linkToken(alignment, token, token + shift);
  return [pairAt(g, 1, s, 1)];
}

/**
 * Aligns two analyses of a text by its characters, as the CoNLL 2018 task does. The texts may also differ:
 * sentences can be missing on either side, and words can be spelled differently. Their order must be the same.
 */
export function align(gold: Corpus, system: Corpus): Alignment {
  const passages: Pair[] = [];
  const alignment: Alignment = {
    gold,
    system,
    passages,
    systemWord: new Int32Array(gold.words.length).fill(UNALIGNED),
    systemToken: new Int32Array(gold.words.length).fill(UNALIGNED),
    isSharedToken: new Uint8Array(system.words.length),
    goldWord: new Int32Array(system.words.length).fill(UNALIGNED),
    coverStart: new Int32Array(system.words.length),
    coverEnd: new Int32Array(system.words.length),
  };
  for (let g = 0, s = 0; g < gold.sentences.length || s < system.sentences.length;) {
    const found = isSameSentence(gold, g, system, s)
      ? alignSameSentence(alignment, g, s)
      : alignStretch(alignment, stretchAt(gold, g, system, s));
    for (const passage of found) passages.push(passage);
    [g, s] = [passages.at(-1)!.gold.end, passages.at(-1)!.system.end];
  }
  return alignment;
}
