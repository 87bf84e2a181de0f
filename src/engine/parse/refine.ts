import { RELATIONS } from '../../treebank/tagsets';
import { mix } from '../network/hash';
import { softmax } from '../network/softmax';
import { doubled } from '../tag/forest';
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

/** The features of one candidate: indices of weights, and what they are multiplied by. */
export class FeatureList {
  length = 0;
  indices: Int32Array = new Int32Array(256);
  values: Float64Array = new Float64Array(256);

  add(template: number, a: number, b: number, value: number): void {
    if (this.length === this.indices.length) this.grow();
    const hash = mix(mix(template, a), b);
    this.indices[this.length] = (hash ^ (hash >>> 16)) & (WEIGHTS - 1);
    this.values[this.length++] = value;
  }

  private grow(): void {
    this.indices = doubled(this.indices);
    this.values = doubled(this.values);
  }
}

const features = new FeatureList();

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
  const all: Candidate[] = [];
  const byHead = nodes.map((): Candidate[] => []);
  const byDependent = nodes.map((): Candidate[] => []);
  const heads = [0];
  for (const own of beliefs) {
    let likeliest = own[0]!;
    for (const arc of own) {
      if (arc.probability > likeliest.probability) likeliest = arc;
      if (arc.probability < LEAST_NEIGHBOUR) continue;
      all.push(arc);
      byHead[arc.head]!.push(arc);
      byDependent[arc.dependent]!.push(arc);
    }
    heads.push(likeliest.head);
  }
  const marks = nodes.map(({ mark }) => mark);
  const settledMarks = [...nodes.keys()]
    .filter((node) => nodes[node]!.mark && nodes[node]!.hasSettledHead)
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

/** A settled neighbour is sure where a believed one may only echo the candidate, so it has weights of its own as well. */
function meet(
  nodes: Nodes,
  neighbour: Candidate,
  template: number,
  a: number,
  b: number,
  scale: number,
): void {
  features.add(template, a, b, scale * neighbour.probability);
  if (nodes[neighbour.dependent]!.hasSettledHead) features.add(template + 500, a, b, scale);
}

/** The kind of an arc, with the word if that is a function word. */
const lexicalKindOf = (arc: Candidate, nodes: Nodes): number =>
  FUNCTION_LABELS[arc.label] ? mix(kindOf(arc), nodes[arc.dependent]!.word) : kindOf(arc);

function addOwnFeatures(arc: Candidate, nodes: Nodes, neighbours: Neighbours): void {
  const { head, dependent, label } = arc;
  const { cases, canBeSubject, mark, word } = nodes[dependent]!;
  const score = Math.log(arc.probability);
  features.add(1000, 0, 0, score);
  features.add(2000, kindOf(arc), 0, 1);
  features.add(17_000, label, mix(cases, canBeSubject === undefined ? 2 : canBeSubject ? 1 : 0), 1);
  if (mark === undefined) return features.add(13_000, 0, 0, neighbours.marksAgainst(arc));
  const enclosed = neighbours.enclosed[dependent];
  const fit =
    (head === neighbours.separated[dependent] ? 1 : 0) +
    (enclosed === undefined ? 0 : head === enclosed ? 2 : 4);
  features.add(14_000, 0, 0, score);
  features.add(15_000, fit, 0, 2);
  features.add(16_000, fit, word, 2);
}

function addArcsAbove(arc: Candidate, nodes: Nodes, { byDependent }: Neighbours): void {
  for (const above of byDependent[arc.head]!) {
    if (above.head === arc.dependent) meet(nodes, above, 3000, 0, 0, 1);
    else {
      meet(nodes, above, 4000, lexicalKindOf(arc, nodes), kindOf(above), 1);
      meet(nodes, above, 5000, kindOf(arc), above.label, 1);
      meet(nodes, above, 18_000, 0, above.label, 2);
    }
  }
}

function addArcsBelow(arc: Candidate, nodes: Nodes, { byHead }: Neighbours): void {
  for (const below of byHead[arc.dependent]!) {
    if (below.dependent === arc.head) continue;
    meet(nodes, below, 19_000, arc.label, 0, 1);
    meet(nodes, below, 6000, arc.label, below.label, 1);
    meet(nodes, below, 7000, kindOf(arc), lexicalKindOf(below, nodes), 1);
  }
}

function addSiblings(arc: Candidate, nodes: Nodes, { byHead }: Neighbours): void {
  const { head, dependent, label } = arc;
  for (const sibling of byHead[head]!) {
    if (sibling.dependent === dependent) continue;
    const isAdjacent = Math.abs(sibling.dependent - dependent) === 1;
    const isOnSameSide = sibling.dependent < head === dependent < head;
    meet(nodes, sibling, 20_000, isAdjacent ? 1 : 0, isOnSameSide ? 1 : -1, 1);
    meet(nodes, sibling, 8000, label, sibling.label, 2);
    meet(nodes, sibling, 9000, kindOf(arc), 2 * kindOf(sibling) + (sibling.dependent < dependent ? 0 : 1), 1);
  }
}

function addCrossings({ head, dependent, label }: Candidate, nodes: Nodes, { all }: Neighbours): void {
  if (Math.abs(head - dependent) === 1) return;
  let crossings = 0;
  for (const other of all) {
    if (!cross(head, dependent, other.head, other.dependent)) continue;
    crossings += other.probability;
    meet(nodes, other, 10_000, other.label, 0, 1);
  }
  if (crossings === 0) return;
  features.add(11_000, 0, 0, Math.min(1, crossings));
  features.add(12_000, label, 0, Math.min(1, crossings));
}

/** How a candidate sits among the other arcs. The list is valid until the next call. */
export function featuresOf(arc: Candidate, nodes: Nodes, neighbours: Neighbours): FeatureList {
  features.length = 0;
  addOwnFeatures(arc, nodes, neighbours);
  addArcsAbove(arc, nodes, neighbours);
  addArcsBelow(arc, nodes, neighbours);
  addSiblings(arc, nodes, neighbours);
  addCrossings(arc, nodes, neighbours);
  return features;
}

/** The probabilities of one token's candidates, given its neighbours. */
export function reweigh(
  own: readonly Candidate[],
  nodes: Nodes,
  neighbours: Neighbours,
  weights: Float32Array,
): number[] {
  if (own.length === 1) return [1];
  const scores: number[] = [];
  for (const arc of own) {
    const { length, indices, values } = featuresOf(arc, nodes, neighbours);
    let score = Math.log(arc.probability);
    for (let place = 0; place < length; place++) score += weights[indices[place]!]! * values[place]!;
    scores.push(score);
  }
  return softmax(scores);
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
  const beliefs = candidates.map((own) =>
    own.map(({ head, dependent, label, probability }) => ({ head, dependent, label, probability })),
  );
  for (let round = 1; round <= rounds; round++) {
    const neighbours = neighboursIn(beliefs, nodes);
    const step = round === REFINEMENT_ROUNDS ? 1 : 0.5;
    const shares = candidates.map((own) => reweigh(own, nodes, neighbours, weights));
    for (let token = 0; token < beliefs.length; token++) {
      for (let rank = 0; rank < shares[token]!.length; rank++) {
        const belief = beliefs[token]![rank]!;
        belief.probability += step * (shares[token]![rank]! - belief.probability);
      }
    }
  }
  return beliefs;
}
