import { agree, BIT, CONCORD, MASK, type Morphology } from '../morphology';
import type { ArcChoice } from '../proposal';
import { byProbability, withFirst } from '../ranking';
import type { Reading, ScoredReading, Tagging } from '../reading';
import type { TokenConstraint } from '../token';

/** Two tokens that should agree; a pair of readings that does not weighs `penalty`. */
interface Link {
  readonly tokens: readonly [number, number];
  readonly holds: (a: Reading, b: Reading) => boolean;
  readonly penalty: number;
  /** The first token takes these features from the second if it has none of its own. */
  readonly inherits?: number;
}

/** Cases that a token should have; another weighs `penalty`. */
interface Government {
  readonly token: number;
  readonly cases: Morphology;
  readonly penalty: number;
}

const ROUNDS = 4;
const CERTAIN = 0.9999;
const NEGLIGIBLE = 1e-5;
const MOST_CANDIDATES = 12;
/** The tagger's posteriors already reflect some of what the links say, so they count to this power only. */
const TRUST = 0.7;

const agreeIn =
  (mask: number): Link['holds'] =>
  (a, b) =>
    agree(a.morphology, b.morphology, mask);
const inConcord = agreeIn(CONCORD);
const inCase = agreeIn(MASK.Case);
const inNumberAndGender = agreeIn(MASK.Number | MASK.Gender);
const inPersonAndNumber = agreeIn(MASK.Person | MASK.Number);
const inDeclension = agreeIn(CONCORD | MASK.Declension);
/** Agreement of a subject with its finite verb. */
export const asSubject: Link['holds'] = (subject, verb) =>
  agree(
    subject.morphology & MASK.Person ? subject.morphology : subject.morphology | BIT[3],
    verb.morphology,
    MASK.Person | MASK.Number,
  );

