import { softmax } from '../../engine/network/softmax';
import type { Matrix } from '../../engine/network/workspace';
import {
  ARC_FEATURES,
  arcFeatures,
  type Evidence,
  labelRows,
  type ParserInput,
  parserInput,
} from '../../engine/parse/features';
import {
  ARC_WEIGHT_SCALE,
  arcWeights,
  encode,
  type EncodedArc,
  scoreArcs,
  scoreLabels,
} from '../../engine/parse/network';
import type { TokenConstraint } from '../../engine/token';
import { RELATIONS } from '../../treebank/tagsets';
import type { Random } from '../random';
import type { Course } from './fit';
import { reveal } from './reveal';

export interface ParserExample {
  /** What the earlier stages make of the words alone. One is drawn each time the sentence comes up. */
  readonly evidence: readonly Evidence[];
  /** A token without a head teaches nothing. */
  readonly gold: readonly TokenConstraint[];
}

/** Arcs with a smaller gradient leave their feature weights alone, which saves most of the work. */
const NEGLIGIBLE = 1e-3;

/** Cross-entropy over the first `columns` of a row; writes the gradient and gives the loss. */
function teachChoice(scores: Matrix, row: number, columns: number, right: number): number {
  const probabilities = softmax(scores.row(row).subarray(0, columns));
  const gradient = scores.gradient!.row(row);
  // Vanishing probabilities would become denormal floats, on which arithmetic is slow.
  gradient.set(probabilities.map((probability) => (probability < 1e-7 ? 0 : probability)));
  gradient[right]! -= 1;
  return -Math.log(probabilities[right]! + 1e-12);
}

export function parserLesson(random: Random): Course<ParserExample>['teach'] {
  const features = new Int32Array(ARC_FEATURES);

  function present({ evidence, gold }: ParserExample): ParserInput {
    const drawn = evidence[Math.floor(random() * evidence.length)]!;
    return parserInput({ ...drawn, constraints: reveal(gold, random) ?? drawn.constraints });
  }

  return (tape, batch) => {
    const inputs = batch.map(present);
    const encoding = encode(tape, inputs);
    const featureGradient = arcWeights(tape).gradient!.values;
    const arcs: (EncodedArc & { label: number })[] = [];
    let start = 0;
    let loss = 0;
    for (const [sentence, input] of inputs.entries()) {
      const { nodes } = input;
      const scores = scoreArcs(tape, encoding, start, input);
      for (const [index, { head, relation }] of batch[sentence]!.gold.entries()) {
        const dependent = index + 1;
        if (head === undefined || head === dependent) continue;
        loss += teachChoice(scores, dependent, nodes.length, head);
        for (const [other, error] of scores.gradient!.row(dependent).entries()) {
          if (Math.abs(error) < NEGLIGIBLE) continue;
          arcFeatures(nodes, other, dependent, features);
          for (const feature of features) featureGradient[feature]! += ARC_WEIGHT_SCALE * error;
        }
        const label = RELATIONS.ud.indexOf(relation ?? '');
        if (label >= 0)
          arcs.push({
            head: start + head,
            dependent: start + dependent,
            rows: labelRows(nodes, head, dependent),
            label,
          });
      }
      start += nodes.length;
    }
    if (arcs.length > 0) {
      const scores = scoreLabels(tape, encoding, arcs);
      for (const [row, { label }] of arcs.entries())
        loss += teachChoice(scores, row, RELATIONS.ud.length, label);
    }
    return { loss, tokens: start };
  };
}
