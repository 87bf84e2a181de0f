// AssemblyScript: products with weights that stay the bytes they were stored as. A row of inputs is
// rounded to 16 bits, so one instruction does eight multiplications where floats allow four.

/** Strips of eight columns; in a strip, each pair of rows takes 16 bytes, column by column. */
export function pack(steps: usize, inner: i32, columns: i32, to: usize): void {
  for (let strip = 0; strip < columns; strip += 8) {
    for (let k = 0; k < inner; k += 2, to += 16) {
      const upper = v128.load64_zero(steps + k * columns + strip);
      const lower = v128.load64_zero(steps + (k + 1) * columns + strip);
      v128.store(to, i8x16.shuffle(upper, lower, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
    }
  }
}

/** Rounds inputs times the weights' scales to integers that no sum overflows with. Returns what 1 stands for. */
function roundRow(a: usize, scales: usize, inner: i32, to: usize): f32 {
  const size = <usize>(4 * inner);
  let most = f32x4.splat(1e-20);
  for (let j: usize = 0; j < size; j += 16)
    most = f32x4.pmax(most, f32x4.abs(f32x4.mul(v128.load(a + j), v128.load(scales + j))));
  const largest = max(
    max(f32x4.extract_lane(most, 0), f32x4.extract_lane(most, 1)),
    max(f32x4.extract_lane(most, 2), f32x4.extract_lane(most, 3)),
  );
  const unit = largest / <f32>min(32766, i32.MAX_VALUE / (128 * inner));
  const factor = f32x4.splat(1 / unit);
  // Adding 1.5 * 2^23 leaves the rounded value in the low bits.
  const rounder = f32x4.splat(12582912);
  for (let j: usize = 0; j < size; j += 32, to += 16) {
    const low = f32x4.mul(f32x4.mul(v128.load(a + j), v128.load(scales + j)), factor);
    const high = f32x4.mul(f32x4.mul(v128.load(a + j, 16), v128.load(scales + j, 16)), factor);
    v128.store(
      to,
      i16x8.narrow_i32x4_s(
        i32x4.sub(f32x4.add(low, rounder), rounder),
        i32x4.sub(f32x4.add(high, rounder), rounder),
      ),
    );
  }
  return unit;
}

function addPairs(sum: v128, inputs: v128, weights: v128): v128 {
  return i32x4.add(sum, i32x4.dot_i16x8_s(inputs, weights));
}

function addSums(c: usize, low: v128, high: v128, unit: usize): void {
  const units = v128.load32_splat(unit);
  v128.store(c, f32x4.add(v128.load(c), f32x4.mul(f32x4.convert_i32x4_s(low), units)));
  v128.store(c, f32x4.add(v128.load(c, 16), f32x4.mul(f32x4.convert_i32x4_s(high), units)), 16);
}

function multiplyRow(a: usize, unit: usize, inner: i32, weights: usize, width: usize, c: usize): void {
  const end = a + 2 * inner;
  for (let j: usize = 0; j < width; j += 32) {
    let low = i32x4.splat(0);
    let high = low;
    let at = a;
    do {
      const inputs = v128.load(at);
      const x0 = v128.shuffle<i32>(inputs, inputs, 0, 0, 0, 0);
      const x1 = v128.shuffle<i32>(inputs, inputs, 1, 1, 1, 1);
      const x2 = v128.load32_splat(at, 8);
      const x3 = v128.load32_splat(at, 12);
      low = i32x4.add(
        addPairs(addPairs(low, x0, v128.load8x8_s(weights)), x1, v128.load8x8_s(weights, 16)),
        addPairs(i32x4.dot_i16x8_s(x2, v128.load8x8_s(weights, 32)), x3, v128.load8x8_s(weights, 48)),
      );
      high = i32x4.add(
        addPairs(addPairs(high, x0, v128.load8x8_s(weights, 8)), x1, v128.load8x8_s(weights, 24)),
        addPairs(i32x4.dot_i16x8_s(x2, v128.load8x8_s(weights, 40)), x3, v128.load8x8_s(weights, 56)),
      );
      weights += 64;
      at += 16;
    } while (at < end);
    addSums(c + j, low, high, unit);
  }
}

/** Four rows at once, with all sums held in registers. */
function multiplyBlock(a: usize, units: usize, inner: i32, weights: usize, width: usize, c: usize): void {
  const rowSize = <usize>(2 * inner);
  const end = a + rowSize;
  for (let j: usize = 0; j < width; j += 32) {
    const zero = i32x4.splat(0);
    let s00 = zero,
      s01 = zero,
      s10 = zero,
      s11 = zero,
      s20 = zero,
      s21 = zero,
      s30 = zero,
      s31 = zero;
    let at = a;
    do {
      const low = v128.load8x8_s(weights);
      const high = v128.load8x8_s(weights, 8);
      let x = v128.load32_splat(at);
      s00 = addPairs(s00, x, low);
      s01 = addPairs(s01, x, high);
      x = v128.load32_splat(at + rowSize);
      s10 = addPairs(s10, x, low);
      s11 = addPairs(s11, x, high);
      x = v128.load32_splat(at + 2 * rowSize);
      s20 = addPairs(s20, x, low);
      s21 = addPairs(s21, x, high);
      x = v128.load32_splat(at + 3 * rowSize);
      s30 = addPairs(s30, x, low);
      s31 = addPairs(s31, x, high);
      weights += 16;
      at += 4;
    } while (at < end);
    addSums(c + j, s00, s01, units);
    addSums(c + j + width, s10, s11, units + 4);
    addSums(c + j + 2 * width, s20, s21, units + 8);
    addSums(c + j + 3 * width, s30, s31, units + 12);
  }
}

export function multiplyPacked(
  a: usize,
  rows: i32,
  inner: i32,
  weights: usize,
  scales: usize,
  width: usize,
  c: usize,
  scratch: usize,
): void {
  const rounded = scratch + 16;
  while (rows > 0) {
    const taken = rows >= 4 ? 4 : 1;
    for (let i = 0; i < taken; i++, a += 4 * inner)
      store<f32>(scratch + 4 * i, roundRow(a, scales, inner, rounded + 2 * inner * i));
    if (taken === 4) multiplyBlock(rounded, scratch, inner, weights, width, c);
    else multiplyRow(rounded, scratch, inner, weights, width, c);
    c += taken * width;
    rows -= taken;
  }
}
