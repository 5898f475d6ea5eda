import { scoped } from "../kernels/scope.ts";
import { type Factored, truncate } from "./factored.ts";
import { denseMap, type MatrixProducts } from "./linear-map.ts";
import { add, columnNorms, joinColumns, type Matrix, pickColumns, scaleColumns, zeros } from "./matrix.ts";
import { projectOut, times } from "./products.ts";
import { qr } from "./qr.ts";
import { gaussianMatrix, type Random } from "./random.ts";
import { svd } from "./svd.ts";
import { decomposing } from "./work.ts";

/**
 * Leading singular triplets by a restarted block Krylov method: project on a right subspace, widen it by
 * the residuals, and restart from the best Ritz vectors. It starts from any subspace, so it can start warm.
 */
export class BlockKrylov {
  private readonly map: MatrixProducts;
  /** The current Ritz triplets, with A·V = U·diag(s). Each s is at most the true singular value. */
  ritz: Factored;

  constructor(map: MatrixProducts, start: Matrix) {
    this.map = map;
    this.ritz = { u: zeros(map.rows, 0), s: new Float64Array(0), v: zeros(map.cols, 0) };
    this.widen(start, 0);
  }

  /** Keeps the best `keep` triplets and adds these directions. */
  widen(directions: Matrix, keep: number): void {
    this.ritz = scoped(() => this.widened(directions, keep));
  }

  /** Widens by the residuals of the first `block` triplets, unless the first `wanted` are within the tolerance. */
  refine(wanted: number, block: number, tolerance: number): boolean {
    const better = scoped(() => {
      const { u, s, v } = truncate(this.ritz, block);
      const residuals = add(this.map.transposeTimes(u), scaleColumns(v, s), -1);
      const lengths = columnNorms(residuals);
      const open = Array.from(s.keys()).filter((k) => lengths[k] > tolerance);
      if (!open.some((k) => k < wanted)) return undefined;
      return this.widened(pickColumns(residuals, open), block + Math.max(open.length, 8));
    });
    this.ritz = better ?? this.ritz;
    return !better;
  }

  private widened(directions: Matrix, keep: number): Factored {
    const { u, s, v } = truncate(this.ritz, keep);
    let fresh = qr(projectOut(v, directions)).q;
    if (v.cols > 0) {
      // A direction that lay inside V comes back as rounding noise: a second projection shows it.
      const again = projectOut(v, fresh);
      fresh = svd(denseMap(again), { above: 0.5 }).u;
    }
    const small = svd(denseMap(joinColumns(scaleColumns(u, s), this.map.times(fresh))));
    return { u: small.u, s: small.s, v: times(joinColumns(v, fresh), small.v) };
  }
}

export interface PartialSvdOptions {
  /** Right vectors to start from; random ones fill the block. */
  readonly start?: Matrix;
  /** On each triplet's residual, relative to σ₁. */
  readonly tolerance?: number;
  readonly maxSweeps?: number;
}

/** The `count` leading triplets, or as many as the matrix has. */
export function partialSvd(
  map: MatrixProducts,
  count: number,
  random: Random,
  { start = zeros(map.cols, 0), tolerance = 1e-10, maxSweeps = 300 }: PartialSvdOptions = {},
): Factored {
  const block = Math.min(map.cols, count + 2 + Math.ceil(count / 8));
  const filling = gaussianMatrix(random, map.cols, Math.max(0, block - start.cols));
  return decomposing(() => {
    const krylov = new BlockKrylov(map, joinColumns(start, filling));
    for (let sweep = 0; sweep < maxSweeps; sweep++) {
      if (krylov.refine(count, block, tolerance * (krylov.ritz.s[0] ?? 0))) break;
    }
    return truncate(krylov.ritz, count);
  });
}
