// The user's table with its gaps filled. Observed cells are copied from the file as text, so they cannot change.

import { markOf } from "../data/coverage.ts";
import type { Design } from "../data/layouts/samples.ts";
import { FILE_LIMITS } from "../data/limits.ts";
import { allNames, nameAt, placesOf } from "../data/names.ts";
import type { Loaded } from "../data/read.ts";
import { columnsWith, type Reading } from "../data/table/reading.ts";
import { Records } from "../data/table/records.ts";
import { listed } from "../data/words.ts";
import type { Cell } from "../data/write/csv.ts";
import type { CompletionData } from "../problems/dataset.ts";
import { requireWithin } from "../problems/limits.ts";
import { takesLabels } from "../problems/losses/index.ts";
import { type Model, predictCells, predictRow, predictSample } from "./model.ts";

const POWERS = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** To seven digits, and at least three decimals: longer predictions would only hide the observed values. */
export function rounded(value: number): number {
  if (Math.abs(value) >= 1e15) return value;
  const power = POWERS[Math.max(3, 6 - Math.floor(Math.log10(Math.abs(value))))];
  return power ? Math.round(value * power) / power : Number(value.toPrecision(7));
}

/** A row of output, and what is to be said of its predictions. */
export interface NotedRow {
  readonly cells: Cell[];
  /** Undefined for a line that is no part of the table, such as a title. */
  readonly note?: string;
}

function rowNote({ coverage }: Model, { names }: Loaded, i: number, filled: readonly number[]): string {
  if (!coverage || filled.length === 0) return "";
  if (coverage.rows[i] < 0) return "empty row";
  const notes = ["empty column", "across blocks"].flatMap((mark) => {
    const marked = filled.filter((j) => markOf(coverage, i, j) === mark);
    return marked.length > 0
      ? `${mark}: ${listed(marked.map((j) => nameAt(names.cols, j))).replaceAll('"', "")}`
      : [];
  });
  return notes.join(" / ");
}

/** Every line of the file in its place: each record after `fill` has had its cells, and the others as they are. */
function* rewrite(reading: Reading, fill: (records: Records, cells: Cell[]) => string): Generator<NotedRow> {
  const { header, heading, columns, table } = reading;
  if (header && table.declared) yield { cells: header.cells, note: "note" };
  const passed: NotedRow[] = [];
  const records = new Records(reading, undefined, ({ line, cells }) => {
    if (line !== header?.line)
      passed.push({
        cells: table.separator === " " && cells.length !== columns.length ? [cells.join(" ")] : cells,
      });
    // R's header lacks its corner, NumPy's has a # too many, and new samples may lack their outcomes.
    else
      passed.push({
        cells: heading.length > 1 || cells.length === columns.length ? cells : header.cells,
        note: "note",
      });
  });
  while (records.next()) {
    if (passed.length > 0) yield* passed.splice(0);
    const cells: Cell[] = columns.map((_, j) => records.rows.verbatim(j));
    yield { cells, note: fill(records, cells) };
  }
  yield* passed;
}

function completedGrid(loaded: Loaded, reading: Reading, model: Model): Generator<NotedRow> {
  const picks = columnsWith(reading, "value");
  let i = -1;
  return rewrite(reading, (records, cells) => {
    i++;
    const gaps = Array.from(picks.keys()).filter((j) => Number.isNaN(records.number(picks[j])));
    if (gaps.length === 0) return "";
    const predictions = predictRow(model, i);
    // An empty column may be one for comments, and nothing says what its numbers would be.
    for (const j of gaps) if (model.coverage?.cols[j] !== -1) cells[picks[j]] = rounded(predictions[j]);
    return rowNote(model, loaded, i, gaps);
  });
}

/** Triplets as they came, with a value on each line that lacked one. */
function completedLines({ names }: Loaded, reading: Reading, model: Model): Generator<NotedRow> {
  const [row, col, value] = (["row", "column", "value"] as const).map(
    (role) => columnsWith(reading, role)[0],
  );
  const [rows, cols] = [placesOf(names.rows ?? []), placesOf(names.cols ?? [])];
  return rewrite(reading, (records, cells) => {
    if (!Number.isNaN(records.number(value))) return "";
    const [i, j] = [rows.get(records.rows.text(row)) ?? -1, cols.get(records.rows.text(col)) ?? -1];
    cells[value] = rounded(predictCells(model, [i], [j])[0]);
    return (model.coverage && markOf(model.coverage, i, j)) ?? "";
  });
}

