/** Arcs that a verb's valency asks for, and that an encoder, which goes by the nearest noun, seldom thinks of. */
import { CLAUSE_LABELS, FIELD_LABELS, type Phrase } from '../../treebank/tree';
import type { ArcScores } from '../encode/encoder';
import type { ClauseFrame } from '../frame/frame';
import { BIT } from '../morphology';
import type { Evidence } from './evidence';

/** An arc, and the share of the dependent's probability that goes to it. Both numbers count tokens. */
export interface Expectation {
  readonly verb: number;
  readonly relation: string;
  readonly share: number;
}

/** For what the grammar's lists say that a verb takes. */
const LISTED = 0.75;
/** A person is so much likelier to be given something than a thing is, in odds. */
const PERSON_ODDS = 5;
const THING_ODDS = 0.05;

/** How likely the verb has a dative, given a phrase that could be one. */
function dativeShare({ lemma }: ClauseFrame, noun: string, { counts, lists }: Evidence): number {
  if (lists.dative(lemma)) return LISTED;
  if (!lists.giving(lemma)) return 0;
  const frames = counts.frames.frames(lemma);
  const odds =
    ((frames.count('nad') + 1) / (frames.count('na') + 2)) *
    (lists.animate(noun.toLowerCase()) ? PERSON_ODDS : THING_ODDS);
  return Math.min(LISTED, odds / (1 + odds));
}

/** By their dependents. */
export function expectationsOf(evidence: Evidence): Map<number, Expectation> {
  const { frame, paths, lattice, lists } = evidence;
  const above = (token: number, test: (label: string) => boolean): Phrase | undefined =>
    paths[token]?.findLast(({ label }) => test(label));
  const clauseOf = (token: number): Phrase | undefined =>
    above(token, (label) => CLAUSE_LABELS.has(label) || label === 'FKONJ');
  const expectations = new Map<number, Expectation>();
  for (const [token, { tag, lemma, morphology }] of frame.readings.entries()) {
    if (tag !== 'NN') continue;
    const field = above(token, (label) => FIELD_LABELS.has(label));
    const chunk = paths[token]?.at(-1);
    // The rules may have taken it for the attribute that ends a phrase.
    const parent = paths[token]?.at(-2);
    const isAttribute = parent?.label === 'NX' && parent.children.at(-1) === chunk && !chunk!.edge;
    if (field?.label !== 'MF' || (parent !== field && !isAttribute)) continue;
    const clause = frame.clauses.find(({ mainVerb }) => clauseOf(mainVerb) === clauseOf(token));
    const members = lattice.filter((_, other) => paths[other]?.includes(chunk!));
    if (!clause || members.length < 2) continue;
    const canBe = (bits: number): boolean =>
      members.every((readings) =>
        readings.some((own) => (own.morphology & bits) === bits || !own.morphology),
      );
    const lacks = (relation: string): boolean =>
      !frame.arcs.some(
        (arc) => arc.head === clause.mainVerb && arc.relation === relation && arc.dependent !== token,
      );
    const expect = (relation: string, share: number): unknown =>
      share > 0 && expectations.set(token, { verb: clause.mainVerb, relation, share });
    // `es gibt` takes no dative.
    const isImpersonal =
      clause.lemma === 'geben' &&
      frame.readings.some((own, at) => own.lemma === 'es' && clauseOf(at) === clauseOf(token));

    if (lists.times(lemma) && morphology & BIT.Acc)
      expect('obl', lists.intransitive(clause.lemma) || lists.unaccusative(clause.lemma) ? LISTED : 0);
    else if (lists.accusing(clause.lemma) && morphology & BIT.Gen)
      expect('obl:arg', lacks('OG') ? LISTED : 0);
    else if (
      canBe(BIT.Gen | BIT.Sing | BIT.Fem) &&
      canBe(BIT.Dat | BIT.Sing | BIT.Fem) &&
      !canBe(BIT.Nom | BIT.Sing | BIT.Fem) &&
      !isImpersonal
    )
      expect('obl:arg', lacks('OD') ? dativeShare(clause, lemma, evidence) : 0);
  }
  // A verb has one such object, and of two phrases in a row the first is likelier to be it.
  const served = new Set<string>();
  for (const [token, { verb, relation }] of expectations)
    if (served.size === served.add(`${verb} ${relation}`).size) expectations.delete(token);
  return expectations;
}

/** The encoder's scores, mixed with the expected arcs. */
export function withExpectations(arcs: ArcScores, expectations: ReadonlyMap<number, Expectation>): ArcScores {
  if (expectations.size === 0) return arcs;
  const nodes = Math.ceil(Math.sqrt(arcs.heads.length));
  const heads = arcs.heads.slice();
  for (const [token, { verb, share }] of expectations)
    for (let head = 0, at = token * nodes; head < nodes; head++, at++)
      heads[at] = (1 - share) * heads[at]! + (head === verb + 1 ? share : 0);
  const { relations } = arcs;
  return {
    heads,
    relations,
    trust: arcs.trust,
    label(asked) {
      const table = arcs.label(asked);
      for (const [row, { head, dependent }] of asked.entries()) {
        const expected = expectations.get(dependent);
        if (!expected || head !== expected.verb + 1) continue;
        const share = expected.share / heads[dependent * nodes + head]!;
        for (let label = 0, at = row * relations.length; label < relations.length; label++, at++)
          table[at] = (1 - share) * table[at]! + (relations[label] === expected.relation ? share : 0);
      }
      return table;
    },
  };
}
