import { RELATIONS } from '../../treebank/tagsets';
import { MASK } from '../morphology';
import type { Pass } from '../network/pass';
import { softmax } from '../network/softmax';
import type { ArcChoice } from '../proposal';
import type { TokenConstraint } from '../token';
import { barriersOf } from './barriers';
import { firstPass } from './candidates';
import { type Evidence, parserInput } from './features';
import { refine, REFINEMENT } from './refine';
import { bestTree } from './spanning-tree';

/** Per token, the arc of the best tree first, then others by falling probability. Heads count tokens from 1. */
export type Parse = readonly (readonly ArcChoice[])[];

/** Flattens the probabilities until they match how often the arcs are right. */
const TEMPERATURE = 1.25;
/** The weight of the first pass in the tree, for where no candidates make one. */
const FIRST_PASS_SHARE = 0.01;

/** The tree with the most right arcs to expect. */
function decode(pass: Pass, evidence: Evidence): Parse {
  const input = parserInput(evidence);
  const settled = evidence.constraints.tokens;
  return pass.workspace.scoped(() => {
    const { marginals, candidates, labelOf } = firstPass(pass, input, settled, barriersOf(evidence));
    const weights = pass.weights.get(REFINEMENT.name);
    const beliefs = weights ? refine(candidates, input.nodes, weights.values) : candidates;

    const { size } = marginals;
    const values = marginals.values.map((probability) => FIRST_PASS_SHARE * probability);
    for (const { head, dependent, probability } of beliefs.flat()) {
      values[dependent * size + head]! +=
        settled[dependent - 1]!.head === undefined ? probability : size * probability;
    }
    const heads = bestTree({ size, values });

    return beliefs.map((own, index) => {
      const head = heads[index + 1]!;
      const named = (label: number): string => settled[index]!.relation ?? RELATIONS.ud[label]!;
      const shares = softmax(
        own.map(({ probability }) => Math.log(probability + 1e-12)),
        TEMPERATURE,
      );
      const choices = own
        .map((arc, rank) => ({ head: arc.head, relation: named(arc.label), probability: shares[rank]! }))
        .sort((a, b) => b.probability - a.probability);
      const chosen = choices.find((arc) => arc.head === head) ?? {
        head,
        relation: named(labelOf(head, index + 1)),
        probability: 0,
      };
      return [chosen, ...choices.filter((arc) => arc !== chosen)];
    });
  });
}

/** The token whose case is settled and whose argument relation another word of the same verb claims too. */
function contestedArgument(arcs: Parse, settled: readonly TokenConstraint[]): number {
  return arcs.findIndex(
    ([own], index) =>
      /^(nsubj|obj)/.test(own!.relation) &&
      (settled[index]!.morphology ?? 0) & MASK.Case &&
      arcs.some(
        ([arc], other) =>
          arc!.head === own!.head &&
          arc!.relation === own!.relation &&
          !settled[other]!.morphology &&
          !settled[other]!.relation,
      ),
  );
}

/** One tree with one root, which keeps all constraints unless they cannot be a tree. */
export function parse(pass: Pass, evidence: Evidence): Parse {
  const arcs = decode(pass, evidence);
  const { tokens } = evidence.constraints;
  const contested = contestedArgument(arcs, tokens);
  if (contested < 0) return arcs;
  const { head, relation } = arcs[contested]![0]!;
  return decode(pass, {
    ...evidence,
    constraints: { tokens: tokens.with(contested, { ...tokens[contested], head, relation }) },
  });
}
