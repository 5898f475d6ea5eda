// The reader's own method, against the three that it may grow into.

import { settledWithin } from "../../experiment/readings.ts";
import type { Table } from "../../plots/panel.ts";
import { curvesOf, type RacedRun } from "../race.ts";
import { completion, type ExecuteOptions, follow } from "../solving.ts";

export const STARTER = `function* solve({ start, gradient, shrink, lambda, L, Matrix }) {
  let X = start;
  let Z = start; // where the next step is taken from
  let t = 1;
  for (;;) {
    yield X;
    const Y = Matrix.sub(Z, Matrix.mul(gradient(Z), 1 / L));
    const next = shrink(Y, lambda / L);

    const tNext = 1; // 1. your turn: the next t
    Z = next; // 2. your turn: carry on past next, away from X

    X = next;
    t = tNext;
  }
}
`;

export const RACED = { size: 30, rank: 2, theta: 0.4 };
/** With L = 1, a threshold of λ in place of λ/L would go unnoticed. */
const SCALE = 2;
export const ITERATIONS = 300;
export const TOLERANCES = [1e-2, 1e-8];

export interface Entry {
  readonly code: string;
  readonly seed?: number;
}

export const racing = ({ code, seed }: Entry) =>
  completion(
    { ...RACED, seed },
    {
      lambda: { ofMax: 0.03 },
      solvers: [
        { method: "pgm", label: "ISTA" },
        { method: "agm", L0: SCALE, label: "FISTA" },
        { method: "agm", L0: SCALE, restart: true, label: "FISTA, restarted" },
        { method: "custom", code },
      ],
      stop: { maxIterations: ITERATIONS, maxSeconds: 10 },
    },
    { scale: SCALE },
  );

export const raceOwn = async (entry: Entry, options?: ExecuteOptions) =>
  curvesOf(await follow(racing(entry), () => {}, options));

/** The first iteration at which two curves differ by more than rounding, or −1. */
export const partingOf = (a: RacedRun, b: RacedRun) =>
  a.errors.findIndex((error, k) => Math.abs(error - b.errors[k]) > 1e-9 * a.errors[0]);

export function scoreTable(curves: readonly RacedRun[] = []): Table {
  const score = (curve: RacedRun, tolerance: number) => {
    const k = settledWithin(curve, tolerance);
    return Number.isFinite(k) ? k : null;
  };
  return {
    kind: "table",
    title: "Iterations until the error stays below",
    columns: ["method", "10⁻²", "10⁻⁸"],
    rows: curves.map((curve) => [curve.label, ...TOLERANCES.map((tolerance) => score(curve, tolerance))]),
    note: `A dash means that ${ITERATIONS} iterations were too few, or that the method diverged or failed.`,
  };
}
