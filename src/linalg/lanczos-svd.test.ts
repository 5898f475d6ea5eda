import fc from "fast-check";
import { expect, test } from "vitest";
import { reserve } from "../kernels/heap.ts";
import { doubles } from "../kernels/instance.ts";
import { shrink, toDense } from "./factored.ts";
import { lanczosSvd } from "./lanczos-svd.ts";
import { denseMap, gramTimes, plusLowRank, sparseMap } from "./linear-map.ts";
import { add, frobenius, identity, scale } from "./matrix.ts";
import { transposeTimes } from "./products.ts";
import { seededRandom } from "./random.ts";
import {
  differenceOf,
  gaussian,
  holdsFor,
  ours,
  seeds,
  sizes,
  sparse,
  theirs,
  thresholded,
  withSpectrum,
} from "./testing/oracle.ts";
import { Thresholder } from "./threshold.ts";
import { work } from "./work.ts";

const BULK = Array.from({ length: 60 }, (_, k) => 0.8 - 0.01 * k);
const skewOf = (q) => frobenius(add(transposeTimes(q, q), identity(q.cols), -1));

function decompose(map, { level = 1, start = gaussian(1, map.cols, 1).data, maxSteps = map.cols - 1 } = {}) {
  return lanczosSvd(map, level, seededRandom(1, "test"), { start, firstTest: 1, maxSteps });
}

function sparsePlusLowRank(seed, rows, cols, rank) {
  const { pattern, values, dense } = sparse(seed, rows, cols, 0.1);
  const [left, right] = [gaussian(seed, rows, rank), gaussian(seed + 1, cols, rank)];
  const whole = theirs(left).mmul(theirs(right).transpose()).add(dense);
  return { map: plusLowRank(sparseMap(pattern, values), { left, right }), whole };
}

test("AᵀA·x in one call matches ml-matrix, for any shape and rank", () => {
  holdsFor([seeds, sizes(40), sizes(40), sizes(7)], (seed, rows, cols, rank) => {
    const { map, whole } = sparsePlusLowRank(seed, rows, cols, rank);
    const x = gaussian(seed + 2, cols, 1);
    const wanted = whole.transpose().mmul(whole.mmul(theirs(x)));
    expect(differenceOf(gramTimes(map, x), wanted)).toBeLessThan(1e-13 * (1 + whole.norm() ** 2));
  });
});

test("it matches ml-matrix on tall and wide matrices, with orthonormal factors", () => {
  const sides = fc.integer({ min: 70, max: 110 });
  holdsFor(
    [seeds, sides, sides, sizes(9)],
    (seed, rows, cols, rank) => {
      const { map, whole } = sparsePlusLowRank(seed, rows, cols, rank);
      const { leading } = decompose(map, { level: 12 });
      expect(differenceOf(toDense(shrink(leading, 12)), thresholded(whole, 12))).toBeLessThan(
        1e-13 * whole.norm(),
      );
      expect(Math.max(skewOf(leading.u), skewOf(leading.v))).toBeLessThan(1e-13);
    },
    6,
  );
});

test.each([
  ["a value that is there three times", [7, 7, 7, 2], BULK],
  ["values that rounding alone tells apart", [5 + 1e-15, 5, 3 + 1e-9, 3], BULK],
  ["a value that barely passes the level", [900, 1.0001], BULK],
  ["a matrix of exactly low rank", [4, 4, 2], []],
  ["nothing above the level", [], BULK],
  ["the zero matrix", [], []],
])("it finds all there is in %s, from a start that lacks it", (_, leading, rest) => {
  const a = withSpectrum(3, 130, 140, [...leading, ...rest, 0]);
  for (const start of [undefined, new Float64Array(140)]) {
    const found = decompose(denseMap(ours(a)), { start }).leading;
    expect(Array.from(found.s)).toEqual(leading.map((value) => expect.closeTo(value, 9)));
    expect(differenceOf(toDense(shrink(found, 1)), thresholded(a, 1))).toBeLessThan(1e-9);
    expect(skewOf(found.v)).toBeLessThan(1e-13);
  }
});

test.each([1e-70, 1e70])("the unit %s changes nothing", (unit) => {
  const a = scale(unit, ours(withSpectrum(4, 90, 80, [9, 2, ...BULK])));
  const { s } = decompose(denseMap(a), { level: unit }).leading;
  expect(Array.from(s, (value) => value / unit)).toEqual([expect.closeTo(9, 12), expect.closeTo(2, 12)]);
});

test("it gives no answer before it has ruled out more", () => {
  const map = denseMap(ours(withSpectrum(5, 90, 80, [9, 2, ...BULK])));
  const [first, second] = decompose(map).steps;
  expect(decompose(map, { maxSteps: first + second - 1 })).toBeUndefined();
});

test("its basis survives a move of the kernels' memory", () => {
  const map = denseMap(ours(withSpectrum(6, 90, 80, [9, 2, ...BULK])));
  const [before, wanted] = [doubles.buffer, decompose(map)];
  let calls = 0;
  const moving = (b) => {
    if (++calls === 5) reserve(doubles.length);
    return map.times(b);
  };
  expect(decompose({ ...map, times: moving })).toEqual(wanted);
  expect(doubles.buffer === before).toBe(false);
});

test("a sequence of thresholds takes less work by it, and leaves it when the values spread too far", () => {
  const spectra = [[9, 5], [9, 5, 1.2, 1.2], [9], [1e7, 1.5], [1e7, 1.5], [3, 2], [3, 2]];
  const matrices = spectra.map((leading) => withSpectrum(7, 150, 140, [...leading, ...BULK]));
  const [dense, lanczos] = ["dense", "lanczos"].map((route) => {
    const thresholder = new Thresholder(route);
    return matrices.map((a) => {
      const before = work.products;
      return { x: thresholder.apply(denseMap(ours(a)), 1), products: work.products - before };
    });
  });
  for (const [k, leading] of spectra.entries())
    expect(Array.from(lanczos[k].x.s)).toEqual(leading.map((value) => expect.closeTo(value - 1, 7)));
  expect(lanczos[6].products).toBeLessThan(0.9 * dense[6].products);
});
