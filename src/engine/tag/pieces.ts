import type { Tagging } from '../reading';
import { inContext, type ContextModel, type Decoding } from './context-model';

/** The chart takes sentences of up to this many words whole. */
const LONGEST_PIECE = 120;
/** Where to cut a longer one, the best place first. */
const CUTS_AFTER: readonly string[] = ['$.', '$,', '$('];

export interface Outcome {
  readonly tagging: Tagging;
  /** The grammar had no analysis for the sentence, or for a piece of it. */
  readonly isUnparsed: boolean;
}

function firstPieceLength(lexical: Tagging, start: number): number {
  if (lexical.length - start <= LONGEST_PIECE) return lexical.length - start;
  const window = lexical.slice(start, start + LONGEST_PIECE);
  for (const tag of CUTS_AFTER) {
    const last = window.findLastIndex(([first]) => first!.reading.tag === tag);
    if (last >= LONGEST_PIECE / 4) return last + 1;
  }
  return LONGEST_PIECE;
}

/** Tags any sentence: an overlong one piece by piece, and by `fallback` what the model cannot analyse. */
export function inPieces(
  model: ContextModel,
  lexical: Tagging,
  decoding: Decoding,
  fallback: (piece: Tagging) => Tagging,
): Outcome {
  const tagging: Tagging[number][] = [];
  let isUnparsed = false;
  while (tagging.length < lexical.length) {
    const start = tagging.length;
    const piece = lexical.slice(start, start + firstPieceLength(lexical, start));
    const analysed = inContext(model, piece, decoding);
    isUnparsed ||= analysed === undefined;
    tagging.push(...(analysed ?? fallback(piece)));
  }
  return { tagging, isUnparsed };
}
