import type { Column, Role } from "../../../data/options.ts";
import { counted } from "../../../data/words.ts";
import { kindOf } from "../../../problems/kinds/index.ts";
import type { Contents } from "../../../rpc/importing.ts";
import { formatCount } from "../../kit/format.ts";

function describeTraining({ kind, rows, cols, samples }: Contents): string {
  const { hasMatrixSamples, hasColumnModels, hasTasks } = kindOf({ kind });
  if (hasMatrixSamples) return `${counted(samples, "matrix sample")} of ${rows} × ${cols}.`;
  if (hasColumnModels)
    return `${counted(samples, "sample")} with ${counted(rows, "feature")}, and ${counted(cols, hasTasks ? "task" : "target")} to predict.`;
  const missing = rows * cols - samples;
  return `${counted(rows, "row")} and ${counted(cols, "column")}, with ${counted(samples, "value")} known and ${missing > 0 ? formatCount(missing) : "none"} to fill in.`;
}

export function describeContents(contents: Contents): string {
  const { testSamples } = contents;
  const test = testSamples === undefined ? "" : ` The test file holds ${formatCount(testSamples)}.`;
  return describeTraining(contents) + test;
}

export function describeSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export const ROLE_WORDS: Record<Role, string> = {
  name: "row names",
  group: "groups",
  row: "row ID",
  column: "column ID",
  value: "values",
  feature: "feature",
  target: "target",
  label: "class label",
  task: "task",
  ignore: "ignore",
};

const MOST_RUNS = 8;

/** The roles of a table that is too wide to see whole: "1–103 feature, 104–117 target". */
export function describeRoles(columns: readonly Column[]): string {
  const starts = [...columns.keys()].filter((j) => columns[j].role !== columns[j - 1]?.role);
  const runs = starts.map((first, k) => {
    const end = starts[k + 1] ?? columns.length;
    return `${end > first + 1 ? `${first + 1}–` : ""}${end} ${ROLE_WORDS[columns[first].role]}`;
  });
  return runs.slice(0, MOST_RUNS).join(", ") + (runs.length > MOST_RUNS ? ", …" : "");
}
