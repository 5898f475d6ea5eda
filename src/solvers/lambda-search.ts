// The optimum in a ball is the penalised optimum at the λ whose trace norm is the radius. This finds that λ.
import { scaled, sum } from "../linalg/vector.ts";
import { certify, optimisticGap } from "../problems/certificate.ts";
import { type Iterate, type Iterates, startingPoint, type Task } from "./method.ts";

interface Trial {
  readonly lambda: number;
  /** The trace norm at this λ less the radius. It falls as λ grows. */
  readonly excess: number;
}

/** Trials in a row that may come no nearer to the radius before rounding is blamed. */
const MAX_IDLE_TRIALS = 6;

/** Secant steps, kept between the nearest trials on either side of the root. */
class RootSearch {
  private last: Trial;
  private slope = Number.NaN;
  private low = 0;
  private high: number;
  private readonly lambdaMax: number;

  constructor(lambdaMax: number, radius: number) {
    this.last = { lambda: lambdaMax, excess: -radius };
    this.high = this.lambdaMax = lambdaMax;
  }

  next(trial: Trial): number {
    const { lambda, excess } = trial;
    const secant = (excess - this.last.excess) / (lambda - this.last.lambda);
    if (secant < 0 && Number.isFinite(secant)) this.slope = secant;
    this.last = trial;
    if (excess > 0) this.low = lambda;
    else this.high = lambda;
    // The rank, and with it the cost, rises steeply as λ falls, so no step goes far down.
    const lowest = lambda * Math.max(0.1, 0.5 * (lambda / this.lambdaMax) ** 0.25);
    const next = Math.max(lowest, lambda - excess / this.slope || 0);
    if (this.low < next && next < this.high) return next;
    // Trials are inexact, so a bracket far narrower than the step may have lost the root.
    if (Math.abs(next - lambda) < 8 * (this.high - this.low)) return (this.low + this.high) / 2;
    [this.low, this.high] = [0, this.lambdaMax];
    return Math.min(next, (lambda + this.lambdaMax) / 2);
  }
}

/** Scaled down to the radius if it lies outside. */
function pulledIn({ x, predictions, event, unsettled }: Iterate, radius: number): Iterate {
  const share = radius / sum(x.s);
  const provisional = Math.abs(share - 1) > 1e-3;
  if (!(share < 1)) return { x, predictions, event, unsettled, provisional };
  const inside = { x: { ...x, s: scaled(share, x.s) }, predictions: scaled(share, predictions) };
  return { ...inside, event, unsettled, provisional };
}

function* searchLambda(task: Task, radius: number, penalised: (task: Task) => Iterates): Iterates {
  const { problem } = task;
  const { lambdaMax } = problem;
  let point: Iterate = startingPoint(task);
  yield pulledIn(point, radius);
  const search = new RootSearch(lambdaMax, radius);
  const nearby = task.start?.s.length ? certify(problem, point, 0).dualNorm : 0;
  let lambda = nearby > 1e-6 * lambdaMax && nearby < lambdaMax ? nearby : lambdaMax / 2;
  for (let idle = 0, nearest = Number.POSITIVE_INFINITY; idle < MAX_IDLE_TRIALS; ) {
    const iterates = penalised({ problem, lambda, start: point.x });
    iterates.next();
    for (point of iterates) {
      yield pulledIn(point, radius);
      // A λ is solved only as well as it takes to tell how far it is from the right one.
      const miss = Math.abs(sum(point.x.s) - radius);
      const enough = 1e-3 * lambda * Math.min(miss, sum(point.x.s));
      const isSolved = () =>
        optimisticGap(problem, point, lambda) <= enough && certify(problem, point, lambda).gap <= enough;
      if (!point.unsettled && isSolved()) break;
    }
    const excess = sum(point.x.s) - radius;
    const next = search.next({ lambda, excess });
    idle = Math.abs(excess) < 0.9 * nearest || Math.abs(next / lambda - 1) > 1e-3 ? 0 : idle + 1;
    nearest = Math.min(nearest, Math.abs(excess));
    // A ball that holds a least loss has no λ above 0.
    if (!(next > 1e-15 * lambdaMax)) break;
    lambda = next;
  }
  return "stalled";
}

/** Lets a method for the penalty, which must gain from a warm start, take a radius too. */
export function withLambdaSearch<Options, Given extends { iterate(task: Task, options: Options): Iterates }>(
  method: Given,
) {
  const iterate = (task: Task, options: Options) =>
    task.radius === undefined
      ? method.iterate(task, options)
      : searchLambda(task, task.radius, (penalised) => method.iterate(penalised, options));
  return { ...method, takesRadius: true, iterate } as Given;
}
