// What a fit gives back, as CSV in pieces, so that a large table is never one string.

import { type Names, nameAt } from "../data/names.ts";
import type { DataFile } from "../data/options.ts";
import type { Loaded } from "../data/read.ts";
import { counted } from "../data/words.ts";
import { type Cell, csvLine, isFormula } from "../data/write/csv.ts";
import { groupAt } from "../experiment/preparation/groups.ts";
import { row } from "../linalg/matrix.ts";
import { kindOf } from "../problems/kinds/index.ts";
import { completedRows, rounded, type Writing } from "./completed.ts";
import { fillMark, type NotedRow, RemarkCount } from "./marks.ts";
import { type Model, predictCells } from "./model.ts";
import { readNewRows } from "./new-rows.ts";
import { readPairs } from "./queries.ts";

export interface CsvOptions {
  /** The input's semicolon if it had one, and otherwise a comma. */
  readonly separator?: string;
  /** Adds a last column that says which predictions the data does not support. */
  readonly mark?: boolean;
  /** For triplets. A long panel is written as lines, and anything else as a grid. */
  readonly write?: Writing;
  /** Leaves text that a spreadsheet would run as a formula as it is, for a file that a program will read. */
  readonly verbatim?: boolean;
  /** Names for the IDs. The factors get them as a last column. */
  readonly labels?: Names;
  /** Told at the end what there is to say of the file. */
  onWritten?(written: Written): void;
}

export interface Written {
  readonly notes: string[];
  /** Says how many cells were guarded against running as formulas, if any were. */
  readonly guarded?: string;
}

const PIECE = 1 << 16;

/** Numbers take the input's decimal mark, to match the cells that are copied from it. */
export function* pieces(
  loaded: Loaded,
  rows: Iterable<NotedRow>,
  { separator, mark, verbatim, onWritten }: CsvOptions,
): Generator<string> {
  const { reading } = loaded.source;
  const between = separator ?? (reading?.table.separator === ";" ? ";" : ",");
  const localised = (cell: Cell) => (typeof cell === "number" ? String(cell).replace(".", ",") : cell);
  const count = new RemarkCount();
  let [piece, formulas] = ["", 0];
  for (const { cells, note, remarks } of rows) {
    if (remarks?.length) count.add(remarks);
    if (!verbatim) for (const cell of cells) if (typeof cell === "string" && isFormula(cell)) formulas++;
    const written = reading?.decimal === "," ? cells.map(localised) : cells;
    piece += csvLine(mark && note !== undefined ? [...written, note] : written, between, verbatim);
    if (piece.length < PIECE) continue;
    yield piece;
    piece = "";
  }
  yield piece;
  const guarded = `${counted(formulas, "cell of text gets", "cells of text get")} a leading apostrophe, so that a spreadsheet does not run a formula.`;
  onWritten?.({ notes: count.notes, guarded: formulas > 0 ? guarded : undefined });
}

/** A grid, a long panel or samples as they came, with their gaps filled; other triplets and Matrix Market as a grid. */
export function completedCsv(loaded: Loaded, model: Model, options: CsvOptions = {}): Generator<string> {
  return pieces(loaded, completedRows(loaded, model, options.write), options);
}

export function pairsCsv(
  loaded: Loaded,
  model: Model,
  file: DataFile,
  options: CsvOptions = {},
): Generator<string> {
  const { header, names, i, j } = readPairs(loaded, file);
  const predictions = predictCells(model, i, j);
  function* rows(): Generator<NotedRow> {
    yield { cells: [...header, "prediction"], note: "note" };
    for (const [e, pair] of names.entries()) {
      const unknown = i[e] < 0 ? "unknown row" : j[e] < 0 ? "unknown column" : undefined;
      yield {
        cells: [...pair, rounded(predictions[e])],
        note: unknown ?? fillMark(model, i[e], j[e], predictions[e]) ?? "",
      };
    }
  }
  return pieces(loaded, rows(), { ...options, mark: true });
}

