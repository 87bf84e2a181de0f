import { BIT, MASK } from '../morphology';
import { mix } from '../network/hash';
import type { Reading } from '../reading';
import type { WordLists } from '../rules/word-lists';
import type { TokenConstraint } from '../token';
import { uposCandidates } from '../upos';
import type { Link } from './links';
import type { Option } from './options';
import type { Relation } from './relation';
import { ILL_FORMED, type Weights } from './weights';

/** The case that a place in the tree asks for. */
export enum Asks {
  Nothing,
  /** Those of the relation, by grammars/roles.txt. */
  Role,
  /** The same, of a verb that is not known to take a genitive. */
  RoleButGenitive,
  Nominative,
  Genitive,
  /** A bare adverbial is seldom a nominative or a dative. */
  Adverbial,
}

/** What a tree asks of each token's reading. Each token is linked to one other at most, and never in a circle. */
export interface Demands {
  readonly relations: (Relation | undefined)[];
  readonly cases: Uint8Array;
  readonly links: (Link | undefined)[];
  /** The other end of the link, or -1. */
  readonly partners: Int16Array;
}

/** What a relation's second and third case cost. */
const RARER_CASE = [0, 1.5, 4];
const UNLISTED_GENITIVE = 5;
const OTHER_CASE = ILL_FORMED / 2;

/** For a token, the score of the best readings of all that hangs on it, given each of its own. */
type Table = number[];

interface Passed {
  readonly token: number;
  readonly table: Table;
  readonly message: Table;
}

function placeOfLargest(table: Table): number {
  let best = 0;
  for (let place = 1; place < table.length; place++) if (table[place]! > table[best]!) best = place;
  return best;
}

const largest = (table: Table): number => table[placeOfLargest(table)]!;

/** The best readings that some demands allow, exactly: the links make a forest, and each of its trees is solved once. */
export class Agreement {
  private readonly solved: Map<number, number> = new Map();
  private readonly fits: Map<number, readonly number[]> = new Map();
  private readonly keys: Float64Array;
  /** After `score`: the top of each token's tree of links, and for each top what its tree loses. */
  readonly tops: Int16Array;
  readonly losses: Float64Array;
  private readonly lastKeys: Float64Array;

  constructor(
    private readonly options: readonly (readonly Option[])[],
    private readonly settled: readonly TokenConstraint[],
    private readonly lists: WordLists,
    private readonly weights: Weights,
  ) {
    const { length } = options;
    this.tops = new Int16Array(length);
    this.keys = new Float64Array(length);
    this.lastKeys = new Float64Array(length);
    this.losses = new Float64Array(length);
  }

  /** What a reading loses by not suiting a relation. */
  unfitness(token: number, { tag, lemma }: Reading, relation: Relation): number {
    const { name, universal, upos, usualTags } = relation;
    const given = this.settled[token]!.upos;
    if (tag.startsWith('$') ? name !== 'punct' && name !== 'root' : name === 'punct') return ILL_FORMED;
    if (universal === 'aux' && !this.lists.auxiliaries(lemma)) return ILL_FORMED;
    if (universal === 'cop' && !this.lists['ud-copulas'](lemma)) return ILL_FORMED;
    if (upos && given) return upos.has(given) ? 0 : ILL_FORMED;
    if (usualTags.has(tag)) return 0;
    return !upos || uposCandidates(tag).some((own) => upos.has(own)) ? this.weights.unusualTag : ILL_FORMED;
  }

  private caseCost({ morphology, tag }: Reading, relation: Relation, asks: Asks): number {
    if (!(morphology & MASK.Case) || asks === Asks.Nothing || tag.startsWith('APP')) return 0;
    if (asks === Asks.RoleButGenitive && morphology & BIT.Gen) return UNLISTED_GENITIVE;
    if (asks === Asks.Role || asks === Asks.RoleButGenitive)
      return RARER_CASE[relation.cases.findIndex((bit) => morphology & bit)] ?? OTHER_CASE;
    const wanted = asks === Asks.Nominative ? BIT.Nom : asks === Asks.Genitive ? BIT.Gen : BIT.Acc | BIT.Gen;
    return morphology & wanted ? 0 : (asks === Asks.Adverbial ? 1 : 2) * this.weights.agreement;
  }

