// Each number that is shown of a run is one function of its record, so that no two views can disagree.
import type { NoRate, PredictedRate } from "./predicted-rate.ts";
import { type FittedRate, fitLinearRate, type LinearRate } from "./rates.ts";
import { type Column, pickRows, type RunRecord, rowCount } from "./record.ts";
import type { Status } from "./stopping.ts";

/** What a curve can be drawn against. */
export const COSTS = ["k", "svds", "passes", "seconds"] as const;
export type Cost = (typeof COSTS)[number];

export const isPath = (record: RunRecord): boolean => record.lambda.length > 0;

/** The value in the last row, if it has one. */
export function lastOf(record: RunRecord, name: Column): number | undefined {
  const value = record[name].at(-1);
  return Number.isNaN(value) ? undefined : value;
}

/** What the whole run took. A path's rows each hold the cost of one λ. */
export function totalOf(record: RunRecord, cost: Cost): number | undefined {
  if (!isPath(record)) return lastOf(record, cost);
  const column = record[cost === "k" ? "iterations" : cost];
  return column.length > 0 ? column.reduce((total, value) => total + value) : undefined;
}

/** Errors up to this are not known. */
export const floorOf = ({ optimum }: Pick<RunRecord, "optimum">): number => optimum?.accuracy ?? 0;

/** F(Xₖ) − F*, and NaN at or below the floor. Empty without an optimum. */
export function errorsOf({ objective, optimum }: Pick<RunRecord, "objective" | "optimum">): number[] {
  if (!optimum) return [];
  return objective.map((value) =>
    value - optimum.objective > optimum.accuracy ? value - optimum.objective : Number.NaN,
  );
}

/** (F − F*)/|F*| at the end, and no less than the floor allows. */
export function finalErrorOf(record: RunRecord): number | undefined {
  const [{ optimum }, objective] = [record, lastOf(record, "objective")];
  if (!optimum || objective === undefined) return undefined;
  return Math.max(objective - optimum.objective, floorOf(record)) / (Math.abs(optimum.objective) || 1);
}

/** A run that is cut off may end in the trough of a ripple, so its last iterations prove nothing. */
const TROUGH = 10;

/** The cost from which F − F* stays within the tolerance. Infinite if the run does not show that it does. */
export function settledWithin(record: RunRecord, tolerance: number, cost: Cost = "k"): number {
  const errors = errorsOf(record);
  const at = errors.findLastIndex((error) => error > tolerance) + 1;
  const isDone = record.status === "converged" || Number.isNaN(errors.at(-1));
  const isShown = at < errors.length && (isDone || record.k[at] + TROUGH <= record.k[errors.length - 1]);
  return isShown && record.status !== "diverged" ? record[cost][at] : Number.POSITIVE_INFINITY;
}

const none = (reason: string): NoRate => ({ rate: null, reason });

const UNSETTLED: Partial<Record<Status, string>> = { diverged: "diverged", oscillating: "oscillates" };

/** A straight line on the semi-log plot explains at least this share of the variance. */
const LEAST_FIT = 0.9;

/** The largest error still to come. Under momentum the error ripples, and it is the crests that lie on a line. */
function crestsOf(errors: readonly number[]): number[] {
  const crests = errors.slice();
  for (let k = crests.length - 2; k >= 0; k--) if (crests[k + 1] > crests[k]) crests[k] = crests[k + 1];
  return crests;
}

/** A rate is the factor by which ‖Xₖ − X*‖ shrinks at a step in the end. F − F* shrinks by its square. */
export function fittedRateOf(record: RunRecord): FittedRate {
  if (record.fitted) return record.fitted;
  const ending = record.status && UNSETTLED[record.status];
  if (ending) return none(`The run ${ending}, so it has no rate of convergence.`);
  if (!record.optimum) return none("A rate is measured against the optimum at one λ.");
  const [errors, floor] = [errorsOf(record), floorOf(record)];
  const line = fitLinearRate(errors, floor);
  const isStraight = (fitted?: LinearRate) => fitted !== undefined && fitted.fit >= LEAST_FIT;
  return line && (isStraight(line) || isStraight(fitLinearRate(crestsOf(errors), floor)))
    ? { rate: Math.sqrt(line.rate), line }
    : none("The curve’s tail is too short, or not close to a falling straight line.");
}

/** The same factor, from the theory. A rate of 1 or more stands, as it says why the run does not settle. */
export function predictedRateOf({ prediction, status }: RunRecord): PredictedRate {
  if (!prediction) return none("A rate belongs to the optimum at one λ.");
  const ending = status && UNSETTLED[status];
  return ending && prediction.rate !== null && prediction.rate < 1
    ? none(`The run ${ending}. The theory holds only near the optimum, where these settings would converge.`)
    : prediction;
}

/** For keeping many runs: about `count` evenly spaced iterations down to the floor, and the last. */
export function thinned(record: RunRecord, count = 300): RunRecord {
  if (isPath(record)) return record;
  const [length, floorAt] = [rowCount(record), errorsOf(record).findIndex(Number.isNaN)];
  const known = floorAt < 0 ? length : floorAt;
  const stride = Math.ceil(known / count);
  const isKept = (at: number) =>
    (at < known && at % stride === 0) || [known - 1, known, length - 1].includes(at);
  return { ...pickRows(record, [...record.objective.keys()].filter(isKept)), fitted: fittedRateOf(record) };
}
