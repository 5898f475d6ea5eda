// A sweep's outcomes, looked up by the place of each swept field.

import type { RunRecord } from "../experiment/record.ts";
import type { Experiment } from "../experiment/schema.ts";
import { pathOfField } from "../experiment/sweep.ts";
import { isGeometric } from "../experiment/sweep-axis.ts";
import type { SweepAxis } from "../experiment/sweep-schema.ts";
import { formatNumber } from "./format.ts";
import { legendOf } from "./legend.ts";
import type { Axis } from "./panel.ts";

export interface SweepGrid {
  readonly experiment: Experiment;
  /** In the order of the cells, an outcome for each solver. A cell that is not yet done has none. */
  readonly outcomes: readonly (readonly RunRecord[] | undefined)[];
}

/** For each swept field, the position of one of its values. */
export type Place = readonly number[];

export const axesOf = ({ sweep }: Experiment): readonly SweepAxis[] => sweep?.over ?? [];
export const seedCount = ({ sweep }: Experiment): number => sweep?.seeds?.length ?? 1;

/** The cell of the first seed. */
export function cellIndex(experiment: Experiment, place: Place): number {
  const index = axesOf(experiment).reduce((sum, { values }, axis) => sum * values.length + place[axis], 0);
  return index * seedCount(experiment);
}

/** One solver's finished runs at a place, over the seeds. */
export function runsAt({ experiment, outcomes }: SweepGrid, place: Place, solver: number): RunRecord[] {
  const first = cellIndex(experiment, place);
  return outcomes.slice(first, first + seedCount(experiment)).flatMap((cell) => cell?.[solver] ?? []);
}

const NAMES: Record<string, string> = {
  theta: "θ, the share observed",
  lambda: "λ",
  ofMax: "λ/λmax",
  rho: "ρ",
  delta: "δ",
  gamma: "γ",
  L0: "L₀",
  rank: "true rank",
  cols: "columns",
};

export function fieldLabel({ solvers }: Experiment, field: string): string {
  const [part, index, ...rest] = pathOfField(field);
  const last = String(rest.at(-1) ?? index ?? part);
  const isOption = part === "solvers";
  const name =
    isOption && last === "rank"
      ? last
      : (NAMES[last] ?? last.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
  const owner = isOption && solvers.length > 1 && legendOf(solvers)[index as number]?.label;
  return owner ? `${name} of ${owner}` : name;
}

export const valueText = (value: SweepAxis["values"][number]): string =>
  typeof value === "number" ? formatNumber(value) : String(value);

/** Such as "θ = 0.3". */
export const settingText = (experiment: Experiment, { field, values }: SweepAxis, at: number): string =>
  `${fieldLabel(experiment, field).split(",")[0]} = ${valueText(values[at])}`;

/** Such as ", at θ = 0.3", for the fields from this one on. */
export function heldText(experiment: Experiment, place: Place, from: number): string {
  const held = axesOf(experiment).flatMap((axis, i) =>
    i < from ? [] : settingText(experiment, axis, place[i]),
  );
  return held.length > 0 ? `, at ${held.join(", ")}` : "";
}

/** Where each value lies on a plot. Words and switches stand side by side. */
export function layOut(
  experiment: Experiment,
  { field, values }: SweepAxis,
): { axis: Axis; positions: number[]; order: number[] } {
  const label = fieldLabel(experiment, field);
  const numbers = values.filter((value) => typeof value === "number");
  const order = [...values.keys()];
  if (numbers.length < values.length) {
    const ticks = values.map((value, at) => ({ at, label: valueText(value) }));
    return { axis: { label, ticks }, positions: order, order };
  }
  const axis = { label, log: isGeometric(numbers), integer: numbers.every(Number.isInteger) };
  return { axis, positions: numbers, order: order.sort((a, b) => numbers[a] - numbers[b]) };
}
