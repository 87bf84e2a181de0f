import { capitalise } from '../analyse/spelling';
import { decodeModel, encodeModel } from '../model-file';
import { Numbering, Tally } from '../tag/tally';
import { NAME, type Participant, PRONOUN, type Tuple } from './tuple';

export const TUPLES_ASSET = 'models/tuples.bin';
const FORMAT = { kind: 'tuples', version: 1 };

/** A noun must occur this often to be taken for the head of a compound. */
const LEAST_HEAD_COUNT = 2;
const SHORTEST_MODIFIER = 3;
const SHORTEST_HEAD = 4;
const SUFFIX = /^(Schaft|Haft|Ende|Ente|Erin)$/;

interface Header {
  /** The commonest first. */
  readonly nouns: readonly Participant[];
  readonly verbs: readonly string[];
}

/** How often something was a subject, and how often an object. */
export interface RoleCounts {
  subject: number;
  object: number;
}

/** What a table knows about one of two nouns. */
export interface NounCounts {
  /** With the verb and the other noun. */
  readonly inTriple: RoleCounts;
  readonly withVerb: RoleCounts;
  readonly anywhere: RoleCounts;
}

export interface TripleCounts {
  readonly first: NounCounts;
  readonly second: NounCounts;
  /** The roles of whatever stood first with the verb. */
  readonly leading: RoleCounts;
  /** The roles of all that is no pronoun. */
  readonly nouns: Omit<NounCounts, 'inTriple'>;
}

export function emptyCounts(): TripleCounts {
  const none = (): RoleCounts => ({ subject: 0, object: 0 });
  const noun = (): NounCounts => ({ inTriple: none(), withVerb: none(), anywhere: none() });
  return { first: noun(), second: noun(), leading: none(), nouns: noun() };
}

/** Finds `Spieler` for `Tennisspieler` among the given nouns, and `NAME` for a name (§4.2). The longest head wins. */
function headFinder(nouns: readonly Participant[]): (noun: Participant) => Participant {
  const known = new Set(nouns);
  return (noun) => {
    if (noun.startsWith(NAME)) return NAME;
    for (let cut = SHORTEST_MODIFIER; cut <= noun.length - SHORTEST_HEAD; cut++) {
      const head = capitalise(noun.slice(cut));
      if (known.has(head) && !SUFFIX.test(head)) return head;
    }
    return noun;
  };
}

/** Training tuples while they are gathered. */
export class TupleTally {
  private readonly counts: Map<string, number> = new Map();

  get size(): number {
    return this.counts.size;
  }

  add({ first, verb, second, firstIsSubject }: Tuple, count: number = 1): void {
    const key = (firstIsSubject ? [verb, first, second, 1] : [verb, second, first, 0]).join('\t');
    this.counts.set(key, (this.counts.get(key) ?? 0) + count);
  }

  /** Forgets the tuples with a smaller count. */
  prune(least: number): void {
    for (const [key, count] of this.counts) if (count < least) this.counts.delete(key);
  }

  encode(): Uint8Array {
    const cells = [...this.counts].map(
      ([key, count]) => [key.split('\t') as [string, string, string, string], count] as const,
    );
    const frequencies = new Tally<Participant>();
    for (const [[, subject, object], count] of cells)
      for (const noun of [subject, object]) frequencies.add(noun, count);
    const ranked = [...frequencies.keys()].sort().sort((a, b) => frequencies.count(b) - frequencies.count(a));
    const nouns = new Numbering([PRONOUN, NAME, ...ranked]);
    const verbs = new Numbering(cells.map(([[verb]]) => verb).sort());
    const rows = cells
      .map(([[verb, subject, object, leads], count]) => [
        verbs.number(verb),
        nouns.number(subject),
        nouns.number(object),
        Number(leads),
        count,
      ])
      .sort((a, b) => a[0]! - b[0]! || a[1]! - b[1]! || a[2]! - b[2]! || a[3]! - b[3]!);
    const ends = new Uint32Array(verbs.keys.length);
    for (const [index, [verb]] of rows.entries()) ends[verb!] = index + 1;
    const headOf = headFinder(ranked.filter((noun) => frequencies.count(noun) >= LEAST_HEAD_COUNT));
    const column = (place: number): Uint32Array => Uint32Array.from(rows, (row) => row[place]!);
    return encodeModel<Header>(FORMAT, {
      header: { nouns: nouns.keys, verbs: verbs.keys },
      arrays: {
        ends,
        subjects: column(1),
        objects: column(2),
        subjectLeads: Uint8Array.from(column(3)),
        counts: column(4),
        // 0 for a noun that is its own head, which packs better.
        heads: Uint32Array.from(nouns.keys.map(headOf), (head, own) =>
          head === nouns.keys[own] ? 0 : nouns.number(head),
        ),
      },
    });
  }
}

