import type { Emission } from '../context-model';
import { UNIT, type Forest } from '../forest';
import { Expectations, NONE } from './expectations';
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
  /** The previous item in the same state, or NONE. */
  readonly sibling: number;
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
  private readonly waiting: Expectations;
  /** Per origin and category, the node that ends in the current column; UNIT if there is none. */
  private completed: Int32Array = new Int32Array(0);
  /** Per origin, the first category in `completed`. */
  private firstCompleted: Int32Array = new Int32Array(0);
  /** Per symbol, the probability that it begins with the current word. */
  private readonly lookahead: Float64Array;
  /** Per category, the probability that an item asks for it at the current word, and that it starts there at any depth. */
  private readonly expected: Float64Array;
  private readonly contexts: Float64Array;

  constructor(private readonly grammar: Grammar) {
    this.lookahead = new Float64Array(grammar.symbols.keys.length);
    this.waiting = new Expectations(grammar.symbols.keys.length);
    this.contexts = new Float64Array(grammar.categoryCount);
    this.expected = new Float64Array(grammar.categoryCount);
  }

  /** See `ContextModel.analyse`. Terminals are numbered as the grammar's symbols. */
  parse(
    words: readonly (readonly Emission[])[],
    forest: Forest,
    beam: number,
    least: number,
  ): number | undefined {
    const { categoryCount } = this.grammar;
    this.forest = forest;
    this.items = [];
    this.waiting.clear(words.length);
    this.completed = new Int32Array(words.length * categoryCount);
    this.firstCompleted = new Int32Array(words.length).fill(categoryCount);
    let root = UNIT;
    for (const [index, emissions] of words.entries()) {
      if (!this.predict(index, emissions, beam, least) || forest.edgeCount > EDGE_LIMIT) return undefined;
      this.column++;
      this.items = [];
      const isLast = index === words.length - 1;
      for (const { terminal, node } of emissions) this.advance(index, terminal, node, isLast ? 0 : beam);
      root = this.complete(index, isLast ? 0 : beam);
    }
    return root !== UNIT && forest.inside[root]! > least ? root : undefined;
  }

  /** Notes what may start at the word, and scales its leaves so that the words so far have probability 1. */
  private predict(index: number, emissions: readonly Emission[], beam: number, least: number): boolean {
    const { grammar, lookahead, expected, contexts, items } = this;
    const { inside } = this.forest;
    const { categoryCount } = grammar;
    lookahead.fill(0);
    for (const { terminal, node } of emissions) {
      lookahead[terminal] = inside[node]!;
      addScaled(lookahead, grammar.beginningWith(terminal), inside[node]!);
    }

    this.column++;
    let total = index === 0 ? lookahead[categoryCount - 1]! : 0;
    for (const item of items) total += item.context * inside[item.node]! * this.lookaheadOf(item.position);
    if (!(total > least)) return false;
    for (const { node } of emissions) inside[node]! /= total;

    const threshold = beam * total;
    expected.fill(0);
    if (index === 0) expected[categoryCount - 1] = 1;
    for (const item of items) {
      if (item.context * inside[item.node]! * item.position.lookahead > threshold)
        this.expect(index, item, threshold);
    }
    contexts.fill(0);
    for (let category = 0; category < categoryCount; category++) {
      if (expected[category]! > 0) addScaled(contexts, grammar.leftCornersOf(category), expected[category]!);
    }
    for (let category = 0; category < categoryCount; category++) {
      const context = contexts[category]!;
      if (!(context * lookahead[category]! > threshold)) continue;
      this.expect(
        index,
        { position: grammar.starts[category]!, origin: index, node: UNIT, context, sibling: NONE },
        threshold,
      );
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

  private expect(index: number, { position, origin, node, context }: Item, threshold: number): void {
    const { grammar, lookahead, expected, waiting } = this;
    const { symbols, probabilities } = position.arcs!;
    const forward = context * this.forest.inside[node]!;
    for (let arc = 0; arc < symbols.length; arc++) {
      const symbol = symbols[arc]!;
      const probability = probabilities[arc]!;
      if (!(forward * probability * lookahead[symbol]! > threshold)) continue;
      const place = waiting.add(index, symbol);
      waiting.origins[place] = origin;
      waiting.nodes[place] = node;
      waiting.contexts[place] = context;
      waiting.probabilities[place] = probability;
      waiting.targets[place] = grammar.follow(position, arc);
      if (node !== UNIT && symbol < grammar.categoryCount) expected[symbol]! += forward * probability;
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
    const { forest, completed, firstCompleted, waiting } = this;
    const { categoryCount } = this.grammar;
    const inside = forest.inside[right]!;
    for (let place = waiting.first(start, symbol); place !== NONE; place = waiting.next[place]!) {
      const left = waiting.nodes[place]!;
      const probability = waiting.probabilities[place]!;
      const forward = waiting.contexts[place]! * forest.inside[left]! * probability * inside;
      if (!(forward > beam)) continue;
      const origin = waiting.origins[place]!;
      const { category, stop } = waiting.targets[place]!;
      if (forward * (1 - stop) > beam) forest.addEdge(this.itemNode(place), left, right, probability);

      const isCycle = left === UNIT && symbol < categoryCount && symbol >= category;
      if (!(forward * stop > beam) || isCycle) continue;
      const parent = (completed[origin * categoryCount + category] ||= forest.addNode());
      if (category < firstCompleted[origin]!) firstCompleted[origin] = category;
      forest.addEdge(parent, left, right, probability * stop);
    }
  }

  /** The node of the item that an expectation leads to in the current column. */
  private itemNode(place: number): number {
    const { items, waiting } = this;
    const position = waiting.targets[place]!;
    const origin = waiting.origins[place]!;
    if (position.column !== this.column) {
      position.column = this.column;
      position.items = NONE;
    }
    for (let item = position.items; item !== NONE; item = items[item]!.sibling) {
      if (items[item]!.origin === origin) return items[item]!.node;
    }
    const node = this.forest.addNode();
    position.items =
      items.push({ position, origin, node, context: waiting.contexts[place]!, sibling: position.items }) - 1;
    return node;
  }
}

function addScaled(sums: Float64Array, values: Float64Array, factor: number): void {
  for (let place = 0; place < values.length; place++) sums[place]! += factor * values[place]!;
}
