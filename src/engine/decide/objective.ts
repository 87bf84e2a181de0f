import { MASK } from '../morphology';
import type { Reading } from '../reading';
import { Agreement, Asks, type Demands } from './agreement';
import type { Candidate } from './candidates';
import type { Evidence } from './evidence';
import { isFinite, isPossessor, type Link, LINKS } from './links';
import type { Option } from './options';
import { HAS, type Relation } from './relation';
import { ILL_FORMED, type Weights } from './weights';

/** Under these relations a noun is no predicate, so it takes nmod and not obl, and no copula. */
const NOMINAL_PLACES: ReadonlySet<string> = new Set(
  'nsubj obj iobj obl vocative dislocated expl nmod'.split(' '),
);
/** The head of a fixed expression is one of these, in a relation that UD has an ExtPos for. */
const FIXED_HEADS: Readonly<Record<string, RegExp>> = {
  advmod: /^(APPR|ADV|ART)$/,
  det: /^(ART|PIAT)$/,
  mark: /^KOUS$/,
};
const INSIDE_PHRASE: ReadonlySet<string> = new Set(['amod', 'nummod', 'flat', 'compound']);
/** These clauses can share a subject, or do without. */
const SUBJECTLESS: ReadonlySet<string> = new Set(['conj', 'xcomp', 'aux', 'cop']);

/** What a token most likely is; the tree's shape is judged by that, and its readings exactly. */
interface Likely {
  readonly reading: Reading;
  readonly isNominal: boolean;
  readonly isFinite: boolean;
  /** It is finite, and no imperative. */
  readonly needsSubject: boolean;
  readonly canBeFinite: boolean;
  /** It has a case in every reading, and can pass it from the noun to an adjective. */
  readonly isDeclined: boolean;
  /** As a subject, it leaves the verb's number open. */
  readonly isMeasure: boolean;
  /** A verb that the grammar lists so, or any other word. */
  readonly takesGenitive: boolean;
}

/**
 * Scores whole analyses by grammar: the shape of the tree, and the best readings that it allows. It runs for
 * every change that the search weighs, so it never reads an array at -1, which V8 does slowly.
 */
export class Objective {
  readonly agreement: Agreement;
  readonly demands: Demands;
  /** After `score`: for each token, the most that a fault at it costs. */
  readonly blame: Float32Array;
  private readonly likely: readonly Likely[];
  private readonly below: Int32Array;
  private readonly finiteVerbs: Int16Array;
  private readonly determiners: Int16Array;

  /** `contested` holds the heads that seem to have both a subject and an object. */
  constructor(
    options: readonly (readonly Option[])[],
    { constraints, lists }: Pick<Evidence, 'constraints' | 'lists'>,
    private readonly contested: ReadonlySet<number>,
    private readonly weights: Weights,
  ) {
    const { length } = options;
    this.agreement = new Agreement(options, constraints.tokens, lists, weights);
    this.demands = {
      relations: Array<Relation | undefined>(length).fill(undefined),
      links: Array<Link | undefined>(length).fill(undefined),
      cases: new Uint8Array(length),
      partners: new Int16Array(length),
    };
    this.blame = new Float32Array(length);
    this.below = new Int32Array(length);
    this.finiteVerbs = new Int16Array(length);
    this.determiners = new Int16Array(length);
    this.likely = options.map((own) => {
      const { reading } = own[0]!;
      return {
        reading,
        isNominal: /^(N|P[A-Z]+S$|PPER|PRF|TRUNC)/.test(reading.tag),
        isFinite: isFinite(reading),
        needsSubject: reading.tag.endsWith('FIN'),
        canBeFinite: own.some((option) => isFinite(option.reading)),
        isDeclined: own.every(
          (option) => option.reading.morphology & MASK.Case && !isPossessor(option.reading),
        ),
        takesGenitive:
          !reading.tag.startsWith('V') ||
          lists.genitive(reading.lemma) ||
          lists.accusing(reading.lemma) ||
          lists['genitive-reflexive'](reading.lemma),
        isMeasure: reading.tag === 'NN' && (lists.measures(reading.lemma) || lists.units(reading.lemma)),
      };
    });
  }