type Columns = Readonly<
  Record<'ends' | 'subjects' | 'objects' | 'subjectLeads' | 'counts' | 'heads', Uint32Array>
>;

/** Stored tuples, sorted by verb. A query reads the verb's rows, so loading builds almost nothing. */
export class TupleTable {
  private readonly nouns: Numbering<Participant>;
  private readonly verbs: Numbering<string>;
  private readonly columns: Columns;
  private readonly heads: Uint32Array;
  /** By noun, and by head: how often it is a subject at `2 * noun`, and an object after that. */
  private readonly totals: readonly [Uint32Array, Uint32Array];
  private readonly allNouns: RoleCounts = { subject: 0, object: 0 };
  private findHead: ((noun: Participant) => Participant) | undefined;

  constructor(bytes: Uint8Array) {
    const { header, arrays } = decodeModel<Header>(FORMAT, bytes);
    this.nouns = new Numbering(header.nouns);
    this.verbs = new Numbering(header.verbs);
    this.columns = arrays as Columns;
    const { subjects, objects, counts, heads } = this.columns;
    this.heads = heads.map((head, own) => head || own);
    this.totals = [new Uint32Array(2 * heads.length), new Uint32Array(2 * heads.length)];
    for (const [role, nouns] of [subjects, objects].entries()) {
      for (let row = 0; row < nouns.length; row++) {
        this.totals[0][2 * nouns[row]! + role]! += counts[row]!;
        this.totals[1][2 * this.heads[nouns[row]!]! + role]! += counts[row]!;
        if (nouns[row] !== 0) this.allNouns[role === 0 ? 'subject' : 'object'] += counts[row]!;
      }
    }
  }

  /** The number of tuples, with repetitions. */
  get total(): number {
    return this.columns.counts.reduce((sum, count) => sum + count, 0);
  }

  headOf(noun: Participant): Participant {
    const own = this.nouns.find(noun);
    if (own !== undefined) return this.nouns.keys[this.heads[own]!]!;
    const [totals] = this.totals;
    this.findHead ??= headFinder(
      this.nouns.keys.filter((_, at) => totals[2 * at]! + totals[2 * at + 1]! >= LEAST_HEAD_COUNT),
    );
    return this.findHead(noun);
  }

  /** Adds this table's counts to `sum`. With `byHeads`, every compound counts as its head. */
  addCounts(
    sum: TripleCounts,
    first: Participant,
    verb: string,
    second: Participant,
    byHeads: boolean,
  ): void {
    const { subjects, objects, subjectLeads, counts } = this.columns;
    const [one, other] = [first, second].map(
      (noun) => this.nouns.find(byHeads ? this.headOf(noun) : noun) ?? -1,
    ) as [number, number];
    const sides = [
      [sum.first, one, other],
      [sum.second, other, one],
    ] as const;
    const totals = this.totals[Number(byHeads)]!;
    for (const [{ anywhere }, noun] of sides) {
      anywhere.subject += totals[2 * noun] ?? 0;
      anywhere.object += totals[2 * noun + 1] ?? 0;
    }
    sum.nouns.anywhere.subject += this.allNouns.subject;
    sum.nouns.anywhere.object += this.allNouns.object;
    const [start, end] = this.rowsOf(verb);
    for (let row = start; row < end; row++) {
      const count = counts[row]!;
      const subject = byHeads ? this.heads[subjects[row]!] : subjects[row];
      const object = byHeads ? this.heads[objects[row]!] : objects[row];
      sum.leading[subjectLeads[row] ? 'subject' : 'object'] += count;
      if (subject !== 0) sum.nouns.withVerb.subject += count;
      if (object !== 0) sum.nouns.withVerb.object += count;
      if (subject !== one && subject !== other && object !== one && object !== other) continue;
      for (const [{ inTriple, withVerb }, noun, partner] of sides) {
        if (subject === noun) withVerb.subject += count;
        if (object === noun) withVerb.object += count;
        if (subject === noun && object === partner) inTriple.subject += count;
        if (object === noun && subject === partner) inTriple.object += count;
      }
    }
  }

  *tuples(): Generator<readonly [Tuple, count: number]> {
    const { subjects, objects, subjectLeads, counts } = this.columns;
    for (const verb of this.verbs.keys) {
      const [start, end] = this.rowsOf(verb);
      for (let row = start; row < end; row++) {
        const [subject, object] = [this.nouns.keys[subjects[row]!]!, this.nouns.keys[objects[row]!]!];
        const firstIsSubject = subjectLeads[row] === 1;
        yield [
          {
            first: firstIsSubject ? subject : object,
            verb,
            second: firstIsSubject ? object : subject,
            firstIsSubject,
          },
          counts[row]!,
        ];
      }
    }
  }

  private rowsOf(verb: string): [start: number, end: number] {
    const place = this.verbs.find(verb);
    return place === undefined ? [0, 0] : [this.columns.ends[place - 1] ?? 0, this.columns.ends[place]!];
  }
}
