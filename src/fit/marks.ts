// What is said of a fill that the data does not support, in a row's note and in the report on a whole file.
import { type Mark, markOf } from "../data/coverage.ts";
import { counted, listed } from "../data/words.ts";
import type { Cell } from "../data/write/csv.ts";
import { isOutside } from "../experiment/validation/observed.ts";
import type { Model } from "./model.ts";

export const OUTSIDE = "outside the observed range";
export const FAR_ROW = "far outside the data";

export type FillMark = Mark | typeof OUTSIDE;

/** Something to say of one cell. A gap that is `left` stays as it was. */
export type Remark = readonly [what: FillMark | typeof FAR_ROW | "left", column: string];

/** A line of output. */
export interface NotedRow {
  readonly cells: Cell[];
  /** For the last column. Undefined for a line that is no part of the table, such as a title. */
  readonly note?: string;
  readonly remarks?: readonly Remark[];
}

export function rangeMark({ bounds: { observed } }: Model, j: number, fill: number): FillMark | undefined {
  return observed?.[j] && isOutside(observed[j], fill) ? OUTSIDE : undefined;
}

export function fillMark(model: Model, i: number, j: number, fill: number): FillMark | undefined {
  return (model.coverage && markOf(model.coverage, i, j)) ?? rangeMark(model, j, fill);
}

/** Such as "across blocks: x, y / outside the observed range: z". */
export function noteOf(remarks: readonly Remark[]): string {
  const kinds = [...new Set(remarks.map(([what]) => what))].filter((what) => what !== "left");
  if (kinds.includes("empty row")) return "empty row";
  const columnsOf = (kind: string) => remarks.flatMap(([what, column]) => (what === kind ? column : []));
  return kinds.map((kind) => `${kind}: ${listed(columnsOf(kind)).replaceAll('"', "")}`).join(" / ");
}

/** Counts the remarks on a file as it is written. */
export class RemarkCount {
  private readonly kinds = new Map<Remark[0], { cells: number; rows: number; columns: Set<string> }>();

  add(remarks: readonly Remark[]): void {
    const seen = new Set<string>();
    for (const [what, column] of remarks) {
      const kind = this.kinds.get(what) ?? { cells: 0, rows: 0, columns: new Set() };
      this.kinds.set(what, kind);
      kind.cells++;
      kind.rows += Number(!seen.has(what));
      kind.columns.add(column);
      seen.add(what);
    }
  }

  get notes(): string[] {
    const [far, outside, left] = ([FAR_ROW, OUTSIDE, "left"] as const).map((what) => this.kinds.get(what));
    return [
      far &&
        `${counted(far.rows, "new row lies", "new rows lie")} ${FAR_ROW}, in ${listed([...far.columns])}. Check the units: the fills there are guesses.`,
      outside &&
        `${counted(outside.cells, "fill lies", "fills lie")} outside the range of the known values, in ${listed([...outside.columns])}.`,
      left &&
        `${counted(left.cells, "gap is", "gaps are")} left as found, in text or other columns that are not filled: ${listed([...left.columns])}.`,
    ].flatMap((note) => note ?? []);
  }
}
