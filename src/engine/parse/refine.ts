import { RELATIONS } from '../../treebank/tagsets';
import { mix } from '../network/hash';
import { softmax } from '../network/softmax';
import type { Candidate } from './candidates';
import { cross } from './spanning-tree';
import type { ParserInput } from './features';
import { enclosedHeads, separatedHead } from './punctuation';

/** The refinement's weights are a matrix of this name and shape among the parser's. */
export const REFINEMENT = { name: 'refinement', rows: 256, columns: 256 } as const;
const WEIGHTS = REFINEMENT.rows * REFINEMENT.columns;
export const REFINEMENT_ROUNDS = 3;
/** Arcs below this probability do not bear on their neighbours. */
const LEAST_NEIGHBOUR = 0.03;
/** Only the last few settled marks are asked, which keeps long sentences quick. */
const SETTLED_MARKS = 3;
const FUNCTION_LABELS = RELATIONS.ud.map((relation) => /^(case|cc|mark|punct)$/.test(relation));

type Nodes = ParserInput['nodes'];
type Candidates = readonly (readonly Candidate[])[];
/** Hears the index of a weight, and what it is multiplied by. */
export type FeatureVisitor = (weight: number, value: number) => void;

/** The arcs that are now believed, by what a candidate meets them through. */
export interface Neighbours {
  readonly all: readonly Candidate[];
  readonly byHead: readonly (readonly Candidate[])[];
  readonly byDependent: readonly (readonly Candidate[])[];
  /** Where the likeliest heads of the words put each mark. */
  readonly separated: readonly (number | undefined)[];
  readonly enclosed: readonly (number | undefined)[];
  /** How many marks with a settled head would hang elsewhere if this arc were chosen. */
  readonly marksAgainst: (arc: Candidate) => number;
}

export function neighboursIn(beliefs: Candidates, nodes: Nodes): Neighbours {
  const byDependent = [
    [],
    ...beliefs.map((own) => own.filter(({ probability }) => probability >= LEAST_NEIGHBOUR)),
  ];
  const all = byDependent.flat();
  const byHead = byDependent.map((): Candidate[] => []);
  for (const arc of all) byHead[arc.head]!.push(arc);
  const heads = [
    0,
    ...beliefs.map((own) => own.reduce((a, b) => (b.probability > a.probability ? b : a)).head),
  ];
  const marks = nodes.map(({ mark }) => mark);
  const settledMarks = nodes
    .flatMap(({ mark, hasSettledHead }, node) => (mark && hasSettledHead ? node : []))
    .slice(-SETTLED_MARKS);
  return {
    all,
    byHead,
    byDependent,
    separated: marks.map((mark, node) =>
      mark === undefined ? undefined : separatedHead(heads, marks, node),
    ),
    enclosed: enclosedHeads(heads, marks),
    marksAgainst({ head, dependent }) {
      if (settledMarks.length === 0) return 0;
      const changed = heads.with(dependent, head);
      return settledMarks.filter((mark) => separatedHead(changed, marks, mark) !== heads[mark]).length;
    },
  };
}

const kindOf = ({ head, dependent, label }: Candidate): number => 2 * label + (head < dependent ? 0 : 1);

