import type { Contents } from "../../../../workers/data/importing.ts";
import { counted } from "../../../data/words.ts";
import { formatCount } from "../../kit/format.ts";

function describeTraining({ kind, rows, cols, samples }: Contents): string {
  if (kind === "classification") return `${counted(samples, "matrix sample")} of ${rows} × ${cols}.`;
  if (kind !== "completion")
    return `${counted(samples, "sample")} with ${counted(rows, "feature")}, and ${counted(cols, kind === "multitask" ? "task" : "target")} to predict.`;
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
