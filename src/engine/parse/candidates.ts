import { RELATIONS } from '../../treebank/tagsets';
import { BIT } from '../morphology';
import type { Pass } from '../network/pass';
import { softmax } from '../network/softmax';
import type { TokenConstraint } from '../token';
import type { Barriers } from './barriers';
import { labelRows, type ParserInput } from './features';
import { encode, scoreArcs, scoreLabels } from './network';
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

/** Must run within a `scoped` of the workspace, and `labelOf` too. */
export function firstPass(
  pass: Pass,
  input: ParserInput,
  settled: readonly TokenConstraint[],
  barriers?: Barriers,
): FirstPass {
  const size = input.nodes.length;
  const encoding = encode(pass, [input]);
  const taken = takenLabels(settled);

  const labelsOf = (arcs: readonly (readonly [head: number, dependent: number])[]): number[][] =>
    pass.workspace.scoped(() => {
      const scores = scoreLabels(
        pass,
        encoding,
        arcs.map(([head, dependent]) => ({ head, dependent, rows: labelRows(input.nodes, head, dependent) })),
      );
      return arcs.map(([head, dependent], row) => {
        const own = scores.row(row).subarray(0, RELATIONS.ud.length);
        const { relation } = settled[dependent - 1]!;
        const possible = input.nodes[dependent]!.cases;
        own[ROOT] = head === 0 ? 1e4 : -1e4;
        for (const [side, { labels, cases }] of ARGUMENTS.entries()) {
          const isTaken = relation === undefined && !!taken.get(head)?.includes(labels[0]!);
          const lacksCase = possible !== 0 && !(possible & cases);
          if (!isTaken && !lacksCase) continue;
          // What cannot be the subject that it seemed is likely the object, and the other way round.
          const other = ARGUMENTS[1 - side]!;
          if (possible & other.cases)
            own[other.usual] = Math.max(own[other.usual]!, own[ARGUMENTS[side]!.usual]! - EXCHANGE);
          for (const label of labels) own[label]! -= isTaken ? CONTRADICTED : CONTRADICTED / 3;
        }
        return softmax(own, TEMPERATURE);
      });
    });

  const scores = scoreArcs(pass, encoding, 0, input);
  const weights = arcTable(size);
  const settledArcs = settled.flatMap(({ head }, index) =>
    head === undefined ? [] : [[head, index + 1] as const],
  );
  for (let dependent = 1; dependent < size; dependent++) {
    const { head, relation } = settled[dependent - 1]!;
    const own = scores.row(dependent).subarray(0, size);
    for (let other = 0; settledArcs.length > 0 && head === undefined && other < size; other++) {
      if (settledArcs.some(([above, below]) => cross(other, dependent, above, below)))
        own[other]! -= CROSSING;
    }
    for (let other = 1; barriers && other < size; other++)
      if (barriers(other, dependent)) own[other]! -= CONTRADICTED;
    let row = softmax(own, TEMPERATURE);
    const label = RELATIONS.ud.indexOf(relation ?? '');
    if (head !== undefined) row = row.map((_, other) => (other === head ? 1 : 0));
    else if (label >= 0) {
      const labels = labelsOf(row.map((_, other) => [other, dependent]));
      row = softmax(row.map((weight, other) => Math.log(weight * labels[other]![label]! + 1e-30)));
    }
    const floor = head === undefined ? Math.sqrt(RULED_OUT) / size : RULED_OUT;
    for (let other = 0; other < size; other++)
      if (other !== dependent) weights.values[dependent * size + other] = row[other]! + floor;
  }
  const marginals = size <= LONGEST_FOR_MARGINALS ? arcMarginals(weights) : weights;

  const arcs = settled.flatMap(({ head }, index): (readonly [number, number])[] => {
    if (head !== undefined) return [[head, index + 1]];
    const row = marginals.values.subarray((index + 1) * size, (index + 2) * size);
    const least = Math.min(LEAST_CANDIDATE, Math.max(...row));
    const heads = [...row.keys()].filter((other) => row[other]! >= least).sort((a, b) => row[b]! - row[a]!);
    return heads.slice(0, MOST_HEADS).map((other) => [other, index + 1]);
  });
  const candidates = settled.map((): Candidate[] => []);
  for (const [index, labels] of labelsOf(arcs).entries()) {
    const [head, dependent] = arcs[index]!;
    const constraint = settled[dependent - 1]!;
    const attachment =
      constraint.head === undefined ? marginals.values[dependent * size + head]! + RULED_OUT : 1;
    const own = candidates[dependent - 1]!;
    if (constraint.relation !== undefined)
      own.push({
        head,
        dependent,
        label: RELATIONS.ud.indexOf(constraint.relation),
        probability: attachment,
      });
    else {
      const least = Math.min(LEAST_CANDIDATE / attachment, Math.max(...labels));
      for (const [label, share] of labels.entries())
        if (share >= least) own.push({ head, dependent, label, probability: attachment * share });
    }
  }
  return {
    marginals,
    candidates: candidates.map((own) =>
      own.sort((a, b) => b.probability - a.probability).slice(0, MOST_CANDIDATES),
    ),
    labelOf(head, dependent) {
      const labels = labelsOf([[head, dependent]])[0]!;
      return labels.indexOf(Math.max(...labels));
    },
  };
}
