import type { AssetReader } from '../sources';

export const KERNELS_ASSET = 'generated/kernels.wasm';

/** Rows of floats in WebAssembly memory. For the kernels, `columns` is a multiple of 8. */
export class Matrix {
  /** Set while training. */
  gradient?: Matrix;
  readonly values: Float32Array;
  readonly rowSize: number;
  readonly size: number;

  constructor(
    memory: ArrayBuffer,
    readonly address: number,
    readonly rows: number,
    readonly columns: number,
  ) {
    this.values = new Float32Array(memory, address, rows * columns);
    this.rowSize = 4 * columns;
    this.size = rows * this.rowSize;
  }

  rowAddress(row: number): number {
    return this.address + row * this.rowSize;
  }

  row(row: number): Float32Array {
    return this.values.subarray(row * this.columns, (row + 1) * this.columns);
  }

  /** Shares the values and the gradient. */
  slice(start: number, rows: number): Matrix {
    const part = new Matrix(this.values.buffer as ArrayBuffer, this.rowAddress(start), rows, this.columns);
    part.gradient = this.gradient?.slice(start, rows);
    return part;
  }
}

/** The exports of kernels/. They take byte addresses, and sizes in bytes. */
export interface Kernels {
  /** c += a × b, where `aRow` and `aStep` are the strides of a. `scratch` takes 32 × `inner` bytes. */
  multiply(
    a: number,
    aRow: number,
    aStep: number,
    rows: number,
    inner: number,
    b: number,
    width: number,
    c: number,
    scratch: number,
  ): void;
  /** Lays out `inner` rows of bytes for `multiplyPacked`. */
  pack(steps: number, inner: number, columns: number, to: number): void;
  /** c += a × the packed bytes, each row of them times its scale. `scratch` takes 16 + 8 × `inner` bytes. */
  multiplyPacked(
    a: number,
    rows: number,
    inner: number,
    packed: number,
    scales: number,
    width: number,
    c: number,
    scratch: number,
  ): void;
  transpose(from: number, rows: number, columns: number, to: number, toColumns: number): void;
  addScaled(to: number, from: number, factor: number, size: number): void;
  scale(values: number, factor: number, size: number): void;
  dot(a: number, b: number, size: number): number;
  rectify(values: number, size: number): void;
  /** Of `count` values times `sharpness`, in place. */
  softmax(values: number, count: number, sharpness: number): void;
  /** Squashes the four gates in place, and writes cell and output. `size` is that of one gate. */
  lstmCell(gates: number, previousCell: number, cell: number, output: number, size: number): void;
  /** Gives each row the mean 0 and the spread 1, then the scale and the bias in the two rows of `weights`. */
  normalise(values: number, rows: number, size: number, weights: number, epsilon: number): void;
  gelu(values: number, size: number): void;
  /** Self-attention among rows of `size` bytes, with a head for each `headSize`. `scratch` takes 4 × `rows` + 16 bytes. */
  attend(
    queries: number,
    keys: number,
    values: number,
    rows: number,
    size: number,
    headSize: number,
    output: number,
    scratch: number,
  ): void;
  passWherePositive(gradient: number, values: number, size: number): void;
  /** One Adam step with the gradient times `scale`; clears the gradient. */
  adam(
    values: number,
    gradient: number,
    mean: number,
    variance: number,
    size: number,
    scale: number,
    rate: number,
  ): void;
}

const PAGE = 65_536;
const ALIGNMENT = 64;
const aligned = (size: number): number => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

export const paddedColumns = (columns: number): number => Math.ceil(columns / 8) * 8;

/**
 * The memory that the networks compute in. It never grows, so views stay valid, and pages cost
 * nothing until they are touched. Weights fill it from the top, passing values from the bottom.
 */
export class Workspace {
  private bottom: number = PAGE;
  private top: number;

  constructor(
    readonly kernels: Kernels,
    private readonly memory: ArrayBuffer,
  ) {
    this.top = memory.byteLength;
  }

  /** Zeros that stay. */
  permanent(rows: number, columns: number): Matrix {
    this.top -= aligned(4 * rows * columns);
    this.checkRoom(0);
    return zeroed(new Matrix(this.memory, this.top, rows, columns));
  }

  /** Zeros that last until the enclosing `scoped` returns. */
  temporary(rows: number, columns: number): Matrix {
    return zeroed(this.uncleared(rows, columns));
  }

  /** A temporary copy. */
  holding(values: Float32Array, columns: number): Matrix {
    const matrix = this.uncleared(values.length / columns, columns);
    matrix.values.set(values);
    return matrix;
  }

  /** Temporary copies of a row, one below the other. */
  repeating({ values, columns }: Matrix, times: number): Matrix {
    const matrix = this.uncleared(times, columns);
    for (let row = 0; row < times; row++) matrix.values.set(values, row * columns);
    return matrix;
  }

  scoped<Result>(compute: () => Result): Result {
    const { bottom } = this;
    try {
      return compute();
    } finally {
      this.bottom = bottom;
    }
  }

  /** sum += a × b */
  multiply(a: Matrix, b: Matrix, sum: Matrix): void {
    this.kernels.multiply(
      a.address,
      a.rowSize,
      4,
      a.rows,
      b.rows,
      b.address,
      b.rowSize,
      sum.address,
      this.scratch(b.rows),
    );
  }

  /** sum += aᵀ × b */
  multiplyTransposed(a: Matrix, b: Matrix, sum: Matrix): void {
    this.kernels.multiply(
      a.address,
      4,
      a.rowSize,
      sum.rows,
      b.rows,
      b.address,
      b.rowSize,
      sum.address,
      this.scratch(b.rows),
    );
  }

  /** Turns the first columns of each row into probabilities, none of them below about 1e-18. */
  softmax(scores: Matrix, columns: number, temperature: number): void {
    for (let row = 0; row < scores.rows; row++)
      this.kernels.softmax(scores.rowAddress(row), columns, 1 / temperature);
  }

  /** A temporary copy, its columns padded with zeros. */
  transposed(matrix: Matrix): Matrix {
    const result = this.temporary(matrix.columns, paddedColumns(matrix.rows));
    this.kernels.transpose(matrix.address, matrix.rows, matrix.columns, result.address, result.columns);
    return result;
  }

  /** Room for a product with that many rows of weights. It lasts until the next matrix is made. */
  scratch(inner: number): number {
    this.checkRoom(32 * inner);
    return this.bottom;
  }

  private checkRoom(size: number): void {
    if (this.bottom + size > this.top) throw new RangeError('The networks have run out of memory.');
  }

  private uncleared(rows: number, columns: number): Matrix {
    const address = this.bottom;
    this.bottom += aligned(4 * rows * columns);
    this.checkRoom(0);
    return new Matrix(this.memory, address, rows, columns);
  }
}

function zeroed(matrix: Matrix): Matrix {
  matrix.values.fill(0);
  return matrix;
}

export async function loadWorkspace(readAsset: AssetReader, megabytes: number): Promise<Workspace> {
  const pages = (megabytes * 2 ** 20) / PAGE;
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const bytes = (await readAsset(KERNELS_ASSET)) as Uint8Array<ArrayBuffer>;
  const { instance } = await WebAssembly.instantiate(bytes, { env: { memory } });
  return new Workspace(instance.exports as unknown as Kernels, memory.buffer);
}
