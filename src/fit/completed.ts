// The user's table with its gaps filled. Observed cells are copied from the file as text, so they cannot change.

import type { Design } from "../data/layouts/samples.ts";
import { FILE_LIMITS } from "../data/limits.ts";
import { allNames, nameAt, placesOf } from "../data/names.ts";
import type { Role } from "../data/options.ts";
import type { Loaded } from "../data/read.ts";
import { isNamedTriplet } from "../data/table/guess-matrix.ts";
import { columnsWith, type Reading } from "../data/table/reading.ts";
import { Records } from "../data/table/records.ts";
import { counted } from "../data/words.ts";
import { type NumberWriter, numberWriter } from "../data/write/amounts.ts";
import type { Cell } from "../data/write/csv.ts";
import type { CompletionData } from "../problems/dataset.ts";
import { requireWithin } from "../problems/limits.ts";
import { takesLabels } from "../problems/losses/index.ts";
import { fillMark, type NotedRow, noteOf, type Remark } from "./marks.ts";
import { type Model, predictCells, predictRow, predictSample } from "./model.ts";

export type { NotedRow };

const POWERS = Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));

/** To seven digits, and at least three decimals: longer predictions would only hide the observed values. */
export function rounded(value: number): number {
  if (Math.abs(value) >= 1e15) return value;
  const power = POWERS[Math.max(3, 6 - Math.floor(Math.log10(Math.abs(value))))];
  return power ? Math.round(value * power) / power : Number(value.toPrecision(7));
}

/** For each column of X, how the file writes its numbers. */
export function writersOf({ train, source: { reading, sign } }: Loaded): NumberWriter[] {
  const writers = reading && !sign ? columnsWith(reading, "value").map((j) => numberWriter(reading, j)) : [];
  return Array.from({ length: train.cols }, (_, j) => writers[j] ?? writers[0] ?? ((value) => value));
}

/** Puts the fills of row i in a line's cells. `places` says where each column of X stands among them. */
function fillerOf(loaded: Loaded, model: Model, places: (j: number) => number) {
  const write = writersOf(loaded);
  return (cells: Cell[], i: number, gaps: readonly number[], fills: (j: number) => number): Remark[] =>
    gaps.flatMap((j) => {
      const fill = fills(j);
      // An empty column may be one for comments, and nothing says what its numbers would be.
      if (loaded.layout !== "grid" || model.coverage?.cols[j] !== -1)
        cells[places(j)] = write[j](rounded(fill));
      const mark = fillMark(model, i, j, fill);
      return mark ? [[mark, nameAt(loaded.names.cols, j)] as const] : [];
    });
}

/** Copies the file line by line. Only a record of the table is handed to `fill`, which returns its note or its remarks. */
function* patch(
  reading: Reading,
  fill: (records: Records, cells: Cell[]) => string | Remark[],
): Generator<NotedRow> {
  const { header, heading, columns, table, margins } = reading;
  if (header && table.declared) yield { cells: header.cells, note: "note" };
  const unfilled = columnsWith(reading, "ignore", "group").filter((j) => !margins.includes(j));
  const passed: NotedRow[] = [];
  const records = new Records(reading, undefined, ({ line, cells }) => {
    const fits = cells.length === columns.length;
    // R's header lacks its corner, NumPy's has a # too many, and new samples may lack their outcomes.
    if (line === header?.line)
      passed.push({ cells: fits || heading.length > 1 ? cells : header.cells, note: "note" });
    else passed.push({ cells: fits || table.separator !== " " ? cells : [cells.join(" ")] });
  });
  while (records.next()) {
    if (passed.length > 0) yield* passed.splice(0);
    const cells: Cell[] = columns.map((_, j) => records.rows.verbatim(j));
    const said = fill(records, cells);
    const left = unfilled.filter((j) =>
      /^(|NA|N\/A|NaN|null|\?)$/i.test(records.text(j) ?? records.rows.text(j)),
    );
    const remarks = [
      ...(typeof said === "string" ? [] : said),
      ...left.map((j): Remark => ["left", columns[j].name]),
    ];
    yield { cells, note: typeof said === "string" ? said : noteOf(said), remarks };
  }
  yield* passed;
}

