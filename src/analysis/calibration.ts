/** A confidence, and whether the value that it was given for is right. */
export interface Forecast {
  readonly confidence: number;
  readonly right: boolean;
}

const BINS = 10;

/** The chance that a wrong value has less confidence than a right one, ties counting half; undefined without both. */
export function areaUnderCurve(forecasts: readonly Forecast[]): number | undefined {
  const sorted = forecasts.toSorted((a, b) => a.confidence - b.confidence);
  let wrongBelow = 0;
  let area = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (sorted[end]?.confidence === sorted[start]!.confidence) end++;
    const wrong = sorted.slice(start, end).filter(({ right }) => !right).length;
    area += (end - start - wrong) * (wrongBelow + wrong / 2);
    wrongBelow += wrong;
  }
  const pairs = wrongBelow * (sorted.length - wrongBelow);
  return pairs > 0 ? area / pairs : undefined;
}

/** How far confidence and accuracy lie apart, averaged over ten bins of equal width by their size. */
export function calibrationError(forecasts: readonly Forecast[]): number {
  const gaps = new Float64Array(BINS);
  for (const { confidence, right } of forecasts)
    gaps[Math.min(BINS - 1, Math.floor(confidence * BINS))]! += confidence - Number(right);
  return gaps.reduce((sum, gap) => sum + Math.abs(gap), 0) / Math.max(1, forecasts.length);
}
