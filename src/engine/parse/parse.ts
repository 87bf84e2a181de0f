import { RELATIONS } from '../../treebank/tagsets';
import { MASK } from '../morphology';
import type { Pass } from '../network/pass';
import { softmax } from '../network/softmax';
import type { ArcChoice } from '../proposal';
import { byProbability, withFirst } from '../ranking';
import type { Staged } from '../staged';
import type { TokenConstraint } from '../token';
import { barriersOf } from './barriers';
import { type FirstPass, firstPass } from './candidates';
import { type Evidence, type ParserInput, parserInput } from './features';
import { refine, REFINEMENT } from './refine';
import { bestTree } from './spanning-tree';

/** Per token, the arc of the best tree first, then others by falling probability. Heads count tokens from 1. */
export type Parse = readonly (readonly ArcChoice[])[];

/** Flattens the probabilities until they match how often the arcs are right. */
const TEMPERATURE = 1.25;
/** The weight of the first pass in the tree, for where no candidates make one. */
const FIRST_PASS_SHARE = 0.01;

/** GSD has `dep` on one first word in eight, in place of its relation. The parser has learnt that; we do not propose it. */
function isStandIn({ relation }: ArcChoice, index: number): boolean {
  return index === 0 && relation === 'dep';
}

/** The tree with the most right arcs to expect. */
function decode(
  { marginals, candidates, labelOf }: FirstPass,
  { nodes }: ParserInput,
  settled: readonly TokenConstraint[],
  refinement: Float32Array | undefined,
): Parse {
  const beliefs = refinement ? refine(candidates, nodes, refinement) : candidates;
  const { size } = marginals;
  const values = new Float64Array(size * size);
  for (let arc = 0; arc < values.length; arc++) values[arc] = FIRST_PASS_SHARE * marginals.values[arc]!;
  for (const own of beliefs) {
    for (const { head, dependent, probability } of own)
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
    const choices = byProbability(
      own.map((arc, rank) => ({ head: arc.head, relation: named(arc.label), probability: shares[rank]! })),
    );
    const toHead = choices.filter((arc) => arc.head === head);
    const chosen = toHead.find((arc) => !isStandIn(arc, index)) ??
      toHead[0] ?? {
        head,
        relation: named(labelOf(head, index + 1)),
        probability: 0,
      };
    return withFirst(choices, chosen);
  });
}

/** The token whose case is settled and whose argument relation another word of the same verb claims too. */
function contestedArgument(arcs: Parse, settled: readonly TokenConstraint[]): number {
  return arcs.findIndex(
    ([own], index) =>
      (settled[index]!.morphology ?? 0) & MASK.Case &&
      /^(nsubj|obj)/.test(own!.relation) &&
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
export function* parse(pass: Pass, evidence: Evidence): Staged<Parse> {
  const { name, rows, columns } = REFINEMENT;
  const refinement = pass.has(name) ? pass.weight(name, rows, columns).values : undefined;
  const { tokens } = evidence.constraints;
  yield 'parse';
  const input = parserInput(evidence);
  yield 'parse';
  const first = firstPass(pass, input, tokens, barriersOf(evidence));
  yield 'parse';
  const arcs = decode(first, input, tokens, refinement);
  const contested = contestedArgument(arcs, tokens);
  if (contested < 0) return arcs;
  const { head, relation } = arcs[contested]![0]!;
  const settled = tokens.with(contested, { ...tokens[contested], head, relation });
  const revised = parserInput({ ...evidence, constraints: { tokens: settled } });
  return decode(firstPass(pass, revised, settled), revised, settled, refinement);
}
