import { RELATIONS } from '../../treebank/tagsets';
import { BIT } from '../morphology';
import type { Pass } from '../network/pass';
import type { Matrix } from '../network/workspace';
import { softmax } from '../network/softmax';
import { byProbability } from '../ranking';
import type { TokenConstraint } from '../token';
import type { Barriers } from './barriers';
import { labelRows, type ParserInput } from './features';
import { encode, type Encoding, scoreArcs, scoreLabels } from './network';
import { arcMarginals, type ArcTable, arcTable, cross } from './spanning-tree';

/** A labelled arc between nodes. `label` indexes the `ud` relations, and is -1 for a settled relation outside them. */
export interface Candidate {
  readonly head: number;
  readonly dependent: number;
  readonly label: number;
  readonly probability: number;
}

/** The network's view of a sentence, in which each arc is scored apart from the others. */
export interface FirstPass {
  /** Of the unlabelled arcs. */
  readonly marginals: ArcTable;
  /** For each token, its likely arcs by falling probability: never none. */
  readonly candidates: readonly (readonly Candidate[])[];
  /** The likeliest label of any arc. */
  readonly labelOf: (head: number, dependent: number) => number;
}

/** The network is too sure of itself; this flattens its scores. */
const TEMPERATURE = 1.3;
/** The weight of an arc that a constraint rules out. It is not 0, since constraints may contradict each other. */
const RULED_OUT = 1e-10;
const LEAST_CANDIDATE = 0.0003;
const MOST_HEADS = 7;
const MOST_CANDIDATES = 12;
/** Longer sentences skip the cubic step, and weigh each word's heads apart from the others'. */
const LONGEST_FOR_MARGINALS = 150;
const ROOT = RELATIONS.ud.indexOf('root');
/** Lowers the score of what a settled arc or tree speaks against; a label that the word's case speaks against loses less. */
const CONTRADICTED = 12;
/** How far an argument's score falls when subject and object change places. */
const EXCHANGE = 2;
/** Lowers the score of an arc that crosses a settled one. */
const CROSSING = 4;

const labelsMatching = (pattern: RegExp): number[] =>
  RELATIONS.ud.flatMap((relation, label) => (pattern.test(relation) ? label : []));
/** A head has one of each at most, and a noun in it has this case. */
const ARGUMENTS = [
  { labels: labelsMatching(/^[nc]subj/), usual: RELATIONS.ud.indexOf('nsubj'), cases: BIT.Nom },
  { labels: labelsMatching(/^obj$/), usual: RELATIONS.ud.indexOf('obj'), cases: BIT.Acc },
];

/** For each head, the argument labels that settled arcs have taken. */
function takenLabels(settled: readonly TokenConstraint[]): Map<number, number[]> {
  const taken = new Map<number, number[]>();
  for (const { head, relation = '' } of settled) {
    const argument = ARGUMENTS.find(({ labels }) => labels.includes(RELATIONS.ud.indexOf(relation)));
    if (argument && head !== undefined) taken.set(head, [...(taken.get(head) ?? []), ...argument.labels]);
  }
  return taken;
}

interface Arc {
  readonly head: number;
  readonly dependent: number;
}

/** Labels any arcs of one sentence. */
class Labeller {
  private readonly taken: Map<number, number[]>;

  constructor(
    private readonly pass: Pass,
    private readonly encoding: Encoding,
    private readonly nodes: ParserInput['nodes'],
    private readonly settled: readonly TokenConstraint[],
  ) {
    this.taken = takenLabels(settled);
  }

  /** A temporary row for each arc, with the probability of each label. */
  probabilities(arcs: readonly Arc[]): Matrix {
    const { pass, nodes } = this;
    const scores = scoreLabels(
      pass,
      this.encoding,
      arcs.map(({ head, dependent }) => ({ head, dependent, rows: labelRows(nodes, head, dependent) })),
    );
    for (let row = 0; row < arcs.length; row++)
      this.constrain(scores.values, row * scores.columns, arcs[row]!);
    pass.workspace.softmax(scores, RELATIONS.ud.length, TEMPERATURE);
    return scores;
  }

  private constrain(scores: Float32Array, start: number, { head, dependent }: Arc): void {
    const possible = this.nodes[dependent]!.cases;
    const taken = this.settled[dependent - 1]!.relation === undefined ? this.taken.get(head) : undefined;
    scores[start + ROOT] = head === 0 ? 1e4 : -1e4;
    for (let side = 0; side < ARGUMENTS.length; side++) {
      const { labels, usual, cases } = ARGUMENTS[side]!;
      const isTaken = taken?.includes(usual);
      const lacksCase = possible !== 0 && !(possible & cases);
      if (!isTaken && !lacksCase) continue;
      // What cannot be the subject that it seemed is likely the object, and the other way round.
      const other = ARGUMENTS[1 - side]!;
      if (possible & other.cases)
        scores[start + other.usual] = Math.max(
          scores[start + other.usual]!,
          scores[start + usual]! - EXCHANGE,
        );
      for (const label of labels) scores[start + label]! -= isTaken ? CONTRADICTED : CONTRADICTED / 3;
    }
  }
}

