import { universal } from '../../../treebank/relations';
import type { SttsTag } from '../../../treebank/tagsets';
import type { Morphology } from '../../morphology';

/** A token of a UD tree. */
export interface ParsedToken {
  readonly form: string;
  readonly tag: SttsTag;
  readonly lemma?: string;
  /** The head token's index plus one, or 0 for the root. */
  readonly head: number;
  readonly relation: string;
  /** Tells a genitive object from a dative one. */
  readonly morphology?: Morphology;
}

/** A word in a dependency tree that is being rearranged. Punctuation takes no part. */
export interface Dependent {
  readonly index: number;
  readonly token: ParsedToken;
  /** Without its subtype. A copula's predicate gets `predicate`. */
  relation: string;
  /** In the order of the sentence. */
  children: Dependent[];
  /** Set on the word that stands for a clause: its finite verb, if it has one. */
  isClause: boolean;
  /** A part of the verb group of the clause that it hangs from. */
  isVerbal: boolean;
  /** The number of the field conjunct of its clause that it belongs to. */
  conjunct: number;
  /** The word that it modifies, if it had to move away from it. */
  origin?: Dependent;
}

export const isPunctuation = (tag: string): boolean => tag.startsWith('$');
export const isVerb = (word: Dependent): boolean => word.token.tag.startsWith('V');
export const isFinite = (word: Dependent): boolean => /^V.(FIN|IMP)$/.test(word.token.tag);
export const byPosition = (a: Dependent, b: Dependent): number => a.index - b.index;

/** Each token's head as an index, or -1: in range and without cycles, whatever was given. */
function repairedHeads(tokens: readonly ParsedToken[]): number[] {
  const heads = tokens.map(({ head }) => (tokens[head - 1] ? head - 1 : -1));
  const visitedFrom = new Int32Array(tokens.length).fill(-1);
  for (let start = 0; start < tokens.length; start++) {
    let index = start;
    while (index >= 0 && visitedFrom[index]! < 0) {
      visitedFrom[index] = start;
      index = heads[index]!;
    }
    if (index >= 0 && visitedFrom[index] === start) heads[index] = -1;
  }
  return heads;
}

/** The roots of the dependency trees over the words. What hung from punctuation or an auxiliary moves up. */
export function dependentsOf(tokens: readonly ParsedToken[]): Dependent[] {
  const heads = repairedHeads(tokens);
  const words = tokens.map((token, index): Dependent => ({
    index,
    token,
    relation: universal(token.relation),
    children: [],
    isClause: false,
    isVerbal: false,
    conjunct: 0,
  }));
  const isBarren = (word: Dependent): boolean =>
    isPunctuation(word.token.tag) || (isAuxiliary(word) && heads[word.index]! >= 0);
  const roots: Dependent[] = [];
  for (const word of words) {
    if (isPunctuation(word.token.tag)) continue;
    let head = heads[word.index]!;
    while (head >= 0 && isBarren(words[head]!)) head = heads[head]!;
    (words[head]?.children ?? roots).push(word);
  }
  return roots;
}

export function isAuxiliary(word: Dependent): boolean {
  return isVerb(word) && (word.relation === 'aux' || word.relation === 'cop');
}

export function firstWordOf(word: Dependent): Dependent {
  const first = word.children[0];
  return first && first.index < word.index ? firstWordOf(first) : word;
}

export function lastWordOf(word: Dependent): Dependent {
  const last = word.children.at(-1);
  return last && last.index > word.index ? lastWordOf(last) : word;
}

/** Whether punctuation other than quotation marks stands between two tokens. */
export function isSetOff(tokens: readonly ParsedToken[], a: number, b: number): boolean {
  return tokens
    .slice(Math.min(a, b) + 1, Math.max(a, b))
    .some(({ tag, form }) => tag === '$,' || tag === '$.' || /^([-–—]+|…|\.{2,})$/.test(form));
}

/**
 * Makes every subtree continuous: a dependent that something else separates from its head moves up
 * until it touches its new head's words. Returns the roots, which what never touches has joined.
 */
export function makeContinuous(roots: readonly Dependent[], tokens: readonly ParsedToken[]): Dependent[] {
  let words = 0;
  const rank = tokens.map(({ tag }) => (isPunctuation(tag) ? words : words++));
  const touch = (left: Dependent, right: Dependent): boolean =>
    rank[lastWordOf(left).index]! + 1 === rank[firstWordOf(right).index];

  const shed = (head: Dependent): Dependent[] => {
    const candidates: Dependent[] = [];
    if (head.children.length === 0) return candidates;
    for (const child of head.children) candidates.push(child, ...shed(child));
    candidates.sort(byPosition);
    const after = candidates.filter((word) => word.index < head.index).length;
    const bare = { ...head, children: [] };
    let start = after;
    let end = after;
    while (start > 0 && touch(candidates[start - 1]!, start === after ? bare : candidates[start]!)) start--;
    while (end < candidates.length && touch(end === after ? bare : candidates[end - 1]!, candidates[end]!)) {
      end++;
    }
    head.children = candidates.splice(start, end - start);
    for (const moved of candidates) moved.origin ??= head;
    return candidates;
  };
  return roots.flatMap((root) => [root, ...shed(root)]).sort(byPosition);
}
