// Which of the settings that an assignment fixes were changed in a run.

import { toFields } from "../../../experiment/link/fields.ts";
import type { Experiment } from "../../../experiment/schema.ts";
import { ALL_CONTROLS, namesIn, type Restrictions } from "../../kit/access.ts";
import type { Subject } from "../subject.ts";

const fieldsOf = (subject: Subject) =>
  new Map("figure" in subject ? new URLSearchParams(subject.settings) : toFields(subject.experiment));

/** The names under which a link can fix this field of an experiment: its own, and those of its groups. */
function controlsOver(field: string, { solvers }: Experiment): string[] {
  const [head, next = ""] = field.split(".");
  if (["v", "note"].includes(head)) return [];
  if (field.endsWith(".code")) return ["code"];
  const method = head.replace(/_\d+$/, "");
  if (head === "solvers") return ["solvers", ALL_CONTROLS];
  if (solvers.some((solver) => solver.method === method))
    return [`${method}.${next}`, "solvers", ALL_CONTROLS];
  if (["stop", "path", "sweep"].includes(head)) return [field, head, ALL_CONTROLS];
  if (head === "lambda" || head === "radius") return [head, "lambda", ALL_CONTROLS];
  if (head === "data") return ["data", ALL_CONTROLS];
  // The controls of a table's preparation stand with its data.
  if (head === "problem" && next !== "delta") return [next, "data", ALL_CONTROLS];
  return [next || head, "problem", ALL_CONTROLS];
}

const LONGEST_VALUE = 40;
const written = (text: string | undefined) =>
  text === undefined ? "not set" : text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;

/** Each as "rank: 3 → 5". What is hidden is as fixed as what is locked. */
export function changedLocks(set: Subject, { lock, hide }: Restrictions, run: Subject): string[] {
  const fixed = [...namesIn(lock), ...namesIn(hide)];
  const [before, after] = [fieldsOf(set), fieldsOf(run)];
  const isFixed = (field: string) => {
    if ("figure" in set) return "figure" in run && fixed.includes(field);
    if ("figure" in run) return false;
    // A path stands in for λ, and a sweep adds to the experiment, when the run comes from their views.
    const isOfOtherView = /^(path|sweep)\b/.test(field) && !set.experiment.path && !set.experiment.sweep;
    const solvers = [...set.experiment.solvers, ...run.experiment.solvers];
    return (
      !isOfOtherView &&
      controlsOver(field, { ...set.experiment, solvers }).some((name) => fixed.includes(name))
    );
  };
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((field) => before.get(field) !== after.get(field) && isFixed(field))
    .map((field) => `${field}: ${written(before.get(field))} → ${written(after.get(field))}`);
}
