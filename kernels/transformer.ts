// AssemblyScript: what the encoders need beyond products. The conventions are those of kernels.ts.

import { dot, exponential, multiplyAdd, softmax } from './kernels';

function total(sums: v128): f32 {
  return (
    f32x4.extract_lane(sums, 0) +
    f32x4.extract_lane(sums, 1) +
    f32x4.extract_lane(sums, 2) +
    f32x4.extract_lane(sums, 3)
  );
}

export function normalise(values: usize, rows: i32, size: usize, weights: usize, epsilon: f32): void {
  const count = <f32>(size / 4);
  for (let row = 0; row < rows; row++, values += size) {
    let sums = f32x4.splat(0);
    for (let j: usize = 0; j < size; j += 16) sums = f32x4.add(sums, v128.load(values + j));
    const mean = f32x4.splat(total(sums) / count);
    for (let j: usize = 0; j < size; j += 16) v128.store(values + j, f32x4.sub(v128.load(values + j), mean));
    const factor = f32x4.splat(1 / sqrt<f32>(dot(values, values, size) / count + epsilon));
    for (let j: usize = 0; j < size; j += 16) {
      const scaled = f32x4.mul(v128.load(values + j), factor);
      v128.store(values + j, multiplyAdd(v128.load(weights + size + j), scaled, v128.load(weights + j)));
    }
  }
}

/** By Abramowitz and Stegun's formula 7.1.26 for the error function, which is off by less than 2e-7. */
export function gelu(values: usize, size: usize): void {
  const one = f32x4.splat(1);
  for (let j: usize = 0; j < size; j += 16) {
    const x = v128.load(values + j);
    const distance = f32x4.abs(x);
    const t = f32x4.div(one, multiplyAdd(one, distance, f32x4.splat(<f32>(0.3275911 * Math.SQRT1_2))));
    let series = multiplyAdd(f32x4.splat(-1.453152027), t, f32x4.splat(1.061405429));
    series = multiplyAdd(f32x4.splat(1.421413741), t, series);
    series = multiplyAdd(f32x4.splat(-0.284496736), t, series);
    series = multiplyAdd(f32x4.splat(0.254829592), t, series);
    const tail = f32x4.mul(f32x4.mul(series, t), exponential(f32x4.mul(f32x4.mul(x, x), f32x4.splat(-0.5))));
    v128.store(
      values + j,
      multiplyAdd(f32x4.pmax(x, f32x4.splat(0)), tail, f32x4.mul(distance, f32x4.splat(-0.5))),
    );
  }
}

export function attend(
  queries: usize,
  keys: usize,
  values: usize,
  rows: i32,
  size: usize,
  headSize: usize,
  output: usize,
  scratch: usize,
): void {
  const sharpness: f32 = 1 / sqrt<f32>(<f32>(headSize / 4));
  for (let head: usize = 0; head < size; head += headSize) {
    for (let row = 0; row < rows; row++) {
      const own = row * size + head;
      for (let other = 0; other < rows; other++)
        store<f32>(scratch + 4 * other, dot(queries + own, keys + other * size + head, headSize));
      softmax(scratch, rows, sharpness);
      for (let j: usize = 0; j < headSize; j += 32) {
        let low = f32x4.splat(0);
        let high = low;
        for (let other = 0, at = values + head + j; other < rows; other++, at += size) {
          const share = v128.load32_splat(scratch + 4 * other);
          low = multiplyAdd(low, share, v128.load(at));
          high = multiplyAdd(high, share, v128.load(at, 16));
        }
        v128.store(output + own + j, low);
        v128.store(output + own + j, high, 16);
      }
    }
  }
}