/** What a dependency tree says about inflection. An arc counts as far as the parser believes it. */
function demandsOf(
  tags: readonly string[],
  arcs: readonly ArcChoice[],
  settled: readonly TokenConstraint[],
): { links: Link[]; governments: Government[] } {
  const links: Link[] = [];
  const governments: Government[] = [];
  const dependents = arcs.map((): number[] => []);
  for (const [token, { head }] of arcs.entries()) dependents[head - 1]?.push(token);
  const dependentOf = (token: number, relation: RegExp): number | undefined =>
    dependents[token]?.find((other) => relation.test(arcs[other]!.relation));
  const finiteVerbOf = (token: number): number | undefined =>
    [token, ...dependents[token]!.filter((other) => /^(aux|cop)/.test(arcs[other]!.relation))].find((other) =>
      tags[other]!.endsWith('FIN'),
    );

  for (const [token, { head: headId, relation, probability }] of arcs.entries()) {
    const head = headId - 1;
    const tag = tags[token]!;
    const weakened = (penalty: number): number => penalty ** (probability * probability);
    const link = (
      other: number | undefined,
      holds: Link['holds'],
      penalty: number,
      inherits?: number,
    ): void => {
      if (other !== undefined && other >= 0 && other !== token)
        links.push({ tokens: [token, other], holds, penalty: weakened(penalty), inherits });
    };
    const govern = (cases: Morphology, penalty: number): void => {
      if (dependentOf(token, /^case/) === undefined)
        governments.push({ token, cases, penalty: weakened(penalty) });
    };
    const headIsNominal = /^(N|P..?S|PPER|ADJA)/.test(tags[head] ?? '');

    // A doubtful argument beside a certain one has no other part left to play.
    const isCertain = (relationOfRival: RegExp, itsCase: Morphology): boolean => {
      const rival = dependentOf(head, relationOfRival);
      if (rival === undefined) return false;
      return (
        arcs[rival]!.probability > CERTAIN || ((settled[rival]?.morphology ?? 0) & MASK.Case) === itsCase
      );
    };
    const isLeftOver =
      probability < CERTAIN &&
      (relation === 'obj'
        ? isCertain(/^nsubj/, BIT.Nom)
        : relation === 'nsubj' && isCertain(/^obj/, BIT.Acc));

    if (dependentOf(token, /^cop/) !== undefined) govern(BIT.Nom, 0.05);
    else if (isLeftOver && tag !== 'PRF') govern(relation === 'obj' ? BIT.Acc : BIT.Nom, 1e-7);
    else if (relation.startsWith('nsubj')) govern(BIT.Nom, 0.002);
    else if (relation === 'obj') govern(BIT.Acc, tag === 'PRF' ? 0.3 : 0.005);
    else if (relation === 'obl:arg' || relation === 'iobj') govern(BIT.Dat | BIT.Gen, 0.02);
    else if (relation.startsWith('nmod') && headIsNominal) govern(BIT.Gen, 0.3);
    else if (relation === 'root' && /^(N|P)/.test(tag)) govern(BIT.Nom, 0.3);

    if (head < 0) continue;
    if (/^(det|amod)/.test(relation) && headIsNominal) {
      if (/^(ART|ADJA|P.*AT)$/.test(tag) && tag !== 'PRELAT') link(head, inConcord, 0.002, MASK.Gender);
      if (tag === 'ADJA') link(dependentOf(head, /^det/), inDeclension, 0.1);
    } else if (relation === 'case' && tag.startsWith('APP')) {
      link(head, tag === 'APPRART' ? inConcord : inCase, 0.005);
      link(dependentOf(head, /^det/), inCase, 0.1);
    } else if (relation.startsWith('flat')) link(head, inConcord, 0.05);
    else if (
      (relation === 'appos' || relation === 'conj') &&
      headIsNominal &&
      dependentOf(token, /^(case|cop)/) === undefined
    ) {
      link(head, tag === 'ADJA' ? inConcord : inCase, 0.15, tag === 'ADJA' ? MASK.Gender : 0);
    } else if (
      relation.startsWith('nsubj') &&
      dependentOf(token, /^conj/) === undefined &&
      dependentOf(head, /^cop/) === undefined
    ) {
      link(finiteVerbOf(head), asSubject, 0.01);
    } else if (relation.startsWith('nsubj') && tag === 'PPER') link(finiteVerbOf(head), asSubject, 0.05);
    else if (relation === 'conj' && tag.endsWith('FIN') && dependentOf(token, /subj/) === undefined)
      link(finiteVerbOf(head), inPersonAndNumber, 0.1);

    if (tag === 'PRF') link(finiteVerbOf(head), inPersonAndNumber, 0.05);
    if (tag === 'PRELS' && arcs[head]!.relation.startsWith('acl'))
      link(arcs[head]!.head - 1, inNumberAndGender, 0.1, MASK.Gender);
  }
  return { links, governments };
}

function normalise(weights: number[]): void {
  let total = 0;
  for (let place = 0; place < weights.length; place++) total += weights[place]!;
  for (let place = 0; place < weights.length; place++) weights[place]! /= total;
}

/** One direction of a link. */
interface Message {
  readonly from: readonly number[];
  readonly to: number[];
  /** A row for each reading of the receiver. */
  readonly table: readonly number[];
  readonly values: number[];
}

function send({ from, to, table, values }: Message, echo: readonly number[]): void {
  if (to.length === 1) return;
  for (let own = 0; own < to.length; own++) {
    let sum = 0;
    for (let other = 0; other < from.length; other++)
      sum += (from[other]! / echo[other]!) * table[own * from.length + other]!;
    to[own]! *= sum / values[own]!;
    values[own] = sum;
  }
  normalise(to);
}

