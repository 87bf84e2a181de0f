import { expect, test } from 'vitest';
import { areaUnderCurve, calibrationError } from './calibration';

const forecasts = (...pairs) => pairs.map(([confidence, right]) => ({ confidence, right }));

test('the area counts the pairs that are ranked rightly, and ties half', () => {
  expect(areaUnderCurve(forecasts([0.2, false], [0.5, true], [0.5, false], [0.9, true]))).toBe(3.5 / 4);
  expect(areaUnderCurve(forecasts([0.9, true]))).toBeUndefined();
});

test('errors in different bins do not cancel', () => {
  expect(calibrationError(forecasts([0.5, true], [0.5, false]))).toBe(0);
  expect(calibrationError(forecasts([1, false], [0.2, true]))).toBeCloseTo(0.9);
});
