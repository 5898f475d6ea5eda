// The two races of the lesson on momentum, and what is read off their curves.
import { jacobianRange, rateWithMomentum } from "../../experiment/predicted-rate.ts";
import { fittedRateOf, settledWithin } from "../../experiment/readings.ts";
import { parseExperiment } from "../../experiment/schema.ts";
import { norm } from "../../linalg/vector.ts";
import type { RateBound } from "../../solvers/method.ts";
import { curvesOf, type RacedRun } from "../race.ts";
import { completion, type ExecuteOptions, follow, intervalOf } from "../solving.ts";

export const HEAD_START = 100;
/** Near the least error that can be known. */
export const FINISH = 1e-9;

const CORRELATED = { rows: 20, cols: 10, rank: 3, observations: 150, noise: 0.2, correlation: 0.9, test: 0 };

export const threeRates = (seed = 1) =>
  parseExperiment({
    version: 1,
    problem: { kind: "multitask", data: { synthetic: { ...CORRELATED, seed } } },
    lambda: { ofMax: 0.005 },
    solvers: [
      { method: "subgradient" },
      { method: "egm", label: "EGM (ISTA)" },
      { method: "agm", label: "AGM (FISTA)" },
      { method: "pgm", step: "backtracking", label: "PGM, growing step" },
    ],
    stop: { maxIterations: 1000 },
  });

export async function threeRatesRace({ seed }: { seed?: number }, options?: ExecuteOptions) {
  const race = await follow(threeRates(seed), () => {}, options);
  return { curves: curvesOf(race), distance: norm(race.optimum.x.s) };
}

export type ThreeRatesRace = Awaited<ReturnType<typeof threeRatesRace>>;

/** How long the methods without momentum need to match AGM's error after its head start. */
export function catchingUp({ curves: [, egm, agm, growing] }: ThreeRatesRace) {
  const error = agm.errors[HEAD_START];
  const needed = settledWithin(egm, error);
  const choice = intervalOf(needed, [2 * HEAD_START, 5 * HEAD_START]);
  return { choice, error, needed, neededByGrowing: settledWithin(growing, error) };
}

export const RIPPLED = { size: 40, rank: 2, theta: 0.5 };

export interface Ripples {
  /** λ/λmax */
  readonly share: number;
  readonly seed?: number;
}

export const ripples = ({ share, seed }: Ripples) =>
  completion(
    { ...RIPPLED, seed },
    {
      lambda: { ofMax: share },
      solvers: [
        { method: "pgm", label: "PGM (ISTA)" },
        { method: "agm", label: "AGM (FISTA)" },
        { method: "agm", restart: true, label: "AGM, restarted" },
      ],
      stop: { maxIterations: 600, relativeGap: 1e-9 },
    },
  );

/** Rates are the factors by which an iteration multiplies F − F*, which are the squares of the distance's. */
export async function rippleRace(setting: Ripples, options?: ExecuteOptions) {
  const race = await follow(ripples(setting), () => {}, options);
  const { instance, lambda } = race.runs[0];
  const range = jacobianRange(instance.problem, lambda, race.optimum.x, 1 / instance.problem.lipschitz);
  const curves = curvesOf(race);
  const fits = curves.map(fittedRateOf).map((fitted) => (fitted.rate === null ? undefined : fitted.line));
  const slowest = "reason" in range ? Number.NaN : range.greatest;
  const root = Math.sqrt(1 - slowest);
  const middle = ((fits[1]?.from ?? Number.NaN) + (fits[1]?.to ?? Number.NaN)) / 2;
  // None, AGM's own in the stretch that was fitted, and the best constant one.
  const tails = [0, 1 - 3 / middle, (1 - root) / (1 + root)].map((momentum, i) => ({
    momentum,
    fit: fits[i],
    predicted: "reason" in range ? Number.NaN : rateWithMomentum(range, momentum) ** 2,
  }));
  return { curves, tails, slowest, distance: norm(race.optimum.x.s) };
}

export type RippleRace = Awaited<ReturnType<typeof rippleRace>>;

/** When PGM, AGM and restarted AGM reach the finish, and which of the first two is there sooner. */
export function finishOf({ curves }: RippleRace) {
  const [plain, accelerated, restarted] = curves.map((curve) => settledWithin(curve, FINISH));
  return { choice: accelerated < plain ? 0 : 1, plain, accelerated, restarted };
}

export const risesOf = ({ errors }: Pick<RacedRun, "errors">) =>
  errors.filter((error, k) => error > errors[k - 1]).length;

/** The first iteration at which a theorem promises the tolerance. */
export function promisedBy(
  { constant, power, shift }: RateBound,
  distance: number,
  tolerance: number,
): number {
  return Math.ceil(((constant * distance ** 2) / tolerance) ** (1 / power) - shift);
}
