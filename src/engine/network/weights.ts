import { decodeModel, encodeModel, type ModelArray, type ModelFormat } from '../model-file';
import type { Matrix, Workspace } from './workspace';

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

export function decodeWeights(format: ModelFormat, bytes: Uint8Array, workspace: Workspace): Weights {
  const { header, arrays } = decodeModel<Shapes>(format, bytes);
  const weights: Weights = new Map();
  for (const [name, [rows, columns]] of Object.entries(header)) {
    const matrix = workspace.permanent(rows, columns);
    const { values } = matrix;
    const steps = arrays[name] as Int8Array;
    for (let row = 0, index = 0; row < rows; row++) {
      const scale = arrays[`${name}/scales`]![row]!;
      for (const end = index + columns; index < end; index++) values[index] = steps[index]! * scale;
    }
    weights.set(name, matrix);
  }
  return weights;
}
