// Exact recovery from a share θ of the entries, as a sweep over rank, share and seed.
import { execute } from "../../experiment/execute.ts";
import type { RunRecord } from "../../experiment/record.ts";
import { recordOf } from "../../experiment/record-of.ts";
import { axesOf, runsAt, type SweepGrid, seedCount } from "../../plots/sweep-grid.ts";
import { MEASURES } from "../../plots/sweep-measures.ts";
import { completion, type ExecuteOptions } from "../solving.ts";

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1);

export const SIZE = 40;
export const RANKS = upTo(10);
export const THETA_STEP = 0.05;
const ALL_THETAS = upTo(20).map((i) => i / 20);
export const THETAS = ALL_THETAS.slice(0, 16);
/** So small that the solution all but interpolates. */
export const SHARE_OF_MAX = 1e-4;
export const ASKED_RANK = 5;
export const RANK_BEYOND = 12;

export interface Draw {
  readonly rank: number;
  readonly theta: number;
  readonly seed?: number;
}

const SOLVING = {
  lambda: { ofMax: SHARE_OF_MAX },
  solvers: [{ method: "auto" as const }],
  stop: { relativeGap: 1e-3, maxIterations: 2000 },
};

/** One cell, beside the rival that is told the rank. */
export const recovering = (draw: Draw) =>
  completion(
    { size: SIZE, ...draw },
    {
      ...SOLVING,
      solvers: [...SOLVING.solvers, { method: "lrgeom", rank: draw.rank, stop: { maxIterations: 200 } }],
    },
  );

export function diagram(draws: number, ranks = RANKS, thetas = THETAS) {
  const over = [
    { field: "problem.data.synthetic.theta", values: thetas },
    { field: "problem.data.synthetic.rank", values: ranks },
  ];
  const first = { size: SIZE, rank: ranks[0], theta: thetas[0] };
  return completion(first, { ...SOLVING, sweep: { over, seeds: upTo(draws) } });
}

/** The dimension of the square matrices of this rank. */
export const freedom = (rank: number) => rank * (2 * SIZE - rank);

/** Entries for each degree of freedom. */
export const priceOf = ({ rank, theta }: Draw) => (theta * SIZE ** 2) / freedom(rank);

/** The least θ from which on most draws are recovered, in one row of the sweep. NaN if there is none yet. */
export function edgeOf(grid: SweepGrid, row: number): number {
  const thetas = axesOf(grid.experiment)[0].values as number[];
  const recovered = (column: number) =>
    runsAt(grid, [column, row], 0).filter(MEASURES.recovered.value).length;
  const lastFailure = thetas.findLastIndex(
    (_, column) => 2 * recovered(column) <= seedCount(grid.experiment),
  );
  return thetas[lastFailure + 1] ?? Number.NaN;
}

/** The edge of one rank, among the shares that have more entries than it has degrees of freedom. */
export async function edgeAt({ rank, draws }: { rank: number; draws: number }, options?: ExecuteOptions) {
  const thetas = ALL_THETAS.filter((theta) => priceOf({ rank, theta }) > 1);
  const experiment = diagram(draws, [rank], thetas);
  const outcomes: RunRecord[][] = [];
  for await (const progress of execute(experiment, options))
    if (progress.type === "end") outcomes.push([recordOf(progress)]);
  return edgeOf({ experiment, outcomes }, 0);
}

const SLICES = 200;

/**
 * The share of n² Gaussian measurements at which the trace norm begins to recover a matrix of this rank, for
 * large n: the least mean squared distance from a Gaussian matrix to a multiple of the subdifferential.
 */
export function gaussianEdge(rank: number): number {
  const share = rank / SIZE;
  // The singular values of a Gaussian matrix over √n fill a quarter circle on [0, 2].
  const values = upTo(SLICES).map((i) => (2 * i - 1) / SLICES);
  const excess = (level: number) =>
    values.reduce((total, u) => total + Math.max(0, u - level) ** 2 * Math.sqrt(4 - u ** 2), 0) *
    (2 / SLICES / Math.PI);
  const normal = values.map((level) => share * (1 - share) * level ** 2 + (1 - share) ** 2 * excess(level));
  return share * (2 - share) + Math.min(...normal);
}
