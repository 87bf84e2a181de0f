import { decodeModel, type ModelFormat } from '../model-file';
import { misfit, type Multiplier, Pass } from './pass';
import { matricesIn, type Shapes, type StoredMatrix, type Weights } from './weights';
import type { Matrix, Workspace } from './workspace';

/** A model file whose header describes the network, and lists its matrices under `shapes`. */
export function decodeNetwork<Header>(
  format: ModelFormat,
  bytes: Uint8Array,
): { header: Header; matrices: Map<string, StoredMatrix>; text: string } {
  const { header, arrays } = decodeModel<Header & { shapes: Shapes }>(format, bytes);
  return {
    header,
    matrices: matricesIn(header.shapes, arrays),
    text: new TextDecoder().decode(arrays['text']),
  };
}

/** A pass over the weights of a model file. It multiplies with their bytes, which is twice as fast as with floats. */
export class StoredPass extends Pass {
  private readonly multipliers: Map<string, Multiplier> = new Map();

  constructor(
    workspace: Workspace,
    private readonly stored: Map<string, StoredMatrix>,
  ) {
    super(workspace, new Map());
  }

  /** Takes further matrices, and lets go of their file. All but `tables` can then only be multiplied with. */
  absorb(matrices: ReadonlyMap<string, StoredMatrix>, tables: readonly string[]): void {
    for (const [name, matrix] of matrices) {
      const isKept = tables.includes(name) || matrix.steps instanceof Float32Array;
      if (!isKept) this.multipliers.set(name, this.packed(matrix));
      const steps = isKept ? matrix.steps.slice() : new Int8Array();
      this.stored.set(name, { ...matrix, steps, scales: matrix.scales.slice() });
    }
  }

  /** As floats, for training. Changing them has no effect on this pass's products. */
  allWeights(): Weights {
    return new Map(
      [...this.stored].map(([name, { rows, columns }]) => [name, this.weight(name, rows, columns)]),
    );
  }

  columnsOf(name: string): number {
    return this.stored.get(name)!.columns;
  }

  override weight(name: string, rows: number, columns: number): Matrix {
    let weight = this.weights.get(name);
    if (weight) return weight;
    const { steps, scales } = this.fitting(name, rows, columns);
    this.weights.set(name, (weight = this.workspace.permanent(rows, columns)));
    weight.values.set(steps);
    const { kernels } = this.workspace;
    for (let row = 0; row < rows; row++) kernels.scale(weight.rowAddress(row), scales[row]!, weight.rowSize);
    return weight;
  }

  /** As `gather`, from a table too large to be turned into floats. */
  lookUp(name: string, rows: readonly (readonly number[])[]): Matrix {
    const { steps, scales, columns } = this.stored.get(name)!;
    const output = this.result(rows.length, columns);
    const { values, address, size } = this.workspace.temporary(1, columns);
    rows.forEach((listed, to) => {
      for (const row of listed) {
        values.set(steps.subarray(row * columns, (row + 1) * columns));
        this.workspace.kernels.addScaled(output.rowAddress(to), address, scales[row]!, size);
      }
    });
    return output;
  }

  /** Layer normalisation, in place. */
  normalise(name: string, matrix: Matrix, epsilon: number): Matrix {
    const weights = this.weight(name, 2, matrix.columns);
    this.workspace.kernels.normalise(matrix.address, matrix.rows, matrix.rowSize, weights.address, epsilon);
    return matrix;
  }

  protected override repeat(row: Matrix, times: number): Matrix {
    return this.workspace.repeating(row, times);
  }

  protected override multiplier(name: string, inner: number, columns: number): Multiplier {
    let multiplier = this.multipliers.get(name);
    if (!multiplier)
      this.multipliers.set(name, (multiplier = this.packed(this.fitting(name, inner, columns))));
    return multiplier;
  }

  private packed({ rows: inner, columns, steps, scales }: StoredMatrix): Multiplier {
    const { workspace } = this;
    const packed = workspace.permanent(inner, columns / 4);
    const factors = workspace.permanent(1, inner);
    factors.values.set(scales);
    const { values, address } = workspace.scoped(() => workspace.temporary(inner, columns / 4));
    new Int8Array(values.buffer, address, steps.length).set(steps);
    workspace.kernels.pack(address, inner, columns, packed.address);
    return packedMultiplier(workspace, packed, factors);
  }

  private fitting(name: string, rows: number, columns: number): StoredMatrix {
    const stored = this.stored.get(name);
    if (stored?.rows !== rows || stored.columns !== columns) throw misfit(name, rows, columns);
    return stored;
  }
}

/** Apart from `packed`, so that the closure does not hold the model file. */
function packedMultiplier(workspace: Workspace, packed: Matrix, factors: Matrix): Multiplier {
  const { rows: inner, columns, address } = packed;
  return (input, rows, sum) =>
    workspace.kernels.multiplyPacked(
      input,
      rows,
      inner,
      address,
      factors.address,
      16 * columns,
      sum,
      workspace.scratch(inner),
    );
}
