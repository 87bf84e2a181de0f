const UNKNOWN = '[UNK]';
const CONTINUED = '##';
/** Of a word with more pieces, the first and the last three are read. */
const MOST_PIECES = 6;
const LONGEST_PART = 100;
/** Runs of letters and digits, and any other character on its own. */
const PART = /[\p{L}\p{N}\p{M}]+|[^\s\p{C}]/gu;

/** The language model's vocabulary, which cuts a word into its longest listed pieces from the left. */
export class WordPieces {
  private readonly ids: Map<string, number> = new Map();

  /** `vocabulary` has a piece a line. */
  constructor(vocabulary: string) {
    vocabulary.split('\n').forEach((piece, id) => this.ids.set(piece, id));
  }

  idOf(piece: string): number {
    return this.ids.get(piece) ?? this.ids.get(UNKNOWN)!;
  }

  /** Never none. */
  cut(form: string): number[] {
    const pieces = (form.match(PART) ?? [UNKNOWN]).flatMap((part) => this.cutPart(part));
    const half = MOST_PIECES / 2;
    return pieces.length > MOST_PIECES ? [...pieces.slice(0, half), ...pieces.slice(-half)] : pieces;
  }

  private cutPart(part: string): number[] {
    const pieces: number[] = [];
    for (let start = 0; start < part.length && part.length <= LONGEST_PART;) {
      const prefix = start > 0 ? CONTINUED : '';
      let end = part.length;
      while (end > start && !this.ids.has(prefix + part.slice(start, end))) end--;
      if (end === start) break;
      pieces.push(this.idOf(prefix + part.slice(start, end)));
      if (end === part.length) return pieces;
      start = end;
    }
    return [this.idOf(UNKNOWN)];
  }
}
