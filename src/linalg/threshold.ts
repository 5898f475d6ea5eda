import { lasting, scoped } from "../kernels/scope.ts";
import { type Factored, shrink, truncate } from "./factored.ts";
import { Lanczos } from "./lanczos.ts";
import { deflated, type LinearMap } from "./linear-map.ts";
import { asColumn, joinColumns, type Matrix, sliceColumns, zeros } from "./matrix.ts";
import { BlockKrylov } from "./partial-svd.ts";
import { gaussianMatrix, seededRandom } from "./random.ts";
import { MAX_FACTOR_ENTRIES, RankLimitError } from "./rank-limit.ts";
import { svd } from "./svd.ts";
import { countAbove } from "./vector.ts";
import { decomposing } from "./work.ts";

/** The dense route holds a few square matrices of the shorter side. */
const MAX_DENSE_SIDE = 4000;
/** From one Gram matrix the thresholded matrix is off by about ε · spread · σ₁. */
const GRAM_SPREAD = 1000;
const MAX_SWEEPS = 2000;
const MAX_LANCZOS_STEPS = 400;

interface Found {
  readonly leading: Factored;
  /** Right vectors just below the level, which help the next start. */
  readonly spare?: Matrix;
}

function blockFor(rank: number): number {
  return rank + 2 + Math.ceil(rank / 8);
}

function denseCost({ rows, cols, cost }: LinearMap, rank: number): number {
  const side = Math.min(rows, cols);
  if (side > MAX_DENSE_SIDE) return Number.POSITIVE_INFINITY;
  // The reduction stops about thirty rows after the rank.
  const reduced = 1 - 0.75 * Math.max(0, 1 - (rank + 30) / side) ** 3;
  return reduced * (3 * side ** 3 + 600 * side ** 2) + cost * (side / 2 + rank);
}

function sweepCost({ rows, cols, cost }: LinearMap, block: number): number {
  return 2 * cost * block + (rows + cols) * block * (30 * block + 500) + 100 * block ** 3 + 2e6;
}

/** About how many sweeps tell the last value of X from the ones just below the level. */
function sweepsToSeparate({ s }: Factored, level: number): number {
  const ratio = 1 + s[s.length - 1] / level;
  return ratio > 1 ? Math.min(16, 1 + 12 / Math.sqrt(ratio ** 2 - 1)) : 0;
}

/**
 * The singular value threshold S_τ(Y), exact to rounding, for a sequence of nearby matrices.
 * It takes the partial route, started from the last answer, whenever that promises to be cheaper.
 */
export class Thresholder {
  private readonly random = seededRandom(0, "threshold");
  /** Right vectors of the last answer, and then of the values next below it. */
  private start: Matrix[] = [];
  private rank = 0;
  /** The sweeps that the partial route is expected to need. */
  private sweeps = 4;
  private readonly route: "dense" | "partial" | "cheaper";

  constructor(route: "dense" | "partial" | "cheaper" = "cheaper") {
    this.route = route;
  }

  apply(y: LinearMap, level: number): Factored {
    const { x, spare } = lasting(() => {
      const { leading, spare = zeros(y.cols, 0) } = decomposing(() => this.decompose(y, level));
      return { x: shrink(leading, level), spare };
    });
    this.start = [x.v, spare];
    this.rank = x.s.length;
    if (spare.cols === 0) this.sweeps = Math.max(this.sweeps, sweepsToSeparate(x, level));
    return x;
  }

  private decompose(y: LinearMap, level: number): Found {
    const cost = denseCost(y, this.rank);
    const affordable = cost / sweepCost(y, blockFor(this.rank));
    const budget = { dense: 0, partial: Number.POSITIVE_INFINITY, cheaper: affordable }[this.route];
    const isWorthTrying = budget > this.sweeps;
    const found = isWorthTrying && this.partial(y, level, this.route === "partial" ? budget : cost);
    if (found) return found;
    // After a failed attempt the partial route waits a while before the next.
    this.sweeps = isWorthTrying ? 3 * budget : Math.max(4, 0.9 * this.sweeps);
    return { leading: svd(y, { above: level, spread: GRAM_SPREAD }) };
  }

  /** Every triplet above the level, or undefined once the work passes the budget. */
  private partial(y: LinearMap, level: number, budget: number): Found | undefined {
    const noise = (count: number) => gaussianMatrix(this.random, y.cols, Math.max(0, count));
    const start = joinColumns(zeros(y.cols, 0), ...this.start);
    const krylov = new BlockKrylov(y, joinColumns(start, noise(blockFor(this.rank) - start.cols)));
    let spent = 0;
    for (let sweep = 1; sweep <= MAX_SWEEPS; sweep++) {
      const { s } = krylov.ritz;
      const rank = countAbove(s, level);
      const block = blockFor(rank);
      spent += sweepCost(y, block);
      if (spent > budget) return undefined;
      if (budget === Number.POSITIVE_INFINITY && rank * (y.rows + y.cols) > MAX_FACTOR_ENTRIES) break;
      // Tight enough for a certificate at a small level; loosened slowly in case rounding forbids it.
      const top = s[0] ?? 0;
      const tolerance = Math.max(Math.min(1e-12 * top, 1e-11 * level), 1e-14 * top * (1 + sweep));
      const isFull = rank === s.length && rank > this.rank && rank < Math.min(y.rows, y.cols);
      if (isFull) {
        krylov.widen(noise(block - rank), rank);
        if (krylov.ritz.s.length > rank) continue;
      }
      if (!krylov.refine(rank, block, tolerance)) continue;
      const missed = scoped(() => this.findMissed(y, truncate(krylov.ritz, rank), level + 2 * tolerance));
      if (missed) krylov.widen(missed, block + 8);
      else {
        this.sweeps = sweep + 1;
        return {
          leading: truncate(krylov.ritz, rank),
          spare: sliceColumns(truncate(krylov.ritz, block).v, rank),
        };
      }
    }
    if (Math.min(y.rows, y.cols) <= MAX_DENSE_SIDE) return undefined;
    throw new RankLimitError(
      y.rows,
      y.cols,
      countAbove(krylov.ritz.s, level),
      "Raise λ, or use a low-rank method such as auto.",
    );
  }

  /** A direction outside the triplets found that may exceed the level; undefined once Lanczos rules it out. */
  private findMissed(y: LinearMap, { u, v }: Factored, level: number): Matrix | undefined {
    if (v.cols === Math.min(y.rows, y.cols) || level === 0) return undefined;
    const lanczos = new Lanczos(deflated(y, u, v), this.random, { keepBasis: true });
    while (lanczos.steps < MAX_LANCZOS_STEPS) {
      lanczos.step();
      const verdict = lanczos.compare(level);
      if (verdict === "below") return undefined;
      if (verdict === "above") return asColumn(lanczos.leadingVector().vector);
    }
    // Undecided only for a value that all but equals the level. Once converged, it is known to be below.
    const { vector, residual } = lanczos.leadingVector();
    return residual < 1e-8 ? undefined : asColumn(vector);
  }
}
