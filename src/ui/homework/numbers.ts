// The numbers of a plot or a table, as a report carries them for checking.
import * as z from "zod";
import type { Panel } from "../../plots/panel.ts";

const cell = z.union([z.number(), z.string(), z.null()]);

/**
 * All that a panel shows, without how it is drawn. A table has a list for each column. A plot has one for its
 * heatmap, if any, and then two for each series: its y and its x.
 */
export const numbersSchema = z.object({
  title: z.string(),
  isTable: z.boolean(),
  lists: z.array(z.object({ name: z.string(), values: z.array(cell) })),
});

export type Numbers = z.output<typeof numbersSchema>;
export type Cell = z.output<typeof cell>;

/** Times differ from run to run, so they are neither kept here nor compared. */
const isTime = (label: string) => /\b(seconds?|times?)\b|\(m?s\)/i.test(label);

function listsOf(panel: Panel): { name: string; values: readonly Cell[] }[] {
  if (panel.kind === "table") {
    const columns = panel.columns.map((name, j) => ({
      name,
      values: panel.rows.map((row) => row[j] ?? null),
    }));
    return isTime(panel.title) ? [] : columns.filter(({ name }) => !isTime(name));
  }
  const { x, y, cells, series } = panel;
  // Which points a curve against time keeps may depend on the times too.
  if ([x, y, cells?.scale].some((axis) => axis && isTime(axis.label))) return [];
  return [
    ...(cells ? [{ name: cells.scale.label, values: cells.values.flat() }] : []),
    ...series.flatMap((line) => [
      { name: `${line.name}, ${y.label}`, values: line.y },
      { name: `${line.name}, ${x.label}`, values: line.x },
    ]),
  ];
}

export function numbersOf(panel: Panel): Numbers {
  const lists = listsOf(panel).map(({ name, values }) => ({
    name,
    values: values.map((value) => (typeof value === "number" && !Number.isFinite(value) ? null : value)),
  }));
  return { title: panel.title, isTable: panel.kind === "table", lists };
}
