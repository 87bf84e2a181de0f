import { BIT, MASK } from '../morphology';
import type { Reading } from '../reading';
import type { Evidence } from './evidence';
import type { Weights } from './weights';

/** A reading that the decision can give a token. */
export interface Option {
  readonly reading: Reading;
  /** 0 for the tagger's favourite, and else below. */
  readonly score: number;
  /** It has a case that the word's form has not: the sentence breaks a rule there, or the lexicon has a gap. */
  readonly isMisfit: boolean;
}

const LEAST_TAG = 0.0005;
/** The tagger can be very sure of a case and still be wrong, so no inflection counts as less likely than this. */
const LEAST_INFLECTION = 0.03;
/** Below that it still ranks them, to this power. */
const RANKING = 0.04;
const MOST_OPTIONS = 20;
const CASES = [BIT.Nom, BIT.Gen, BIT.Dat, BIT.Acc];

/**
 * `gehört` and `gefallen` are participles of two verbs, and counts of other forms do not tell which. The one with
 * `ge-` is meant where the clause has a dative or an object that the other does not take.
 */
function participleScore(
  reading: Reading,
  token: number,
  { tagging, frame, lists }: Evidence,
): number | undefined {
  if (reading.tag !== 'VVPP') return undefined;
  const plain = reading.lemma.replace(/^ge/, '');
  const has = (lemma: string): boolean =>
    tagging[token]!.some((own) => own.reading.tag === 'VVPP' && own.reading.lemma === lemma);
  if (!has(plain) || !has(`ge${plain}`)) return undefined;
  const governs = (relations: RegExp): boolean =>
    frame.arcs.some(({ head, relation }) => head === token && relations.test(relation));
  const isPrefixed = lists.dative(`ge${plain}`)
    ? governs(/^OD$/) && !governs(/^DOBJ$/)
    : lists.intransitive(plain) && governs(/^(DOBJ|OS)$/);
  return isPrefixed === (reading.lemma !== plain) ? 0 : -1;
}

function taggersOptions(token: number, evidence: Evidence, weights: Weights): Option[] {
  const { tagging, frame, counts } = evidence;
  const scored = tagging[token]!;
  const tags: { tag: string; total: number; best: number }[] = [];
  for (const { reading, probability } of scored) {
    const own = tags.find(({ tag }) => tag === reading.tag);
    if (!own) tags.push({ tag: reading.tag, total: probability, best: probability });
    else {
      own.total += probability;
      own.best = Math.max(own.best, probability);
    }
  }
  const likeliest = tags.reduce((most, { total }) => Math.max(most, total), 0);
  const options: Option[] = [];
  for (const { reading, probability } of scored) {
    const { total, best } = tags.find(({ tag }) => tag === reading.tag)!;
    // `das Ich` is no way out of a clash of cases.
    const isPronounAsNoun = reading.tag === 'NN' && scored[0]!.reading.tag === 'PPER';
    if (isPronounAsNoun || total < LEAST_TAG * likeliest || options.length === MOST_OPTIONS) continue;
    const share = probability / best + 1e-9;
    const score =
      weights.tag * Math.log(total / likeliest) +
      (reading.tag === frame.readings[token]!.tag ? 0 : -weights.rulesTag) +
      weights.inflection * Math.log(Math.max(share, LEAST_INFLECTION)) +
      RANKING * Math.log(share) +
      weights.lemma * (participleScore(reading, token, evidence) ?? counts.lemmas.logShare(reading, scored)) -
      (reading.tag === 'ADJD' && tags.some(({ tag }) => tag === 'VVPP') ? weights.participle : 0);
    options.push({ reading, score, isMisfit: false });
  }
  return options;
}

/** So that every word can have the case that its relation or its noun demands, and the layers agree. */
function addOtherCases(options: Option[], readings: readonly Reading[], weights: Weights): void {
  const { reading: best } = options[0]!;
  let held = 0;
  for (const { reading } of options) if (reading.tag === best.tag) held |= reading.morphology;
  for (const bit of CASES) {
    if (held & bit) continue;
    const { length } = options;
    for (const reading of readings)
      if (reading.tag === best.tag && reading.morphology & bit)
        options.push({ reading, score: -weights.ruledOut, isMisfit: false });
    if (options.length > length || best.tag === 'APPR' || best.tag === 'APPO') continue;
    const isUnsure = best.origin !== 'lexicon' || best.tag === 'NE';
    const reading = { ...best, morphology: (best.morphology & ~MASK.Case & ~MASK.Declension) | bit };
    options.push({ reading, score: -(isUnsure ? weights.guessedForm : weights.wrongForm), isMisfit: true });
  }
}

/** For each token, its options: never none. */
export function optionsOf(evidence: Evidence, weights: Weights): Option[][] {
  const { tagging, lattice, constraints, keepsTags } = evidence;
  return tagging.map((scored, token) => {
    const { reading } = scored[0]!;
    if (keepsTags) return [{ reading, score: 0, isMisfit: false }];
    const options =
      scored.length === 1
        ? [{ reading, score: 0, isMisfit: false }]
        : taggersOptions(token, evidence, weights);
    const hasOpenCase =
      reading.morphology & MASK.Case && !((constraints.tokens[token]!.morphology ?? 0) & MASK.Case);
    if (hasOpenCase) addOtherCases(options, lattice[token]!, weights);
    return options;
  });
}
