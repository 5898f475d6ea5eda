// The trust region's quadratic convergence at a fixed rank, which §3 takes from Absil, Mahony and Sepulchre.
import { leastSquaresLine } from "../../experiment/rates.ts";
import type { Plot } from "../../plots/panel.ts";
import { type Finding, reading } from "../claim.ts";
import { curve, logAxis, plot } from "../drawing.ts";
import type { FigureJob, Outcome } from "../job.ts";
import { last, listOf, short } from "../numbers.ts";
import { completion, EXAMPLE } from "./shared.ts";

/** Relative distances below this are not known, since X* itself is computed. */
const FLOOR = 1e-12;
const FITTED_STEPS = 3;
const NEARLY_TWO = 1.7;

export function quadraticJob(seed: number): FigureJob {
  return {
    name: "rank 10, λ = 10",
    experiment: {
      version: 1,
      problem: completion(EXAMPLE, seed),
      lambda: 10,
      solvers: [{ method: "trust-region", rank: 10, precondition: "never", start: { spectral: 10 } }],
      stop: { relativeGap: 1e-13, maxIterations: 30 },
    },
    measures: { reference: true, distance: true },
  };
}

/** After each step that moved, for as long as it is above the floor. */
function relativeDistances({ traces: [{ distance }], reference }: Outcome): number[] {
  const all = distance
    .filter((value, k) => value !== distance[k - 1])
    .map((value) => value / (reference?.norm ?? 1));
  const end = all.findIndex((value) => !(value > FLOOR));
  return end < 0 ? all : all.slice(0, end);
}

export function quadraticPlot(outcome: Outcome): Plot {
  const errors = relativeDistances(outcome);
  const [x, y] = [errors.slice(0, -1), errors.slice(1)];
  const [trace] = outcome.traces;
  const power = (name: string, order: number, dash: "dash" | "dot") =>
    curve(
      trace,
      x.map((value) => last(y) * (value / last(x)) ** order),
      { name, x, style: { colour: "grey", dash }, guide: true },
    );
  return plot(
    "Each error against the one before",
    { ...logAxis("‖Xₖ − X*‖F / ‖X*‖F"), reversed: true },
    logAxis("The next"),
    [curve(trace, y, { x, mark: "line+points" }), power("Linear", 1, "dot"), power("Quadratic", 2, "dash")],
    { note: "The slope is the order of convergence." },
  );
}

export function quadraticClaim(outcome: Outcome): Finding {
  const errors = relativeDistances(outcome).slice(-FITTED_STEPS - 1);
  const logs = errors.map(Math.log);
  const order = leastSquaresLine(logs.slice(0, -1), logs.slice(1)).slope;
  // The step that ends below the floor is not fitted, though it may be the first of the fast phase.
  const [before, latest] = logs.slice(-2);
  const reachedFloor = last(outcome.traces[0].distance) <= FLOOR * (outcome.reference?.norm ?? 1);
  const isHidden = reachedFloor && Math.log(FLOOR) - latest <= NEARLY_TWO * (latest - before);
  return {
    text: `At a fixed rank, the order of its last steps is ${NEARLY_TWO} or more.`,
    source: reading("§3", "quadratic rate of convergence"),
    measured: `order ${short(order)}, from errors of ${listOf(errors, "", 2)}`,
    holds: order >= NEARLY_TWO,
    isClose: errors.length < 3 || (order < NEARLY_TWO && isHidden),
  };
}
