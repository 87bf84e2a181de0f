import type { Emission } from '../context-model';
import { UNIT, type Forest } from '../forest';
import type { Grammar, Position } from './grammar';

/** A parse that needs more edges than this is given up. */
const EDGE_LIMIT = 2_000_000;

/** A category under way, from its origin up to the current column. */
interface Item {
  readonly position: Position;
  readonly origin: number;
  readonly node: number;
  /** The probability of the words before the origin, and of the category starting there. */
  readonly context: number;
  /** The previous item in the same state, or -1. */
  readonly sibling: number;
}

/** An item that goes on if a certain symbol starts in its column. */
interface Expectation {
  readonly origin: number;
  readonly node: number;
  readonly context: number;
  readonly probability: number;
  /** The probability of the words so far, with this item and transition. */
  readonly forward: number;
  readonly target: Position;
  /** The next that expects the same symbol in the same column. */
  readonly next: Expectation | undefined;
}

/**
 * Stolcke's probabilistic Earley parser with a beam. It reads from left to right, so all items of
 * a column account for the same words and compare fairly. Time grows about linearly with length.
 */
export class Chart {
  private forest!: Forest;
  /** Counts on from sentence to sentence, which outdates the notes in the grammar's positions. */
  private column = 0;
  private items: Item[] = [];
  /** Per word and symbol, what waits for that symbol to start at that word. */
  private expectations: (Expectation | undefined)[][] = [];
  /** Per origin and category, the node that ends in the current column; UNIT if there is none. */
  private completed: Int32Array = new Int32Array(0);
  /** Per origin, the first category in `completed`. */
  private firstCompleted: Int32Array = new Int32Array(0);
  /** Per symbol, the probability that it begins with the current word. */
  private readonly lookahead: Float64Array;
  private readonly expected: Float64Array;

  constructor(private readonly grammar: Grammar) {
    this.lookahead = new Float64Array(grammar.symbols.keys.length);
    this.expected = new Float64Array(grammar.categoryCount);
  }

  /** See `ContextModel.analyse`. Terminals are numbered as the grammar's symbols. */
  parse(words: readonly (readonly Emission[])[], forest: Forest, beam: number): number | undefined {
    const { categoryCount } = this.grammar;
    this.forest = forest;
    this.items = [];
    this.expectations = [];
    this.completed = new Int32Array(words.length * categoryCount);
    this.firstCompleted = new Int32Array(words.length).fill(categoryCount);
    let root = UNIT;
    for (const [index, emissions] of words.entries()) {
      if (!this.predict(index, emissions, beam) || forest.edgeCount > EDGE_LIMIT) return undefined;
      this.column++;
      this.items = [];
      const isLast = index === words.length - 1;
      for (const { terminal, node } of emissions) this.advance(index, terminal, node, isLast ? 0 : beam);
      root = this.complete(index, isLast ? 0 : beam);
    }
    return root === UNIT ? undefined : root;
  }

  /** Notes what may start at the word, and scales its leaves so that the words so far have probability 1. */
  private predict(index: number, emissions: readonly Emission[], beam: number): boolean {
    const { grammar, lookahead, expected, items } = this;
    const { inside } = this.forest;
    const { categoryCount } = grammar;
    lookahead.fill(0);
    for (const { terminal, node } of emissions) {
      const weight = (lookahead[terminal] = inside[node]!);
      const reach = grammar.beginningWith(terminal);
      for (let category = 0; category < categoryCount; category++)
        lookahead[category]! += weight * reach[category]!;
    }

    this.column++;
    let total = index === 0 ? lookahead[categoryCount - 1]! : 0;
    for (const { position, context, node } of items)
      total += context * inside[node]! * this.lookaheadOf(position);
    if (!(total > 0)) return false;
    for (const { node } of emissions) inside[node]! /= total;

    const threshold = beam * total;
    this.expectations.push(Array.from({ length: lookahead.length }));
    expected.fill(0);
    if (index === 0) expected[categoryCount - 1] = 1;
    for (const { position, origin, node, context } of items) {
      const forward = context * inside[node]!;
      if (forward * position.lookahead > threshold) this.expect(position, origin, node, context, threshold);
    }
    const wanted: number[] = [];
    for (let category = 0; category < categoryCount; category++)
      if (expected[category]! > 0) wanted.push(category);
    for (let category = 0; category < categoryCount; category++) {
      if (lookahead[category] === 0) continue;
      const reach = grammar.beginningWith(category);
      let context = 0;
      for (const above of wanted) context += expected[above]! * reach[above]!;
      if (context * lookahead[category]! > threshold) {
        this.expect(grammar.starts[category]!, index, UNIT, context, threshold);
      }
    }
    return true;
  }

