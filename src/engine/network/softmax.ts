export function softmax(scores: ArrayLike<number>, temperature: number = 1): number[] {
  let best = -Infinity;
  for (let index = 0; index < scores.length; index++) best = Math.max(best, scores[index]!);
  const weights: number[] = [];
  let total = 0;
  for (let index = 0; index < scores.length; index++)
    total += weights[index] = Math.exp((scores[index]! - best) / temperature);
  for (let index = 0; index < scores.length; index++) weights[index]! /= total;
  return weights;
}