/** Loopy belief propagation, in place; exact where the links form no cycle and reach no further than the rounds. */
function propagate(links: readonly Link[], candidates: Tagging, beliefs: readonly number[][]): void {
  const messages = links.map(({ tokens: [a, b], holds, penalty }): [Message, Message] => {
    const [first, second] = [candidates[a]!, candidates[b]!];
    const table: number[] = [];
    const transposed: number[] = [];
    for (const one of first)
      for (const other of second) table.push(holds(one.reading, other.reading) ? 1 : penalty);
    for (let other = 0; other < second.length; other++)
      for (let one = 0; one < first.length; one++) transposed.push(table[one * second.length + other]!);
    return [
      { from: beliefs[b]!, to: beliefs[a]!, table, values: first.map(() => 1) },
      { from: beliefs[a]!, to: beliefs[b]!, table: transposed, values: second.map(() => 1) },
    ];
  });
  for (let round = 0; round < ROUNDS; round++, messages.reverse()) {
    for (const pair of messages) {
      send(pair[0], pair[1].values);
      send(pair[1], pair[0].values);
    }
  }
  beliefs.forEach(normalise);
}

/** Adds up readings that show the same tag and features, and ranks by tag first, as a person would choose. */
function ranked(candidates: ScoredReading[]): readonly ScoredReading[] {
  if (candidates.length === 1) return candidates;
  const merged: ScoredReading[] = [];
  const shareOfTag = new Map<string, number>();
  let likeliest = 0;
  for (const candidate of byProbability(candidates)) {
    const { tag, lemma, morphology } = candidate.reading;
    const share = (shareOfTag.get(tag) ?? 0) + candidate.probability;
    shareOfTag.set(tag, share);
    likeliest = Math.max(likeliest, share);
    const twin = merged.findIndex(
      ({ reading }) =>
        !((reading.morphology ^ morphology) & ~MASK.Declension) &&
        reading.tag === tag &&
        reading.lemma === lemma,
    );
    if (twin < 0) merged.push(candidate);
    else
      merged[twin] = {
        reading: merged[twin]!.reading,
        probability: merged[twin]!.probability + candidate.probability,
      };
  }
  return withFirst(
    merged,
    byProbability(merged).find(({ reading }) => shareOfTag.get(reading.tag) === likeliest)!,
  );
}

/**
 * Weighs the readings again in the light of a dependency tree: concord within phrases, the case
 * that a relation demands, agreement of subject and verb. Plural articles and adjectives get their noun's gender.
 */
export function reconcile(
  tagging: Tagging,
  arcs: readonly ArcChoice[],
  settled: readonly TokenConstraint[] = [],
): Tagging {
  const candidates = tagging.map((all) =>
    all.filter(
      ({ reading, probability }, rank) =>
        rank < MOST_CANDIDATES && (probability > NEGLIGIBLE || reading.tag === all[0]!.reading.tag),
    ),
  );
  const { links, governments } = demandsOf(
    tagging.map(([best]) => best!.reading.tag),
    arcs,
    settled,
  );
  const beliefs = candidates.map((own) => own.map(({ probability }) => (probability + NEGLIGIBLE) ** TRUST));
  for (const { token, cases, penalty } of governments) {
    for (const [index, { reading }] of candidates[token]!.entries()) {
      if (!agree(reading.morphology, cases, MASK.Case)) beliefs[token]![index]! *= penalty;
    }
  }
  propagate(links, candidates, beliefs);
  const result = beliefs.map((own, token) =>
    ranked(own.map((probability, index) => ({ reading: candidates[token]![index]!.reading, probability }))),
  );
  for (const {
    tokens: [heir, source],
    inherits = 0,
  } of links) {
    const inherited = result[source]![0]!.reading.morphology & inherits;
    if (inherited === 0) continue;
    result[heir] = result[heir]!.map(({ reading, probability }) => ({
      probability,
      reading:
        reading.morphology & BIT.Plur && !(reading.morphology & inherits)
          ? { ...reading, morphology: reading.morphology | inherited }
          : reading,
    }));
  }
  return result;
}
