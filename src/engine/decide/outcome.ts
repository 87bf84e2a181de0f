import { BIT, MASK } from '../morphology';
import type { ArcChoice } from '../proposal';
import { byProbability } from '../ranking';
import type { Reading, ScoredReading, Tagging } from '../reading';
import type { BrokenRule } from '../trace';
import type { Candidate } from './candidates';
import type { Objective } from './objective';
import type { Option } from './options';
import type { Search } from './search';
import type { Weights } from './weights';

/** A neighbour with smaller odds has no say in the readings' probabilities. */
const LEAST_ODDS = -4;
/** A link that costs this much is a fault worth reporting. */
const FAULT = 3;
/** The odds of what the search has not seen, where the grammar has overruled the encoder. */
const MOST_UNSEEN = 0.5;

/**
 * Turns odds against the first arc, the decided one, into probabilities. Together the others are no less likely than
 * the encoder's own doubt makes them: the search has not seen them all.
 */
export function calibrated(odds: readonly ArcChoice[], encoders: number, temperature: number): ArcChoice[] {
  const arcs = odds.map(({ head, relation, probability }) => ({
    head,
    relation,
    probability: probability ** (1 / temperature),
  }));
  const others = byProbability(arcs.slice(1));
  const listed = others.reduce((sum, { probability }) => sum + probability, 0);
  const total = 1 + Math.max(listed, Math.min(MOST_UNSEEN, (1 - Math.min(1, encoders)) ** (1 / temperature)));
  for (const arc of arcs) arc.probability /= total;
  return [arcs[0]!, ...others];
}

/** For each word, the decided arc and then the others, with probabilities from the odds of the neighbours that have them. */
export function arcChoices({ arcs, neighbours }: Search, temperature: number): (ArcChoice[] | undefined)[] {
  const odds = arcs.map(() => new Map<Candidate, number>());
  for (const { change, odds: own } of neighbours)
    for (const [token, arc] of change)
      odds[token]!.set(arc, Math.max(odds[token]!.get(arc) ?? -Infinity, Math.min(own, 0)));
  const choice = ({ head, relation }: Candidate, own: number): ArcChoice => ({
    head,
    relation: relation.name,
    probability: Math.exp(own),
  });
  return arcs.map((chosen, token) => {
    if (!chosen) return undefined;
    const others = Array.from(odds[token]!, ([arc, own]) => choice(arc, own)).filter(
      ({ head, relation }) => head !== chosen.head || relation !== chosen.relation.name,
    );
    return calibrated([choice(chosen, 0), ...others], chosen.isSettled ? 1 : chosen.probability, temperature);
  });
}

/** Readings that differ in declension or lemma alone are one choice for the annotator. */
const areTwins = (a: Reading, b: Reading): boolean =>
  a.tag === b.tag && !((a.morphology ^ b.morphology) & ~MASK.Declension);

function scoredReadings(
  options: readonly Option[],
  chosen: number,
  odds: readonly number[],
  weights: Weights,
): ScoredReading[] {
  const scored = [{ reading: options[chosen]!.reading, probability: 1 }];
  for (let place = 0; place < options.length; place++) {
    const { reading, isMisfit } = options[place]!;
    const probability = Math.exp(Math.min(0, odds[place]!) / weights.readingTemperature);
    const twin = scored.find((other) => areTwins(other.reading, reading));
    if (twin) twin.probability = Math.max(twin.probability, probability);
    // What the form says stays an alternative to a misfit.
    else if (options[chosen]!.isMisfit && !isMisfit)
      scored.push({ reading, probability: Math.max(probability, place === 0 ? 0.8 : 0) });
    else if (!isMisfit || probability > 0.01) scored.push({ reading, probability });
  }
  const total = scored.reduce((sum, { probability }) => sum + probability, 0);
  for (const entry of scored) entry.probability /= total;
  return [scored[0]!, ...byProbability(scored.slice(1))];
}

/** The readings that go with the decided tree, the decided one first, and the rules that even they break. */
export function readingChoices(
  search: Search,
  objective: Objective,
  options: readonly (readonly Option[])[],
  weights: Weights,
  temperature: number,
): { tagging: Tagging; broken: BrokenRule[] } {
  const { agreement, demands } = objective;
  const odds = options.map((own) => own.map(() => -Infinity));
  const chosen = options.map(() => 0);
  const hear = (top: number, against: number): void =>
    agreement.solve(top, demands, (token, place, scores) => {
      chosen[token] = place;
      const own = odds[token]!;
      const offset = against - scores[place]!;
      for (let at = 0; at < own.length; at++) own[at] = Math.max(own[at]!, scores[at]! + offset);
    });
  for (const { change, odds: own, isWeighed } of search.neighbours) {
    const changesRole = change.some(
      ([token, { relation }]) => relation !== search.arcs[token]!.relation && options[token]!.length > 1,
    );
    if (!isWeighed || own < LEAST_ODDS || !changesRole) continue;
    search.trying(change, () => {
      objective.score(search.arcs);
      for (const [token] of change)
        hear(agreement.tops[token]!, (Math.min(own, 0) * weights.readingTemperature) / temperature);
    });
  }
  objective.score(search.arcs);
  for (let token = 0; token < options.length; token++) if (agreement.tops[token] === token) hear(token, 0);

  const decided = (token: number): Reading => options[token]![chosen[token]!]!.reading;
  /** Plural articles and adjectives show no gender, and get their noun's. */
  const genderOf = (token: number): number =>
    decided(token).morphology & MASK.Gender ||
    (demands.links[token]?.passesGender ? genderOf(demands.partners[token]!) : 0);
  const broken: BrokenRule[] = [];
  const tagging = options.map((own, token) => {
    const link = demands.links[token];
    const other = demands.partners[token]!;
    if (own[chosen[token]!]!.isMisfit) broken.push({ rule: 'case', token });
    else if (link && link.cost(decided(token), decided(other)) >= FAULT)
      broken.push({ rule: link.rule, token, other });
    if (own.length === 1 && !link?.passesGender) return [{ reading: own[0]!.reading, probability: 1 }];
    const gender = link?.passesGender ? genderOf(other) : 0;
    return scoredReadings(own, chosen[token]!, odds[token]!, weights).map(({ reading, probability }) => ({
      reading:
        gender && reading.morphology & BIT.Plur && !(reading.morphology & MASK.Gender)
          ? { ...reading, morphology: reading.morphology | gender }
          : reading,
      probability,
    }));
  });
  return { tagging, broken };
}
