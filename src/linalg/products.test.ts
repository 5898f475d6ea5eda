import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { deflated, gramTimes, plusLowRank, sparseMap } from "./linear-map.ts";
import { columnDots, joinColumns, scaleColumns, sliceColumns, transpose } from "./matrix.ts";
import { addParabola, parabolaDots } from "./parabola.ts";
import { times, timesTranspose, transposeTimes } from "./products.ts";
import { ridgeRows, rowIndices, sampledProduct } from "./sparse.ts";
import {
  differenceOf,
  gaussian,
  holdsFor,
  orthonormal,
  ours,
  seeds,
  sizes,
  sparse,
  theirs,
} from "./testing/oracle.ts";
import { combine, dot, entrywise, scaled, squaredDistance } from "./vector.ts";

function checkProducts(seed, m, k, n) {
  const [a, b, c] = [gaussian(seed, m, k), gaussian(seed + 1, k, n), gaussian(seed + 2, m, n)];
  const product = theirs(a).mmul(theirs(b));
  expect(differenceOf(times(a, b), product)).toBeLessThan(1e-10);
  expect(differenceOf(transposeTimes(transpose(a), b), product)).toBeLessThan(1e-10);
  expect(differenceOf(timesTranspose(a, transpose(b), c), product.add(theirs(c)))).toBeLessThan(1e-10);
  expect(differenceOf(transposeTimes(b, b), theirs(b).transpose().mmul(theirs(b)))).toBeLessThan(1e-10);
}

test("dense products agree with ml-matrix at every ragged size", () => {
  holdsFor([seeds, sizes(14), sizes(14), sizes(14)], checkProducts, 150);
});

test("dense products cross the cache blocks", () => {
  checkProducts(1, 101, 259, 9);
  checkProducts(2, 7, 5, 519);
});

test("a product of mismatched shapes is refused", () => {
  expect(() => times(gaussian(1, 2, 3), gaussian(1, 2, 3))).toThrow("2 × 3 by 2 × 3");
});

test("vector work is right on both sides of each length at which its route changes", () => {
  for (const length of [0, 1, 199, 200, 201, 4096, 4097, 9001]) {
    const [x, y] = [gaussian(1, length, 1).data, gaussian(2, length, 1).data];
    expect(dot(x, y)).toBeCloseTo(
      x.reduce((sum, value, i) => sum + value * y[i], 0),
      9,
    );
    expect(squaredDistance(x, y)).toBeCloseTo(
      x.reduce((sum, value, i) => sum + (value - y[i]) ** 2, 0),
      8,
    );
    expect(combine(2, x, -3, y).every((value, i) => value === 2 * x[i] - 3 * y[i])).toBe(true);
    expect(entrywise(x, y).every((value, i) => value === x[i] * y[i])).toBe(true);
    expect(scaled(0.3, x).every((value, i) => value === 0.3 * x[i])).toBe(true);
  }
});

test("columns are joined, sliced, weighed and multiplied", () => {
  holdsFor([seeds, sizes(9), sizes(9), sizes(9)], (seed, rows, first, second) => {
    const [a, b, c] = [
      gaussian(seed, rows, first),
      gaussian(seed + 1, rows, second),
      gaussian(seed + 2, rows, first),
    ];
    const joined = joinColumns(a, b);
    expect([sliceColumns(joined, 0, first), sliceColumns(joined, first)]).toEqual([a, b]);
    const weights = gaussian(seed, 1, first).data;
    expect(differenceOf(scaleColumns(a, weights), theirs(a).mulRowVector(Array.from(weights)))).toBe(0);
    const sums = Matrix.rowVector(theirs(a).mul(theirs(c)).sum("column"));
    expect(differenceOf({ rows: 1, cols: first, data: columnDots(a, c) }, sums)).toBeLessThan(1e-13);
  });
});

function checkMap(map, dense, width) {
  const [b, c] = [gaussian(5, map.cols, width), gaussian(6, map.rows, width)];
  expect(differenceOf(map.times(b), dense.mmul(theirs(b)))).toBeLessThan(1e-11);
  expect(differenceOf(map.transposeTimes(c), dense.transpose().mmul(theirs(c)))).toBeLessThan(1e-11);
  expect(differenceOf(gramTimes(map, b), dense.transpose().mmul(dense).mmul(theirs(b)))).toBeLessThan(1e-9);
  if (!map.gram) return;
  expect(differenceOf(map.toDense(), dense)).toBeLessThan(1e-12);
  expect(differenceOf(map.gram("cols"), dense.transpose().mmul(dense))).toBeLessThan(1e-10);
  expect(differenceOf(map.gram("rows"), dense.mmul(dense.transpose()))).toBeLessThan(1e-10);
}

