import { allocate, begin, kernels, locate, reserve, view } from "../kernels/heap.ts";
import type { Matrix } from "./matrix.ts";
import { work } from "./work.ts";

/** Orthonormal rows that grow one at a time. It lives in the scope that made it. */
export class Basis {
  count = 0;
  private readonly dimension: number;
  /** An address outlasts a move of the kernels' memory, where an array would be left behind. */
  private readonly address: number;

  constructor(capacity: number, dimension: number) {
    this.dimension = dimension;
    this.address = allocate(capacity * dimension).byteOffset;
  }

  /** A view of the rows from this one on. */
  from(first: number): Matrix {
    const [rows, cols] = [this.count - first, this.dimension];
    return { rows, cols, data: view(this.address + 8 * first * cols, rows * cols) };
  }

  /** Appends what weight · x adds to the span. Returns x's overlap with the row before, and the length left. */
  extend(x: Float64Array, weight = 1): [overlap: number, length: number] {
    const { dimension, count } = this;
    begin();
    const [source, room, out] = [locate(x), reserve(dimension + count + 2), reserve(2)];
    work.products += 2 * dimension * (count + 2);
    kernels.extendBasis(dimension, this.count++, this.address, weight, source, room, out);
    const found = view(out, 2);
    return [found[0], found[1]];
  }

  /** Puts fewer orthonormal rows in place of those from `first` on. */
  replace(first: number, { rows, data }: Matrix): void {
    this.count = first + rows;
    this.from(first).data.set(data);
  }
}
