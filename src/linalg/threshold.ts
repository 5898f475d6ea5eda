import { lasting, scoped } from "../kernels/scope.ts";
import { type Factored, shrink, truncate } from "./factored.ts";
import { Lanczos } from "./lanczos.ts";
import { deflated, type LinearMap } from "./linear-map.ts";
import { asColumn, joinColumns, type Matrix, sliceColumns, zeros } from "./matrix.ts";
import { BlockKrylov } from "./partial-svd.ts";
import { gaussianMatrix, seededRandom } from "./random.ts";
import { MAX_FACTOR_ENTRIES, RankLimitError } from "./rank-limit.ts";
import { svd } from "./svd.ts";
import { denseCost, MAX_DENSE_SIDE, sweepCost, sweepsToSeparate } from "./threshold-costs.ts";
import { LanczosRoute } from "./threshold-lanczos.ts";
import { countAbove } from "./vector.ts";
import { decomposing } from "./work.ts";

/** From one Gram matrix the thresholded matrix is off by about ε · spread · σ₁. */
const GRAM_SPREAD = 1000;
/** What the partial route's search for a missed value costs, in sweeps. */
const SEARCH_SWEEPS = 2;
const MAX_SWEEPS = 2000;
const MAX_LANCZOS_STEPS = 400;

type Route = "dense" | "partial" | "lanczos" | "cheaper";

interface Found {
  readonly leading: Factored;
  /** Right vectors just below the level, which help the next start. */
  readonly spare?: Matrix;
}

function blockFor(rank: number): number {
  return rank + 2 + Math.ceil(rank / 8);
}

/**
 * The singular value threshold S_τ(Y), exact to rounding, for a sequence of nearby matrices.
 * Two routes start from the last answer: Lanczos, and the partial route by blocks. It takes one of them whenever
 * that promises to be cheaper than the dense route.
 */
export class Thresholder {
  private readonly random = seededRandom(0, "threshold");
  /** Right vectors of the last answer, and then of the values next below it. */
  private start: Matrix[] = [];
  private rank = 0;
  /** The sweeps that the partial route is expected to need. */
  private sweeps = 4;
  private readonly lanczos = new LanczosRoute();
  /** σ₁ of the last matrix, if that was above the level. */
  private largest = Number.NaN;
  private readonly route: Route;

  constructor(route: Route = "cheaper") {
    this.route = route;
  }

  apply(y: LinearMap, level: number): Factored {
    const { x, spare } = lasting(() => {
      const { leading, spare = zeros(y.cols, 0) } = decomposing(() => this.decompose(y, level));
      return { x: shrink(leading, level), spare };
    });
    this.start = [x.v, spare];
    this.rank = x.s.length;
    this.largest = x.s[0] + level;
    if (spare.cols === 0) this.sweeps = Math.max(this.sweeps, sweepsToSeparate(x, level));
    return x;
  }

  private decompose(y: LinearMap, level: number): Found {
    const [cost, sweep] = [denseCost(y, this.rank), sweepCost(y, blockFor(this.rank))];
    const budgetOf = (route: Route, rival: number) =>
      this.route === "cheaper" ? rival : this.route === route ? Number.POSITIVE_INFINITY : 0;
    const cheapestRival = Math.min(cost, (this.sweeps + SEARCH_SWEEPS) * sweep);
    const leading = this.byLanczos(y, level, budgetOf("lanczos", cheapestRival));
    const budget = leading ? 0 : budgetOf("partial", cost);
    const isWorthTrying = budget > this.sweeps * sweep;
    const found = isWorthTrying && this.partial(y, level, budget);
    if (found) return found;
    // After a failed attempt the partial route waits a while before the next.
    this.sweeps = isWorthTrying ? (3 * budget) / sweep : Math.max(4, 0.9 * this.sweeps);
    return { leading: leading ?? svd(y, { above: level, spread: GRAM_SPREAD }) };
  }

  /** Lanczos works on the Gram matrix, so the values must lie within its spread. */
  private byLanczos(y: LinearMap, level: number, budget: number): Factored | undefined {
    const isResolved = (largest = 0) => largest <= GRAM_SPREAD * level;
    if (!isResolved(this.largest)) return undefined;
    const found = this.lanczos.attempt(y, level, this.start[0], budget, this.random);
    return isResolved(found?.s[0]) ? found : undefined;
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