  /** At most 0. `arcs` has no entry for punctuation, which takes no part. */
  score(arcs: readonly (Candidate | undefined)[]): number {
    this.blame.fill(0);
    let cost = this.noteDependents(arcs);
    for (let token = 0; token < arcs.length; token++) {
      const arc = arcs[token];
      this.noteDemands(token, arcs);
      if (!arc) continue;
      cost += this.charge(token, arc.head - 1, this.placeCost(token, arc, arcs));
      cost += this.charge(token, -1, this.clauseCost(token, arc));
    }
    return this.agreement.score(this.demands) - cost;
  }

  /** After `score`: the most that a fault at a token, or in the words that agree with it, costs. */
  troubleAt(token: number): number {
    const { losses, tops } = this.agreement;
    return token < 0 ? 0 : Math.max(this.blame[token]!, losses[tops[token]!]!);
  }

  private charge(token: number, head: number, cost: number): number {
    if (cost === 0) return 0;
    this.blame[token] = Math.max(this.blame[token]!, cost);
    if (head >= 0) this.blame[head] = Math.max(this.blame[head]!, cost);
    return cost;
  }

  /** Gives the cost of what a head has twice. */
  private noteDependents(arcs: readonly (Candidate | undefined)[]): number {
    const { below, finiteVerbs, determiners, likely } = this;
    below.fill(0);
    determiners.fill(-1);
    for (let token = 0; token < arcs.length; token++)
      finiteVerbs[token] = likely[token]!.canBeFinite ? token : -1;
    let cost = 0;
    for (let token = 0; token < arcs.length; token++) {
      const arc = arcs[token];
      if (!arc || arc.head === 0) continue;
      const head = arc.head - 1;
      const { bits, single } = arc.relation;
      if (below[head]! & single) cost += this.charge(token, head, ILL_FORMED);
      if (below[head]! & bits & HAS.dative) cost += this.charge(token, head, this.weights.oddClause);
      below[head]! |= bits;
      if (bits & HAS.det && likely[token]!.isDeclined) determiners[head] = token;
      if (!(bits & (HAS.aux | HAS.copula)) || !likely[token]!.canBeFinite) continue;
      const rival = finiteVerbs[head]!;
      if (rival < 0 || rival === head || !likely[rival]!.isFinite) finiteVerbs[head] = token;
      else if (likely[token]!.isFinite) cost += this.charge(token, head, this.weights.oddClause);
    }
    return cost;
  }

  /** What a token costs by hanging where it does. */
  private placeCost(
    token: number,
    { head: id, relation }: Candidate,
    arcs: readonly (Candidate | undefined)[],
  ): number {
    const head = id - 1;
    const above = head < 0 ? undefined : arcs[head]?.relation;
    if (!above) return 0;
    const siblings = this.below[head]!;
    if (above.takes && !above.takes.has(relation.universal)) return ILL_FORMED;
    if (relation.bits & HAS.copula && above.isArgument) return ILL_FORMED;
    if (relation.universal === 'obl' && this.likely[head]!.isNominal && NOMINAL_PLACES.has(above.universal))
      return siblings & (HAS.copula | HAS.subject) ? 0 : ILL_FORMED;
    if (relation.bits & HAS.fixed) {
      const follows =
        head === token - 1 || (arcs[token - 1]?.head === id && arcs[token - 1]!.relation === relation);
      return follows && FIXED_HEADS[above.name]?.test(this.likely[head]!.reading.tag) ? 0 : ILL_FORMED;
    }
    // The article of `am 3. Mai` is the noun's.
    const hasArticle = relation.bits & HAS.det || this.likely[token]!.reading.tag === 'APPRART';
    if (hasArticle && INSIDE_PHRASE.has(above.universal)) return this.weights.oddClause;
    const isMisnamed =
      relation.universal === 'nsubj' && (relation.name === 'nsubj:pass') !== !!(siblings & HAS.passive);
    return isMisnamed ? this.weights.oddClause : 0;
  }

