import Papa from "papaparse";
import { toRows } from "../../linalg/matrix.ts";
import { timesTranspose } from "../../linalg/products.ts";
import { gaussianMatrix, seededRandom } from "../../linalg/random.ts";
import { finish } from "../finish.ts";
import { fitModel } from "../fit.ts";
import { planFit } from "../plan.ts";

export const fitted = (split, options, open = {}) => finish(fitModel(split, options, open));

/** As `tracelab complete` fits it. */
export const planned = (split, wishes = {}) => fitted(split, ...planFit(split, wishes));

export const rowsOf = (pieces, delimiter = ",") =>
  Papa.parse([...pieces].join("").replace(/\n$/, ""), { delimiter }).data;

/** A rank-2 table, and its text with a third of the cells left out. `shown` may distort each value. */
export function lowRankTable({ rows = 40, cols = 12, noise = 0, shown = (value, _i, _j) => value } = {}) {
  const random = seededRandom(1, "table");
  const product = timesTranspose(gaussianMatrix(random, rows, 2), gaussianMatrix(random, cols, 2));
  const truth = toRows(product).map((row, i) => row.map((value, j) => shown(value, i, j)));
  const seen = toRows(product).map((row, i) =>
    row.map((value, j) => (random.uniform() < 1 / 3 ? null : shown(value + noise * random.gaussian(), i, j))),
  );
  const lines = [["name", ...truth[0].map((_, j) => `c${j}`)], ...seen.map((row, i) => [`r${i}`, ...row])];
  return { truth, seen, text: `${lines.map((line) => line.join(",")).join("\n")}\n` };
}
