import type { Candidate } from './candidates';
import type { Objective } from './objective';
import { cross } from './spanning-tree';
import type { Weights } from './weights';

/** One or two tokens with other arcs than they have. */
type Change = readonly (readonly [token: number, arc: Candidate])[];

/** An analysis next to the best one. */
export interface Neighbour {
  readonly change: Change;
  /** The log of its odds against the best. */
  readonly odds: number;
  /** The grammar judges the two differently, so their readings may differ too. */
  readonly isWeighed: boolean;
}

/** A change that loses more evidence than this is tried only where it could mend a fault that costs more. */
const WORTH_A_LOOK = 4.5;
/** Only a token's best candidates change in pairs. At a fault that nothing mends, all pairs would take too long. */
const MOST_PAIRED = 10;
const MOST_SWEEPS = 8;
/** What an arc loses in the odds if no change of two arcs makes a tree with it, though a larger one would. */
const OUT_OF_REACH = 0.7;

/** Whether the arcs have one root, and lead to it from each of these tokens. */
export function isTree(arcs: readonly (Candidate | undefined)[], tokens: readonly number[]): boolean {
  let roots = 0;
  for (const arc of arcs) if (arc?.head === 0) roots++;
  const reachesRoot = (token: number): boolean => {
    for (let steps = 0; token >= 0 && arcs[token] && steps <= arcs.length; steps++)
      token = arcs[token]!.head - 1;
    return token < 0;
  };
  return roots === 1 && tokens.every(reachesRoot);
}

/**
 * Climbs from a tree to the best one near it, by changing one arc, or two that only go together: subject and
 * object, or a head and its dependent. The last sweep, which finds nothing better, has seen all the neighbours.
 */
export class Search {
  neighbours: Neighbour[] = [];
  private grammar: number;
  private trouble: number[] = [];

  /** `arcs` is a tree, and is changed in place. */
  constructor(
    readonly arcs: (Candidate | undefined)[],
    private readonly candidates: readonly (readonly Candidate[])[],
    private readonly objective: Objective,
    private readonly weights: Weights,
  ) {
    this.grammar = this.rescore();
  }

  /** What the worst fault of the tree costs. */
  get worstFault(): number {
    return Math.max(...this.trouble);
  }

  private rescore(): number {
    const score = this.objective.score(this.arcs);
    this.trouble = this.arcs.map((_, token) => this.objective.troubleAt(token));
    return score;
  }

  run(): void {
    for (let sweep = 0, isBetter = true; isBetter && sweep < MOST_SWEEPS; sweep++) {
      isBetter = false;
      this.neighbours = [];
      // The change that gains most goes first: a smaller one may stand in its way.
      const gains: [gain: number, change: Change, arcs: (Candidate | undefined)[]][] = [];
      for (let token = 0; token < this.arcs.length; token++) {
        for (const change of this.changesOf(token)) {
          const gain = this.weigh(change);
          if (gain > 1e-6) gains.push([gain, change, change.map(([own]) => this.arcs[own])]);
        }
      }
      for (const [, change, before] of gains.sort((a, b) => b[0] - a[0])) {
        const isStale = change.some(([token], place) => this.arcs[token] !== before[place]);
        if (isStale || (isBetter && !(this.weigh(change) > 1e-6))) continue;
        for (const [token, arc] of change) this.arcs[token] = arc;
        this.grammar = this.rescore();
        isBetter = true;
      }
    }
  }

  /** Runs an action on the tree as it would be after a change. */
  trying<Result>(change: Change, action: () => Result): Result {
    const before = change.map(([token]) => this.arcs[token]);
    for (const [token, arc] of change) this.arcs[token] = arc;
    const result = action();
    change.forEach(([token], place) => (this.arcs[token] = before[place]));
    return result;
  }

  private troubleOfHead({ head }: Candidate): number {
    return head === 0 ? 0 : this.trouble[head - 1]!;
  }