/** Lowers the scores of the arcs that settled arcs or a settled tree speak against. */
function penalise(scores: Matrix, settled: readonly TokenConstraint[], barriers?: Barriers): void {
  const settledArcs = settled.flatMap(({ head }, index) =>
    head === undefined ? [] : { head, dependent: index + 1 },
  );
  if (settledArcs.length === 0 && !barriers) return;
  for (let dependent = 1; dependent < scores.rows; dependent++) {
    if (settled[dependent - 1]!.head !== undefined) continue;
    const own = scores.row(dependent);
    for (let head = 0; head < scores.rows; head++) {
      if (settledArcs.some((arc) => cross(head, dependent, arc.head, arc.dependent))) own[head]! -= CROSSING;
      if (head > 0 && barriers?.(head, dependent)) own[head]! -= CONTRADICTED;
    }
  }
}

/** Each word's heads apart from the other words', given its settled head or relation. */
function arcWeights(
  pass: Pass,
  shares: Matrix,
  settled: readonly TokenConstraint[],
  labeller: Labeller,
): ArcTable {
  const size = shares.rows;
  const weights = arcTable(size);
  for (let dependent = 1; dependent < size; dependent++) {
    const { head: settledHead, relation } = settled[dependent - 1]!;
    const start = dependent * shares.columns;
    const label = relation === undefined ? -1 : RELATIONS.ud.indexOf(relation);
    if (settledHead !== undefined) shares.row(dependent).fill(0)[settledHead] = 1;
    else if (label >= 0) {
      pass.workspace.scoped(() => {
        const arcs = Array.from({ length: size }, (_, head) => ({ head, dependent }));
        const { values, columns } = labeller.probabilities(arcs);
        const joint = arcs.map(({ head }) =>
          Math.log(shares.values[start + head]! * values[head * columns + label]! + 1e-30),
        );
        shares.values.set(softmax(joint), start);
      });
    }
    const floor = settledHead === undefined ? Math.sqrt(RULED_OUT) / size : RULED_OUT;
    for (let head = 0; head < size; head++)
      if (head !== dependent) weights.values[dependent * size + head] = shares.values[start + head]! + floor;
  }
  return weights;
}

/** The places of the values from `start` on that reach `least`, or else of the greatest. */
function placesReaching(
  values: Float32Array | Float64Array,
  start: number,
  length: number,
  least: number,
): number[] {
  const places: number[] = [];
  let greatest = 0;
  for (let place = 0; place < length; place++) {
    if (values[start + place]! >= least) places.push(place);
    if (values[start + place]! > values[start + greatest]!) greatest = place;
  }
  return places.length > 0 ? places : [greatest];
}

function likelyArcs({ size, values }: ArcTable, settled: readonly TokenConstraint[]): Arc[] {
  const arcs: Arc[] = [];
  for (let dependent = 1; dependent < size; dependent++) {
    const start = dependent * size;
    const { head: settledHead } = settled[dependent - 1]!;
    const heads =
      settledHead === undefined ? placesReaching(values, start, size, LEAST_CANDIDATE) : [settledHead];
    if (heads.length > MOST_HEADS)
      heads.sort((a, b) => values[start + b]! - values[start + a]!).length = MOST_HEADS;
    for (const head of heads) arcs.push({ head, dependent });
  }
  return arcs;
}

function likelyCandidates(
  pass: Pass,
  input: ParserInput,
  settled: readonly TokenConstraint[],
  barriers?: Barriers,
): Omit<FirstPass, 'labelOf'> {
  const size = input.nodes.length;
  const encoding = encode(pass, [input]);
  const labeller = new Labeller(pass, encoding, input.nodes, settled);
  const scores = scoreArcs(pass, encoding, 0, input);
  penalise(scores, settled, barriers);
  pass.workspace.softmax(scores, size, TEMPERATURE);
  const weights = arcWeights(pass, scores, settled, labeller);
  const marginals = size <= LONGEST_FOR_MARGINALS ? arcMarginals(weights) : weights;

  const arcs = likelyArcs(marginals, settled);
  const { values: shares, columns } = labeller.probabilities(arcs);
  const candidates = settled.map((): Candidate[] => []);
  for (let row = 0; row < arcs.length; row++) {
    const { head, dependent } = arcs[row]!;
    const { head: settledHead, relation } = settled[dependent - 1]!;
    const attachment = settledHead === undefined ? marginals.values[dependent * size + head]! + RULED_OUT : 1;
    const own = candidates[dependent - 1]!;
    if (relation !== undefined)
      own.push({ head, dependent, label: RELATIONS.ud.indexOf(relation), probability: attachment });
    else {
      for (const label of placesReaching(
        shares,
        row * columns,
        RELATIONS.ud.length,
        LEAST_CANDIDATE / attachment,
      ))
        own.push({ head, dependent, label, probability: attachment * shares[row * columns + label]! });
    }
  }
  for (const own of candidates) byProbability(own).splice(MOST_CANDIDATES);
  return { marginals, candidates };
}

export function firstPass(
  pass: Pass,
  input: ParserInput,
  settled: readonly TokenConstraint[],
  barriers?: Barriers,
): FirstPass {
  const { workspace } = pass;
  const { marginals, candidates } = workspace.scoped(() => likelyCandidates(pass, input, settled, barriers));
  // Seldom asked for, so the network's states are worked out again.
  const labelOf = (head: number, dependent: number): number =>
    workspace.scoped(() => {
      const labeller = new Labeller(pass, encode(pass, [input]), input.nodes, settled);
      return placesReaching(
        labeller.probabilities([{ head, dependent }]).values,
        0,
        RELATIONS.ud.length,
        Infinity,
      )[0]!;
    });
  return { marginals, candidates, labelOf };
}
