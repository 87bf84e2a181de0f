import type { Tagging } from '../reading';
import type { Token } from '../token';
import { ranked, type ContextModel } from './context-model';
import { inPieces, type Outcome } from './pieces';

/** How lexical scores and grammar are weighed against each other. */
export interface Blend {
  /** Readings less probable than this share of a word's best stay out of the chart. */
  readonly floor: number;
  readonly beam: number;
  /** The power of the lexical scores in the chart. */
  readonly sharpness: number;
  readonly priorWeight: number;
  /** The share of the lexical scores in the result, for where the grammar is wrong. */
  readonly doubt: number;
  /** The share of the posteriors in the geometric mean with the lexical scores. */
  readonly mix: number;
}

const BLEND: Blend = { floor: 0.0005, beam: 1e-4, sharpness: 1, priorWeight: 1, doubt: 0.01, mix: 1 };

/** They tell nothing about structure, and would make every rule rarer. */
export function isQuotationMark(form: string): boolean {
  return /^(["'„“”‚‘’»«›‹]|``|'')$/.test(form);
}

export function hybridTagging(
  grammar: ContextModel,
  tokens: readonly Token[],
  lexical: Tagging,
  blend: Blend = BLEND,
): Outcome {
  const parsed = tokens.flatMap(({ form }, index) => (isQuotationMark(form) ? [] : [index]));
  const input = parsed.map((index) => {
    const word = lexical[index]!;
    const least = word[0]!.probability * blend.floor;
    return word
      .filter(({ probability }) => probability >= least)
      .map(({ reading, probability }) => ({ reading, probability: probability ** blend.sharpness }));
  });
  const decoding = { beams: [blend.beam, 1e-7], priorWeight: blend.priorWeight };
  const { tagging, isUnparsed } = inPieces(grammar, input, decoding, (piece) => piece.map(ranked));
  const result = [...lexical];
  parsed.forEach((index, place) => {
    result[index] = ranked(
      lexical[index]!.map(({ reading, probability }) => ({
        reading,
        probability:
          probability ** (1 - blend.mix) *
          ((tagging[place]!.find((scored) => scored.reading === reading)?.probability ?? 0) +
            blend.doubt * probability) **
            blend.mix,
      })),
    );
  });
  return { tagging: result, isUnparsed };
}
