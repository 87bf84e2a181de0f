import type { Constraints, TokenConstraint } from '../../engine/token';
import type { Random } from '../random';

/** The share of training sentences in which some answers are given away. */
const REVEALING = 0.4;

/**
 * Gives away part of the answer, as an annotator's corrections will, so that the networks learn
 * to repair the rest: either the sentence's beginning, or values here and there.
 */
export function reveal(gold: readonly TokenConstraint[], random: Random): Constraints | undefined {
  if (random() >= REVEALING) return undefined;
  const prefix = random() < 0.7 ? Math.floor(random() * gold.length) : 0;
  const share = prefix > 0 ? 0 : 0.3 * random();
  return {
    tokens: gold.map(({ tag, morphology, head, relation }, index) => ({
      ...((index < prefix || random() < share) && { tag, morphology }),
      ...((index < prefix || random() < share) && { head, relation }),
    })),
  };
}
