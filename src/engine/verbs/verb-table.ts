import { decodeModel, encodeModel } from '../model-file';
import { Tallies, Tally } from '../tag/tally';

/** Each verb's frames, for the engine's start. */
export const FRAMES_ASSET = 'models/frames.bin';
/** The same with prepositions and fillers, loaded on demand. */
export const VERBS_ASSET = 'models/verbs.bin';
const FORMAT = { kind: 'verb-table', version: 1 };

/** A frame; a frame and a prepositional slot; or a frame, a slot and a lemma in it. */
type Path = readonly [frame: string, slot?: string, filler?: string];

export interface SlotProfile {
  /** `NP.Nom`, `NP.Akk`, `NP.Dat`, `PP.Dat:mit` or `VPI`, as in the active clause. */
  readonly slot: string;
  /** Lemmas with their expected counts, the commonest first. */
  readonly fillers: readonly (readonly [lemma: string, count: number])[];
}

export interface FrameProfile {
  readonly frame: string;
  readonly count: number;
  readonly probability: number;
  /** The slots that fill the frame's `p`, with their probabilities, the likeliest first. */
  readonly prepositions: readonly (readonly [slot: string, probability: number])[];
  readonly slots: readonly SlotProfile[];
}

/** The answers to the three queries of Schulte im Walde's §6.1. */
export interface VerbProfile {
  readonly verb: string;
  /** The expected number of its clauses. */
  readonly count: number;
  /** The likeliest first. */
  readonly frames: readonly FrameProfile[];
}

/** Expected counts while they are gathered. */
export class VerbTally {
  private readonly counts: Tallies<string, string> = new Tallies();
  /** How many rows with a filler there are. */
  fillers = 0;

  add(verb: string, path: Path, count: number): void {
    const key = path.join('\t');
    if (path.length > 2 && !this.counts.given(verb).has(key)) this.fillers++;
    this.counts.add(verb, key, count);
  }

  addTable(table: VerbTable): void {
    for (const verb of table.verbs())
      for (const [path, count] of table.rowsOf(verb)) this.add(verb, path, count);
  }

  /** Forgets the fillers with a smaller count. */
  prune(least: number): void {
    for (const rows of this.counts.values()) {
      for (const [key, count] of rows)
        if (count < least && key.split('\t').length > 2) this.fillers -= Number(rows.delete(key));
    }
  }

  /** With `depth` 1, the frames alone. Counts are rounded to one decimal. */
  encode(depth: number = 3): Uint8Array {
    const header = [...this.counts.keys()].sort().flatMap((verb) => {
      const rows = [...this.counts.given(verb)]
        .filter(([key, count]) => count >= 0.05 && key.split('\t').length <= depth)
        .map(([key, count]) => `${key}\t${Number(count.toFixed(1))}`);
      return rows.length > 0 ? [[verb, rows.sort().join('\n')]] : [];
    });
    return encodeModel(FORMAT, { header, arrays: {} });
  }
}

function ranked(counts: Iterable<[string, number]>): [string, number][] {
  return [...counts].sort((a, b) => b[1] - a[1]);
}

const SLOT_ORDER = ['NP.Nom', 'NP.Akk', 'NP.Dat'];

/** The sum of stored tables. A verb's rows are read only when it is asked for. */
export class VerbTable {
  private readonly tables: readonly ReadonlyMap<string, string>[];

  constructor(files: readonly Uint8Array[]) {
    this.tables = files.map((bytes) => new Map(decodeModel<[string, string][]>(FORMAT, bytes).header));
  }

  verbs(): string[] {
    return [...new Set(this.tables.flatMap((table) => [...table.keys()]))];
  }

  *rowsOf(verb: string): Generator<readonly [Path, number]> {
    for (const row of this.tables.flatMap((table) => table.get(verb)?.split('\n') ?? [])) {
      const cells = row.split('\t');
      yield [cells.slice(0, -1) as unknown as Path, Number(cells.at(-1))];
    }
  }

  frames(verb: string): Tally<string> {
    const frames = new Tally<string>();
    for (const [[frame, slot], count] of this.rowsOf(verb)) if (slot === undefined) frames.add(frame, count);
    return frames;
  }

  /** Undefined for a verb that never occurred. */
  profile(verb: string): VerbProfile | undefined {
    const frames = this.frames(verb);
    if (frames.total === 0) return undefined;
    const prepositions = new Tallies<string, string>();
    const fillers = new Map<string, Tallies<string, string>>();
    for (const [[frame, slot, filler], count] of this.rowsOf(verb)) {
      if (slot === undefined) continue;
      if (!fillers.has(frame)) fillers.set(frame, new Tallies());
      if (filler === undefined) prepositions.add(frame, slot, count);
      else fillers.get(frame)!.add(slot, filler, count);
    }
    const place = (slot: string): number => SLOT_ORDER.indexOf(slot) + 1 || SLOT_ORDER.length + 1;
    return {
      verb,
      count: frames.total,
      frames: ranked(frames).map(([frame, count]) => ({
        frame,
        count,
        probability: count / frames.total,
        prepositions: ranked(prepositions.given(frame)).map(([slot]) => [
          slot,
          prepositions.given(frame).share(slot),
        ]),
        slots: [...(fillers.get(frame) ?? [])]
          .sort(([a, first], [b, second]) => place(a) - place(b) || second.total - first.total)
          .map(([slot, lemmas]) => ({ slot, fillers: ranked(lemmas) })),
      })),
    };
  }
}
