import { type Pattern, permute, sortEntries } from "../linalg/sparse.ts";
import type { CompletionData, RowGroups } from "../problems/dataset.ts";
import { LIMITS } from "../problems/limits.ts";
import type { Fix, Note } from "./advice.ts";
import { type Names, nameAt } from "./names.ts";
import type { ReadOptions } from "./options.ts";
import { counted, quoted, refuse } from "./words.ts";

/** Observed cells in the order of the file. */
export class Entries {
  count = 0;
  i: Int32Array;
  j: Int32Array;
  lines: Int32Array;
  values: Float64Array;
  private readonly file: string;

  constructor(file: string, capacity = 1024) {
    this.file = file;
    this.i = new Int32Array(capacity);
    this.j = new Int32Array(capacity);
    this.lines = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
  }

  /** Does nothing for NaN, which is a missing value. */
  add(i: number, j: number, value: number, line: number): void {
    if (Number.isNaN(value)) return;
    if (this.count === this.values.length) this.grow(line);
    this.i[this.count] = i;
    this.j[this.count] = j;
    this.lines[this.count] = line;
    this.values[this.count++] = value;
  }

  /** Moves every entry to the row and the column that the maps give. */
  renumber(rows: ArrayLike<number>, cols: ArrayLike<number>): void {
    const { i, j } = this;
    for (let e = 0; e < this.count; e++) {
      i[e] = rows[i[e]];
      j[e] = cols[j[e]];
    }
  }

  private grow(line: number): void {
    if (this.count >= LIMITS.observations)
      refuse(
        this.file,
        `there are more than ${counted(LIMITS.observations, "value")}, which is the limit`,
        line,
      );
    // Pages that are never written cost nothing, so few large steps use the least memory.
    const larger = new Entries(this.file, Math.min(LIMITS.observations, 8 * this.count + 8));
    for (const part of ["i", "j", "lines", "values"] as const) larger[part].set(this[part]);
    [this.i, this.j, this.lines, this.values] = [larger.i, larger.j, larger.lines, larger.values];
  }
}

/** A matrix as a file gives it. */
export interface Cells {
  readonly file: string;
  readonly rows: number;
  readonly cols: number;
  readonly names: Names;
  readonly entries: Entries;
  /** Lines of triplets that name a cell and give no value. */
  readonly blanks?: number;
  /** A grid's columns that name its rows or groups of them, whether or not the names repeat. */
  readonly labels?: readonly RowGroups[];
  /** Those among them that group the rows. */
  readonly groups?: readonly RowGroups[];
  readonly notes: Note[];
}

const DUPLICATE_FIXES: Fix[] = [
  { label: "Average them", read: { duplicates: "mean" } },
  { label: "Keep the first", read: { duplicates: "first" } },
  { label: "Keep the last", read: { duplicates: "last" } },
];

function refuseDuplicates(
  { file, names, entries }: Cells,
  first: number,
  second: number,
  count: number,
): never {
  const { i, j, lines, values } = entries;
  const cell = `row ${quoted(nameAt(names.rows, i[first]))}, column ${quoted(nameAt(names.cols, j[first]))}`;
  const both = `${values[second]} here and ${values[first]} on line ${lines[first]}`;
  refuse(
    file,
    `${cell} is ${both}, with ${counted(count, "duplicate")} in all`,
    lines[second],
    DUPLICATE_FIXES,
  );
}

/** Grids, and most files of ratings, come in order already. */
function ifSorted({ rows, cols, entries: { i, j, values, count } }: Cells): CompletionData | undefined {
  const starts = new Int32Array(rows + 1);
  for (let e = 0; e < count; e++) {
    if (e > 0 && (i[e] < i[e - 1] || (i[e] === i[e - 1] && j[e] <= j[e - 1]))) return undefined;
    starts[i[e] + 1]++;
  }
  for (let row = 0; row < rows; row++) starts[row + 1] += starts[row];
  return {
    kind: "completion",
    rows,
    cols,
    pattern: { rows, cols, starts, columns: j.slice(0, count) },
    y: values.slice(0, count),
  };
}

function hasRepeats({ rows, starts, columns }: Pattern): boolean {
  for (let i = 0; i < rows; i++)
    for (let e = starts[i] + 1; e < starts[i + 1]; e++) if (columns[e] === columns[e - 1]) return true;
  return false;
}

/** Sorts the entries, and merges those that share a cell as `choice` says. */
export function toCompletion(
  cells: Cells,
  choice: ReadOptions["duplicates"],
): { data: CompletionData; duplicates: number } {
  const { rows, cols, entries } = cells;
  const { count } = entries;
  if (count === 0) refuse(cells.file, "the table is empty: it holds no observed value");
  const sorted = ifSorted(cells);
  if (sorted) return { data: sorted, duplicates: 0 };
  const { pattern, order } = sortEntries(
    rows,
    cols,
    entries.i.subarray(0, count),
    entries.j.subarray(0, count),
  );
  const { starts, columns } = pattern;
  const y = permute(entries.values, order);
  if (!hasRepeats(pattern)) return { data: { kind: "completion", rows, cols, pattern, y }, duplicates: 0 };
  let [kept, repeats, firstRepeat] = [0, 0, -1];
  for (let i = 0, e = 0; i < rows; i++) {
    for (const first = e; e < starts[i + 1]; e++) {
      if (e === first || columns[e] !== columns[kept - 1]) {
        columns[kept] = columns[e];
        y[kept++] = y[e];
        repeats = 0;
        continue;
      }
      if (firstRepeat < 0 || order[e] < order[firstRepeat]) firstRepeat = e;
      if (choice === "last") y[kept - 1] = y[e];
      if (choice === "mean") y[kept - 1] += (y[e] - y[kept - 1]) / (++repeats + 1);
    }
    starts[i + 1] = kept;
  }
  const duplicates = count - kept;
  if (!choice) refuseDuplicates(cells, order[firstRepeat - 1], order[firstRepeat], duplicates);
  const merged = { ...pattern, columns: columns.slice(0, kept) };
  return { data: { kind: "completion", rows, cols, pattern: merged, y: y.slice(0, kept) }, duplicates };
}
