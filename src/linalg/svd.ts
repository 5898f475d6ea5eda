import { scoped } from "../kernels/scope.ts";
import { eigenAbove, symmetricEigen } from "./eigen.ts";
import { type Factored, transposeFactored, zeroFactored } from "./factored.ts";
import { denseMap, type LinearMap, transposed } from "./linear-map.ts";
import { joinColumns, type Matrix, pickColumns, scaleColumns, sliceColumns } from "./matrix.ts";
import { projectOut, times } from "./products.ts";
import { countAbove } from "./vector.ts";
import { work } from "./work.ts";

export interface SvdOptions {
  /** Leave out singular values up to this. Those at the level of rounding are always left out. */
  readonly above?: number;
  /** The widest ratio of singular values to take from one Gram matrix. Errors grow as ε · spread². */
  readonly spread?: number;
}

const ROUNDING = 8 * Number.EPSILON;

/** The same components, the largest first. */
export function largestFirst(x: Factored): Factored {
  if (x.s.every((value, k) => k === 0 || value <= x.s[k - 1])) return x;
  const order = Array.from(x.s.keys()).sort((i, j) => x.s[j] - x.s[i]);
  return { u: pickColumns(x.u, order), s: x.s.map((_, k) => x.s[order[k]]), v: pickColumns(x.v, order) };
}

/**
 * The compact SVD, by the eigenvectors of the smaller Gram matrix. That resolves only singular values near
 * the largest, so the rest are projected out of the matrix itself and resolved in further stages.
 */
export function svd(map: LinearMap, { above = 0, spread = 10 }: SvdOptions = {}): Factored {
  work.svds++;
  return scoped(() =>
    map.rows < map.cols
      ? transposeFactored(tallSvd(transposed(map), above, spread))
      : tallSvd(map, above, spread),
  );
}

/** The `count` leading singular values, each to about six digits: enough to draw, and quicker than the vectors. */
export function roughSingularValues(map: LinearMap, count: number): Float64Array {
  return scoped(() => {
    const gram = map.gram(map.rows < map.cols ? "rows" : "cols");
    const squares = symmetricEigen(gram, Number.POSITIVE_INFINITY).values.slice(0, count);
    const areResolved = squares[squares.length - 1] > 1e-10 * squares[0];
    return areResolved ? squares.map(Math.sqrt) : svd(map, { spread: 1000 }).s.slice(0, count);
  });
}

function tallSvd(map: LinearMap, above: number, spread: number): Factored {
  let found = zeroFactored(map.rows, map.cols);
  let rest = map;
  let restBasis: Matrix | undefined;
  let floor = above;
  while (rest.cols > 0) {
    const gram = rest.gram("cols");
    let trace = 0;
    for (let j = 0; j < gram.cols; j++) trace += gram.data[j * (gram.cols + 1)];
    if (trace <= floor ** 2) break;
    // σ₁² ≤ trace, so this stage is known to be the last, and needs nothing below the floor.
    const surelyLast = trace <= (spread * floor) ** 2;
    const { values, vectors } = surelyLast ? eigenAbove(gram, floor ** 2) : symmetricEigen(gram);
    if (vectors.cols === 0) break;
    const largest = Math.sqrt(values[0]);
    floor = Math.max(floor, ROUNDING * largest);
    const reach = Math.max(floor, largest / spread);
    const count = Math.min(vectors.cols, countAbove(values, reach ** 2));
    const s = values.slice(0, count).map(Math.sqrt);
    const leading = sliceColumns(vectors, 0, count);
    const u = projectOut(
      found.u,
      rest.times(
        scaleColumns(
          leading,
          s.map((value) => 1 / value),
        ),
      ),
    );
    found = {
      u: joinColumns(found.u, u),
      s: Float64Array.from([...found.s, ...s]),
      v: joinColumns(found.v, restBasis ? times(restBasis, leading) : leading),
    };
    // The remaining values are known well enough to tell that none reaches the floor.
    const blur = gram.cols * Number.EPSILON * values[0];
    if (
      surelyLast ||
      reach === floor ||
      count === gram.cols ||
      values[count] + blur <= floor ** 2 ||
      count === 0
    )
      break;
    const trailing = sliceColumns(vectors, count);
    rest = denseMap(projectOut(found.u, rest.times(trailing)));
    restBasis = restBasis ? times(restBasis, trailing) : trailing;
  }
  // Stages meet at values that rounding may have put out of order.
  return largestFirst(found);
}
