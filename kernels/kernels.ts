// AssemblyScript: the inner loops of the networks, on WebAssembly SIMD. Arguments of type usize are
// byte addresses or byte counts. Rows hold a multiple of 8 floats. src/engine/network/workspace.ts
// states each function's contract. No fused or relaxed operation is used, so results are the same everywhere.

export function multiplyAdd(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

function multiplyRow(a: usize, aStep: usize, inner: i32, b: usize, width: usize, c: usize): void {
  let k = 0;
  for (; k + 4 <= inner; k += 4) {
    const a0 = v128.load32_splat(a);
    const a1 = v128.load32_splat(a + aStep);
    const a2 = v128.load32_splat(a + 2 * aStep);
    const a3 = v128.load32_splat(a + 3 * aStep);
    const b1 = b + width;
    const b2 = b1 + width;
    const b3 = b2 + width;
    for (let j: usize = 0; j < width; j += 32) {
      const low = f32x4.add(
        multiplyAdd(f32x4.mul(a0, v128.load(b + j)), a1, v128.load(b1 + j)),
        multiplyAdd(f32x4.mul(a2, v128.load(b2 + j)), a3, v128.load(b3 + j)),
      );
      const high = f32x4.add(
        multiplyAdd(f32x4.mul(a0, v128.load(b + j, 16)), a1, v128.load(b1 + j, 16)),
        multiplyAdd(f32x4.mul(a2, v128.load(b2 + j, 16)), a3, v128.load(b3 + j, 16)),
      );
      v128.store(c + j, f32x4.add(v128.load(c + j), low));
      v128.store(c + j, f32x4.add(v128.load(c + j, 16), high), 16);
    }
    a += 4 * aStep;
    b = b3 + width;
  }
  for (; k < inner; k++, a += aStep, b += width) addScaled(c, b, load<f32>(a), width);
}

/** Four rows of `a` times a packed strip of eight columns, all sums held in registers. */
function multiplyBlock(
  a: usize,
  aRow: usize,
  aStep: usize,
  strip: usize,
  stripEnd: usize,
  c: usize,
  width: usize,
): void {
  const c1 = c + width;
  const c2 = c1 + width;
  const c3 = c2 + width;
  let s00 = v128.load(c),
    s01 = v128.load(c, 16),
    s10 = v128.load(c1),
    s11 = v128.load(c1, 16);
  let s20 = v128.load(c2),
    s21 = v128.load(c2, 16),
    s30 = v128.load(c3),
    s31 = v128.load(c3, 16);
  const aRow2 = 2 * aRow;
  const aRow3 = 3 * aRow;
  do {
    const low = v128.load(strip);
    const high = v128.load(strip, 16);
    let x = v128.load32_splat(a);
    s00 = multiplyAdd(s00, x, low);
    s01 = multiplyAdd(s01, x, high);
    x = v128.load32_splat(a + aRow);
    s10 = multiplyAdd(s10, x, low);
    s11 = multiplyAdd(s11, x, high);
    x = v128.load32_splat(a + aRow2);
    s20 = multiplyAdd(s20, x, low);
    s21 = multiplyAdd(s21, x, high);
    x = v128.load32_splat(a + aRow3);
    s30 = multiplyAdd(s30, x, low);
    s31 = multiplyAdd(s31, x, high);
    a += aStep;
    strip += 32;
  } while (strip < stripEnd);
  v128.store(c, s00);
  v128.store(c, s01, 16);
  v128.store(c1, s10);
  v128.store(c1, s11, 16);
  v128.store(c2, s20);
  v128.store(c2, s21, 16);
  v128.store(c3, s30);
  v128.store(c3, s31, 16);
}

export function multiply(
  a: usize,
  aRow: usize,
  aStep: usize,
  rows: i32,
  inner: i32,
  b: usize,
  width: usize,
  c: usize,
  scratch: usize,
): void {
  const blocked = rows & ~3;
  const stripEnd = scratch + 32 * <usize>inner;
  for (let j: usize = 0; blocked > 0 && j < width; j += 32) {
    for (let to = scratch, from = b + j; to < stripEnd; to += 32, from += width) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
    }
    for (let i = 0; i < blocked; i += 4)
      multiplyBlock(a + i * aRow, aRow, aStep, scratch, stripEnd, c + i * width + j, width);
  }
  for (let i = blocked; i < rows; i++) multiplyRow(a + i * aRow, aStep, inner, b, width, c + i * width);
}

export function transpose(from: usize, rows: i32, columns: i32, to: usize, toColumns: i32): void {
  for (let top = 0; top < rows; top += 8) {
    const bottom = min(top + 8, rows);
    for (let j = 0; j < columns; j++) {
      for (let i = top; i < bottom; i++)
        store<f32>(to + 4 * (j * toColumns + i), load<f32>(from + 4 * (i * columns + j)));
    }
  }
}

export function addScaled(to: usize, from: usize, factor: f32, size: usize): void {
  const factors = f32x4.splat(factor);
  for (let j: usize = 0; j < size; j += 16)
    v128.store(to + j, multiplyAdd(v128.load(to + j), factors, v128.load(from + j)));
}

export function scale(values: usize, factor: f32, size: usize): void {
  const factors = f32x4.splat(factor);
  for (let j: usize = 0; j < size; j += 16) v128.store(values + j, f32x4.mul(v128.load(values + j), factors));
}

