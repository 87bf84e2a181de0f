import { Pass } from '../../engine/network/pass';
import type { Weights } from '../../engine/network/weights';
import type { Matrix, Workspace } from '../../engine/network/workspace';
import type { Random } from '../random';

/**
 * A pass that records its operations. A loss writes into the `gradient` of the outputs, and
 * `propagate` carries that back to the weights. Weights that are missing are made.
 */
export class Tape extends Pass {
  private readonly undoings: (() => void)[] = [];

  constructor(
    workspace: Workspace,
    weights: Weights,
    private readonly random: Random,
  ) {
    super(workspace, weights);
  }

  propagate(): void {
    while (this.undoings.length > 0) this.workspace.scoped(this.undoings.pop()!);
  }

  override weight(
    name: string,
    rows: number,
    columns: number,
    spread: number = Math.sqrt(6 / (rows + columns)),
  ): Matrix {
    if (!this.weights.has(name)) {
      const made = this.workspace.permanent(rows, columns);
      for (let index = 0; index < made.values.length; index++)
        made.values[index] = (2 * this.random() - 1) * spread;
      this.weights.set(name, made);
    }
    const weight = super.weight(name, rows, columns);
    weight.gradient ??= this.workspace.permanent(rows, columns);
    return weight;
  }

  override result(rows: number, columns: number): Matrix {
    const result = super.result(rows, columns);
    result.gradient = super.result(rows, columns);
    return result;
  }

  override gather(table: Matrix, rows: readonly (readonly number[] | number)[]): Matrix {
    const output = super.gather(table, rows);
    const { gradient } = table;
    if (!gradient) return output;
    this.undoings.push(() => {
      for (const [row, listed] of rows.entries()) {
        for (const from of typeof listed === 'number' ? [listed] : listed) {
          this.workspace.kernels.addScaled(
            gradient.rowAddress(from),
            output.gradient!.rowAddress(row),
            1,
            table.rowSize,
          );
        }
      }
    });
    return output;
  }

  override join(parts: readonly Matrix[]): Matrix {
    const output = super.join(parts);
    this.undoings.push(() => {
      let offset = 0;
      for (const { gradient, rowSize } of parts) {
        for (let row = 0; gradient && row < gradient.rows; row++) {
          this.workspace.kernels.addScaled(
            gradient.rowAddress(row),
            output.gradient!.rowAddress(row) + offset,
            1,
            rowSize,
          );
        }
        offset += rowSize;
      }
    });
    return output;
  }

  override addProduct(sum: Matrix, input: Matrix, name: string, spread?: number): Matrix {
    const { workspace } = this;
    const weight = this.weight(name, input.columns, sum.columns, spread);
    this.undoings.push(() => {
      workspace.multiply(workspace.transposed(input), sum.gradient!, weight.gradient!);
      if (input.gradient) workspace.multiply(sum.gradient!, workspace.transposed(weight), input.gradient);
    });
    return super.addProduct(sum, input, name);
  }

  override compare(a: Matrix, b: Matrix): Matrix {
    const output = super.compare(a, b);
    this.undoings.push(() => {
      this.workspace.multiply(output.gradient!, b, a.gradient!);
      this.workspace.multiplyTransposed(output.gradient!, a, b.gradient!);
    });
    return output;
  }

  override rectify(matrix: Matrix): Matrix {
    this.undoings.push(() =>
      this.workspace.kernels.passWherePositive(matrix.gradient!.address, matrix.address, matrix.size),
    );
    return super.rectify(matrix);
  }

  override dropout(input: Matrix, rate: number): Matrix {
    const { kernels } = this.workspace;
    const mask = this.workspace.temporary(input.rows, input.columns);
    const output = this.result(input.rows, input.columns);
    kernels.dropoutMask(mask.address, Math.floor(this.random() * 2 ** 31), rate, mask.size);
    kernels.addProduct(output.address, input.address, mask.address, mask.size);
    const { gradient } = input;
    if (gradient)
      this.undoings.push(() =>
        kernels.addProduct(gradient.address, output.gradient!.address, mask.address, mask.size),
      );
    return output;
  }

  protected override recur(gates: Matrix, name: string, sizes: readonly number[], cells: Matrix): Matrix {
    const outputs = super.recur(gates, name, sizes, cells);
    const recurrent = this.weight(name, cells.columns, gates.columns);
    const { workspace } = this;
    this.undoings.push(() => {
      const dGates = gates.gradient!;
      const dOutputs = outputs.gradient!;
      const transposed = workspace.transposed(recurrent);
      const dCells = workspace.temporary(sizes[0]!, cells.columns);
      const empty = workspace.temporary(1, cells.columns);
      const previousOutputs = workspace.temporary(cells.rows, cells.columns);
      let start = cells.rows;
      for (let step = sizes.length - 1; step >= 0; step--) {
        const rows = sizes[step]!;
        start -= rows;
        const previous = step > 0 ? start - sizes[step - 1]! : -1;
        for (let row = 0; row < rows; row++) {
          workspace.kernels.lstmCellGradient(
            gates.rowAddress(start + row),
            previous < 0 ? empty.address : cells.rowAddress(previous + row),
            cells.rowAddress(start + row),
            dOutputs.rowAddress(start + row),
            dCells.rowAddress(row),
            dGates.rowAddress(start + row),
            cells.rowSize,
          );
        }
        if (previous < 0) break;
        workspace.multiply(dGates.slice(start, rows), transposed, dOutputs.slice(previous, rows));
        previousOutputs.slice(start, rows).values.set(outputs.slice(previous, rows).values);
      }
      workspace.multiply(workspace.transposed(previousOutputs), dGates, recurrent.gradient!);
    });
    return outputs;
  }
}
