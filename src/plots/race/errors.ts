// What a race shows of its runs' errors, beyond the readings of each.
import { errorsOf } from "../../experiment/readings.ts";
import { rowCount } from "../../experiment/record.ts";
import { methodNamed, sharesOptimum } from "../../solvers/registry.ts";
import type { Racer, Results } from "./results.ts";

/** The best proven lower bound on F*. No loss is negative, so 0 is one. */
function lowerBound({ solverRuns, reference }: Results): number {
  let bound = reference ? reference.objective - reference.accuracy : 0;
  for (const { solver, radius, objective, gap } of solverRuns) {
    const k = sharesOptimum({ solver, radius }) ? gap.findLastIndex(Number.isFinite) : -1;
    if (k >= 0) bound = Math.max(bound, objective[k] - gap[k]);
  }
  return Math.max(0, bound);
}

/** Until F* is certified they are against a lower bound, and so too high. Empty for a method that does not minimise F. */
export function errorsSoFar(run: Racer, results: Results): number[] {
  if (!sharesOptimum(run)) return [];
  return errorsOf({ ...run, optimum: run.optimum ?? { objective: lowerBound(results), accuracy: 0 } });
}

/** The setting that the method has found for itself by now, if it finds one. */
export function chosenBy({ solver, step }: Racer) {
  return step.length > 1 ? methodNamed(solver.method).chosen?.(solver, step[step.length - 1]) : undefined;
}

/** The iteration from which the rank has stayed that of X*. */
export function rankSettlesAt({ rank }: Racer, { reference }: Results): number | undefined {
  const k = rank.findLastIndex((value) => value !== reference?.rank) + 1;
  return k < rank.length ? k : undefined;
}

const FEWEST_COMPARED = 5;

function coincide(a: Racer, b: Racer): boolean {
  const [shorter, longer] = rowCount(a) < rowCount(b) ? [a, b] : [b, a];
  return (
    rowCount(shorter) >= FEWEST_COMPARED &&
    shorter.objective.every((value, k) => Math.abs(value - longer.objective[k]) <= 1e-10 * value)
  );
}

/** Says which curves hide each other. */
export function coincidenceNote(solverRuns: readonly Racer[]): string | undefined {
  const notes = solverRuns.flatMap((run, i) => {
    const twin = solverRuns.slice(0, i).find((other) => coincide(other, run));
    if (!twin) return [];
    const [searching, fixed] = [true, false].map((searches) =>
      [twin, run].find(({ solver }) => "L0" in solver === searches),
    );
    const why =
      searching && fixed && "step" in methodNamed(fixed.solver.method).options
        ? `${searching.label}’s search settles on ${fixed.label}’s step. Change L₀ to part them`
        : "they take the same steps here";
    return `${twin.label} and ${run.label} coincide: ${why}.`;
  });
  return notes.join(" ") || undefined;
}
