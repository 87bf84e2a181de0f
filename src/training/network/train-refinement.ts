import type { Pass } from '../../engine/network/pass';
import { type Candidate, firstPass } from '../../engine/parse/candidates';
import { type ParserInput, parserInput } from '../../engine/parse/features';
import {
  featuresOf,
  neighboursIn,
  refine,
  REFINEMENT,
  REFINEMENT_ROUNDS,
  reweigh,
} from '../../engine/parse/refine';
import type { TokenConstraint } from '../../engine/token';
import { RELATIONS } from '../../treebank/tagsets';
import { type Random, shuffled } from '../random';
import type { ParserExample } from './train-parser';

/** A sentence as parsed by a network that was not trained on it. */
export interface RefinementExample {
  readonly nodes: ParserInput['nodes'];
  readonly candidates: readonly (readonly Candidate[])[];
  readonly gold: readonly TokenConstraint[];
}

const CORRECTIONS = 4;
const EPOCHS = 2;
const RATE = 0.08;
/** AdaGrad's starting sum, which holds rare features back. */
const DAMPING = 2;

const isRight = ({ head, label }: Candidate, gold: TokenConstraint): boolean =>
  head === gold.head && RELATIONS.ud[label] === gold.relation;

/** The sentence from the words alone, and as it stands after each of an annotator's first corrections. */
export function refinementExamples(
  parser: Pass,
  { evidence, gold }: ParserExample,
  random: Random,
): RefinementExample[] {
  const drawn = evidence[Math.floor(random() * evidence.length)]!;
  const examples: RefinementExample[] = [];
  for (let prefix = 0; examples.length <= CORRECTIONS;) {
    const tokens = gold.map(({ head, relation }, index) => (index < prefix ? { head, relation } : {}));
    const input = parserInput({ ...drawn, constraints: { tokens } });
    const { candidates } = firstPass(parser, input, tokens);
    examples.push({ nodes: input.nodes, gold, candidates });
    const error = candidates.findIndex(([best], index) => index >= prefix && !isRight(best!, gold[index]!));
    if (error < 0) break;
    prefix = error + 1;
  }
  return examples;
}

/** Logistic regression on each token's candidates, among the beliefs that the weights so far arrive at. */
export function trainRefinement(examples: readonly RefinementExample[], random: Random): Float32Array {
  const weights = new Float32Array(REFINEMENT.rows * REFINEMENT.columns);
  const squares = new Float32Array(weights.length).fill(DAMPING);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { nodes, candidates, gold } of shuffled(examples, random)) {
      const neighbours = neighboursIn(refine(candidates, nodes, weights, REFINEMENT_ROUNDS - 1), nodes);
      const gradient = new Map<number, number>();
      for (const [token, own] of candidates.entries()) {
        const right = own.findIndex((arc) => isRight(arc, gold[token]!));
        if (right < 0 || own.length === 1) continue;
        for (const [index, share] of reweigh(own, nodes, neighbours, weights).entries()) {
          const error = share - (index === right ? 1 : 0);
          const { length, indices, values } = featuresOf(own[index]!, nodes, neighbours);
          for (let place = 0; place < length; place++)
            gradient.set(indices[place]!, (gradient.get(indices[place]!) ?? 0) + error * values[place]!);
        }
      }
      for (const [weight, slope] of gradient) {
        squares[weight]! += slope * slope;
        weights[weight]! -= (RATE * slope) / Math.sqrt(squares[weight]!);
      }
    }
  }
  return weights;
}
