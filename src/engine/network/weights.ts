import { decodeModel, encodeModel, type ModelArray, type ModelFormat } from '../model-file';
import type { Matrix } from './workspace';

/** A network's matrices by name. */
export type Weights = Map<string, Matrix>;

type Shapes = Record<string, readonly [rows: number, columns: number]>;

/** Values are rounded to this many steps either side of zero, scaled per row. */
const STEPS = 127;

export function encodeWeights(format: ModelFormat, weights: Weights): Uint8Array {
  const header: Shapes = {};
  const arrays: Record<string, ModelArray> = {};
  for (const [name, matrix] of weights) {
    const scales = Float32Array.from({ length: matrix.rows }, (_, row) =>
      matrix.row(row).reduce((largest, value) => Math.max(largest, Math.abs(value) / STEPS), 1e-6),
    );
    header[name] = [matrix.rows, matrix.columns];
    arrays[`${name}/scales`] = scales;
    arrays[name] = Int8Array.from(matrix.values, (value, index) =>
      Math.round(value / scales[Math.floor(index / matrix.columns)]!),
    );
  }
  return encodeModel(format, { header, arrays });
}

/** A matrix as a model file holds it: whole steps, and for each row what one step stands for. */
export interface StoredMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly steps: Int8Array;
  readonly scales: Float32Array;
}

export function decodeWeights(format: ModelFormat, bytes: Uint8Array): Map<string, StoredMatrix> {
  const { header, arrays } = decodeModel<Shapes>(format, bytes);
  return new Map(
    Object.entries(header).map(([name, [rows, columns]]) => [
      name,
      { rows, columns, steps: arrays[name] as Int8Array, scales: arrays[`${name}/scales`] as Float32Array },
    ]),
  );
}
