/** Where words end up when those from `start` up to `end` give way to `inserted` new ones. Indices count from 0. */
export class PositionMap {
  /** @param heir Which of the new words takes over the arcs and the place in the tree of the old ones. */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly inserted: number,
    readonly heir: number = 0,
  ) {}

  private get shift(): number {
    return this.inserted - (this.end - this.start);
  }

  replaces(index: number): boolean {
    return index >= this.start && index < this.end;
  }

  /** The new index of a word; null if it is deleted. */
  word(index: number): number | null {
    if (this.replaces(index)) return this.inserted > 0 ? this.start + this.heir : null;
    return index < this.start ? index : index + this.shift;
  }

  /** Like `word` for an id; the root stays 0. */
  id(id: number): number | null {
    const index = this.word(id - 1);
    return index === null ? null : index + 1;
  }

  /** The new place of the gap before the word `index`. Where new words land on it, it keeps to the given side. */
  gap(index: number, side: 'before' | 'after'): number {
    if (index < this.start || (index === this.start && index < this.end)) return index;
    if (index > this.end || (index === this.end && index > this.start)) return index + this.shift;
    return side === 'before' ? this.start : this.start + this.inserted;
  }
}
