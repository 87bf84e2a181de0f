import { BIT, MASK } from '../../engine/morphology';
import type { Lattice } from '../../engine/reading';
import { fullTagOf, type FullTag, type Inflected } from '../../engine/tag/full-tag';
import type { Outcome } from '../../engine/tag/pieces';
import type { TokenConstraint } from '../../engine/token';

/** The gold values of the test sentences, per token. */
export type Gold = readonly (readonly TokenConstraint[])[];

/**
 * Whether the reading has the gold STTS tag and each gold feature but the degree. A plural word
 * may leave its gender open, since it only repeats its noun's.
 */
export function isRight({ tag, morphology }: Inflected, gold: TokenConstraint): boolean {
  const isGenderOpen = morphology & BIT.Plur && !(morphology & MASK.Gender);
  const wanted = (gold.morphology ?? 0) & ~MASK.Degree & ~(isGenderOpen ? MASK.Gender : 0);
  return tag === gold.tag && (morphology & wanted) === wanted;
}

const percent = (part: number, whole: number): number => (whole > 0 ? (100 * part) / whole : 0);
const offers = (readings: Lattice[number], gold: TokenConstraint): boolean =>
  readings.some((reading) => isRight(reading, gold));

/** The columns of the thesis's table 6.2, in percent but for the two rates. */
export interface Ambiguity {
  readonly precision: number;
  readonly recall: number;
  readonly fMeasure: number;
  /** The share of the errors in which the analyser never offered the gold reading. */
  readonly lexicalErrors: number;
  readonly ambiguousTokens: number;
  /** Full tags per ambiguous token, and per token. */
  readonly rateWhereAmbiguous: number;
  readonly rate: number;
}

export function measureAmbiguity(
  gold: Gold,
  analysed: readonly Lattice[],
  kept: readonly Lattice[],
): Ambiguity {
  const [words, offered, left] = [gold.flat(), analysed.flat(), kept.flat()];
  const counts = left.map((readings) => new Set(readings.map(fullTagOf)).size);
  const analyses = counts.reduce((sum, count) => sum + count, 0);
  const ambiguous = counts.filter((count) => count > 1).length;
  const right = words.filter((word, index) => offers(left[index]!, word)).length;
  const missing = words.filter((word, index) => !offers(offered[index]!, word)).length;
  return {
    precision: percent(right, analyses),
    recall: percent(right, words.length),
    fMeasure: percent(2 * right, analyses + words.length),
    lexicalErrors: percent(missing, words.length - right),
    ambiguousTokens: percent(ambiguous, words.length),
    rateWhereAmbiguous: ambiguous > 0 ? (analyses - words.length + ambiguous) / ambiguous : 0,
    rate: analyses / words.length,
  };
}

/** In percent of the tokens, but for `unparsedSentences`. */
export interface Accuracy {
  readonly stts: number;
  readonly fullTag: number;
  /** The mean posterior of the chosen full tag. */
  readonly confidence: number;
  readonly unparsedSentences: number;
  readonly unparsedTokens: number;
}

export function measureAccuracy(gold: Gold, outcomes: readonly Outcome[]): Accuracy {
  const words = gold.flat();
  const chosen = outcomes.flatMap(({ tagging }) => tagging.map(([first]) => first!.reading));
  const confidence = outcomes
    .flatMap(({ tagging }) => tagging)
    .flatMap((word) => word.filter(({ reading }) => fullTagOf(reading) === fullTagOf(word[0]!.reading)))
    .reduce((sum, { probability }) => sum + probability, 0);
  const unparsed = outcomes.filter(({ isUnparsed }) => isUnparsed);
  return {
    stts: percent(words.filter((word, index) => chosen[index]!.tag === word.tag).length, words.length),
    fullTag: percent(words.filter((word, index) => isRight(chosen[index]!, word)).length, words.length),
    confidence: percent(confidence, words.length),
    unparsedSentences: unparsed.length,
    unparsedTokens: percent(unparsed.flatMap(({ tagging }) => tagging).length, words.length),
  };
}

/** The percentage of tokens for which the chosen reading is in the same class as a right one. */
export function measureReduced(
  gold: Gold,
  outcomes: readonly Outcome[],
  classOf: (tag: FullTag) => string,
): number {
  const tagging = outcomes.flatMap((outcome) => outcome.tagging);
  const right = gold.flat().filter((word, index) => {
    const chosen = classOf(fullTagOf(tagging[index]![0]!.reading));
    const own = { tag: word.tag!, morphology: word.morphology ?? 0 };
    const rivals = tagging[index]!.map(({ reading }) => reading).filter((reading) => isRight(reading, word));
    return [own, ...rivals].some((reading) => classOf(fullTagOf(reading)) === chosen);
  });
  return percent(right.length, tagging.length);
}

/** The percentages of the errors that the analyser, the rules and the statistics are to blame for. */
export function blame(gold: Gold, analysed: readonly Lattice[], outcomes: readonly Outcome[]): number[] {
  const offered = analysed.flat();
  const tagging = outcomes.flatMap((outcome) => outcome.tagging);
  const causes = gold.flat().flatMap((word, index) => {
    const candidates = tagging[index]!.map(({ reading }) => reading);
    if (isRight(candidates[0]!, word)) return [];
    return offers(candidates, word) ? 2 : offers(offered[index]!, word) ? 1 : 0;
  });
  return [0, 1, 2].map((cause) => percent(causes.filter((found) => found === cause).length, causes.length));
}
