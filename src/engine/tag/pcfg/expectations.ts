import { doubled } from '../forest';
import type { Position } from './grammar';

export const NONE = -1;

const INITIAL_SIZE = 1 << 10;

/**
 * The items that go on if a certain symbol starts at a certain word, as linked lists in typed
 * arrays: a sentence makes thousands, and objects would keep the garbage collector busy.
 */
export class Expectations {
  /** The item's origin and its node in the forest. */
  origins: Int32Array = new Int32Array(INITIAL_SIZE);
  nodes: Int32Array = new Int32Array(INITIAL_SIZE);
  /** The probability of the words before the origin, and of the item's category starting there. */
  contexts: Float64Array = new Float64Array(INITIAL_SIZE);
  /** Of the transition that takes the symbol. */
  probabilities: Float64Array = new Float64Array(INITIAL_SIZE);
  readonly targets: Position[] = [];
  /** The next in the same list, or NONE. */
  next: Int32Array = new Int32Array(INITIAL_SIZE);
  private firsts: Int32Array = new Int32Array(INITIAL_SIZE);
  private count = 0;

  constructor(private readonly symbolCount: number) {}

  clear(words: number): void {
    while (this.firsts.length < words * this.symbolCount) this.firsts = doubled(this.firsts);
    this.firsts.fill(NONE, 0, words * this.symbolCount);
    this.count = 0;
  }

  first(word: number, symbol: number): number {
    return this.firsts[word * this.symbolCount + symbol]!;
  }

  /** Returns the place of a new one, whose values the caller sets. */
  add(word: number, symbol: number): number {
    if (this.count === this.next.length) {
      this.origins = doubled(this.origins);
      this.nodes = doubled(this.nodes);
      this.contexts = doubled(this.contexts);
      this.probabilities = doubled(this.probabilities);
      this.next = doubled(this.next);
    }
    this.next[this.count] = this.first(word, symbol);
    return (this.firsts[word * this.symbolCount + symbol] = this.count++);
  }
}
