// What the observations of a completion say nothing about.
import { tally } from "../linalg/sparse.ts";
import type { CompletionData } from "../problems/dataset.ts";
import { type Names, nameAt } from "./names.ts";
import type { Layout } from "./options.ts";
import { counted, listed } from "./words.ts";

/** Rows and columns are in one block if a chain of observed cells joins them. */
export interface Coverage {
  /** The block of each, or −1 if it has no observation. */
  readonly rows: Int32Array;
  readonly cols: Int32Array;
  readonly blocks: number;
}

export type Mark = "empty row" | "empty column" | "across blocks";

function rootOf(parents: Int32Array, from: number): number {
  let k = from;
  for (; parents[k] !== k; k = parents[k]) parents[k] = parents[parents[k]];
  return k;
}

/** Puts the columns of one row into one block. */
function join(parents: Int32Array, columns: Int32Array, from: number, to: number): void {
  const root = rootOf(parents, columns[from]);
  for (let e = from + 1; e < to; e++) parents[rootOf(parents, columns[e])] = root;
}

export function coverageOf({ rows, cols, pattern: { starts, columns } }: CompletionData): Coverage {
  // Union-find over the columns. A row is in the block of any of its own.
  const parents = new Int32Array(cols).map((_, j) => j);
  for (let i = 0; i < rows; i++)
    if (starts[i] < starts[i + 1]) join(parents, columns, starts[i], starts[i + 1]);
  const roots = tally(cols, columns).map((count, j) => (count > 0 ? rootOf(parents, j) : -1));
  return {
    rows: starts.subarray(0, rows).map((first, i) => (first < starts[i + 1] ? roots[columns[first]] : -1)),
    cols: roots,
    blocks: roots.reduce((count, block, j) => count + Number(block === j), 0),
  };
}

/** Why the prediction at a cell rests on no low-rank evidence, if it does not. An unknown ID has the index −1. */
export function markOf({ rows, cols }: Coverage, i: number, j: number): Mark | undefined {
  if (i < 0 || rows[i] < 0) return "empty row";
  if (j < 0 || cols[j] < 0) return "empty column";
  return rows[i] === cols[j] ? undefined : "across blocks";
}

const SHOWN = 5;

export function coverageWarnings(coverage: Coverage, names: Names, layout?: Layout): string[] {
  const warnings = (["rows", "cols"] as const).flatMap((side) => {
    // A grid's empty column gets no predictions to warn of.
    if (side === "cols" && layout === "grid") return [];
    const blocks = coverage[side];
    const shown: string[] = [];
    let empty = 0;
    for (let k = 0; k < blocks.length; k++)
      if (blocks[k] < 0 && empty++ < SHOWN) shown.push(nameAt(names[side], k));
    if (empty === 0) return [];
    const noun = side === "rows" ? "row" : "column";
    return `${counted(empty, `${noun} has`, `${noun}s have`)} no observations, so only the baseline is predicted there: ${listed(shown, SHOWN, empty)}.`;
  });
  if (coverage.blocks < 2) return warnings;
  return [
    ...warnings,
    `The observations fall into ${counted(coverage.blocks, "disconnected block")}, which share no row or column. The data does not determine the cells between them.`,
  ];
}
