import { parseFeatures } from '../../treebank/features';
import { hasSpaceAfter, isSettled, type Layer, type Sentence, type Word } from '../../treebank/sentence';
import { toStts } from '../../treebank/tagsets';
import { isLeaf, type Phrase, type Tree, type TreeNode } from '../../treebank/tree';
import { morphologyOf } from '../morphology';
import type { Constraints, Token, TokenConstraint } from '../token';
import { expandContraction } from './contractions';

/** A sentence as the engine sees it. */
export interface TokenView {
  readonly tokens: readonly Token[];
  readonly constraints: Constraints;
  /** For each word, the index of its token. */
  readonly tokenOfWord: readonly number[];
}

const ALPHANUMERIC = /^[\p{L}\p{N}]/u;

/** The end of the hyphenated compound, or the truncated first part of one, that starts at `start`. */
function compoundEnd(
  words: readonly Word[],
  start: number,
  multiwordStarts: ReadonlyMap<number, unknown>,
): number {
  let end = start + 1;
  while (
    words[end]?.form === '-' &&
    ALPHANUMERIC.test(words[end - 1]!.form) &&
    !hasSpaceAfter(words[end - 1]!)
  ) {
    const next = words[end + 1];
    if (next && /^(und|oder|bzw\.|sowie|,)$/.test(next.form)) return end + 1;
    if (!next || hasSpaceAfter(words[end]!) || !ALPHANUMERIC.test(next.form) || multiwordStarts.has(end + 1))
      break;
    end += 2;
  }
  return end;
}

function joinWords({ words, multiwordTokens }: Sentence): Token[] {
  const multiwordStarts = new Map(multiwordTokens.map((token) => [token.first - 1, token]));
  const tokens: Token[] = [];
  for (let start = 0; start < words.length;) {
    const multiword = multiwordStarts.get(start);
    const contracts =
      multiword?.last === start + 2 && start + 2 <= words.length && expandContraction(multiword.form);
    const end = contracts ? start + 2 : compoundEnd(words, start, multiwordStarts);
    const form = contracts
      ? multiword.form
      : words
          .slice(start, end)
          .map((word) => word.form)
          .join('');
    tokens.push({ form, words: { start, end } });
    start = end;
  }
  return tokens;
}

/** Whether the token stands for a preposition and an article that the sentence keeps apart. */
export function isSplitContraction({ form, words }: Token): boolean {
  return words.end - words.start === 2 && !form.endsWith('-');
}

/** The word that carries a token's tag and relation: the preposition, or a compound's last part. */
export function mainWord(token: Token): number {
  const { start, end } = token.words;
  if (isSplitContraction(token)) return start;
  return (end - start) % 2 === 0 ? end - 2 : end - 1;
}

function settled<Name extends Layer>(word: Word, layer: Name): NonNullable<Word[Name]> | undefined {
  return isSettled(word.states[layer]) ? (word[layer] ?? undefined) : undefined;
}

function constraintOf(token: Token, words: readonly Word[], tokenOfWord: readonly number[]): TokenConstraint {
  const { start, end } = token.words;
  const main = words[mainWord(token)]!;
  const contraction = isSplitContraction(token);
  const tag = toStts(settled(main, 'tag') ?? null);
  const features = settled(contraction ? words[start + 1]! : main, 'features');
  const lemma = settled(main, 'lemma');
  // Names are often headed by their first part, so any part may hold the arc that leaves the token.
  const attached = [main, ...words.slice(start, end).filter(({ form }) => form !== '-')].find((word) => {
    const head = settled(word, 'head');
    return head !== undefined && head >= 0 && head <= words.length && (head <= start || head > end);
  });
  const head = attached && (attached.head === 0 ? 0 : tokenOfWord[attached.head! - 1]! + 1);
  const truncated = end - start > 1 && token.form.endsWith('-');
  return {
    tag: contraction && tag === 'APPR' ? 'APPRART' : truncated && tag ? 'TRUNC' : tag,
    upos: settled(main, 'upos'),
    lemma:
      lemma && !contraction
        ? words
            .slice(start, mainWord(token))
            .map(({ form }) => form)
            .join('') + lemma
        : lemma,
    morphology: features === undefined ? undefined : morphologyOf(parseFeatures(features)),
    head,
    relation: settled(contraction ? main : (attached ?? main), 'relation'),
  };
}

/** Puts any number of leaves in place of each; phrases left empty go. */
export function mapLeaves(phrase: Phrase, replace: (index: number) => readonly number[]): Phrase {
  const children: TreeNode[] = [];
  for (const child of phrase.children) {
    if (isLeaf(child))
      for (const index of replace(child.index))
        children.push(index === child.index ? child : { ...child, index });
    else {
      const mapped = mapLeaves(child, replace);
      if (mapped.children.length > 0) children.push(mapped);
    }
  }
  return { ...phrase, children };
}

/** Joins what the sentence splits, and collects what is settled. */
export function tokenView(sentence: Sentence): TokenView {
  const tokens = joinWords(sentence);
  const tokenOfWord: number[] = [];
  tokens.forEach(({ words }, index) => {
    while (tokenOfWord.length < words.end) tokenOfWord.push(index);
  });
  const tree =
    sentence.tree && isSettled(sentence.treeState)
      ? mapLeaves(sentence.tree, (word) => {
          const token = tokens[tokenOfWord[word] ?? -1];
          return token && mainWord(token) === word ? [tokenOfWord[word]!] : [];
        })
      : undefined;
  const constraints = {
    tokens: tokens.map((token) => constraintOf(token, sentence.words, tokenOfWord)),
    tree,
  };
  return { tokens, constraints, tokenOfWord };
}

/** A tree over tokens as a tree over words. The article of a contraction moves into the noun chunk after it. */
export function treeOverWords(tree: Tree, tokens: readonly Token[]): Tree {
  if (tokens.every(({ words }, token) => words.end === token + 1)) return tree;
  const articles = new Set(tokens.filter(isSplitContraction).map(({ words }) => words.start + 1));
  const isNominal = (node: TreeNode | undefined): node is Phrase =>
    !!node && !isLeaf(node) && /^NC?X$/.test(node.label);
  const prepend = (leaf: TreeNode, phrase: Phrase): Phrase => {
    const [first, ...rest] = phrase.children;
    const children =
      isNominal(first) && phrase.label === 'NX'
        ? [prepend(leaf, first), ...rest]
        : [leaf, ...phrase.children];
    return { ...phrase, children };
  };
  const lowerArticles = (phrase: Phrase): Phrase => {
    const children: TreeNode[] = [];
    for (const child of phrase.children) {
      const before = children.at(-1);
      const node = isLeaf(child) ? child : lowerArticles(child);
      if (before && isLeaf(before) && articles.has(before.index) && isNominal(node)) {
        children[children.length - 1] = prepend({ index: before.index }, node);
      } else children.push(node);
    }
    return { ...phrase, children };
  };
  const overWords = mapLeaves(tree, (token) => {
    const { start, end } = tokens[token]!.words;
    return end === start + 1 ? [start] : Array.from({ length: end - start }, (_, offset) => start + offset);
  });
  return articles.size > 0 ? lowerArticles(overWords) : overWords;
}
