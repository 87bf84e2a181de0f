import { agree, agreesAsSubject, MASK, type Morphology } from '../morphology';
import type { Reading } from '../reading';
import type { BrokenRule } from '../trace';
import { ILL_FORMED } from './weights';

/** What ties one token's reading to another's. */
export interface Link {
  readonly id: number;
  readonly rule: BrokenRule['rule'];
  /** What a pair of readings loses. */
  readonly cost: (own: Reading, other: Reading) => number;
  /** A plural word shows no gender, and takes it from the other. */
  readonly passesGender: boolean;
}

/** The layers must agree on case. A word that lacks the right one takes it as a misfit, which costs less than this. */
const OTHER_CASE = ILL_FORMED / 2;

let links = 0;
const link = (rule: Link['rule'], cost: Link['cost'], passesGender: boolean = false): Link => ({
  id: ++links,
  rule,
  cost,
  passesGender,
});

function differ(own: Reading, other: Reading, mask: Morphology): boolean {
  const a = own.morphology & mask;
  const b = other.morphology & mask;
  return a !== 0 && b !== 0 && !(a & b);
}

/** `dessen` and `deren` are genitives of their own. */
export const isPossessor = ({ tag, lemma }: Reading): boolean =>
  tag === 'PRELAT' || (tag === 'PDAT' && lemma === 'der');
export const isFinite = ({ tag }: Reading): boolean => tag.endsWith('FIN') || tag.endsWith('IMP');

function concord(own: Reading, other: Reading): number {
  if (isPossessor(own)) return 0;
  if (differ(own, other, MASK.Case)) return OTHER_CASE;
  return (
    (differ(own, other, MASK.Number) ? 4 : differ(own, other, MASK.Gender) ? 3 : 0) +
    (own.tag === 'ADJA' && other.tag !== 'NN' && differ(own, other, MASK.Declension) ? 2 : 0)
  );
}

/** `untensed` is the cost of reading the verb as an infinitive, a participle or an imperative. */
const subject = (cost: number, untensed: number = 0): Link =>
  link('subject', (own, verb) => {
    if (!verb.tag.endsWith('FIN')) return own.tag === 'PPER' && isFinite(verb) ? 0 : untensed;
    if (own.morphology === 0 || agreesAsSubject(own.morphology, verb.morphology)) return 0;
    return own.origin === 'guess' ? Math.min(cost, 3) : cost;
  });

export const LINKS = {
  concord: link('concord', concord, true),
  preposition: link('preposition', (own, noun) =>
    own.tag === 'APPRART' ? concord(own, noun) : differ(own, noun, MASK.Case) ? 6 : 0,
  ),
  name: link('concord', (own, other) =>
    differ(own, other, MASK.Case)
      ? 2.5
      : agree(own.morphology, other.morphology, MASK.Gender | MASK.Number)
        ? 0
        : 1,
  ),
  /** Of appositions and conjuncts. */
  sameCase: link('coordination', (own, other) => (differ(own, other, MASK.Case) ? 2 : 0)),
  adjectives: link(
    'coordination',
    (own, other) => (own.tag === other.tag ? Math.min(4, concord(own, other)) : 1),
    true,
  ),
  subject: subject(5),
  /** Beside an object, which would do as the subject, agreement outweighs any word order. */
  contestedSubject: subject(15, 15),
  /** A conjunct may share the finite verb of another. */
  contestedInConjunct: subject(15),
  /** `Das sind Kinder`, `eine Menge Leute kommen`. */
  looseSubject: subject(1),
  samePerson: link('subject', (own, verb) =>
    (own.tag === 'PRF' || isFinite(own)) && !agree(own.morphology, verb.morphology, MASK.Person | MASK.Number)
      ? 2
      : 0,
  ),
  antecedent: link(
    'concord',
    (own, noun) =>
      own.tag === 'PRELS' && !agree(own.morphology, noun.morphology, MASK.Number | MASK.Gender) ? 2 : 0,
    true,
  ),
  auxiliary: link('verbs', (_, verb) => (isFinite(verb) ? 6 : 0)),
} as const;
