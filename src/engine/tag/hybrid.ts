import type { Lattice, Reading, ScoredReading, Tagging } from '../reading';
import type { Token } from '../token';
import { ranked, type ContextModel, type Decoding } from './context-model';
import { inPieces, type Outcome } from './pieces';

// The weights below were chosen for the likelihood of the development data, which calibrates the result.

/** Of a reading that a heuristic rule removes: such rules are mostly right, but not always. */
const OVERRULED = 0.15;
/** Readings less probable than this share of a word's best stay out of the chart. */
const FLOOR = 0.01;
/** The power of the lexical scores in the chart: below 1, since the network has seen the context too. */
const SHARPNESS = 0.4;
const DECODING: Decoding = { beams: [3e-3, 3e-4, 1e-8], priorWeight: 0.7 };
/** The share of the lexical scores in the posteriors, for the sentences that the grammar gets wrong. */
const DOUBT = 0.04;
/** The powers of lexical score and posterior in the result. The grammar knows more of inflection than of tags. */
const TAG_POWERS = { lexical: 0.48, grammar: 0.38 };
const INFLECTION_POWERS = { lexical: 0.3, grammar: 0.52 };

/** They tell nothing about structure, and would make every rule rarer. */
export function isQuotationMark(form: string): boolean {
  return /^(["'„“”‚‘’»«›‹]|``|'')$/.test(form);
}

/** Lets the heuristic rules vote: `kept` is what they leave. */
export function withHeuristics(lexical: Tagging, kept: Lattice): Tagging {
  return lexical.map((word, index) =>
    ranked(
      word.map(({ reading, probability }) => ({
        reading,
        probability: kept[index]!.includes(reading) ? probability : OVERRULED * probability,
      })),
    ),
  );
}

function tempered(word: readonly ScoredReading[]): ScoredReading[] {
  const scored = word.map(({ reading, probability }) => ({ reading, probability: probability ** SHARPNESS }));
  let total = 0;
  for (const { probability } of scored) total += probability;
  for (const entry of scored) entry.probability /= total;
  return scored;
}

/** What the readings of one STTS tag add up to. */
interface TagSums {
  readonly tag: string;
  lexical: number;
  grammar: number;
  inflections: number;
}

/** P(STTS tag) times P(inflection | tag), each a product of what the two sources say. */
function blended(lexical: readonly ScoredReading[], parsed: readonly ScoredReading[]): ScoredReading[] {
  if (lexical.length === 1) return ranked(lexical);
  const weighted: { readonly reading: Reading; probability: number }[] = tempered(lexical);
  const tags: TagSums[] = [];
  for (let place = 0; place < weighted.length; place++) {
    const entry = weighted[place]!;
    const { reading } = entry;
    const own = lexical[place]!.probability;
    let posterior = DOUBT * entry.probability;
    for (const scored of parsed) if (scored.reading === reading) posterior += scored.probability;
    entry.probability = own ** INFLECTION_POWERS.lexical * posterior ** INFLECTION_POWERS.grammar;
    let sums = tags.find(({ tag }) => tag === reading.tag);
    if (!sums) tags.push((sums = { tag: reading.tag, lexical: 0, grammar: 0, inflections: 0 }));
    sums.lexical += own;
    sums.grammar += posterior;
    sums.inflections += entry.probability;
  }
  for (const sums of tags) {
    const share =
      (sums.lexical ** TAG_POWERS.lexical * sums.grammar ** TAG_POWERS.grammar) / sums.inflections;
    for (const entry of weighted)
      if (entry.reading.tag === sums.tag && entry.probability > 0) entry.probability *= share;
  }
  return ranked(weighted);
}

/** Corrects lexical scores, given best first, by a grammar. Where that has no analysis their order stands. */
export function hybridTagging(grammar: ContextModel, tokens: readonly Token[], lexical: Tagging): Outcome {
  const indices = [...tokens.keys()].filter((index) => !isQuotationMark(tokens[index]!.form));
  const words = indices.map((index) => {
    const least = FLOOR * lexical[index]![0]!.probability;
    return tempered(lexical[index]!.filter(({ probability }) => probability >= least));
  });
  const { tagging: parsed, isUnparsed } = inPieces(grammar, words, DECODING, (piece) => piece);
  const tagging = [...lexical];
  for (const [place, index] of indices.entries()) tagging[index] = blended(lexical[index]!, parsed[place]!);
  return { tagging, isUnparsed };
}
