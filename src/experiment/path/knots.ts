// The knots of a path: the values of λ at which the rank changes.
import type { Problem } from "../../problems/problem.ts";
import type { Run } from "../run.ts";
import type { Stop } from "../stopping.ts";
import { optimumAt, outsideSpectrum, type Pausing } from "./optimum.ts";
import type { PathSolution } from "./point.ts";

export interface Knot {
  readonly lambda: number;
  /** The rank just above it, and just below. */
  readonly before: number;
  readonly after: number;
}

/** The widest bracket of a knot, in log λ. */
export const KNOT_TOLERANCE = 1e-4;

interface Probe extends PathSolution {
  readonly rank: number;
  /** How far the next singular value of ∇f is below λ. It reaches 0 at a knot. */
  readonly slack: number;
}

function* probe(problem: Problem, lambda: number, near: PathSolution): Pausing<Probe> {
  const { x } = (yield* optimumAt(problem, lambda, near.x)).iterate;
  const [next = 0] = outsideSpectrum(problem, x, 1);
  return { lambda, x, rank: x.s.length, slack: lambda - next };
}

/** Where the next singular value would meet λ, from two probes of one rank. NaN if there are not two. */
function meeting(near: Probe, far: Probe | undefined): number {
  if (far?.rank !== near.rank) return Number.NaN;
  return near.lambda - (near.slack * (near.lambda - far.lambda)) / (near.slack - far.slack);
}

/** `outer` holds the probes that were last beyond each end. Every fourth step bisects, in case the secant crawls. */
function* search(
  problem: Problem,
  [high, low]: readonly [Probe, Probe],
  outer: readonly [Probe?, Probe?],
  depth: number,
): Pausing<Knot[]> {
  if (high.rank === low.rank) return [];
  const middle = Math.sqrt(high.lambda) * Math.sqrt(low.lambda);
  const root = high.rank < low.rank ? meeting(high, outer[0]) : meeting(low, outer[1]);
  const isInside = root >= low.lambda && root <= high.lambda;
  if (Math.log(high.lambda / low.lambda) <= KNOT_TOLERANCE) {
    const lambda = high.rank === 0 ? problem.lambdaMax : isInside ? root : middle;
    return [{ lambda, before: high.rank, after: low.rank }];
  }
  // A little towards the middle, so that two probes close the bracket round a good guess.
  const nudged = (guess: number) => guess * Math.exp(0.4 * KNOT_TOLERANCE * Math.sign(middle - guess));
  const guess = high.rank === 0 ? problem.lambdaMax : isInside && depth % 4 < 3 ? root : middle;
  const lambda = nudged(guess) > low.lambda && nudged(guess) < high.lambda ? nudged(guess) : middle;
  const inner = yield* probe(problem, lambda, lambda > middle ? high : low);
  return [
    ...(yield* search(problem, [high, inner], [outer[0], low], depth + 1)),
    ...(yield* search(problem, [inner, low], [high, outer[1]], depth + 1)),
  ];
}

/** Finds the knots as a path's points come. A factor that enters and leaves between two points is not seen. */
export class KnotFinder {
  private readonly problem: Problem;
  private last: Probe | undefined;
  private older: Probe | undefined;

  constructor(problem: Problem) {
    this.problem = problem;
  }

  /** The knots between the point before and this one. */
  *reach(point: PathSolution): Pausing<Knot[]> {
    const { problem, last, older } = this;
    const here = yield* probe(problem, point.lambda, point);
    [this.older, this.last] = [last, here];
    return last ? yield* search(problem, [last, here], [older], 0) : [];
  }
}

/**
 * A solve of this rank between two points whose ranks lie on either side of it, tried first at `guess`.
 * Where two factors enter together no λ has that rank, and the last solve is returned.
 */
export function* solveForRank(
  problem: Problem,
  rank: number,
  guess: number,
  ends: readonly [high: PathSolution, low: PathSolution],
  stop?: Stop,
): Pausing<Run> {
  let [high, low] = ends;
  const rises = high.x.s.length <= low.x.s.length;
  for (let lambda = guess; ; lambda = Math.sqrt(high.lambda) * Math.sqrt(low.lambda)) {
    const run = yield* optimumAt(problem, lambda, high.x, stop);
    const { x } = run.iterate;
    if (x.s.length === rank || Math.log(high.lambda / low.lambda) <= KNOT_TOLERANCE) return run;
    if (x.s.length < rank === rises) high = { lambda, x };
    else low = { lambda, x };
  }
}