function completedGrid(loaded: Loaded, reading: Reading, model: Model): Generator<NotedRow> {
  const picks = columnsWith(reading, "value");
  const fill = fillerOf(loaded, model, (j) => picks[j]);
  let i = -1;
  return patch(reading, (records, cells) => {
    i++;
    const gaps = Array.from(picks.keys()).filter((j) => Number.isNaN(records.number(picks[j])));
    if (gaps.length === 0) return [];
    const predictions = predictRow(model, i);
    return fill(cells, i, gaps, (j) => predictions[j]);
  });
}

/** Triplets as they came, with a value on each line that lacked one. */
function completedLines(loaded: Loaded, reading: Reading, model: Model): Generator<NotedRow> {
  const [row, col, value] = (["row", "column", "value"] as const).map(
    (role) => columnsWith(reading, role)[0],
  );
  const [rows, cols] = [placesOf(loaded.names.rows ?? []), placesOf(loaded.names.cols ?? [])];
  const fill = fillerOf(loaded, model, () => value);
  return patch(reading, (records, cells) => {
    if (!Number.isNaN(records.number(value))) return [];
    const [i, j] = [rows.get(records.rows.text(row)) as number, cols.get(records.rows.text(col)) as number];
    return fill(cells, i, [j], () => predictCells(model, [i], [j])[0]);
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
  const [write, fill] = [writersOf(loaded), fillerOf(loaded, model, (j) => j + 1)];
  for (let i = 0; i < rows; i++) {
    const cells: Cell[] = [nameAt(loaded.names.rows, i)];
    const [predictions, gaps] = [predictRow(model, i), [] as number[]];
    for (let j = 0, e = pattern.starts[i]; j < cols; j++) {
      const isObserved = e < pattern.starts[i + 1] && pattern.columns[e] === j;
      cells.push(isObserved ? write[j](observed[e++], true) : "");
      if (!isObserved) gaps.push(j);
    }
    const remarks = fill(cells, i, gaps, (j) => predictions[j]);
    yield { cells, note: noteOf(remarks), remarks };
  }
}

/** Fills in missing targets with numbers, and missing labels with the likeliest class. */
export function completedSamples(
  reading: Reading,
  { picks, codings, groups }: Design,
  model: Model,
): Generator<NotedRow> {
  const middle = takesLabels(model.preparation.loss) ? 0.5 : 0;
  const write = picks.outcomes.map((j) => numberWriter(reading, j));
  return patch(reading, (records, cells) => {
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
          classes?.[own.indexOf(Math.max(...own))] ??
          sides?.[Number(own[0] > middle)] ??
          write[k](rounded(own[0]));
      task += tasks.length;
    }
    return "";
  });
}

/** How a file of triplets is written back. */
export const WRITINGS = ["grid", "lines"] as const;
export type Writing = (typeof WRITINGS)[number];

/** A long panel has further columns, for which a grid has no room. A time stamp beside a rating makes no panel. */
export function usualWriting({ train, blanks = 0, source: { reading } }: Loaded): Writing {
  if (!reading || reading.profiles.length <= 3) return "grid";
  const isDense = train.y.length + blanks > (train.rows * train.cols) / 2;
  const having = (...roles: Role[]) =>
    reading.profiles.filter(({ place }) => roles.includes(reading.columns[place].role));
  const isRatings =
    !reading.header ||
    isNamedTriplet(reading.profiles) ||
    having("value").some(({ header = "" }) => /rating|stars/i.test(header)) ||
    having("ignore").every(({ header = "" }) => /time|date/i.test(header));
  const isPanel =
    having("row", "column").some(({ isTimes }) => isTimes) || (isDense && (blanks > 0 || !isRatings));
  return isPanel ? "lines" : "grid";
}

/** Says so where triplets could as well have been written the other way. */
export function otherWriting(loaded: Loaded): { text: string; write: Writing } | undefined {
  const { layout, train, blanks = 0 } = loaded;
  if (layout !== "triplets") return undefined;
  if (usualWriting(loaded) === "grid")
    return { text: "The triplets were written as a grid. To keep the file's own lines", write: "lines" };
  const absent = train.rows * train.cols - train.y.length - blanks;
  const text = `The file has no line for ${counted(absent, "cell")}, and none was added. To fill every cell`;
  return absent > 0 ? { text, write: "grid" } : undefined;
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
