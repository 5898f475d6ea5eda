import type { Experiment } from "../../experiment/schema.ts";
import { DEFAULT_STOP, type Stop } from "../../experiment/stopping.ts";
import { isSame } from "../../experiment/tree.ts";
import { isAtLimit, type Racer } from "../../plots/race/results.ts";

export const stopOf = ({ solvers, stop }: Experiment, solver: number): Stop =>
  solvers[solver].stop ?? stop ?? DEFAULT_STOP;

function doubled(stop: Stop, runs: readonly Racer[]): Stop {
  const { maxIterations = 0, maxSeconds = 0 } = stop;
  const hasReached = (limit: Racer["status"]) => runs.some(({ status }) => status === limit);
  const longest = Math.max(maxSeconds, ...runs.map(({ seconds }) => seconds.at(-1) ?? 0));
  return {
    ...stop,
    ...(hasReached("iteration-limit") && { maxIterations: Math.max(2 * maxIterations, 10) }),
    ...(hasReached("time-limit") && { maxSeconds: Number((2 * longest).toPrecision(2)) }),
  };
}

/** Doubles each limit that was reached, in the experiment's rule or in a solver's own. */
export function extendedLimits({ solvers, stop }: Experiment, runs: readonly Racer[]) {
  const sharing = runs.filter((run, i) => isAtLimit(run) && !solvers[i].stop);
  return {
    stop: sharing.length > 0 ? doubled(stop ?? DEFAULT_STOP, sharing) : stop,
    solvers: solvers.map((solver, i) =>
      solver.stop && isAtLimit(runs[i]) ? { ...solver, stop: doubled(solver.stop, [runs[i]]) } : solver,
    ),
  };
}

/** Whether only the limits differ, and upwards: running on then gives what a restart would. */
export function onlyRaisesLimits(before: Experiment, after: Experiment): boolean {
  const split = (experiment: Experiment) => {
    const limits: number[] = [];
    const solvers = experiment.solvers.map((solver, i) => {
      const { maxIterations = Infinity, maxSeconds = Infinity, ...stop } = stopOf(experiment, i);
      limits.push(maxIterations, maxSeconds);
      return { ...solver, stop };
    });
    return { limits, others: { ...experiment, solvers, stop: undefined } };
  };
  const [old, raised] = [split(before), split(after)];
  return isSame(old.others, raised.others) && raised.limits.every((limit, i) => limit >= old.limits[i]);
}
