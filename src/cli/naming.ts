// What `tracelab complete` says of the factors once their rows and columns have names.
import * as z from "zod";
import type { Names } from "../data/names.ts";
import type { Loaded } from "../data/read.ts";
import { type EndEntry, endsOf } from "../experiment/factors/loadings.ts";
import { namedSides } from "../experiment/factors/sides.ts";
import { MOST_UNSEEN } from "../fit/factors/unseen.ts";
import type { Model } from "../fit/model.ts";
import { asNumber, parseFlags } from "./flags.ts";
import { formatCell } from "./terminal.ts";

const SHOWN = { factors: 3, atEachEnd: 4 };

const topSchema = z.object({ top: z.int().min(1).max(MOST_UNSEEN).optional() });

export const topFlag = (value: string | undefined) => parseFlags(topSchema, { top: asNumber(value) }).top;

/** The two ends of the first factors, on the side that has names: the columns, if both do. */
export function leadingFactors({ train, names }: Loaded, { x }: Model, labels: Names) {
  const [side, weights] = labels.cols ? (["cols", x.v] as const) : (["rows", x.u] as const);
  const named = namedSides(train, names, labels)[side];
  const labelsOf = (entries: readonly EndEntry[]) => entries.map(({ label }) => label);
  return Array.from(x.s.subarray(0, SHOWN.factors), (_, k) => {
    const { high, low } = endsOf(weights, k, named, SHOWN.atEachEnd);
    return { high: labelsOf(high), low: labelsOf(low) };
  });
}

export function factorsText(factors: ReturnType<typeof leadingFactors> = []): string {
  const line = (lead: string, labels: readonly string[]) => `${lead} ${formatCell(labels.join("; "))}\n`;
  return factors
    .map(({ high, low }, k) => line(`factor ${k + 1}  +`, high) + line("          −", low))
    .join("");
}
