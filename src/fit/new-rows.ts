// A file of further rows, to be completed without refitting.
import { toCompletion } from "../data/entries.ts";
import { openFile } from "../data/formats/open.ts";
import { matchAxis } from "../data/layouts/align.ts";
import { matchPicks } from "../data/layouts/sample-table.ts";
import { allNames } from "../data/names.ts";
import type { DataFile, ReadOptions } from "../data/options.ts";
import { cellsIn, type Loaded } from "../data/read.ts";
import { settle } from "../data/table/reading.ts";
import { counted, quoted, refuse } from "../data/words.ts";
import { completedSamples, cornerOf, rounded, writersOf } from "./completed.ts";
import { FAR_ROW, type NotedRow, noteOf, type Remark, rangeMark } from "./marks.ts";
import type { Model } from "./model.ts";
import { farColumns, predictNewRow } from "./new-row.ts";

type Answer = (model: Model) => Generator<NotedRow>;

/** A few new rows repeat no name, so their groups are found by the data's headers. */
function optionsFor({ layout, source: { reading, options } }: Loaded, file: DataFile): ReadOptions {
  const { missing } = options;
  if (layout !== "grid") return { missing };
  const own = settle(openFile(file, {}).table, { kind: "completion", loss: "squared" }, { missing, layout });
  const group = reading?.columns.flatMap(({ name, role }) =>
    role === "group" && own.header?.cells.includes(name) ? name : [],
  );
  return { missing, layout, roles: { group } };
}

function readNewMatrixRows(loaded: Loaded, file: DataFile): Answer {
  const { train, names, layout, source } = loaded;
  const unfilled = source.reading?.header
    ? source.reading.columns.filter(({ role }) => role !== "value")
    : [];
  const cells = cellsIn(file, optionsFor(loaded, file));
  if (!cells.names.cols && cells.cols !== train.cols)
    refuse(file.name, `it has ${counted(cells.cols, "column")} of values, but the data has ${train.cols}`);
  const places = matchAxis(
    { count: train.cols, names: names.cols },
    { count: cells.cols, names: cells.names.cols },
  );
  const stray = cells.names.cols?.find(
    (name, j) => places[j] < 0 && !unfilled.some((column) => column.name === name),
  );
  if (stray !== undefined && (layout === "grid" || Math.max(...places.slice(0, 10_000)) < 0))
    refuse(file.name, `the data has no column ${quoted(stray)}`);
  const { pattern, y } = toCompletion(cells, source.options.duplicates).data;
  const [columns, write] = [allNames(names.cols, train.cols), writersOf(loaded)];
  return function* (model) {
    yield { cells: [cornerOf(loaded), ...columns], note: "note" };
    for (const [i, name] of allNames(cells.names.rows, cells.rows).entries()) {
      const values = new Float64Array(train.cols).fill(Number.NaN);
      for (let e = pattern.starts[i]; e < pattern.starts[i + 1]; e++)
        if (places[pattern.columns[e]] >= 0) values[places[pattern.columns[e]]] = y[e];
      const groups = Object.fromEntries(cells.labels?.map((one) => [one.column, one.names[one.of[i]]]) ?? []);
      const fills = predictNewRow(model, source.sign ? values.map(source.sign) : values, groups);
      const remarks = farColumns(model, values).map((j): Remark => [FAR_ROW, columns[j]]);
      const row = Array.from(values, (value, j) => {
        if (!Number.isNaN(value)) return write[j](value, true);
        const mark = rangeMark(model, j, fills[j]);
        if (mark) remarks.push([mark, columns[j]]);
        return write[j](rounded(fills[j]));
      });
      yield {
        cells: [name, ...row],
        note: values.every(Number.isNaN) ? "empty row" : noteOf(remarks),
        remarks,
      };
    }
  };
}

/** Reads at once, so that a fault shows before any fitting. The answer completes the rows under a model. */
export function readNewRows(loaded: Loaded, file: DataFile): Answer {
  const { reading, design, options } = loaded.source;
  if (!reading || !design) return readNewMatrixRows(loaded, file);
  const own = settle(
    openFile(file, {}).table,
    { kind: "multitask", loss: "squared" },
    { missing: options.missing },
  );
  // The outcomes need not be there at all: those that are not get columns of their own at the end.
  const outcomes = design.picks.outcomes.map((j) => reading.columns[j]);
  const absent = own.header
    ? outcomes.filter(({ name }) => !own.columns.some((column) => column.name === name))
    : outcomes.filter(() => own.width === reading.width - outcomes.length);
  const columns = [...own.columns, ...absent];
  const header = own.header && {
    ...own.header,
    cells: [...own.header.cells, ...absent.map(({ name }) => name)],
  };
  const picks = matchPicks(design.picks, reading, { ...own, columns, header, width: columns.length });
  return (model) => completedSamples({ ...own, columns, header }, { ...design, picks }, model);
}