  private changesOf(token: number): Change[] {
    const { arcs, trouble, candidates } = this;
    const own = arcs[token];
    const changes: Change[] = [];
    if (!own) return changes;
    for (let rank = 0; rank < candidates[token]!.length; rank++) {
      const arc = candidates[token]![rank]!;
      if (arc === own) continue;
      const fault = Math.max(trouble[token]!, this.troubleOfHead(own), this.troubleOfHead(arc));
      const loss = own.score - arc.score;
      if (loss + arc.leniency > WORTH_A_LOOK && loss > fault) {
        this.neighbours.push({
          change: [[token, arc]],
          odds: -loss - arc.leniency + own.leniency,
          isWeighed: false,
        });
        continue;
      }
      changes.push([[token, arc]]);
      if (rank >= MOST_PAIRED) continue;
      for (const partner of this.partnersOf(token, arc)) {
        const limit = Math.max(2 * WORTH_A_LOOK, fault, trouble[partner]!) - loss;
        for (const other of candidates[partner]!.slice(0, MOST_PAIRED))
          if (other !== arcs[partner] && arcs[partner]!.score - other.score < limit)
            changes.push([
              [token, arc],
              [partner, other],
            ]);
      }
    }
    return changes;
  }

  /** The tokens that may have to change too, if `token` is to get this arc. */
  private partnersOf(token: number, arc: Candidate): number[] {
    const { arcs } = this;
    const own = arcs[token]!;
    const above: number[] = [];
    for (let head = arc.head - 1; head >= 0 && head !== token; head = arcs[head]!.head - 1) above.push(head);
    if (above.length > 0 && arcs[above.at(-1)!]!.head === token + 1) return above;
    const partners: number[] = [];
    for (let other = 0; other < arcs.length; other++) {
      const its = arcs[other];
      if (!its || other === token) continue;
      const isRival =
        its.head === arc.head && (arc.head === 0 || (its.relation.isArgument && arc.relation.isArgument));
      const isBarred = its.head === token + 1 && arc.relation.takes?.has(its.relation.universal) === false;
      const isOnLeaf = other === arc.head - 1 && its.relation.takes?.has(arc.relation.universal) === false;
      const isFreed = own.relation.single !== 0 && its.head === own.head && its.relation.isArgument;
      if (isRival || isBarred || isOnLeaf || isFreed) partners.push(other);
    }
    return partners;
  }

  private crossings(change: Change): number {
    const { arcs } = this;
    let count = 0;
    for (let place = 0; place < change.length; place++) {
      const token = change[place]![0];
      const { head } = arcs[token]!;
      for (let other = 0; other < arcs.length; other++) {
        const its = arcs[other];
        if (its && cross(head, token + 1, its.head, other + 1) && !(place > 0 && other === change[0]![0]))
          count++;
      }
    }
    return count;
  }

  /** Gives what a change gains, and notes it as a neighbour. */
  private weigh(change: Change): number {
    const { arcs, weights } = this;
    let [evidence, leniency, movesHead] = [0, 0, false];
    for (const [token, arc] of change) {
      evidence += arc.score - arcs[token]!.score;
      leniency += arc.leniency - arcs[token]!.leniency;
      movesHead ||= arc.head !== arcs[token]!.head;
    }
    const crossings = movesHead ? this.crossings(change) : 0;
    const grammar = this.trying(change, () => {
      if (
        movesHead &&
        !isTree(
          arcs,
          change.map(([token]) => token),
        )
      )
        return undefined;
      const crossed = movesHead ? weights.crossing * (this.crossings(change) - crossings) : 0;
      return this.objective.score(arcs) - this.grammar - crossed;
    });
    // The encoder's doubts about two arcs that change together are one doubt.
    const belief = (evidence - leniency) / change.length;
    if (grammar !== undefined)
      this.neighbours.push({ change, odds: belief + weights.doubtedGrammar * grammar, isWeighed: true });
    else if (change.length === 1)
      this.neighbours.push({ change, odds: belief - OUT_OF_REACH, isWeighed: false });
    return grammar === undefined ? -Infinity : evidence + grammar;
  }
}
