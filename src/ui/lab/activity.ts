import { sampleAt } from "../../experiment/record.ts";
import { acceptedGap, type Stop } from "../../experiment/stopping.ts";
import { isRunning, type Racer, reached } from "../../plots/race/results.ts";
import { sharesOptimum } from "../../solvers/registry.ts";
import { stopOf } from "../race/limits.ts";
import type { LabState } from "../race/state.ts";

export interface Activity {
  readonly label: string;
  /** From 0 to 1, where it can be told. */
  readonly share?: number;
}

/** Iterations that take longer leave the curves looking still. */
const SLOW_SECONDS = 0.1;

/** How near the run is to the first of its limits, or to its gap on a log scale. */
function shareDone(run: Racer, stop: Stop): number {
  if (reached(run) < 0) return 0;
  const [last, gaps] = [sampleAt(run, reached(run)), run.gap.filter(Number.isFinite)];
  const wanted = acceptedGap(stop, last.objective);
  const byGap =
    wanted && gaps.length > 1 ? Math.log(gaps[0] / (gaps.at(-1) ?? 0)) / Math.log(gaps[0] / wanted) : 0;
  const byLimits = [
    last.k / (stop.maxIterations ?? Number.POSITIVE_INFINITY),
    last.seconds / (stop.maxSeconds ?? Number.POSITIVE_INFINITY),
  ];
  return Math.min(1, Math.max(0, byGap || 0, ...byLimits));
}

/** The long work under way, if there is any. */
export function activityOf({
  experiment,
  solverRuns,
  summary,
  reference,
  referenceFailure,
  halt,
  playing,
}: LabState): Activity | undefined {
  if (halt || !experiment) return undefined;
  if (!summary) return { label: "Preparing the problem" };
  const running = solverRuns.filter(isRunning);
  const isSlow = ({ seconds }: Racer) =>
    seconds.length < 2 || (seconds.at(-1) ?? 0) > SLOW_SECONDS * seconds.length;
  if (playing && running.some((run) => summary.isLarge || isSlow(run))) {
    return {
      label: "Solving",
      share: Math.min(...running.map((run) => shareDone(run, stopOf(experiment, solverRuns.indexOf(run))))),
    };
  }
  const isOwed = !reference?.done && !referenceFailure && solverRuns.some(sharesOptimum);
  return isOwed && !(summary.isLarge && running.length > 0) ? { label: "Certifying F*" } : undefined;
}
