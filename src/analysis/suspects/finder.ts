import type { Engine, ProposalOptions } from '../../engine/engine';
import { withoutProposals } from '../../formats/writer';
import { hasTagsOrHeads, type Sentence } from '../../treebank/sentence';
import type { Problem } from '../../treebank/validation/problem';
import { validateSentence } from '../../treebank/validation/validate';
import { describeProblem } from '../../treebank/validation/wording';
import { isDecided } from '../compare/adjudication';
import { sum } from '../compare/scores';
import { contradictions } from './contradictions';
import type { Reason, Sign, Suspect } from './suspect';
import { occurrencesIn, Variation } from './variation';

export type { Reason, Suspect };

type Breach = readonly [kind: Reason['kind'], against: Sign['against'], weight: number];

/** The findings of the validator that point to a wrong tag, arc or field. */
const BREACHES: Partial<Record<Problem['code'], Breach>> = {
  agreement: ['concord', 'tag', 1],
  featureForTag: ['concord', 'tag', 1],
  argumentCase: ['concord', 'arc', 1],
  twoSubjects: ['structure', 'arc', 1.5],
  twoObjects: ['structure', 'arc', 1.5],
  cycle: ['structure', 'arc', 20],
  severalRoots: ['structure', 'arc', 17],
  rootRelation: ['structure', 'arc', 17],
  fieldOrder: ['fields', 'tree', 13],
  fieldTwice: ['fields', 'tree', 13],
  finiteVerbOutside: ['fields', 'tree', 11],
};

/** The log odds of an error in a value that nothing speaks for or against. */
const PRIOR = -10;
/** How fast a disagreement loses weight as it recurs. */
const HABIT = 1.5;

function breaches(sentence: Sentence): Sign[] {
  return validateSentence(sentence).flatMap((problem): Sign[] => {
    const breach = BREACHES[problem.code];
    if (!breach) return [];
    const [kind, against, weight] = breach;
    const reason = { kind, ...describeProblem(problem, sentence) };
    return problem.words
      .slice(0, against === 'tree' ? 1 : 2)
      .map((word) => ({ word, against, weight, reason }));
  });
}

function suspectOf(
  id: number,
  sentence: Sentence,
  word: number,
  signs: readonly Sign[],
): Suspect | undefined {
  const cases = (['tag', 'arc', 'tree'] as const)
    .filter((against) => !isDecided(sentence, word, against))
    .map((against) => signs.filter((sign) => sign.against === against).sort((a, b) => b.weight - a.weight))
    .filter((own) => own.some(({ reason }) => reason))
    .map((own) => ({ signs: own, odds: Math.exp(PRIOR + sum(own.map(({ weight }) => weight))) }))
    .sort((a, b) => b.odds - a.odds);
  if (!cases[0]) return undefined;
  const odds = sum(cases.map((one) => one.odds));
  return {
    id,
    word,
    form: sentence.words[word]!.form,
    score: odds / (1 + odds),
    reasons: cases.flatMap((one) => one.signs.flatMap(({ reason }) => reason ?? [])),
    suggestion: cases[0].signs.find(({ suggestion }) => suggestion)?.suggestion,
  };
}

/** Ranks the words of a treebank by how likely their annotation is wrong. */
export class ErrorFinder {
  private readonly sentences = new Map<number, { sentence: Sentence; signs: readonly Sign[] }>();

  constructor(
    private readonly engine: Engine,
    private readonly options: Pick<ProposalOptions, 'scheme' | 'tagger'> = {},
  ) {}

  /** Looks at the settled values of a sentence. Adding an id again replaces its sentence. */
  add(id: number, whole: Sentence): void {
    const sentence = withoutProposals(whole);
    const opinions = hasTagsOrHeads(sentence) ? contradictions(this.engine, sentence, this.options) : [];
    this.sentences.set(id, { sentence, signs: [...opinions, ...breaches(sentence)] });
  }

  /** The likeliest errors first. A value that a person has accepted or corrected is no suspect. */
  suspects(limit: number = Infinity): Suspect[] {
    const variation = new Variation();
    const habits = new Map<string, number>();
    for (const { sentence, signs } of this.sentences.values()) {
      for (const { habit } of signs) if (habit) habits.set(habit, (habits.get(habit) ?? 0) + 1);
      for (const occurrence of occurrencesIn(sentence)) variation.add(occurrence);
    }
    const discounted = (sign: Sign): Sign =>
      sign.habit ? { ...sign, weight: sign.weight - HABIT * Math.log(habits.get(sign.habit)!) } : sign;
    const suspects = [...this.sentences].flatMap(([id, { sentence, signs }]) => {
      const all = [
        ...signs.map(discounted),
        ...occurrencesIn(sentence).flatMap((occurrence) => variation.signAgainst(occurrence) ?? []),
      ];
      const words = new Set(all.filter(({ reason }) => reason).map(({ word }) => word));
      return [...words].flatMap(
        (word) =>
          suspectOf(
            id,
            sentence,
            word,
            all.filter((sign) => sign.word === word),
          ) ?? [],
      );
    });
    return suspects.sort((a, b) => b.score - a.score).slice(0, limit);
  }
}
