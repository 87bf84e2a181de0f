import { constrain } from '../../engine/analyse/analyser';
import { MASK } from '../../engine/morphology';
import type { Context } from '../../engine/network/context';
import { softmax } from '../../engine/network/softmax';
import type { Vectors } from '../../engine/network/vectors';
import type { Lattice, Reading } from '../../engine/reading';
import {
  columnsOf,
  FOREIGN_UPOS_COLUMN,
  readingProbabilities,
  type NetworkInput,
  networkInput,
  taggerNetwork,
  UPOS_COLUMN,
} from '../../engine/tag/neural';
import { type TokenConstraint, unconstrained } from '../../engine/token';
import { UPOS_TAGS, type Upos } from '../../treebank/tagsets';
import type { GoldSentence } from '../corpus';
import type { Random } from '../random';
import type { Course } from './fit';
import { reveal } from './reveal';

export interface TaggerExample extends GoldSentence {
  readonly context: Context;
  readonly lattice: Lattice;
  /** The readings of `lattice` that count as right. */
  readonly targets: Lattice;
}

/** Raises the summed probability of the right readings, so a label may leave some features open. */
function teachReadings(
  scores: Float32Array,
  gradient: Float32Array,
  readings: readonly Reading[],
  targets: readonly Reading[],
): number {
  const probabilities = readingProbabilities(scores, readings);
  const isRight = readings.map((reading) => targets.includes(reading));
  const right = probabilities.reduce(
    (sum, probability, index) => sum + (isRight[index] ? probability : 0),
    0,
  );
  if (right === 0) return 0;
  for (const [index, probability] of probabilities.entries()) {
    const error = probability - (isRight[index] ? probability / right : 0);
    if (Math.abs(error) < 1e-7) continue;
    for (const column of columnsOf(readings[index]!)) gradient[column]! += error;
  }
  return -Math.log(right);
}

function teachUpos(scores: Float32Array, gradient: Float32Array, { tag, upos }: TokenConstraint): void {
  const right = UPOS_TAGS.indexOf((upos === 'CONJ' ? 'CCONJ' : upos) as Upos);
  if (right < 0) return;
  const start = tag ? UPOS_COLUMN : FOREIGN_UPOS_COLUMN;
  for (const [index, probability] of softmax(scores.subarray(start, start + UPOS_TAGS.length)).entries()) {
    gradient[start + index]! += 0.5 * (probability - (index === right ? 1 : 0));
  }
}

/** What the targets agree on, in the form of a person's corrections. */
function answersOf({ targets, gold }: TaggerExample): TokenConstraint[] {
  return targets.map((readings, index) => ({
    relation: gold[index]!.relation,
    ...(readings.length > 0 &&
      readings.every(({ tag }) => tag === readings[0]!.tag) && {
        tag: readings[0]!.tag,
        morphology: readings.reduce((shared, { morphology }) => shared & morphology, ~MASK.Declension),
      }),
  }));
}

export function taggerLesson(vectors: Vectors, random: Random): Course<TaggerExample>['teach'] {
  const plainInputs = new WeakMap<TaggerExample, NetworkInput>();

  function present(example: TaggerExample): { input: NetworkInput; lattice: Lattice } {
    const { tokens, context, gold } = example;
    const constraints = gold[0]!.tag && gold[0]!.relation ? reveal(answersOf(example), random) : undefined;
    if (constraints) {
      const lattice = example.lattice.map((readings, index) =>
        constrain(tokens[index]!.form, readings, constraints.tokens[index]!),
      );
      return { input: networkInput(tokens, context, lattice, constraints, vectors), lattice };
    }
    if (!plainInputs.has(example))
      plainInputs.set(
        example,
        networkInput(tokens, context, example.lattice, unconstrained(tokens), vectors),
      );
    return { input: plainInputs.get(example)!, lattice: example.lattice };
  }

  return (tape, batch) => {
    const presented = batch.map(present);
    const output = taggerNetwork(
      tape,
      presented.map(({ input }) => input),
    );
    let row = 0;
    let loss = 0;
    for (const [sentence, { targets, gold }] of batch.entries()) {
      for (const [token, readings] of presented[sentence]!.lattice.entries()) {
        const [scores, gradient] = [output.row(row), output.gradient!.row(row++)];
        loss += teachReadings(scores, gradient, readings, targets[token]!);
        teachUpos(scores, gradient, gold[token]!);
      }
    }
    return { loss, tokens: row };
  };
}