/** The header of the column that names the rows. */
export function cornerOf({ source: { reading } }: Loaded): string {
  return (
    (reading?.header && reading.columns.find(({ role }) => role === "row" || role === "name")?.name) ?? ""
  );
}

function* completedMatrix(loaded: Loaded, model: Model): Generator<NotedRow> {
  const { rows, cols, pattern, y } = loaded.train as CompletionData;
  const { observed = y } = loaded.source;
  yield { cells: [cornerOf(loaded), ...allNames(loaded.names.cols, cols)], note: "note" };
  for (let i = 0; i < rows; i++) {
    const cells: Cell[] = [nameAt(loaded.names.rows, i)];
    const [predictions, gaps] = [predictRow(model, i), [] as number[]];
    for (let j = 0, e = pattern.starts[i]; j < cols; j++) {
      const isObserved = e < pattern.starts[i + 1] && pattern.columns[e] === j;
      cells.push(isObserved ? observed[e++] : rounded(predictions[j]));
      if (!isObserved) gaps.push(j);
    }
    yield { cells, note: rowNote(model, loaded, i, gaps) };
  }
}

/** Fills in missing targets with numbers, and missing labels with the likeliest class. */
export function completedSamples(
  reading: Reading,
  { picks, codings, groups }: Design,
  model: Model,
): Generator<NotedRow> {
  const middle = takesLabels(model.preparation.loss) ? 0.5 : 0;
  return rewrite(reading, (records, cells) => {
    const isGap = picks.outcomes.map((j, k) =>
      picks.isLabel[k] ? records.text(j, picks.classes[k]) === undefined : Number.isNaN(records.number(j)),
    );
    if (!isGap.includes(true)) return "";
    const features = picks.features.map((j) => records.number(j));
    if (features.some(Number.isNaN)) return "not predicted: a feature is missing";
    let task = groups && picks.task !== undefined ? groups.indexOf(records.rows.text(picks.task)) : 0;
    if (task < 0) return "not predicted: unknown task";
    const predictions = predictSample(model, features);
    for (const [k, { tasks, classes, sides }] of codings.entries()) {
      const own = predictions.subarray(task, task + tasks.length);
      if (isGap[k])
        cells[picks.outcomes[k]] =
          classes?.[own.indexOf(Math.max(...own))] ?? sides?.[Number(own[0] > middle)] ?? rounded(own[0]);
      task += tasks.length;
    }
    return "";
  });
}

/** How a file of triplets is written back. */
export const WRITINGS = ["grid", "lines"] as const;
export type Writing = (typeof WRITINGS)[number];

/** A long panel has lines for its gaps, and further columns for which a grid has no room. */
export function usualWriting({ train, source: { reading, blanks = 0 } }: Loaded): Writing {
  const isPanel = blanks > 0 && train.y.length + blanks > (train.rows * train.cols) / 2;
  return isPanel && reading && reading.width - reading.margins.length > 3 ? "lines" : "grid";
}

/** Triplets can name far more cells than a file can hold. */
export function requireWritable(loaded: Loaded, write = usualWriting(loaded)): void {
  const { train, layout } = loaded;
  if (layout === "samples" || (layout === "triplets" && write === "lines")) return;
  requireWithin(
    "ask for chosen pairs instead: the number of cells in the completed table",
    train.rows * train.cols,
    FILE_LIMITS.writtenCells,
  );
}

export function completedRows(
  loaded: Loaded,
  model: Model,
  write = usualWriting(loaded),
): Generator<NotedRow> {
  requireWritable(loaded, write);
  const { reading, design } = loaded.source;
  if (reading && design) return completedSamples(reading, design, model);
  if (reading?.layout === "grid") return completedGrid(loaded, reading, model);
  return reading && write === "lines"
    ? completedLines(loaded, reading, model)
    : completedMatrix(loaded, model);
}
