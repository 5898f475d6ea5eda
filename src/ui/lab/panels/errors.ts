// The objective error F(Xₖ) − F*, and what is read off it.
import { fitLinearRate, type LinearRate } from "../../../experiment/rates.ts";
import { takesLambda } from "../../../solvers/registry.ts";
import type { Lane, Results } from "../state.ts";

/** The best proven lower bound on F*. No loss is negative, so 0 is one. */
function lowerBound({ lanes, reference }: Results): number {
  let bound = reference ? reference.objective - reference.accuracy : 0;
  for (const { solver, samples } of lanes) {
    const certified = takesLambda(solver) ? samples.findLast(({ gap }) => gap !== undefined) : undefined;
    if (certified?.gap !== undefined) bound = Math.max(bound, certified.objective - certified.gap);
  }
  return Math.max(0, bound);
}

/**
 * Against F* once that is certified, with NaN below its accuracy. Until then it is against a lower bound, and
 * so too high. Empty for a method that does not minimise F.
 */
export function errorsOf({ solver, samples }: Lane, results: Results): number[] {
  if (!takesLambda(solver)) return [];
  const { reference } = results;
  const [base, floor] = reference?.done
    ? [reference.objective, reference.accuracy]
    : [lowerBound(results), 0];
  return samples.map(({ objective }) => (objective - base > floor ? objective - base : Number.NaN));
}

/** A straight line on the semi-log plot explains at least this share of the variance. */
const LEAST_FIT = 0.9;

/** Undefined until F* is certified, and where the curve's tail is not close to a straight line. */
export function rateOf(lane: Lane, results: Results): LinearRate | undefined {
  if (!results.reference?.done) return undefined;
  const rate = fitLinearRate(errorsOf(lane, results), results.reference.accuracy);
  return rate && rate.fit >= LEAST_FIT ? rate : undefined;
}

/** Enough digits to tell the rate from 1. */
export function formatRate(rate: number): string {
  return rate.toFixed(Math.min(12, Math.max(3, 1 + Math.ceil(-Math.log10(1 - rate)))));
}

const FEWEST_COMPARED = 5;

function coincide(a: Lane, b: Lane): boolean {
  const [shorter, longer] = a.samples.length < b.samples.length ? [a, b] : [b, a];
  return (
    shorter.samples.length >= FEWEST_COMPARED &&
    shorter.samples.every(
      ({ k, objective }) => Math.abs(objective - longer.samples[k].objective) <= 1e-10 * objective,
    )
  );
}

/** Says which curves hide each other. */
export function coincidenceNote(lanes: readonly Lane[]): string | undefined {
  const notes = lanes.flatMap((lane, i) => {
    const twin = lanes.slice(0, i).find((other) => coincide(other, lane));
    if (!twin) return [];
    const isKnownPair = [twin.solver.method, lane.solver.method].sort().join() === "egm,pgm";
    const why = isKnownPair
      ? "EGM’s search settles on PGM’s step. Change L₀ to part them"
      : "they take the same steps here";
    return `${twin.label} and ${lane.label} coincide: ${why}.`;
  });
  return notes.join(" ") || undefined;
}
