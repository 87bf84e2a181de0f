import { VECTOR_SIZE, VECTOR_STEP, vectorKey, Vectors } from '../../engine/network/vectors';
import type { Matrix, Workspace } from '../../engine/network/workspace';
import { type Random, shuffled } from '../random';
import type { TextCorpus } from '../text-corpus';
import type { Progress } from './fit';

const VOCABULARY = 80_000;
const RAREST = 3;
const OFFSETS = [-2, -1, 1, 2];
const NEGATIVES = 4;
const EPOCHS = 4;
const RATE = 0.04;
/** Words above this share of the text are trained on only some of their occurrences. */
const FREQUENT_SHARE = 1e-4;
const NOISE_TABLE_SIZE = 1 << 21;

function vocabularyOf({ forms, sentences }: TextCorpus): {
  keys: string[];
  counts: number[];
  rankOfForm: Int32Array;
} {
  const keyOfForm = forms.map(vectorKey);
  const countOfForm = new Uint32Array(forms.length);
  for (const sentence of sentences) for (const form of sentence) countOfForm[form]!++;
  const counts = new Map<string, number>();
  for (const [form, key] of keyOfForm.entries()) counts.set(key, (counts.get(key) ?? 0) + countOfForm[form]!);
  const kept = [...counts]
    .filter(([, count]) => count >= RAREST)
    .sort((a, b) => b[1] - a[1])
    .slice(0, VOCABULARY);
  const ranks = new Map(kept.map(([key], rank) => [key, rank]));
  return {
    keys: kept.map(([key]) => key),
    counts: kept.map(([, count]) => count),
    rankOfForm: Int32Array.from(keyOfForm, (key) => ranks.get(key) ?? -1),
  };
}

/** Ranks, each as often as its count to the power of 3/4. */
function noiseTable(counts: readonly number[]): Uint32Array {
  const weights = counts.map((count) => Math.sqrt(count * Math.sqrt(count)));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const table = new Uint32Array(NOISE_TABLE_SIZE);
  let covered = 0;
  for (const [rank, weight] of weights.entries()) {
    table.fill(rank, Math.floor(covered), Math.ceil((covered += (weight / total) * NOISE_TABLE_SIZE)));
  }
  return table;
}

/** Centred, each to the same length, and rounded. */
function quantised({ rows, values }: Matrix): Int8Array {
  const mean = new Float64Array(VECTOR_SIZE);
  for (const [index, value] of values.entries()) mean[index % VECTOR_SIZE]! += value / rows;
  const steps = new Int8Array(values.length);
  for (let start = 0; start < values.length; start += VECTOR_SIZE) {
    const centred = mean.map((centre, index) => values[start + index]! - centre);
    const scale =
      Math.sqrt(VECTOR_SIZE / centred.reduce((sum, value) => sum + value * value, 1e-12)) / VECTOR_STEP;
    steps.set(
      centred.map((value) => Math.round(value * scale)),
      start,
    );
  }
  return steps;
}

/** Skip-gram with negative sampling. Each offset has its own context vectors, which favours syntax over topic. */
export function trainVectors(
  workspace: Workspace,
  text: TextCorpus,
  random: Random,
  progress: Progress,
): Vectors {
  const { keys, counts, rankOfForm } = vocabularyOf(text);
  const total = counts.reduce((sum, count) => sum + count, 0);
  const chanceToTrain = Float32Array.from(counts, (count) => Math.sqrt((FREQUENT_SHARE * total) / count));
  const noise = noiseTable(counts);
  const { dot, addScaled } = workspace.kernels;
  return workspace.scoped(() => {
    const words = workspace.temporary(keys.length, VECTOR_SIZE);
    const neighbours = OFFSETS.map(() => workspace.temporary(keys.length, VECTOR_SIZE));
    const change = workspace.temporary(1, VECTOR_SIZE);
    const { rowSize } = words;
    for (let index = 0; index < words.values.length; index++)
      words.values[index] = (random() - 0.5) / VECTOR_SIZE;

    function trainWord(sentence: Uint32Array, position: number, rate: number): void {
      const word = words.rowAddress(rankOfForm[sentence[position]!]!);
      change.values.fill(0);
      for (let side = 0; side < OFFSETS.length; side++) {
        const other = position + OFFSETS[side]!;
        const neighbour = other >= 0 && other < sentence.length ? rankOfForm[sentence[other]!]! : -1;
        for (let sample = 0; neighbour >= 0 && sample <= NEGATIVES; sample++) {
          const row = neighbours[side]!.rowAddress(
            sample === 0 ? neighbour : noise[Math.floor(random() * NOISE_TABLE_SIZE)]!,
          );
          const error = rate * ((sample === 0 ? 1 : 0) - 1 / (1 + Math.exp(-dot(word, row, rowSize))));
          addScaled(change.address, row, error, rowSize);
          addScaled(row, word, error, rowSize);
        }
      }
      addScaled(word, change.address, 1, rowSize);
    }

    let done = 0;
    for (let epoch = 0; epoch < EPOCHS; epoch++) {
      for (const sentence of shuffled(text.sentences, random)) {
        const share = done++ / (EPOCHS * text.sentences.length);
        if (done % 1000 === 0) progress(share, 'word vectors');
        for (let position = 0; position < sentence.length; position++) {
          const rank = rankOfForm[sentence[position]!]!;
          if (rank >= 0 && random() < chanceToTrain[rank]!) trainWord(sentence, position, RATE * (1 - share));
        }
      }
    }
    return new Vectors(keys.join(' '), quantised(words));
  });
}
