/** Counts of things, in the order of their first occurrence. */
export class Tally<Key> extends Map<Key, number> {
  total = 0;

  add(key: Key, count: number = 1): void {
    this.set(key, this.count(key) + count);
    this.total += count;
  }

  count(key: Key): number {
    return this.get(key) ?? 0;
  }

  /** The key's relative frequency, with `weight` further observations spread as `prior` has it. */
  share(key: Key, prior: number = 0, weight: number = 0): number {
    return this.total + weight > 0 ? (this.count(key) + weight * prior) / (this.total + weight) : 0;
  }
}

/** A tally for each context. */
export class Tallies<Context, Key> extends Map<Context, Tally<Key>> {
  private readonly empty: Tally<Key> = new Tally<Key>();

  add(context: Context, key: Key, count: number = 1): void {
    if (!this.has(context)) this.set(context, new Tally());
    this.get(context)!.add(key, count);
  }

  /** Empty for a context that never occurred. */
  given(context: Context): Tally<Key> {
    return this.get(context) ?? this.empty;
  }
}

/** Numbers things from 0 as they come. */
export class Numbering<Key> {
  readonly keys: Key[] = [];
  private readonly numbers: Map<Key, number> = new Map();

  constructor(keys: Iterable<Key> = []) {
    for (const key of keys) this.number(key);
  }

  number(key: Key): number {
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.keys.push(key) - 1));
    return number;
  }

  find(key: Key): number | undefined {
    return this.numbers.get(key);
  }
}
