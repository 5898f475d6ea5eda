import { InputError } from "../problems/input-error.ts";
import { quote } from "./issues.ts";
import { type Experiment, parseExperiment } from "./schema.ts";
import { fieldsOf, type SweepAxis } from "./sweep-schema.ts";
import { type Path, valueAt, withValue } from "./tree.ts";

type Value = SweepAxis["values"][number];

/** One combination of a sweep. An experiment without a sweep is a single cell. */
export interface Cell {
  readonly index: number;
  /** A value for each swept field. */
  readonly values: readonly Value[];
  /** Null for data that has none. */
  readonly seed: number | null;
  /** It has no sweep, and gives this cell's runs when run alone. */
  readonly experiment: Experiment;
}

export const pathOfField = (field: string): Path =>
  field.split(".").map((key) => (/^\d+$/.test(key) ? Number(key) : key));

/** Whichever part of the data draws at random has a `seed`. */
export function seedPath({ problem: { data } }: Experiment): Path | undefined {
  const part = Object.keys(data).find((key) => valueAt(data, [key, "seed"]) !== undefined);
  return part === undefined ? undefined : ["problem", "data", part, "seed"];
}

/** Consecutive seeds, from the first that it has. None for data that is not drawn at random. */
export function seedsFor(experiment: Experiment, count: number): number[] | undefined {
  const path = seedPath(experiment);
  const first = experiment.sweep?.seeds?.[0] ?? (path && (valueAt(experiment, path) as number));
  return first === undefined || count < 2 ? undefined : Array.from({ length: count }, (_, i) => first + i);
}

/** The same race on ten draws of its data. Its note spoke of one. */
export const overSeeds = (experiment: Experiment): Experiment => ({
  ...experiment,
  note: undefined,
  sweep: { seeds: seedsFor(experiment, 10) },
});

export function withField(experiment: unknown, field: string, value: unknown): unknown {
  const path = pathOfField(field);
  const end = path.findLastIndex((key) => typeof key === "number") + 1;
  if (valueAt(experiment, path.slice(0, end)) === undefined)
    throw new InputError(`the experiment has no ${path.slice(0, end).join(".")}; lists count from 0`);
  return withValue(experiment, path, value);
}

/** Inline data can be large, so cells share it unless the sweep changes it. */
function parseCell(cell: Experiment, { problem }: Experiment): Experiment {
  const { data, kind } = cell.problem;
  if (data !== problem.data || kind !== problem.kind || "synthetic" in data || "file" in data)
    return parseExperiment(cell);
  const path = ["problem", "data"];
  return withValue(parseExperiment(withValue(cell, path, { file: "inline" })), path, data) as Experiment;
}

/** Every cell, checked. Throws an InputError that names the first that is not a valid experiment. */
export function cellsOf({ sweep, ...base }: Experiment): Cell[] {
  const { over = [], seeds } = sweep ?? {};
  const seedAt = seedPath(base);
  if (seeds && !seedAt)
    throw new InputError("sweep.seeds: this data is given, not drawn at random, so it has no seed to vary");
  const combinations = over.reduce<Value[][]>(
    (heads, { values }) => heads.flatMap((head) => values.map((value) => [...head, value])),
    [[]],
  );
  const experimentAt = (values: Value[], seed: number | undefined): Experiment => {
    if (!sweep) return base;
    try {
      let cell: unknown = seedAt && seed !== undefined ? withValue(base, seedAt, seed) : base;
      for (const [i, axis] of over.entries())
        for (const field of fieldsOf(axis)) cell = withField(cell, field, values[i]);
      return parseCell(cell as Experiment, base);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const where = over.map(({ field }, i) => `${field} = ${quote(values[i])}`).join(", ");
      throw new InputError(`sweep, at ${where || `seed ${seed}`}: ${error.message}`);
    }
  };
  return combinations
    .flatMap((values) =>
      (seeds ?? [undefined]).map((seed) => ({ values, experiment: experimentAt(values, seed) })),
    )
    .map((cell, index) => ({
      ...cell,
      index,
      seed: seedAt ? (valueAt(cell.experiment, seedAt) as number) : null,
    }));
}
