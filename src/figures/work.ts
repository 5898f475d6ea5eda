import type { Racer } from "./job.ts";
import { short } from "./numbers.ts";

/**
 * Counted work, which no clock disturbs, added up by method. `until` gives the iteration up to which a trace
 * counts, and otherwise all of it does.
 */
export function workText(traces: readonly Racer[], until?: (trace: Racer) => number): string {
  const total = (label: string, column: "products" | "svds") =>
    traces
      .filter((trace) => trace.label === label)
      .map((trace) => trace[column][Math.min(until?.(trace) ?? Infinity, trace[column].length - 1)])
      .reduce((all, value) => all + value, 0);
  return [...new Set(traces.map(({ label }) => label))]
    .map((label) => {
      const products = total(label, "products").toExponential(1).replace("+", "");
      return `${label}: ${products} multiply-adds, ${short(total(label, "svds"))} SVDs`;
    })
    .join("; ");
}
