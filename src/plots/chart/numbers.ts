import type { Plot, Table } from "../panel.ts";
import { spreadOf } from "./scale.ts";

/** Every point of a plot: a column for each series where they share their x, and otherwise a row for each point. */
export function numbersOf({ title, x, y, cells, series: lines }: Plot): Table {
  if (cells) {
    const rows = cells.y.flatMap((up, j) => cells.x.map((across, i) => [across, up, cells.values[j][i]]));
    return { kind: "table", title, columns: [x.label, y.label, cells.scale.label], rows };
  }
  const series = lines
    .filter((line) => !line.isMarking)
    .flatMap((line) => [
      line,
      ...Object.entries(spreadOf(line) ?? {}).map(([edge, values]) => ({
        ...line,
        name: `${line.name}, ${edge}`,
        y: values,
      })),
    ]);
  if (series.some(({ pointLabels }) => pointLabels)) {
    const rows = series.flatMap((each) =>
      each.x.map((value, i) => [each.name, each.pointLabels?.[i] ?? "", value, each.y[i]]),
    );
    return { kind: "table", title, columns: ["series", "point", x.label, y.label], rows };
  }
  const longest = series.reduce<readonly number[]>(
    (best, each) => (each.x.length > best.length ? each.x : best),
    [],
  );
  if (series.every((each) => each.x.every((value, i) => value === longest[i]))) {
    const rows = longest.map((value, i) => [value, ...series.map((each) => each.y[i] ?? null)]);
    return { kind: "table", title, columns: [x.label, ...series.map(({ name }) => name)], rows };
  }
  const rows = series.flatMap((each) => each.x.map((value, i) => [each.name, value, each.y[i]]));
  return { kind: "table", title, columns: ["series", x.label, y.label], rows };
}
