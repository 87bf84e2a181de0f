import type { Sentence } from '../../treebank/sentence';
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
}

/** A surface token, whose text has no white space. */
export interface SurfaceToken extends Span {
  readonly text: string;
}

/** Up to this many words a side, a place where the texts differ is searched for words that they share. */
const LONGEST_REWORDING = 40;
/** So many equal tokens in a row show that two texts are in step again. */
const ANCHOR_TOKENS = 3;

export function surfaceTokens(sentence: Sentence, offset: number): SurfaceToken[] {
  const tokens: SurfaceToken[] = [];
  for (let index = 0; index < sentence.words.length;) {
    const multiword = sentence.multiwordTokens.find((token) => token.first === index + 1);
    const end = Math.min(Math.max(multiword?.last ?? 0, index + 1), sentence.words.length);
    const text = (multiword ?? sentence.words[index]!).form.replace(/\s/g, '');
    tokens.push({ start: offset + index, end: offset + end, text });
    index = end;
  }
  return tokens;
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

/** Cuts two treebanks at the sentences that they share, so that a missing sentence disturbs no other. */
function stretches(gold: readonly string[], system: readonly string[]): Pair[] {
  if (gold.join('') === system.join('')) return [pairAt(0, gold.length, 0, system.length)];
  const found: Pair[] = [];
  for (let g = 0, s = 0; g < gold.length || s < system.length;) {
    const [goldLength, systemLength] =
      gold[g] === system[s]
        ? [1, 1]
        : (skipToAnchor(
            (skip) => gold[g + skip],
            (skip) => system[s + skip],
          ) ?? [gold.length - g, system.length - s]);
    found.push(pairAt(g, goldLength, s, systemLength));
    g += goldLength;
    s += systemLength;
  }
  return found;
}

/** The shortest runs of tokens from `g` and `s` on that spell the same; undefined if the texts part. */
function sameSpelling(
  gold: readonly SurfaceToken[],
  g: number,
  system: readonly SurfaceToken[],
  s: number,
): readonly [number, number] | undefined {
  let goldText = gold[g]?.text;
  let systemText = system[s]?.text;
  for (let goldLength = 1, systemLength = 1; goldText !== undefined && systemText !== undefined;) {
    if (goldText === systemText) return [goldLength, systemLength];
    if (goldText.startsWith(systemText)) {
      goldText = goldText.slice(systemText.length);
      systemText = system[s + systemLength++]?.text;
    } else if (systemText.startsWith(goldText)) {
      systemText = systemText.slice(goldText.length);
      goldText = gold[g + goldLength++]?.text;
    } else break;
  }
  return undefined;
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
    const same = sameSpelling(gold, g, system, s);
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

function linkWords(alignment: Alignment, block: Block): void {
  const { gold, system, goldWord, systemWord, coverStart, coverEnd, systemToken } = alignment;
  if (block.kind === 'token') systemToken[block.gold.start] = block.system.start;
  coverStart.fill(block.gold.start, block.system.start, block.system.end);
  coverEnd.fill(block.gold.end, block.system.start, block.system.end);
  for (const [goldOffset, systemOffset] of sameWords(gold, system, block)) {
    const g = block.gold.start + goldOffset;
    const s = block.system.start + systemOffset;
    systemWord[g] = s;
    goldWord[s] = coverStart[s] = g;
    coverEnd[s] = g + 1;
    const bothPlain = block.kind === 'reworded' && gold.words[g]!.form === system.words[s]!.form;
    if (bothPlain && startsToken(gold, g) && startsToken(system, s)) systemToken[g] = s;
  }
}

function startsToken(corpus: Corpus, position: number): boolean {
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

/**
 * Aligns two analyses of a text by its characters, as the CoNLL 2018 task does. The texts may also differ:
 * sentences can be missing on either side, and words can be spelled differently. Their order must be the same.
 */
export function align(gold: Corpus, system: Corpus): Alignment {
  const tokensOf = (corpus: Corpus): SurfaceToken[][] =>
    corpus.sentences.map((sentence, index) => surfaceTokens(sentence, corpus.firstWord[index]!));
  const textOf = (tokens: readonly SurfaceToken[]): string => tokens.map((token) => token.text).join('');
  const goldTokens = tokensOf(gold);
  const systemTokens = tokensOf(system);
  const passages: Pair[] = [];
  const alignment: Alignment = {
    gold,
    system,
    passages,
    systemWord: new Int32Array(gold.words.length).fill(UNALIGNED),
    systemToken: new Int32Array(gold.words.length).fill(UNALIGNED),
    goldWord: new Int32Array(system.words.length).fill(UNALIGNED),
    coverStart: new Int32Array(system.words.length),
    coverEnd: new Int32Array(system.words.length),
  };
  for (const stretch of stretches(goldTokens.map(textOf), systemTokens.map(textOf))) {
    const goldRun = goldTokens.slice(stretch.gold.start, stretch.gold.end).flat();
    const systemRun = systemTokens.slice(stretch.system.start, stretch.system.end).flat();
    const blocks = goldRun.length > 0 && systemRun.length > 0 ? blocksOf(goldRun, systemRun) : [];
    const related = areRelated(gold, system, blocks);
    if (related) for (const block of blocks) linkWords(alignment, block);
    for (const passage of related ? passagesOf(alignment, stretch, blocks) : loneSentences(stretch)) {
      passages.push(passage);
    }
  }
  return alignment;
}
