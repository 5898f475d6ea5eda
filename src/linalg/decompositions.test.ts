import fc from "fast-check";
import { Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { cholesky, choleskySolve } from "./cholesky.ts";
import { compress } from "./compress.ts";
import { eigenAbove, largestEigenvalue, leadingEigen, NotFiniteError, symmetricEigen } from "./eigen.ts";
import { distance, toDense } from "./factored.ts";
import { denseMap } from "./linear-map.ts";
import { fromRows, joinColumns, tabulate } from "./matrix.ts";
import { times } from "./products.ts";
import { qr } from "./qr.ts";
import { svd } from "./svd.ts";
import {
  differenceOf,
  gaussian,
  holdsFor,
  orthogonalityLoss,
  orthonormal,
  ours,
  seeds,
  singularValues,
  sizes,
  theirs,
  withSpectrum,
} from "./testing/oracle.ts";
import { work } from "./work.ts";

const SPECTRA = {
  even: (k, n) => (n - k) / n,
  repeated: (k) => (k < 5 ? 1 : 0.25),
  clustered: (k) => 1 - 1e-13 * k,
  graded: (k, n) => 1e-12 ** (k / n),
  deficient: (k) => (k < 3 ? 1 / (k + 1) : 0),
};
const spectrum = (name, n) => Array.from({ length: n }, (_, k) => SPECTRA[name](k, n));
const furthest = (found, wanted) => Math.max(...wanted.map((value, k) => Math.abs(value - (found[k] ?? 0))));
const units = fc.constantFrom(1e-50, 1, 1e50);

describe.each(Object.keys(SPECTRA))("a spectrum that is %s", (name) => {
  test("is found by the eigensolver, with orthonormal vectors", () => {
    holdsFor(
      [seeds, sizes(70), units],
      (seed, n, unit) => {
        const [q, wanted] = [orthonormal(seed, n, n), spectrum(name, n)];
        const a = q.mmul(Matrix.diag(wanted)).mmul(q.transpose());
        const input = ours(Matrix.mul(a, unit));
        const { values, vectors } = symmetricEigen(input);
        expect(
          furthest(
            values.map((value) => value / unit),
            wanted,
          ),
        ).toBeLessThan(1e-13);
        expect(orthogonalityLoss(vectors)).toBeLessThan(1e-12);
        expect(a.mmul(theirs(vectors)).sub(theirs(vectors).mulRowVector(wanted)).norm()).toBeLessThan(1e-12);
        const leading = theirs(leadingEigen(input, 3).vectors);
        expect(leading.columns).toBe(Math.min(3, n));
        expect(
          a
            .mmul(leading)
            .sub(leading.clone().mulRowVector(wanted.slice(0, 3)))
            .norm(),
        ).toBeLessThan(1e-12);
        expect(largestEigenvalue(input) / unit).toBeCloseTo(1, 13);
      },
      12,
    );
  });

  test("has the same pairs above a floor when the others are left out", () => {
    holdsFor(
      [seeds, sizes(70), units, fc.constantFrom(0.3001, 0.7001, 0.9901, 2)],
      (seed, n, unit, floor) => {
        const [q, all] = [orthonormal(seed, n, n), spectrum(name, n)];
        const a = q.mmul(Matrix.diag(all)).mmul(q.transpose());
        const { values, vectors } = eigenAbove(ours(Matrix.mul(a, unit)), floor * unit);
        const wanted = all.filter((value) => value > floor);
        expect(vectors.cols).toBe(wanted.length);
        if (wanted.length === 0) return;
        expect(
          furthest(
            values.map((value) => value / unit),
            wanted,
          ),
        ).toBeLessThan(1e-13);
        expect(orthogonalityLoss(vectors)).toBeLessThan(1e-12);
        expect(a.mmul(theirs(vectors)).sub(theirs(vectors).mulRowVector(wanted)).norm()).toBeLessThan(1e-12);
      },
      12,
    );
  });

  test("is found by the SVD down to rounding, far below what one Gram matrix resolves", () => {
    holdsFor(
      [seeds, sizes(45), sizes(45), units],
      (seed, rows, cols, unit) => {
        const wanted = spectrum(name, Math.min(rows, cols));
        const a = withSpectrum(seed, rows, cols, wanted).mul(unit);
        const found = svd(denseMap(ours(a)));
        expect(
          furthest(
            found.s.map((value) => value / unit),
            wanted,
          ),
        ).toBeLessThan(1e-13);
        expect(differenceOf(toDense(found), a) / unit).toBeLessThan(1e-12);
        expect(orthogonalityLoss(found.u) + orthogonalityLoss(found.v)).toBeLessThan(1e-11);
      },
      12,
    );
  });

  test("does not trouble QR", () => {
    const a = withSpectrum(3, 40, 12, spectrum(name, 12));
    const { q, r } = qr(ours(a));
    expect(orthogonalityLoss(q)).toBeLessThan(1e-12);
    expect(differenceOf(times(q, r), a)).toBeLessThan(1e-13);
  });
});

test("the second-difference matrix has its closed-form eigenvalues", () => {
  const n = 130;
  const { values } = symmetricEigen(tabulate(n, n, (i, j) => [2, -1][Math.abs(i - j)] ?? 0));
  const wanted = Array.from({ length: n }, (_, k) => 2 + 2 * Math.cos(((k + 1) * Math.PI) / (n + 1)));
  expect(furthest(values, wanted)).toBeLessThan(1e-13);
});

test("a value that is not finite is reported, and a zero matrix has rank 0", () => {
  for (const bad of [Number.NaN, Number.POSITIVE_INFINITY]) {
    expect(() =>
      svd(
        denseMap(
          fromRows([
            [1, bad],
            [0, 1],
          ]),
        ),
      ),
    ).toThrow(NotFiniteError);
  }
  expect(svd(denseMap(tabulate(4, 3, () => 0))).s).toHaveLength(0);
});

test("Cholesky solves a positive definite system and declines any other", () => {
  const root = theirs(gaussian(1, 20, 9));
  const [a, b] = [root.transpose().mmul(root), gaussian(2, 9, 3)];
  expect(differenceOf(b, a.mmul(theirs(choleskySolve(cholesky(ours(a)), b))))).toBeLessThan(1e-12);
  expect(
    cholesky(
      fromRows([
        [1, 2],
        [2, 1],
      ]),
    ),
  ).toBeUndefined();
});

test("compressing dependent factors finds their true rank", () => {
  const [left, right] = [gaussian(1, 30, 3), gaussian(2, 25, 3)];
  const { s } = compress({ left: joinColumns(left, left), right: joinColumns(right, right) });
  expect(s).toHaveLength(3);
  expect(furthest(s, singularValues(theirs(left).mmul(theirs(right).transpose()).mul(2)))).toBeLessThan(
    1e-11,
  );
});

test.each([60, 600])("the distance between nearly equal matrices of %i rows keeps its digits", (rows) => {
  const x = compress({ left: gaussian(1, rows, 3), right: gaussian(2, 50, 3) });
  const y = { ...x, s: x.s.map((value, k) => (k === 1 ? value + 1e-9 : value)) };
  expect(distance(x, y) / 1e-9).toBeCloseTo(1, 3);
});

describe("a reduction that stops once it has the values above the floor", () => {
  const bulk = (count) => Array.from({ length: count }, (_, k) => 0.6 * (1 - k / count));
  const cases = {
    "well apart": [900, 400, 90, 7, 2, 1.3],
    repeated: [50, 50, 50, 3, 3, 1.2, 1.2],
    "one barely above": [5, 1 + 1e-9],
    none: [],
  };

  test.each(Object.entries(cases))("misses none that are %s", (_, wanted) => {
    holdsFor(
      [seeds, fc.integer({ min: 110, max: 125 }), fc.integer({ min: 0, max: 2 })],
      (seed, n, hidden) => {
        // The first rows are reduced last, and a block of their own is out of the Krylov space's reach.
        const all = [...wanted, ...bulk(n - wanted.length)];
        const q = Matrix.eye(n).setSubMatrix(orthonormal(seed, n - hidden, n - hidden), hidden, hidden);
        const a = q.mmul(Matrix.diag(all)).mmul(q.transpose());
        const { values, vectors } = eigenAbove(ours(a), 1);
        expect(values.length).toBe(wanted.length);
        if (wanted.length === 0) return;
        expect(furthest(values, wanted)).toBeLessThan(1e-13 * wanted[0]);
        expect(orthogonalityLoss(vectors)).toBeLessThan(1e-12);
        const residuals = a.mmul(theirs(vectors)).sub(theirs(vectors).mulRowVector(wanted));
        expect(residuals.norm()).toBeLessThan(1e-13 * wanted[0]);
      },
      6,
    );
  });

  test("does less work than the whole", () => {
    const q = orthonormal(1, 160, 160);
    const a = ours(q.mmul(Matrix.diag([9, 4, 2, ...bulk(157)])).mmul(q.transpose()));
    const before = work.products;
    eigenAbove(a, 1);
    expect(work.products - before).toBeLessThan(0.75 * (2 / 3) * 160 ** 3);
  });
});

test("the distance between large factored matrices is right, whether they are far apart or near", () => {
  holdsFor(
    [seeds, fc.constantFrom(1, 0.2, 1e-7)],
    (seed, apart) => {
      const [u, v] = [orthonormal(seed, 140, 5), orthonormal(seed + 1, 130, 5)];
      const s = [9, 5, 2 * apart, apart, apart / 2];
      const part = (picks) => ({
        u: ours(u.subMatrixColumn(picks)),
        s: Float64Array.from(picks, (k) => s[k]),
        v: ours(v.subMatrixColumn(picks)),
      });
      const wanted = Math.hypot(s[2], s[3], s[4]);
      expect(distance(part([0, 1, 2, 3]), part([0, 1, 4])) / wanted).toBeCloseTo(1, 6);
    },
    8,
  );
});
