import { contextNetwork, type Spelling, spellingOf } from '../../engine/network/context';
import { VECTOR_SIZE, vectorKey, type Vectors } from '../../engine/network/vectors';
import type { Weights } from '../../engine/network/weights';
import type { Matrix, Workspace } from '../../engine/network/workspace';
import { type Random, shuffled } from '../random';
import type { TextCorpus } from '../text-corpus';
import { fit, inBatches, type Progress } from './fit';

/** The model guesses a neighbour's class: one of the commonest words, or a cluster of the others. */
const OWN_CLASSES = 254;
const CLUSTERS = 384;
const UNLISTED = OWN_CLASSES + CLUSTERS;
const BOUNDARY = UNLISTED + 1;
const CLASSES = BOUNDARY + 1;
const CLUSTERING_ROUNDS = 12;
const BATCH_TOKENS = 700;

/** Spherical k-means; gives each vector's cluster. */
function cluster(workspace: Workspace, vectors: Vectors, random: Random): Uint16Array {
  const clusterOf = Uint16Array.from({ length: vectors.size }, () => Math.floor(random() * CLUSTERS));
  workspace.scoped(() => {
    const points = workspace.temporary(vectors.size, VECTOR_SIZE);
    for (let rank = 0; rank < points.rows; rank++) vectors.copy(rank, points.values, rank * VECTOR_SIZE);
    for (let round = 0; round < CLUSTERING_ROUNDS; round++) {
      workspace.scoped(() => {
        const sums = workspace.temporary(CLUSTERS, VECTOR_SIZE);
        for (let rank = OWN_CLASSES; rank < points.rows; rank++) {
          workspace.kernels.addScaled(
            sums.rowAddress(clusterOf[rank]!),
            points.rowAddress(rank),
            1 / rank,
            points.rowSize,
          );
        }
        for (let row = 0; row < CLUSTERS; row++) {
          const length =
            Math.sqrt(workspace.kernels.dot(sums.rowAddress(row), sums.rowAddress(row), sums.rowSize)) || 1;
          sums.row(row).set(sums.row(row).map((value) => value / length));
        }
        const similarities = workspace.temporary(points.rows, CLUSTERS);
        workspace.multiply(points, workspace.transposed(sums), similarities);
        for (let rank = 0; rank < points.rows; rank++) {
          const row = similarities.row(rank);
          clusterOf[rank] = row.indexOf(Math.max(...row));
        }
      });
    }
  });
  return clusterOf;
}

/** Cross-entropy of each row's softmax; writes the gradient and gives the summed loss. */
function guessClasses(workspace: Workspace, scores: Matrix, targets: readonly number[]): number {
  const { exponentiate, dot, addScaled } = workspace.kernels;
  const ones = workspace.temporary(1, CLASSES);
  ones.values.fill(1);
  let loss = 0;
  for (const [row, target] of targets.entries()) {
    const address = scores.rowAddress(row);
    exponentiate(address, 0, scores.rowSize);
    const total = dot(address, ones.address, scores.rowSize);
    addScaled(scores.gradient!.rowAddress(row), address, 1 / total, scores.rowSize);
    scores.gradient!.values[row * CLASSES + target]! -= 1;
    loss -= Math.log(scores.values[row * CLASSES + target]! / total);
  }
  return loss;
}

/** One pass over the text. */
export function trainContext(
  workspace: Workspace,
  text: TextCorpus,
  vectors: Vectors,
  random: Random,
  progress: Progress,
): Weights {
  const clusterOf = cluster(workspace, vectors, random);
  const spellings = text.forms.map((form) => spellingOf(form, vectors));
  const classes = spellings.map(({ vector }, form) => {
    if (vector === undefined) return UNLISTED;
    return vector < OWN_CLASSES && vectors.rankOf(vectorKey(text.forms[form]!)) === vector
      ? vector
      : OWN_CLASSES + clusterOf[vector]!;
  });
  const weights: Weights = new Map();
  const neighbours = (batch: readonly Uint32Array[], offset: number): number[] =>
    batch.flatMap((sentence) =>
      Array.from(sentence, (_, position) => classes[sentence[position + offset] ?? -1] ?? BOUNDARY),
    );
  fit(
    workspace,
    weights,
    random,
    {
      name: 'context model',
      batches: inBatches(shuffled(text.sentences, random), BATCH_TOKENS, ({ length }) => length),
      rate: 0.003,
      weightDecay: 0.01,
      teach(tape, batch) {
        const sentences = batch.map((sentence) => Array.from(sentence, (form): Spelling => spellings[form]!));
        const { forward, backward } = contextNetwork(tape, vectors, sentences);
        const loss =
          guessClasses(workspace, tape.linear('guess next', forward, CLASSES), neighbours(batch, 1)) +
          guessClasses(workspace, tape.linear('guess previous', backward, CLASSES), neighbours(batch, -1));
        return { loss, tokens: 2 * forward.rows };
      },
    },
    progress,
  );
  return new Map([...weights].filter(([name]) => !name.startsWith('guess')));
}
