import type { ModelFormat } from '../model-file';
import { misfit, type Multiplier, Pass } from './pass';
import { decodeWeights, type StoredMatrix, type Weights } from './weights';
import type { Matrix, Workspace } from './workspace';

/** A pass over the weights of a model file. It multiplies with their bytes, which is twice as fast as with floats. */
export class StoredPass extends Pass {
  private readonly stored: ReadonlyMap<string, StoredMatrix>;
  private readonly multipliers: Map<string, Multiplier> = new Map();

  constructor(workspace: Workspace, format: ModelFormat, bytes: Uint8Array) {
    super(workspace, new Map());
    this.stored = decodeWeights(format, bytes);
  }

  /** Changing them has no effect on this pass's products. */
  override allWeights(): Weights {
    return new Map(
      [...this.stored].map(([name, { rows, columns }]) => [name, this.weight(name, rows, columns)]),
    );
  }

  override has(name: string): boolean {
    return this.stored.has(name);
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

  protected override multiplier(name: string, inner: number, columns: number): Multiplier {
    let multiplier = this.multipliers.get(name);
    if (!multiplier)
      this.multipliers.set(name, (multiplier = this.packed(this.fitting(name, inner, columns))));
    return multiplier;
  }

  private packed({ rows: inner, columns, steps, scales }: StoredMatrix): Multiplier {
    const { workspace } = this;
    const { kernels } = workspace;
    const packed = workspace.permanent(inner, columns / 4);
    const factors = workspace.permanent(1, inner);
    factors.values.set(scales);
    workspace.scoped(() => {
      const { values, address } = workspace.temporary(inner, columns / 4);
      new Int8Array(values.buffer, address, steps.length).set(steps);
      kernels.pack(address, inner, columns, packed.address);
    });
    return (input, rows, sum) =>
      kernels.multiplyPacked(
        input,
        rows,
        inner,
        packed.address,
        factors.address,
        4 * columns,
        sum,
        workspace.scratch(inner),
      );
  }

  private fitting(name: string, rows: number, columns: number): StoredMatrix {
    const stored = this.stored.get(name);
    if (stored?.rows !== rows || stored.columns !== columns) throw misfit(name, rows, columns);
    return stored;
  }
}