test("sparse, sparse plus low-rank and deflated maps act as their dense matrices do", () => {
  holdsFor(
    [seeds, sizes(40), sizes(40), sizes(27), fc.constantFrom(0, 0.05, 0.15, 1)],
    (seed, rows, cols, width, density) => {
      const { pattern, values, dense } = sparse(seed, rows, cols, density);
      const map = sparseMap(pattern, values);
      checkMap(map, dense, width);
      const [left, right] = [gaussian(seed, rows, 2), gaussian(seed + 1, cols, 2)];
      checkMap(
        plusLowRank(map, { left, right }),
        theirs(left).mmul(theirs(right).transpose()).add(dense),
        width,
      );
      const v = orthonormal(seed, cols, 1);
      checkMap(
        deflated(map, gaussian(0, rows, 0), ours(v)),
        Matrix.sub(dense, dense.mmul(v).mmul(v.transpose())),
        width,
      );
    },
    100,
  );
});

test("each row's ridge regression solves its normal equations, whether the row is empty, short or long", () => {
  const shapes = fc.constantFrom([12, 0.1], [12, 0.6], [40, 0.5], [600, 0.9]);
  holdsFor([seeds, shapes, sizes(11)], (seed, [cols, density], width) => {
    const { dense, ...entries } = sparse(seed, 4, cols, density);
    const b = gaussian(seed, cols, width);
    const expected = dense.to2DArray().map((y) => {
      const a = theirs(b).mulColumnVector(y.map((value) => Number(value !== 0)));
      const gram = a.transpose().mmul(a).add(Matrix.eye(width));
      return solve(gram, a.transpose().mmul(Matrix.columnVector(y))).to1DArray();
    });
    expect(differenceOf(ridgeRows(entries, b), new Matrix(expected))).toBeLessThan(1e-11);
  });
});

test("a rough Gram product has single precision, at any width", () => {
  holdsFor([seeds, sizes(20), sizes(20), sizes(40)], (seed, rows, cols, width) => {
    const { pattern, values, dense } = sparse(seed, rows, cols, 0.5);
    const b = gaussian(seed, cols, width);
    const expected = dense.transpose().mmul(dense).mmul(theirs(b));
    const error = differenceOf(gramTimes(sparseMap(pattern, values), b, true), expected);
    expect(error).toBeLessThanOrEqual(1e-6 * dense.norm() ** 2 * theirs(b).norm());
  });
});

test("a parabola's inner products and points are those of plain sums, at odd and even lengths", () => {
  holdsFor([seeds, sizes(30)], (seed, count) => {
    const [slopes, linear, quadratic] = [0, 1, 2].map((k) => gaussian(seed + k, count, 1).data);
    const inner = (a, b) =>
      expect.closeTo(
        a.reduce((total, value, i) => total + value * b[i], 0),
        11,
      );
    expect(parabolaDots(slopes, { linear, quadratic })).toEqual([
      inner(slopes, quadratic),
      inner(linear, linear),
      inner(linear, quadratic),
      inner(quadratic, quadratic),
    ]);
    const moved = Array.from(slopes, (value, i) =>
      expect.closeTo(value + 2 * (3 * linear[i] + 9 * quadratic[i]), 11),
    );
    addParabola(slopes, 2, { linear, quadratic }, 3);
    expect([...slopes]).toEqual(moved);
  });
});

test("a sampled product picks the pattern's entries", () => {
  holdsFor([seeds, sizes(20), sizes(20), sizes(9)], (seed, rows, cols, rank) => {
    const { pattern } = sparse(seed, rows, cols, 0.5);
    const [left, right] = [gaussian(seed, rows, rank), gaussian(seed + 1, cols, rank)];
    const [product, row] = [theirs(left).mmul(theirs(right).transpose()), rowIndices(pattern)];
    const errors = sampledProduct(pattern, left, right).map((value, e) =>
      Math.abs(value - product.get(row[e], pattern.columns[e])),
    );
    expect(Math.max(0, ...errors)).toBeLessThan(1e-13);
  });
});

test("a sparse product is the same whatever work came before it", () => {
  const maps = [1, 2].flatMap((seed) => {
    const { pattern, values } = sparse(seed, 60, 60, 0.5);
    return [values, values.toReversed()].map((entries) => sparseMap(pattern, entries));
  });
  const b = gaussian(0, 60, 2);
  const wanted = maps.map((map) => theirs(map.toDense()).mmul(theirs(b)));
  holdsFor([fc.array(fc.tuple(fc.nat(3), fc.nat(70)), { minLength: 10 })], (steps) => {
    for (const [k, size] of steps) {
      maps[k].times(b);
      times(gaussian(k, size, size), gaussian(size, size, size));
      expect(differenceOf(maps[k].times(b), wanted[k])).toBeLessThan(1e-12);
    }
  });
});