  /** The scores of a token's options under its own demands. */
  private own(token: number, { relations, cases }: Demands): readonly number[] {
    const relation = relations[token];
    const key = (((relation?.id ?? -1) + 1) * 8 + cases[token]!) * 512 + token;
    let scores = this.fits.get(key);
    if (!scores) {
      scores = this.options[token]!.map(({ reading, score }) =>
        relation
          ? score - this.unfitness(token, reading, relation) - this.caseCost(reading, relation, cases[token]!)
          : score,
      );
      this.fits.set(key, scores);
    }
    return scores;
  }

  linkCost(link: Link, own: Reading, other: Reading): number {
    const cost = link.cost(own, other);
    return cost >= OTHER_CASE ? cost : cost * this.weights.agreement;
  }

  /** What a token's table says about each option of its partner. */
  private message(token: number, table: Table, { links, partners }: Demands): Table {
    const own = this.options[token]!;
    const link = links[token]!;
    const first = placeOfLargest(table);
    const message: Table = [];
    for (const { reading } of this.options[partners[token]!]!) {
      // Starting from the best spares most of the others.
      let best = table[first]! - this.linkCost(link, own[first]!.reading, reading);
      for (let place = 0; place < own.length; place++)
        if (table[place]! > best)
          best = Math.max(best, table[place]! - this.linkCost(link, own[place]!.reading, reading));
      message.push(best);
    }
    return message;
  }

  /** Notes in `passed`, if given, what each token has found and sent. */
  private upward(token: number, demands: Demands, passed?: Passed[]): Table {
    const table = this.own(token, demands).slice();
    const { partners } = demands;
    for (let other = 0; other < partners.length; other++) {
      if (partners[other] !== token) continue;
      const below = this.upward(other, demands, passed);
      const message = this.message(other, below, demands);
      for (let place = 0; place < table.length; place++) table[place]! += message[place]!;
      passed?.push({ token: other, table: below, message });
    }
    return table;
  }

  /** The score of the best readings. */
  score(demands: Demands): number {
    const { keys, lastKeys, tops, losses } = this;
    const { relations, cases, links, partners } = demands;
    keys.fill(0);
    for (let token = 0; token < tops.length; token++) {
      let top = token;
      while (partners[top]! >= 0) top = partners[top]!;
      tops[token] = top;
      const place = mix(token + 1, (relations[token]?.id ?? 999) * 8 + cases[token]!);
      keys[top]! += mix(place, (partners[token]! + 1) * 32 + (links[token]?.id ?? 0));
    }
    let total = 0;
    for (let top = 0; top < tops.length; top++) {
      if (tops[top] !== top) continue;
      if (keys[top] !== lastKeys[top]) {
        const key = (lastKeys[top] = keys[top]!);
        let loss = this.solved.get(key);
        if (loss === undefined) this.solved.set(key, (loss = -largest(this.upward(top, demands))));
        losses[top] = loss;
      }
      total -= losses[top]!;
    }
    return total;
  }

  /**
   * For the tokens linked to `top`: the place of the option that the best readings give each, and for each
   * of its options the score of the best readings with that one.
   */
  solve(top: number, demands: Demands, visit: (token: number, chosen: number, scores: Table) => void): void {
    const passed: Passed[] = [];
    const descend = (token: number, whole: Table, chosen: number): void => {
      visit(token, chosen, whole);
      const above = this.options[token]!;
      for (const { token: other, table, message } of passed) {
        if (demands.partners[other] !== token) continue;
        const link = demands.links[other]!;
        const without = whole.map((score, at) => score - message[at]!);
        const wholeBelow: Table = [];
        const given: Table = [];
        for (const { reading } of this.options[other]!) {
          const own = table[given.length]!;
          const cost = this.linkCost(link, reading, above[chosen]!.reading);
          let rest = without[chosen]! - cost;
          for (let at = 0; at < above.length; at++)
            if (without[at]! > rest)
              rest = Math.max(rest, without[at]! - this.linkCost(link, reading, above[at]!.reading));
          wholeBelow.push(own + rest);
          given.push(own - cost);
        }
        descend(other, wholeBelow, placeOfLargest(given));
      }
    };
    const table = this.upward(top, demands, passed);
    descend(top, table, placeOfLargest(table));
  }
}
