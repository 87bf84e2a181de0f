import type { Weights } from './weights';
import type { Matrix, Workspace } from './workspace';

/** The rows of a batch in the order an LSTM reads them: all first words, then all second words. */
interface Steps {
  readonly order: readonly number[];
  /** How many sentences reach each step; the longest come first. */
  readonly sizes: readonly number[];
}

function stepsOf(lengths: readonly number[], backward: boolean): Steps {
  let start = 0;
  const sentences = lengths.map((length) => ({ start: (start += length) - length, length }));
  sentences.sort((a, b) => b.length - a.length);
  const order: number[] = [];
  const sizes: number[] = [];
  for (let step = 0; step < sentences[0]!.length; step++) {
    const before = order.length;
    for (const { start, length } of sentences)
      if (step < length) order.push(start + (backward ? length - 1 - step : step));
    sizes.push(order.length - before);
  }
  return { order, sizes };
}

/** Adds the product of some rows with a weight to as many others. Takes their byte addresses. */
export type Multiplier = (input: number, rows: number, sum: number) => void;

export function misfit(name: string, rows: number, columns: number): Error {
  return new Error(
    `The model does not fit this version of Feldwerk: it has no ${rows}×${columns} matrix "${name}".`,
  );
}

/**
 * Runs a network forward, on one row per token, the sentences of a batch one after the other.
 * A network is a function of a Pass, so training can hand it one that also records gradients.
 */
export class Pass {
  constructor(
    readonly workspace: Workspace,
    protected readonly weights: Weights,
  ) {}

  weight(name: string, rows: number, columns: number): Matrix {
    const weight = this.weights.get(name);
    if (weight?.rows !== rows || weight.columns !== columns) throw misfit(name, rows, columns);
    return weight;
  }

  protected multiplier(name: string, inner: number, columns: number): Multiplier {
    const { workspace } = this;
    const { address, rowSize } = this.weight(name, inner, columns);
    return (input, rows, sum) =>
      workspace.kernels.multiply(
        input,
        4 * inner,
        4,
        rows,
        inner,
        address,
        rowSize,
        sum,
        workspace.scratch(inner),
      );
  }

  /** A fresh result of an operation. */
  result(rows: number, columns: number): Matrix {
    return this.workspace.temporary(rows, columns);
  }

  /** For each row, the sum of the table's rows that it lists. */
  gather(table: Matrix, rows: readonly (readonly number[] | number)[]): Matrix {
    return this.addRows(this.result(rows.length, table.columns), table, rows);
  }

  /** Adds the same to `sum`, which nothing may have read yet. */
  addRows(sum: Matrix, table: Matrix, rows: readonly (readonly number[] | number)[]): Matrix {
    const { addScaled } = this.workspace.kernels;
    for (let row = 0; row < rows.length; row++) {
      const listed = rows[row]!;
      const to = sum.rowAddress(row);
      if (typeof listed === 'number') addScaled(to, table.rowAddress(listed), 1, table.rowSize);
      else
        for (let at = 0; at < listed.length; at++)
          addScaled(to, table.rowAddress(listed[at]!), 1, table.rowSize);
    }
    return sum;
  }

  /** One below the other. */
  stack(parts: readonly Matrix[]): Matrix {
    const output = this.result(
      parts.reduce((rows, part) => rows + part.rows, 0),
      parts[0]!.columns,
    );
    let start = 0;
    for (const part of parts) {
      const rows = Array.from({ length: part.rows }, (_, row) => row);
      this.addRows(output.slice((start += part.rows) - part.rows, part.rows), part, rows);
    }
    return output;
  }

  /** Side by side. */
  join(parts: readonly Matrix[]): Matrix {
    const output = this.result(
      parts[0]!.rows,
      parts.reduce((columns, part) => columns + part.columns, 0),
    );
    const { addScaled } = this.workspace.kernels;
    let offset = 0;
    for (const part of parts) {
      for (let row = 0; row < part.rows; row++)
        addScaled(output.rowAddress(row) + offset, part.rowAddress(row), 1, part.rowSize);
      offset += part.rowSize;
    }
    return output;
  }

  /** Adds input × weight to `sum`, which nothing may have read yet. */
  addProduct(sum: Matrix, input: Matrix, weight: string): Matrix {
    this.multiplier(weight, input.columns, sum.columns)(input.address, input.rows, sum.address);
    return sum;
  }

  /** The dot product of each row of `a` with each row of `b`. */
  compare(a: Matrix, b: Matrix): Matrix {
    const transposed = this.workspace.transposed(b);
    const output = this.result(a.rows, transposed.columns);
    this.workspace.multiply(a, transposed, output);
    return output;
  }

  linear(name: string, input: Matrix, columns: number): Matrix {
    return this.addProduct(this.repeat(this.weight(`${name}.bias`, 1, columns), input.rows), input, name);
  }

  protected repeat(row: Matrix, times: number): Matrix {
    return this.gather(row, Array<number>(times).fill(0));
  }

  /** In place. */
  rectify(matrix: Matrix): Matrix {
    this.workspace.kernels.rectify(matrix.address, matrix.size);
    return matrix;
  }

  lstm(name: string, input: Matrix, lengths: readonly number[], size: number, backward: boolean): Matrix {
    const { order, sizes } = stepsOf(lengths, backward);
    const gates = this.linear(name, this.gather(input, order), 4 * size);
    const outputs = this.recur(gates, `${name}.recurrent`, sizes, this.workspace.temporary(input.rows, size));
    const restored = [...order];
    order.forEach((row, place) => (restored[row] = place));
    return this.gather(outputs, restored);
  }

  bidirectional(name: string, input: Matrix, lengths: readonly number[], size: number): Matrix {
    return this.join([
      this.lstm(`${name}.forward`, input, lengths, size, false),
      this.lstm(`${name}.backward`, input, lengths, size, true),
    ]);
  }

  private recur(gates: Matrix, recurrent: string, sizes: readonly number[], cells: Matrix): Matrix {
    const { kernels } = this.workspace;
    const outputs = this.result(cells.rows, cells.columns);
    const empty = this.workspace.temporary(1, cells.columns);
    const multiply = this.multiplier(recurrent, cells.columns, gates.columns);
    let start = 0;
    let previous = -1;
    for (const rows of sizes) {
      if (previous >= 0) multiply(outputs.rowAddress(previous), rows, gates.rowAddress(start));
      for (let row = 0; row < rows; row++) {
        const before = previous < 0 ? empty.address : cells.rowAddress(previous + row);
        kernels.lstmCell(
          gates.rowAddress(start + row),
          before,
          cells.rowAddress(start + row),
          outputs.rowAddress(start + row),
          cells.rowSize,
        );
      }
      previous = start;
      start += rows;
    }
    return outputs;
  }
}
