// Makes a valid experiment of a damaged one, changing as little as it can.

import { InputError } from "../../problems/input-error.ts";
import { fieldName, type Issue, SchemaError } from "../issues.ts";
import { type Experiment, parseExperiment } from "../schema.ts";
import { type Path, valueAt, withValue } from "../tree.ts";

export interface Repaired {
  readonly experiment: Experiment;
  /** What was wrong, a sentence for each fault. */
  readonly faults: string[];
}

const MAX_REPAIRS = 100;
const SAMPLING = ["theta", "oversampling", "observations"];

/** Generator settings that can be at odds with the rest, or past a limit, in the order they are given up. */
const SUSPECTS = [["design"], ["rank"], ["rows", "cols"], SAMPLING, ["rows", "cols", "rank", ...SAMPLING]];

export function tryParse(value: unknown): Experiment | InputError {
  try {
    return parseExperiment(value);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Drops a bad value; fills in a missing one; and failing both, gives up what holds it. */
function mend(value: unknown, path: Path, fallback: Experiment, filled: Set<string>): unknown {
  if (path.length === 0) return fallback;
  if (valueAt(value, path) !== undefined) return withValue(value, path, undefined);
  const place = path[0] === "lambda" && fallback.path ? ["path"] : path;
  const isInSolver = path[0] === "solvers" && path.length > 1;
  const standIn = isInSolver || filled.has(fieldName(place)) ? undefined : valueAt(fallback, place);
  if (standIn === undefined) return mend(value, path.slice(0, -1), fallback, filled);
  filled.add(fieldName(place));
  return withValue(value, place, standIn);
}

function withFeasibleSizes(value: unknown, fallback: Experiment): unknown {
  const restore = (tree: unknown, path: Path) => withValue(tree, path, valueAt(fallback, path));
  const candidates = SUSPECTS.map((names) =>
    names.reduce((tree, name) => restore(tree, ["problem", "data", "synthetic", name]), value),
  );
  return candidates.find((tree) => !(tryParse(tree) instanceof InputError)) ?? restore(value, ["problem"]);
}

export function repair(damaged: unknown, fallback: Experiment): Repaired {
  const faults: string[] = [];
  const filled = new Set<string>();
  let value = damaged;
  let emptied: string | undefined;
  const report = ({ path, message }: Issue) => {
    // That a value is missing is no news just after it was dropped.
    const isEcho = valueAt(value, path) === undefined && emptied?.startsWith(fieldName(path));
    if (!isEcho) faults.push(message);
    emptied = fieldName(path);
  };
  for (let count = 0; count < MAX_REPAIRS; count++) {
    const result = tryParse(value);
    if (!(result instanceof InputError)) return { experiment: result, faults };
    if (result instanceof SchemaError) {
      const [issue] = result.issues;
      report(issue);
      value = mend(value, issue.path, fallback, filled);
    } else {
      faults.push(result.message);
      value = withFeasibleSizes(value, fallback);
    }
  }
  return { experiment: fallback, faults };
}
