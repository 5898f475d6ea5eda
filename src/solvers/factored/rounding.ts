// From a bare matrix, or bare factors, to an iterate. Rounding leaves tiny singular values, which are not rank.
import { compress } from "../../linalg/compress.ts";
import { NotFiniteError } from "../../linalg/eigen.ts";
import { type Factored, truncate } from "../../linalg/factored.ts";
import { denseMap } from "../../linalg/linear-map.ts";
import { frobenius, type LowRank, type Matrix } from "../../linalg/matrix.ts";
import { svd } from "../../linalg/svd.ts";
import { countAbove, norm } from "../../linalg/vector.ts";

const ROUNDING = 64 * Number.EPSILON;

export function svdAboveRounding(x: Matrix): Factored {
  const size = frobenius(x);
  if (!Number.isFinite(size)) throw new NotFiniteError();
  return svd(denseMap(x), { above: ROUNDING * size });
}

export function compressAboveRounding(factors: LowRank): Factored {
  if (!Number.isFinite((frobenius(factors.left) * frobenius(factors.right)) ** 2)) throw new NotFiniteError();
  const x = compress(factors);
  return truncate(x, countAbove(x.s, ROUNDING * norm(x.s)));
}
