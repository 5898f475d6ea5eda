import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toDense } from "./factored.ts";
import { Lanczos, leadingPair } from "./lanczos.ts";
import { denseMap, plusLowRank, sparseMap } from "./linear-map.ts";
import { tabulate } from "./matrix.ts";
import { partialSvd } from "./partial-svd.ts";
import { seededRandom } from "./random.ts";
import { sortEntries } from "./sparse.ts";
import { spectralNorm } from "./spectral-norm.ts";
import {
  differenceOf,
  gaussian,
  holdsFor,
  ours,
  seeds,
  singularValues,
  sizes,
  sparse,
  theirs,
  thresholded,
  withSpectrum,
} from "./testing/oracle.ts";
import { Thresholder } from "./threshold.ts";

describe.each(["dense", "partial"])("the %s route", (route) => {
  test("matches ml-matrix on sparse plus low-rank matrices, at any level", () => {
    holdsFor(
      [seeds, sizes(40), sizes(40), fc.constantFrom(1e-9, 0.5, 3, 1000)],
      (seed, rows, cols, level) => {
        const { pattern, values, dense } = sparse(seed, rows, cols, 0.1);
        const [left, right] = [gaussian(seed, rows, 2), gaussian(seed + 1, cols, 2)];
        const whole = theirs(left).mmul(theirs(right).transpose()).add(dense);
        const found = new Thresholder(route).apply(
          plusLowRank(sparseMap(pattern, values), { left, right }),
          level,
        );
        expect(differenceOf(toDense(found), thresholded(whole, level))).toBeLessThan(
          1e-10 * (1 + whole.norm()),
        );
      },
    );
  });

  test("misses no value that appears outside its warm start, however narrowly it passes the level", () => {
    const tail = Array.from({ length: 30 }, (_, k) => 0.99 - 0.01 * k);
    const thresholder = new Thresholder(route);
    const rankAfter = (leading) =>
      thresholder.apply(
        denseMap(ours(withSpectrum(1, 70, 60, [...leading, ...tail, ...leading.slice(2)].slice(0, 40)))),
        1,
      ).s.length;
    expect(rankAfter([9, 5, 0.01, 0.01])).toBe(2);
    expect(rankAfter([9, 5, 1.0001, 1.0001])).toBe(6);
    expect(rankAfter([9, 0.5, 0.01, 0.01])).toBe(1);
  });

  test("keeps a value a billionth of the largest", () => {
    const { s } = new Thresholder(route).apply(
      denseMap(ours(withSpectrum(2, 30, 25, [100, 3e-7, 5e-8]))),
      1e-7,
    );
    expect(s).toHaveLength(2);
    expect(s[1] / 2e-7).toBeCloseTo(1, 5);
  });
});

test("Lanczos brackets the norm at every step", () => {
  holdsFor(
    [seeds],
    (seed) => {
      const a = gaussian(seed, 50, 40);
      const [norm] = singularValues(theirs(a));
      const lanczos = new Lanczos(denseMap(a), seededRandom(seed, "start"));
      for (let step = 0; step < 30; step++) {
        lanczos.step();
        expect(lanczos.lower()).toBeLessThan(norm * (1 + 1e-12));
        expect(lanczos.upper()).toBeGreaterThan(norm * (1 - 1e-12));
      }
      expect(lanczos.upper() / norm).toBeLessThan(1.02);
    },
    8,
  );
});

test("the leading pair and the partial SVD agree with ml-matrix", () => {
  const { pattern, values, dense } = sparse(4, 70, 90, 0.2);
  const [map, wanted] = [sparseMap(pattern, values), singularValues(dense)];
  expect(leadingPair(map, seededRandom(1, "pair")).value).toBeCloseTo(wanted[0], 10);
  expect(Array.from(partialSvd(map, 6, seededRandom(1, "svd")).s)).toEqual(
    wanted.slice(0, 6).map((value) => expect.closeTo(value, 10)),
  );
});

test("the norm of a matrix too large to form is never underestimated, in a cluster or behind a wrong hint", () => {
  const n = 3000;
  const indices = Array.from({ length: n }, (_, i) => i);
  const { pattern } = sortEntries(n, n, indices, indices);
  const diagonal = Float64Array.from(indices, (i) => (i < 8 ? 1 - 1e-9 * i : 0.9 * (1 - i / n)));
  const hint = (first) => tabulate(n, 8, (i, k) => (i === first + k ? 1 : 0));
  expect(spectralNorm(sparseMap(pattern, diagonal), hint(0))).toBeCloseTo(1, 13);
  for (const first of [1, 100]) {
    const norm = spectralNorm(sparseMap(pattern, diagonal), hint(first));
    expect(norm).toBeGreaterThan(1 - 1e-14);
    expect(norm).toBeLessThan(1.02);
  }
});