/** How a candidate sits among the other arcs: its head's arc, its dependents, its siblings, and what it crosses. */
export function visitFeatures(
  arc: Candidate,
  nodes: Nodes,
  neighbours: Neighbours,
  visit: FeatureVisitor,
): void {
  const { head, dependent, label } = arc;
  const add = (template: number, a: number, b: number, value: number): void => {
    const hash = mix(mix(template, a), b);
    visit((hash ^ (hash >>> 16)) & (WEIGHTS - 1), value);
  };
  const kind = kindOf(arc);
  const own = FUNCTION_LABELS[label] ? mix(kind, nodes[dependent]!.word) : kind;
  add(1000, 0, 0, Math.log(arc.probability));
  add(2000, kind, 0, 1);
  add(17_000, label, mix(nodes[dependent]!.cases, Number(nodes[dependent]!.canBeSubject ?? 2)), 1);
  if (nodes[dependent]!.mark === undefined) add(13_000, 0, 0, neighbours.marksAgainst(arc));
  else {
    const enclosed = neighbours.enclosed[dependent];
    const fit =
      (head === neighbours.separated[dependent] ? 1 : 0) +
      (enclosed === undefined ? 0 : head === enclosed ? 2 : 4);
    add(14_000, 0, 0, Math.log(arc.probability));
    add(15_000, fit, 0, 2);
    add(16_000, fit, nodes[dependent]!.word, 2);
  }
  // A settled neighbour is sure where a believed one may only echo the candidate, so it has weights of its own as well.
  const meet = (template: number, a: number, b: number, neighbour: Candidate, scale: number = 1): void => {
    add(template, a, b, scale * neighbour.probability);
    if (nodes[neighbour.dependent]!.hasSettledHead) add(template + 500, a, b, scale);
  };
  for (const above of neighbours.byDependent[head]!) {
    if (above.head === dependent) meet(3000, 0, 0, above);
    else {
      meet(4000, own, kindOf(above), above);
      meet(5000, kind, above.label, above);
      meet(18_000, 0, above.label, above, 2);
    }
  }
  for (const below of neighbours.byHead[dependent]!) {
    if (below.dependent === head) continue;
    meet(19_000, label, 0, below);
    meet(6000, label, below.label, below);
    meet(
      7000,
      kind,
      FUNCTION_LABELS[below.label] ? mix(kindOf(below), nodes[below.dependent]!.word) : kindOf(below),
      below,
    );
  }
  for (const sibling of neighbours.byHead[head]!) {
    if (sibling.dependent === dependent) continue;
    meet(
      20_000,
      Math.abs(sibling.dependent - dependent) === 1 ? 1 : 0,
      Math.sign((sibling.dependent - head) * (dependent - head)),
      sibling,
    );
    meet(8000, label, sibling.label, sibling, 2);
    meet(9000, kind, 2 * kindOf(sibling) + (sibling.dependent < dependent ? 0 : 1), sibling);
  }
  let crossings = 0;
  for (const other of neighbours.all) {
    if (other.dependent === dependent || !cross(head, dependent, other.head, other.dependent)) continue;
    crossings += other.probability;
    meet(10_000, other.label, 0, other);
  }
  if (crossings === 0) return;
  add(11_000, 0, 0, Math.min(1, crossings));
  add(12_000, label, 0, Math.min(1, crossings));
}

/** The probabilities of one token's candidates, given its neighbours. */
export function reweigh(
  own: readonly Candidate[],
  nodes: Nodes,
  neighbours: Neighbours,
  weights: Float32Array,
): number[] {
  if (own.length === 1) return [1];
  let score = 0;
  const addUp: FeatureVisitor = (weight, value) => {
    score += weights[weight]! * value;
  };
  return softmax(
    own.map((arc) => {
      score = Math.log(arc.probability);
      visitFeatures(arc, nodes, neighbours, addUp);
      return score;
    }),
  );
}

/**
 * Lets the arcs weigh on each other, by mean-field updates, so that a verb keeps one subject and
 * a settled arc draws its neighbours along. Each round moves half way, which keeps two rivals from swapping for ever.
 */
export function refine(
  candidates: Candidates,
  nodes: Nodes,
  weights: Float32Array,
  rounds: number = REFINEMENT_ROUNDS,
): Candidates {
  let beliefs = candidates;
  for (let round = 1; round <= rounds; round++) {
    const neighbours = neighboursIn(beliefs, nodes);
    const step = round === REFINEMENT_ROUNDS ? 1 : 0.5;
    beliefs = beliefs.map((before, token) =>
      reweigh(candidates[token]!, nodes, neighbours, weights).map((share, index) => {
        const { head, dependent, label, probability } = before[index]!;
        return { head, dependent, label, probability: probability + step * (share - probability) };
      }),
    );
  }
  return beliefs;
}
