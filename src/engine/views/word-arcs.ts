import { type FurtherArc, isSettled, type Word } from '../../treebank/sentence';
import { type ArcChoice, shortlist } from '../proposal';
import { byProbability } from '../ranking';
import type { Decision } from '../decide/decide';
import type { Token } from '../token';
import type { FrameArc } from '../trace';
import { isSplitContraction, mainWord } from '../tokenise/view';
import { gripRelation } from './grip';

/** How often the fixed arcs inside a split compound agree with the treebanks. */
const INNER_ARC_CONFIDENCE = 0.88;

function settledHead(word: Word): number | undefined {
  return isSettled(word.states.head) ? (word.head ?? undefined) : undefined;
}

/** The word that stands for a token in the tree: its main word, unless a person has chosen another. */
function anchorOf(token: Token, words: readonly Word[]): number {
  const { start, end } = token.words;
  let anchor = mainWord(token);
  if (isSplitContraction(token)) return anchor;
  const leavesToken = (head: number | undefined): boolean =>
    head !== undefined && (head <= start || head > end);
  for (let index = start; index < end; index += 2)
    if (leavesToken(settledHead(words[index]!))) anchor = index;
  const head = settledHead(words[anchor]!);
  return head === undefined || leavesToken(head) ? anchor : head - 1;
}

/** Puts a word's settled head and relation first. */
export function withSettledArc(
  choices: readonly ArcChoice[],
  word: Word,
  fallback: string,
): readonly ArcChoice[] {
  const head = settledHead(word) ?? choices[0]?.head;
  const relation = isSettled(word.states.relation) ? word.relation : null;
  if (head === undefined) return [];
  const fitting = choices.filter(
    (choice) => choice.head === head && choice.relation === (relation ?? choice.relation),
  );
  if (fitting[0] === choices[0] && choices[0]) return choices;
  return fitting.length > 0
    ? fitting
    : [
        {
          head,
          relation: relation ?? choices[0]?.relation ?? fallback,
          probability: choices[0]?.probability ?? 1,
        },
      ];
}

/**
 * Makes the first choices one tree again, where settled arcs inside tokens, or between stretches, have
 * broken it. Only unsettled heads move, so what a person made cyclic stays so.
 */
export function mendTree(
  words: readonly Word[],
  choices: readonly (readonly ArcChoice[])[],
): (readonly ArcChoice[])[] {
  const mended = [...choices];
  const headOf = (index: number): number => mended[index]![0]!.head - 1;
  const isFree = (index: number): boolean => settledHead(words[index]!) === undefined;
  const roots = [...words.keys()].filter((index) => headOf(index) < 0);
  let root = roots.find((index) => !isFree(index)) ?? roots[0];
  const reattach = (index: number, relation: string): void => {
    const arc = root === undefined ? { head: 0, relation: 'root' } : { head: root + 1, relation };
    mended[index] = withSettledArc([{ ...arc, probability: 0.1 }], words[index]!, relation);
    root ??= index;
  };
  for (const index of roots) if (index !== root && isFree(index)) reattach(index, 'parataxis');
  const reachedFrom = new Int32Array(words.length).fill(-1);
  for (let start = 0; start < words.length; start++) {
    let index = start;
    for (; index >= 0 && reachedFrom[index]! < 0; index = headOf(index)) reachedFrom[index] = start;
    if (index < 0 || reachedFrom[index] !== start) continue;
    let member = index;
    while (!isFree(member) && headOf(member) !== index) member = headOf(member);
    if (isFree(member)) reattach(member, 'dep');
  }
  return mended;
}

/** The decided arcs as choices for each word. Inside a token the arcs follow GSD: `case` and `det`, or `compound`. */
export function udArcs(
  words: readonly Word[],
  tokens: readonly Token[],
  { arcs }: Decision,
  least?: number,
): (readonly ArcChoice[])[] {
  const anchors = tokens.map((token) => anchorOf(token, words));
  const all: (readonly ArcChoice[])[] = [];
  tokens.forEach((token, place) => {
    const anchor = anchors[place]!;
    const outer = shortlist(arcs[place]!, least).map(({ head, relation, probability }) => ({
      head: head === 0 ? 0 : anchors[head - 1]! + 1,
      relation: token.isListMark && relation === 'punct' ? 'discourse' : relation,
      probability,
    }));
    for (let index = token.words.start; index < token.words.end; index++) {
      const word = words[index]!;
      const inner = (head: number, relation: string): ArcChoice[] => [
        { head: head + 1, relation, probability: INNER_ARC_CONFIDENCE },
      ];
      let choices = outer;
      if (index !== anchor && isSplitContraction(token)) {
        const articles = outer
          .filter(({ relation }) => relation === 'case')
          .map((arc) => ({ ...arc, relation: 'det' }));
        choices = outer[0]!.relation === 'case' ? articles : inner(anchor, 'det');
      } else if (index !== anchor && word.form === '-')
        choices = inner(index < anchor || index + 1 === token.words.end ? index - 1 : index + 1, 'punct');
      else if (index !== anchor) choices = inner(anchor, index < anchor ? 'compound' : 'flat');
      all.push(withSettledArc(choices, word, 'dep'));
    }
  });
  return all;
}

/** The verb frame as choices for each word. An argument is as sure as the UD arcs that mean the same. */
export function frameArcs(
  words: readonly Word[],
  tokens: readonly Token[],
  frame: readonly FrameArc[],
  { arcs }: Decision,
): (readonly ArcChoice[])[] {
  const choices = words.map((): ArcChoice[] => []);
  const anchors = tokens.map((token) => anchorOf(token, words));
  for (const { dependent, head, relation } of frame) {
    const [decided, ...others] = arcs[dependent]!;
    const arc = { head: head < 0 ? 0 : anchors[head]! + 1, relation, probability: decided!.probability };
    const rivals = new Map<string, number>();
    for (const other of gripRelation(decided!.relation) ? others : []) {
      const rival = gripRelation(other.relation);
      if (rival === relation) arc.probability = Math.min(1, arc.probability + other.probability);
      else if (rival && other.probability > 0.01)
        rivals.set(rival, (rivals.get(rival) ?? 0) + other.probability);
    }
    const listed = Array.from(rivals, ([rival, probability]) => ({ ...arc, relation: rival, probability }));
    choices[anchors[dependent]!] = [arc, ...byProbability(listed)];
  }
  return words.map((word, index) => withSettledArc(choices[index]!, word, 'OV'));
}

/** The arcs that later conjuncts share with the first, by the index of the word. */
export function sharedArcs(
  words: readonly Word[],
  tokens: readonly Token[],
  arcs: readonly FrameArc[],
): Map<number, FurtherArc> {
  const anchor = (token: number): number => anchorOf(tokens[token]!, words);
  return new Map(
    arcs.map(({ dependent, head, relation }) => [
      anchor(dependent),
      { head: String(anchor(head) + 1), relation },
    ]),
  );
}