export function newRowsCsv(
  loaded: Loaded,
  model: Model,
  file: DataFile,
  options: CsvOptions = {},
): Generator<string> {
  return pieces(loaded, readNewRows(loaded, file)(model), options);
}

/** The offset and the scale of each row and column of the unknown, as docs/fitting.md explains them. */
function terms(model: Model): Record<"rows" | "cols", (k: number) => [number, number]> {
  const { preparation, x } = model;
  if (preparation.of === "cells") {
    const { mean, rowBiases, colBiases, shifts, scales } = preparation;
    return {
      rows: (i) => [rowBiases[i], 1],
      cols: (j) => [shifts[j] + scales[j] * (mean + colBiases[j]), scales[j]],
    };
  }
  const { centres, scales, intercepts } = preparation;
  const isMatrix = kindOf(model).hasMatrixSamples;
  /** What the prediction is for features of 0. */
  function constant(t: number): number {
    const centre = row(centres, centres.rows > 1 ? t : 0);
    return centre.reduce((total, value, f) => {
      const [i, j] = isMatrix ? [Math.floor(f / x.v.rows), f % x.v.rows] : [f, t];
      const weight = x.s.reduce(
        (sum, s, k) => sum + s * x.u.data[i * x.s.length + k] * x.v.data[j * x.s.length + k],
        0,
      );
      return total - (weight * value) / scales[f];
    }, intercepts[t]);
  }
  return {
    rows: (i) => [0, isMatrix ? 1 : scales[i]],
    cols: (t) => [isMatrix && t > 0 ? 0 : constant(t), 1],
  };
}

/** U√S and V√S in one table, at full precision. */
export function factorsCsv(loaded: Loaded, model: Model, options: CsvOptions = {}): Generator<string> {
  const { x, preparation } = model;
  const logged = preparation.of === "cells" ? preparation.logged : undefined;
  const last = (cell: string) => (logged ? [cell] : []);
  const { labels = {} } = options;
  const label = (cell = "") => (labels.rows || labels.cols ? [cell] : []);
  const own = terms(model);
  // A group is a further factor: 1 in its rows, and its effect in each column.
  const groups = (preparation.of === "cells" && preparation.groups) || [];
  const levels = groups.flatMap((one) => [...one.names, ""].map((name, g) => ({ one, name, g })));
  const ofGroups = (side: "rows" | "cols", k: number) =>
    levels.map(({ one, g }) => (side === "rows" ? Number(groupAt(one, k) === g) : row(one.effects, g)[k]));
  function* rows(): Generator<NotedRow> {
    yield {
      cells: [
        "side",
        "name",
        "offset",
        "scale",
        ...Array.from(x.s, (_, k) => `factor ${k + 1}`),
        ...levels.map(({ one, name }) => `${one.column}: ${name || "none"}`),
        ...last("transform"),
        ...label("label"),
      ],
      note: "",
    };
    for (const [side, factor] of [
      ["rows", x.u],
      ["cols", x.v],
    ] as const) {
      for (let k = 0; k < factor.rows; k++) {
        const weights = row(factor, k).map((value, r) => value * Math.sqrt(x.s[r]));
        yield {
          cells: [
            side === "rows" ? "row" : "column",
            nameAt(loaded.names[side], k),
            ...own[side](k),
            ...weights,
            ...ofGroups(side, k),
            ...last(side === "cols" && logged?.[k] ? "exp" : ""),
            ...label(labels[side]?.[k]),
          ],
          note: "",
        };
      }
    }
    if (!kindOf(model).hasMatrixSamples || preparation.scales.every((scale) => scale === 1)) return;
    for (const [f, scale] of preparation.scales.entries())
      yield { cells: ["feature", String(f + 1), 0, scale, ...Array.from(x.s, () => "")], note: "" };
  }
  return pieces(loaded, rows(), { ...options, mark: false });
}