  private clauseCost(token: number, { relation }: Candidate): number {
    const verb = this.finiteVerbs[token]!;
    if (verb < 0 || this.below[token]! & (HAS.subject | HAS.expl | HAS.passive)) return 0;
    return this.likely[verb]!.needsSubject && !SUBJECTLESS.has(relation.universal)
      ? this.weights.noSubject
      : 0;
  }

  private noteDemands(token: number, arcs: readonly (Candidate | undefined)[]): void {
    const { relations, cases, links, partners } = this.demands;
    const arc = arcs[token];
    relations[token] = arc?.relation;
    cases[token] = arc ? this.caseAsked(token, arc) : Asks.Nothing;
    links[token] = undefined;
    partners[token] = -1;
    if (arc && arc.head > 0) this.noteLink(token, arc, arcs);
  }

  private caseAsked(token: number, { relation, head }: Candidate): Asks {
    const below = this.below[token]!;
    // Even a subject with a preposition, such as `bis zu zehn Leute`, is a nominative.
    if (relation.single && relation.isArgument) return Asks.Role;
    if (below & HAS.case) return Asks.Nothing;
    if (below & HAS.copula || head === 0) return Asks.Nominative;
    if (relation.cases.length > 0)
      return this.likely[head - 1]!.takesGenitive ? Asks.Role : Asks.RoleButGenitive;
    if (relation.universal === 'nmod' && this.likely[head - 1]!.isNominal) return Asks.Genitive;
    return relation.name === 'obl' ? Asks.Adverbial : Asks.Nothing;
  }

  private link(token: number, partner: number, link: Link): void {
    if (partner < 0 || partner === token) return;
    this.demands.partners[token] = partner;
    this.demands.links[token] = link;
  }

  /** Every link leads up the tree, or to a sibling whose own link does. */
  private noteLink(
    token: number,
    { head: id, relation }: Candidate,
    arcs: readonly (Candidate | undefined)[],
  ): void {
    const head = id - 1;
    const { likely, below, finiteVerbs } = this;
    const { reading, isNominal, isMeasure } = likely[token]!;
    const above = arcs[head]!;
    switch (relation.universal) {
      case 'det':
        return this.link(token, head, LINKS.concord);
      case 'amod':
        return this.link(token, this.determiners[head]! >= 0 ? this.determiners[head]! : head, LINKS.concord);
      case 'case': {
        if (above.relation.single && above.relation.isArgument && reading.tag !== 'APPRART') return;
        const hasCase = likely[head]!.reading.morphology & MASK.Case || this.determiners[head]! < 0;
        return this.link(token, hasCase ? head : this.determiners[head]!, LINKS.preposition);
      }
      case 'aux':
      case 'cop':
        return this.link(token, head, LINKS.auxiliary);
      case 'flat':
        return this.link(token, head, LINKS.name);
      case 'nsubj': {
        if (below[token]! & HAS.conj) return;
        const isLoose =
          isMeasure ||
          (!!(below[head]! & HAS.copula) && /^(der|es|was|wer|dieser|alle)$/.test(reading.lemma));
        const isConjunct = (above.relation.bits | below[head]!) & HAS.conj;
        const contested = isConjunct ? LINKS.contestedInConjunct : LINKS.contestedSubject;
        const link = isLoose ? LINKS.looseSubject : this.contested.has(head) ? contested : LINKS.subject;
        return this.link(token, finiteVerbs[head]!, link);
      }
      case 'appos':
      case 'conj':
        if (below[token]! & (HAS.case | HAS.copula | HAS.subject)) return;
        if (likely[token]!.isFinite) return this.link(token, finiteVerbs[head]!, LINKS.samePerson);
        if (reading.tag === 'ADJA') return this.link(token, head, LINKS.adjectives);
        return isNominal && likely[head]!.isNominal ? this.link(token, head, LINKS.sameCase) : undefined;
      default:
        if (reading.tag === 'PRF') this.link(token, finiteVerbs[head]!, LINKS.samePerson);
        else if (reading.tag === 'PRELS' && above.relation.universal === 'acl')
          this.link(token, above.head - 1, LINKS.antecedent);
    }
  }
}
