// Guesses the roles in a table of samples, and what kind of problem a table is meant for.

import { kindOf } from "../../problems/kinds/index.ts";
import { takesLabels } from "../../problems/losses/index.ts";
import type { Purpose, Role } from "../options.ts";
import { namesRows, type Profile } from "./profile.ts";

const TASK_HEADER = /^task([ _.-]?(id|name))?$/i;
const OUTCOME_HEADER = /^(y|target|label|class|response|outcome|digit|letter)[ _.]?\d*$/i;
/** As in p_3_7: a row and a column of a flattened matrix. */
const PIXEL_HEADER = /^\D*(\d+)\D+(\d+)\D?$/;

const stem = ({ header }: Profile) => header?.replace(/\d+/g, "");
const isBinary = (column: Profile) => column.distinct <= 2 && (column.isWhole || column.isText);
const holdsClasses = (column: Profile) =>
  !!column.classes ||
  ((column.isText || column.isWhole) && column.distinct <= Math.min(50, column.cells.length / 2));

/** The columns named as outcomes; or else a run at the end that differs from the rest; or else the last. */
function outcomes(columns: readonly Profile[], free: readonly number[]): number[] {
  const named = free.filter((j) => OUTCOME_HEADER.test(columns[j].header ?? ""));
  if (named.length > 0 && named.length < free.length) return named;
  const [first, last] = [columns[free[0]], columns[free[free.length - 1]]];
  const runOf = (belongs: (column: Profile) => boolean) =>
    free.slice(free.findLastIndex((j) => !belongs(columns[j])) + 1);
  if (last.classes && !first.classes && isBinary(last))
    return runOf((column) => !!column.classes && isBinary(column));
  if (stem(last) !== stem(first)) {
    const run = runOf((column) => stem(column) === stem(last));
    if (run.length <= free.length / 2) return run;
  }
  return first.isText && !last.isText ? [free[0]] : free.slice(-1);
}

/** The shape that headers such as p_0_0 … p_15_7 spell out, row after row. */
function spelledShape(headers: readonly (string | undefined)[]): [number, number] | undefined {
  const places = headers.map((header) =>
    PIXEL_HEADER.exec(header ?? "")
      ?.slice(1)
      .map(Number),
  );
  const [first, last] = [places[0], places.at(-1)];
  if (!first || !last) return undefined;
  const [rows, cols] = [last[0] - first[0] + 1, last[1] - first[1] + 1];
  const isInOrder = places.every(
    (place, k) => place?.[0] === first[0] + Math.floor(k / cols) && place[1] === first[1] + (k % cols),
  );
  return isInOrder && rows * cols === places.length ? [rows, cols] : undefined;
}

export function guessShape(headers: readonly (string | undefined)[]): [number, number] | undefined {
  const side = Math.sqrt(headers.length);
  return spelledShape(headers) ?? (Number.isInteger(side) && side > 0 ? [side, side] : undefined);
}

export function sampleRoles(columns: readonly Profile[], { kind, loss }: Purpose): Role[] {
  const { hasTasks, hasMatrixSamples } = kindOf({ kind });
  const roles = columns.map(({ given }) => given);
  const takesFeatures = !roles.includes("feature");
  const free = () => roles.flatMap((role, j) => (role ? [] : j));
  const task = columns.findIndex(({ header }) => TASK_HEADER.test(header ?? ""));
  if (task >= 0 && !roles.includes("task")) roles[task] ??= hasTasks ? "task" : "ignore";
  const [first] = columns;
  const isNames =
    first.isIndex || (namesRows(first) && !holdsClasses(first) && !OUTCOME_HEADER.test(first.header ?? ""));
  if (isNames && !roles.includes("name")) roles[0] ??= "name";
  if (!roles.includes("target") && !roles.includes("label") && free().length > 0) {
    const guessed = outcomes(columns, free());
    for (const j of hasMatrixSamples ? guessed.slice(-1) : guessed)
      roles[j] = takesLabels(loss) || columns[j].isText ? "label" : "target";
  }
  const pixels = free().filter((j) => PIXEL_HEADER.test(columns[j].header ?? ""));
  const onlyPixels = pixels.length > free().length / 2 && spelledShape(pixels.map((j) => columns[j].header));
  const isFeature = (j: number) => takesFeatures && !columns[j].isText && (!onlyPixels || pixels.includes(j));
  return roles.map((role, j) => role ?? (isFeature(j) ? "feature" : "ignore"));
}

/** A table with gaps is one to complete. A full one is taken for samples if it has something to predict. */
export function guessPurpose(columns: readonly Profile[], isArff: boolean): Purpose {
  const completion: Purpose = { kind: "completion", loss: "squared" };
  const roles = sampleRoles(
    columns.map((one) => ({ ...one, given: undefined })),
    { kind: "multitask", loss: "squared" },
  );
  const having = (...wanted: Role[]) => columns.filter((_, j) => wanted.includes(roles[j]));
  const [features, targets] = [having("feature"), having("target", "label")];
  if (features.length === 0 || targets.length === 0) return completion;
  if (features.some((column) => column.numbers < 0.98 * column.cells.length)) return completion;
  const loss = targets.every(isBinary) ? "logistic" : "squared";
  if (roles.includes("task")) return { kind: "multitask", loss };
  const isMeant = isArff || OUTCOME_HEADER.test(targets[0].header ?? "");
  if (targets.length > 1) {
    if (takesLabels(loss)) return { kind: "multitask", loss };
    return isMeant ? { kind: "regression", loss } : completion;
  }
  const [target] = targets;
  if (!holdsClasses(target) || (!isMeant && target.cells.length < 100)) return completion;
  const headers = features.map(({ header }) => header);
  const isImage =
    spelledShape(headers) ??
    (features.length >= 16 && guessShape(headers) && features.every((column) => column.isWhole));
  if (isImage) return { kind: "classification", loss: "logistic" };
  // A survey's answers are all like classes, and none of them is the outcome.
  return isMeant || features.length > 200 || !features.every(holdsClasses)
    ? { kind: "multitask", loss: "logistic" }
    : completion;
}
