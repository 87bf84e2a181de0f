import { scan } from '../engine/tokenise/scan';

/** Tokenised text, each distinct form stored once. */
export interface TextCorpus {
  readonly forms: readonly string[];
  /** Indices into `forms`. */
  readonly sentences: readonly Uint32Array[];
}

const SHORTEST_SENTENCE = 3;
const LONGEST_SENTENCE = 70;

/** From a sentence a line. Headings and run-on lists are left out by their length. */
export function textCorpus(lines: Iterable<string>): TextCorpus {
  const indices = new Map<string, number>();
  const sentences: Uint32Array[] = [];
  for (const line of lines) {
    const tokens = scan(line);
    if (tokens.length < SHORTEST_SENTENCE || tokens.length > LONGEST_SENTENCE) continue;
    sentences.push(
      Uint32Array.from(tokens, ({ form }) => {
        if (!indices.has(form)) indices.set(form, indices.size);
        return indices.get(form)!;
      }),
    );
  }
  return { forms: [...indices.keys()], sentences };
}
