import { type Experiment, type ExperimentInput, experimentSchema, parseExperiment } from "../schema.ts";
import { withoutDefaults } from "./defaults.ts";
import { type Field, fromFields, toFields } from "./fields.ts";
import { type Repaired, repair } from "./repair.ts";

/** A view's own settings share the query with the experiment, under this prefix. */
export const VIEW_PREFIX = "view.";

/** Worth reading in a link even at their defaults. */
const ALWAYS_WRITTEN = ["v", "kind", "loss", "rows", "cols", "rank", "seed", "solvers"];

function fieldsOf(experiment: Experiment): Field[] {
  const all = toFields(experiment);
  const needed = toFields(withoutDefaults(experimentSchema, experiment) as Experiment).map(([name]) => name);
  // A group of nothing but defaults keeps its first field, or it would be lost.
  const kept = needed.map((name) => all.find(([other]) => `${other}.`.startsWith(`${name}.`))?.[0]);
  return all.filter(([name]) => ALWAYS_WRITTEN.includes(name) || kept.includes(name));
}

/** For an experiment that has been checked. */
export const queryOf = (experiment: Experiment) => new URLSearchParams(fieldsOf(experiment));

/** Throws an InputError if the experiment is not valid. */
export const encodeExperiment = (input: ExperimentInput) => queryOf(parseExperiment(input));

/** Never throws: what is missing or wrong is reported, and taken from the defaults or from `fallback`. */
export function decodeExperiment(query: URLSearchParams, fallback: Experiment): Repaired {
  const fields = [...query].filter(([name]) => !name.startsWith(VIEW_PREFIX));
  if (fields.length === 0) return { experiment: fallback, faults: [] };
  const read = fromFields(fields);
  const { experiment, faults } = repair(read.value, fallback);
  return { experiment, faults: [...read.faults, ...faults] };
}

export type ExperimentView = "lab" | "path" | "sweep";

/** The view of the page that shows all of it. */
export const viewFor = ({ sweep, path }: ExperimentInput): ExperimentView =>
  sweep ? "sweep" : path ? "path" : "lab";
