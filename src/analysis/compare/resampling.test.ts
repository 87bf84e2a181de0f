import { expect, test } from 'vitest';
import { confidenceInterval, pairedTest } from './resampling';

function counts(length: number, isRight: (sentence: number) => boolean) {
  return {
    right: Float64Array.from({ length }, (_, sentence) => Number(isRight(sentence))),
    total: new Float64Array(length).fill(1),
  };
}

test('the interval of a proportion is close to the normal approximation', () => {
  const { low, high } = confidenceInterval(counts(400, (sentence) => sentence % 5 > 0));
  const margin = 196 * Math.sqrt((0.8 * 0.2) / 400);
  expect(Math.abs(low - (80 - margin))).toBeLessThan(0.6);
  expect(Math.abs(high - (80 + margin))).toBeLessThan(0.6);
});

test('the paired test is close to the exact sign test', () => {
  // 10 sentences only the second system has right, 3 only the first: p = 2 × 378 / 8192.
  const first = counts(100, (sentence) => sentence >= 10);
  const second = counts(100, (sentence) => sentence < 97);
  const { difference, p, interval } = pairedTest(first, second);
  expect(difference).toBeCloseTo(7);
  expect(Math.abs(p - 0.0923)).toBeLessThan(0.02);
  expect(interval.low).toBeLessThan(2);
  expect(interval.high).toBeGreaterThan(12);
});

test('equal systems do not differ, and a large treebank shows a small difference', () => {
  const system = counts(20_000, (sentence) => sentence % 7 > 0);
  expect(pairedTest(system, system)).toEqual({ difference: 0, interval: { low: 0, high: 0 }, p: 1 });
  expect(
    pairedTest(
      system,
      counts(20_000, (sentence) => sentence % 7 > 0 || sentence % 700 === 0),
    ).p,
  ).toBeLessThan(0.001);
});
