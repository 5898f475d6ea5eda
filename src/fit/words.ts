// What the page, the command line and the library say of a fit.
import { counted, listed } from "../data/words.ts";
import type { PreparationOptions } from "../experiment/preparation/options.ts";
import type { Metric } from "./options.ts";
import type { ColumnTrust } from "./trust.ts";

const CENTRES = { mean: "the mean", columns: "column", biases: "row and column biases" };

/** Such as "standardised, with the shrinkage undone". */
export function preparationWords(options: PreparationOptions): string {
  const { logarithms, standardise, centre, groups, intercept, unshrink } = options;
  const steps = [
    logarithms && "as logarithms",
    standardise && "standardised",
    centre && `centred by ${CENTRES[centre]}`,
    groups && "with an effect for each group",
    intercept && "with intercepts",
  ].filter(Boolean);
  return (steps.join(", ") || "as given") + (unshrink ? ", with the shrinkage undone" : "");
}

/** The one sentence on what was assumed. `reading` is the readers' half of it. */
export function assumptions(reading: string | undefined, options: PreparationOptions): string {
  return `${reading ? `${reading}; fitted` : "Fitted"} ${preparationWords(options)}.`;
}

export const columnBaselineLabel = (metric: Metric) => (metric === "accuracy" ? "commonest class" : "mean");

/** Names the columns whose fills are no better than their mean. */
export function trustWords(columns: readonly ColumnTrust[], metric: Metric): string {
  const named = (verdict: ColumnTrust["verdict"]) =>
    columns.flatMap((one) => (one.verdict === verdict ? one.name : []));
  const [better, weak, unknown] = [named("better"), named("no better"), named("too few to tell")];
  const where = ({ length }: readonly string[]) =>
    length === columns.length ? "every column" : counted(length, "column");
  const plain = `the column's ${columnBaselineLabel(metric)}`;
  return [
    better.length > 0 && `In ${where(better)} the fills are better than ${plain}.`,
    weak.length > 0 && `In ${where(weak)} the fills are no better than ${plain}: ${listed(weak)}.`,
    unknown.length > 0 && `In ${where(unknown)} too few values were held out to tell.`,
  ]
    .filter(Boolean)
    .join(" ");
}