  private lookaheadOf(position: Position): number {
    if (position.column === this.column) return position.lookahead;
    const { symbols, probabilities } = this.grammar.arcsOf(position);
    const { lookahead } = this;
    let sum = 0;
    for (let arc = 0; arc < symbols.length; arc++) sum += probabilities[arc]! * lookahead[symbols[arc]!]!;
    position.column = this.column;
    return (position.lookahead = sum);
  }

  private expect(position: Position, origin: number, node: number, context: number, threshold: number): void {
    const { grammar, lookahead, expected } = this;
    const { symbols, probabilities } = position.arcs!;
    const waiting = this.expectations.at(-1)!;
    const reached = context * this.forest.inside[node]!;
    for (let arc = 0; arc < symbols.length; arc++) {
      const symbol = symbols[arc]!;
      const probability = probabilities[arc]!;
      const forward = reached * probability;
      if (!(forward * lookahead[symbol]! > threshold)) continue;
      const target = grammar.follow(position, arc);
      waiting[symbol] = { origin, node, context, probability, forward, target, next: waiting[symbol] };
      if (node !== UNIT && symbol < grammar.categoryCount) expected[symbol]! += forward;
    }
  }

  /** Takes up the categories that end with the word, short ones first. Returns the root's node so far. */
  private complete(index: number, beam: number): number {
    const { completed, firstCompleted } = this;
    const { categoryCount } = this.grammar;
    let root = UNIT;
    for (let origin = index; origin >= 0; origin--) {
      for (let category = firstCompleted[origin]!; category < categoryCount; category++) {
        const node = completed[origin * categoryCount + category]!;
        if (node === UNIT) continue;
        completed[origin * categoryCount + category] = UNIT;
        this.advance(origin, category, node, beam);
        if (origin === 0 && category === categoryCount - 1) root = node;
      }
      firstCompleted[origin] = categoryCount;
    }
    return root;
  }

  /** Moves on all that waited at `start` for the symbol, which reaches from there to the current column. */
  private advance(start: number, symbol: number, right: number, beam: number): void {
    const { forest, completed, firstCompleted } = this;
    const { categoryCount } = this.grammar;
    const inside = forest.inside[right]!;
    for (let waiting = this.expectations[start]![symbol]; waiting; waiting = waiting.next) {
      const forward = waiting.forward * inside;
      if (!(forward > beam)) continue;
      const { origin, node: left, target, probability } = waiting;
      const { category, stop } = target;
      if (forward * (1 - stop) > beam) forest.addEdge(this.itemNode(waiting), left, right, probability);

      const isCycle = left === UNIT && symbol < categoryCount && symbol >= category;
      if (!(forward * stop > beam) || isCycle) continue;
      const parent = (completed[origin * categoryCount + category] ||= forest.addNode());
      if (category < firstCompleted[origin]!) firstCompleted[origin] = category;
      forest.addEdge(parent, left, right, probability * stop);
    }
  }

  private itemNode({ target: position, origin, context }: Expectation): number {
    const { items } = this;
    if (position.column !== this.column) {
      position.column = this.column;
      position.items = -1;
    }
    for (let item = position.items; item >= 0; item = items[item]!.sibling) {
      if (items[item]!.origin === origin) return items[item]!.node;
    }
    const node = this.forest.addNode();
    position.items = items.push({ position, origin, node, context, sibling: position.items }) - 1;
    return node;
  }
}
