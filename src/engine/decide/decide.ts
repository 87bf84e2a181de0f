import type { ArcChoice } from '../proposal';
import { byProbability } from '../ranking';
import type { Tagging } from '../reading';
import type { BrokenRule, Decisions } from '../trace';
import { type Candidate, Candidates, USUAL, WIDE } from './candidates';
import type { Evidence } from './evidence';
import { Objective } from './objective';
import { optionsOf } from './options';
import { arcChoices, readingChoices } from './outcome';
import { attachMarks } from './punctuation';
import { HAS } from './relation';
import { isTree, Search } from './search';
import { arcTable, bestTree } from './spanning-tree';
import { ILL_FORMED, WEIGHTS, type Weights, withRulesScaled } from './weights';

/** The one analysis of a sentence. For each token the decided choice comes first, then others by falling probability. */
export interface Decision {
  /** Heads count tokens from 1. The first choices make one tree. */
  readonly arcs: readonly (readonly ArcChoice[])[];
  readonly tagging: Tagging;
  /** Where the sentence breaks agreement or government, even as it is best understood. */
  readonly broken: readonly BrokenRule[];
  /** Where counts from text had a say. */
  explain(): { decisions: Decisions; favourites: ArcChoice[] };
}

/** A fault that costs more than this is worth a search among unlikely arcs. */
const GRAVE = 7;

/** Punctuation waits until the words have their tree, unless a settled arc gives it a part in that. */
function marksOf({ tagging, constraints: { tokens } }: Evidence): boolean[] {
  const heads = new Set(tokens.map(({ head }) => head));
  const marks = tagging.map(([best], token) => {
    const { head, relation = 'punct' } = tokens[token]!;
    return best!.reading.tag.startsWith('$') && relation === 'punct' && head !== 0 && !heads.has(token + 1);
  });
  return marks.includes(false) ? marks : marks.with(0, false);
}

/** The best tree by the evidence for single arcs. Where the candidates make none, it adds to them. */
function firstTree(
  scorer: Candidates,
  candidates: Candidate[][],
  isMark: readonly boolean[],
): (Candidate | undefined)[] {
  const favourites = candidates.map((own) => own.at(0));
  const tokens = [...isMark.keys()].filter((token) => !isMark[token]);
  if (isTree(favourites, tokens)) return favourites;
  const words = [-1, ...tokens];
  const table = arcTable(words.length, -3 * ILL_FORMED);
  const nodeOf = new Map(words.map((token, node) => [token + 1, node]));
  const fill = (scoreOf: (token: number, head: number) => number | undefined): number[] => {
    for (let node = 1; node < words.length; node++) {
      const [token, row] = [words[node]!, node * words.length];
      for (let head = 0; head < words.length; head++)
        table.values[row + head] = scoreOf(token, words[head]! + 1) ?? -3 * ILL_FORMED;
      for (const { head, score } of candidates[token]!.toReversed())
        table.values[row + nodeOf.get(head)!] = score;
    }
    return bestTree(table).map((head) => words[head]! + 1);
  };
  const missing = (heads: readonly number[]): { head: number; dependent: number }[] =>
    words
      .map((dependent, node) => ({ head: heads[node]!, dependent }))
      .filter(
        ({ head, dependent }) => dependent >= 0 && !candidates[dependent]!.some((arc) => arc.head === head),
      );
  let heads = fill(() => undefined);
  if (missing(heads).length > 0) {
    heads = fill((token, head) => scorer.headScore(token, head) - GRAVE);
    scorer.labelled(missing(heads), WIDE).forEach((added, token) => candidates[token]!.push(...added));
  }
  return isMark.map((mark, token) =>
    mark ? undefined : candidates[token]!.find(({ head }) => head === heads[nodeOf.get(token + 1)!]),
  );
}

/** The heads with two dependents that each could be the subject or the object. */
function contestedHeads(candidates: readonly (readonly Candidate[])[]): Set<number> {
  const heads: number[] = [];
  for (const own of candidates) {
    const best = own.at(0);
    if (best?.relation.isArgument && best.relation.single & (HAS.subject | HAS.object))
      heads.push(best.head - 1);
  }
  return new Set(heads.filter((head, place) => heads.indexOf(head) !== place));
}

/**
 * Chooses heads, relations and readings together: the analysis with the most evidence for it and the fewest
 * faults. It keeps all that is settled, unless that makes no tree, and is well-formed UD where that allows.
 */
export function decide(evidence: Evidence, given: Weights = WEIGHTS): Decision {
  const { temperature, rules } = evidence.arcs.trust;
  const weights = withRulesScaled(given, rules);
  const isMark = marksOf(evidence);
  const options = optionsOf(evidence, weights);
  const scorer = new Candidates(evidence, isMark, weights);
  const { tokens, tree } = evidence.constraints;
  const isSteered =
    !!tree ||
    tokens.some(
      (own) => (own.head ?? own.relation ?? own.relations ?? own.morphology ?? own.tag) !== undefined,
    );
  const usual = scorer.likely(isSteered ? WIDE : USUAL);
  const objective = new Objective(options, evidence, contestedHeads(usual), weights);

  const searchAmong = (candidates: Candidate[][]): Search => {
    const search = new Search(firstTree(scorer, candidates, isMark), candidates, objective, weights);
    search.run();
    return search;
  };
  let search = searchAmong(usual);
  if (!isSteered && search.worstFault > GRAVE) search = searchAmong(scorer.likely(WIDE));

  const marks = attachMarks(search.arcs, evidence);
  const arcs = arcChoices(search, temperature).map((own, token) => own ?? marks.get(token)!);
  const encoders = (): ArcChoice[][] =>
    usual.map((own) =>
      own.map(({ head, relation, probability }) => ({ head, relation: relation.name, probability })),
    );
  return {
    arcs,
    ...readingChoices(search, objective, options, weights, temperature),
    explain() {
      const before = encoders();
      const favourites = before.map((own, token) => byProbability([...own])[0] ?? arcs[token]![0]!);
      return { decisions: scorer.argumentEvidence.explain(before, arcs), favourites };
    },
  };
}