export function dot(a: usize, b: usize, size: usize): f32 {
  let low = f32x4.splat(0);
  let high = low;
  for (let j: usize = 0; j < size; j += 32) {
    low = multiplyAdd(low, v128.load(a + j), v128.load(b + j));
    high = multiplyAdd(high, v128.load(a + j, 16), v128.load(b + j, 16));
  }
  const sum = f32x4.add(low, high);
  return (
    f32x4.extract_lane(sum, 0) +
    f32x4.extract_lane(sum, 1) +
    f32x4.extract_lane(sum, 2) +
    f32x4.extract_lane(sum, 3)
  );
}

export function rectify(values: usize, size: usize): void {
  const zero = f32x4.splat(0);
  for (let j: usize = 0; j < size; j += 16) v128.store(values + j, f32x4.pmax(v128.load(values + j), zero));
}

/** 2 to the nearest integer power, times a polynomial for the rest; the relative error is below 1e-5. */
export function exponential(x: v128): v128 {
  const power = f32x4.mul(
    f32x4.pmin(f32x4.pmax(x, f32x4.splat(-40)), f32x4.splat(40)),
    f32x4.splat(<f32>Math.LOG2E),
  );
  // Adding 1.5 * 2^23 leaves the rounded value in the low bits.
  const rounder = f32x4.splat(12582912);
  const shifted = f32x4.add(power, rounder);
  const rest = f32x4.mul(f32x4.sub(power, f32x4.sub(shifted, rounder)), f32x4.splat(<f32>Math.LN2));
  let series = multiplyAdd(f32x4.splat(<f32>1 / 24), rest, f32x4.splat(<f32>1 / 120));
  series = multiplyAdd(f32x4.splat(<f32>1 / 6), rest, series);
  series = multiplyAdd(f32x4.splat(0.5), rest, series);
  series = multiplyAdd(f32x4.splat(1), rest, series);
  series = multiplyAdd(f32x4.splat(1), rest, series);
  return i32x4.add(series, i32x4.shl(shifted, 23));
}

export function softmax(values: usize, count: i32, sharpness: f32): void {
  const end = values + 4 * count;
  // Four are done at once, so what follows the last is put back afterwards.
  const following = v128.load(end);
  let best = load<f32>(values);
  for (let at = values; at < end; at += 4) best = select(load<f32>(at), best, load<f32>(at) > best);
  const offsets = f32x4.splat(best);
  const factors = f32x4.splat(sharpness);
  for (let at = values; at < end; at += 16)
    v128.store(at, exponential(f32x4.mul(f32x4.sub(v128.load(at), offsets), factors)));
  let total: f32 = 0;
  for (let at = values; at < end; at += 4) total += load<f32>(at);
  scale(values, 1 / total, 4 * ((count + 3) & ~3));
  v128.store(end, following);
}

function sigmoid(x: v128): v128 {
  const one = f32x4.splat(1);
  return f32x4.div(one, f32x4.add(one, exponential(f32x4.neg(x))));
}

function tanh(x: v128): v128 {
  return multiplyAdd(f32x4.splat(-1), f32x4.splat(2), sigmoid(f32x4.add(x, x)));
}

export function lstmCell(gates: usize, previousCell: usize, cell: usize, output: usize, size: usize): void {
  for (let j: usize = 0; j < size; j += 16) {
    const at = gates + j;
    const write = sigmoid(v128.load(at));
    const keep = sigmoid(f32x4.add(v128.load(at + size), f32x4.splat(1)));
    const show = sigmoid(v128.load(at + 2 * size));
    const candidate = tanh(v128.load(at + 3 * size));
    v128.store(at, write);
    v128.store(at + size, keep);
    v128.store(at + 2 * size, show);
    v128.store(at + 3 * size, candidate);
    const state = multiplyAdd(f32x4.mul(write, candidate), keep, v128.load(previousCell + j));
    v128.store(cell + j, state);
    v128.store(output + j, f32x4.mul(show, tanh(state)));
  }
}

export function passWherePositive(gradient: usize, values: usize, size: usize): void {
  const zero = f32x4.splat(0);
  for (let j: usize = 0; j < size; j += 16) {
    v128.store(gradient + j, v128.and(v128.load(gradient + j), f32x4.gt(v128.load(values + j), zero)));
  }
}

export function adam(
  values: usize,
  gradient: usize,
  mean: usize,
  variance: usize,
  size: usize,
  scale: f32,
  rate: f32,
): void {
  // Keeps the moments of unused weights out of the denormal range, where arithmetic is slow.
  const floor = f32x4.splat(1e-16);
  for (let j: usize = 0; j < size; j += 16) {
    const g = multiplyAdd(floor, v128.load(gradient + j), f32x4.splat(scale));
    const m = multiplyAdd(f32x4.mul(g, f32x4.splat(0.1)), v128.load(mean + j), f32x4.splat(0.9));
    const v = multiplyAdd(
      f32x4.mul(f32x4.mul(g, g), f32x4.splat(0.01)),
      v128.load(variance + j),
      f32x4.splat(0.99),
    );
    const step = f32x4.div(m, f32x4.add(f32x4.sqrt(v), f32x4.splat(1e-6)));
    v128.store(values + j, multiplyAdd(v128.load(values + j), step, f32x4.splat(-rate)));
    v128.store(mean + j, m);
    v128.store(variance + j, v);
    v128.store(gradient + j, f32x4.splat(0));
  }
}
