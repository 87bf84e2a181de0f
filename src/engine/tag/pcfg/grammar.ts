import { Numbering } from '../tally';

/** A way to go on: by a child that is a category or a terminal. */
export interface Move {
  readonly symbol: string;
}

/**
 * A PCFG whose right-hand sides are the paths of one automaton per category. Rules that begin
 * alike share states, and a Markov grammar is an automaton with loops.
 */
export interface Rules<State = unknown, OwnMove extends Move = Move> {
  readonly terminals: readonly string[];
  /** The root comes last. A category may consist of a single other one only if that comes earlier. */
  readonly categories: readonly string[];
  start(category: string): State;
  /** Equal for equal states of one category. */
  keyOf(state: State): string;
  forEachMove(state: State, visit: (move: OwnMove, probability: number) => void): void;
  after(state: State, move: OwnMove): State;
  /** The probability that the category ends here. */
  stop(state: State): number;
}

/** A state's moves by number. */
export interface Arcs {
  readonly symbols: readonly number[];
  readonly probabilities: readonly number[];
  /** Filled in by `Grammar.follow`. */
  readonly targets: (Position | undefined)[];
  readonly moves: readonly Move[];
}

/** A state of a category's automaton, with room for the parser's notes. */
export interface Position {
  readonly category: number;
  readonly state: unknown;
  readonly stop: number;
  arcs: Arcs | undefined;
  /** The column for which `lookahead` and `items` hold. */
  column: number;
  lookahead: number;
  /** The latest item in this state, or -1. */
  items: number;
}

/** Left recursion is followed this deep; the sums only steer the pruning. */
const LEFT_CORNER_ROUNDS = 8;

/** Rules in numbers, worked out as far as sentences need them. Categories count from 0, then terminals. */
export class Grammar {
  readonly symbols: Numbering<string>;
  readonly categoryCount: number;
  readonly starts: readonly Position[];
  private readonly positions: Map<string, Position> = new Map();
  /** Per category, the symbols that it can begin with, each once. */
  private readonly corners: readonly { symbols: Int32Array; probabilities: Float64Array }[];
  private readonly leftCorners: (Float64Array | undefined)[] = [];
  private readonly closures: (Float64Array | undefined)[] = [];

  constructor(private readonly rules: Rules) {
    this.symbols = new Numbering([...rules.categories, ...rules.terminals]);
    this.categoryCount = rules.categories.length;
    this.starts = rules.categories.map((name, category) => this.position(category, rules.start(name)));
    this.corners = this.starts.map((start) => {
      const { symbols, probabilities } = this.arcsOf(start);
      const sums = new Map<number, number>();
      symbols.forEach((symbol, arc) => sums.set(symbol, (sums.get(symbol) ?? 0) + probabilities[arc]!));
      return { symbols: Int32Array.from(sums.keys()), probabilities: Float64Array.from(sums.values()) };
    });
  }

  /** How many states have been worked out. */
  get size(): number {
    return this.positions.size;
  }

  arcsOf(position: Position): Arcs {
    if (position.arcs) return position.arcs;
    const moves: Move[] = [];
    const symbols: number[] = [];
    const probabilities: number[] = [];
    this.rules.forEachMove(position.state, (move, probability) => {
      const symbol = this.symbols.find(move.symbol);
      if (symbol === undefined) return;
      moves.push(move);
      symbols.push(symbol);
      probabilities.push(probability);
    });
    // The copies drop the room that the lists kept for growing.
    return (position.arcs = {
      symbols: symbols.slice(),
      probabilities: probabilities.slice(),
      targets: moves.map(() => undefined),
      moves: moves.slice(),
    });
  }

  follow(position: Position, arc: number): Position {
    const { targets, moves } = position.arcs!;
    return (targets[arc] ??= this.position(position.category, this.rules.after(position.state, moves[arc]!)));
  }

  /** Per category, how often it is expected to begin with the symbol, at any depth or by being it. */
  beginningWith(symbol: number): Float64Array {
    const known = this.closures[symbol];
    if (known) return known;
    const reach = new Float64Array(this.symbols.keys.length);
    reach[symbol] = 1;
    for (let round = 0; round < LEFT_CORNER_ROUNDS; round++) {
      for (let category = 0; category < this.categoryCount; category++) {
        const { symbols, probabilities } = this.corners[category]!;
        let sum = category === symbol ? 1 : 0;
        for (let arc = 0; arc < symbols.length; arc++) sum += probabilities[arc]! * reach[symbols[arc]!]!;
        reach[category] = sum;
      }
    }
    return (this.closures[symbol] = reach.slice(0, this.categoryCount));
  }

  /** The same seen from above: how often the category is expected to begin with each other one. */
  leftCornersOf(category: number): Float64Array {
    return (this.leftCorners[category] ??= Float64Array.from(
      this.starts,
      (_, corner) => this.beginningWith(corner)[category]!,
    ));
  }

  private position(category: number, state: unknown): Position {
    const key = `${category} ${this.rules.keyOf(state)}`;
    let position = this.positions.get(key);
    if (!position) {
      const stop = this.rules.stop(state);
      position = { category, state, stop, arcs: undefined, column: -1, lookahead: 0, items: -1 };
      this.positions.set(key, position);
    }
    return position;
  }
}
