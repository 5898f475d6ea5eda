// Writes a fill as its column's percentages or amounts are written.
import { cellType, splitUnit } from "../table/numbers.ts";
import type { Reading } from "../table/reading.ts";
import type { Cell } from "./csv.ts";

/** A known value is `isExact`, and loses no digit. */
export type NumberWriter = (value: number, isExact?: boolean) => Cell;

/** For column j of the file. Without a unit, a number stays one. */
export function numberWriter({ body, decimal }: Reading, j: number): NumberWriter {
  const amounts = body.flatMap(({ cells }) =>
    cellType(cells[j] ?? "") === "number" ? splitUnit(cells[j]) : [],
  );
  const unit = amounts.find(({ before, after }) => before || after);
  if (!unit) return (value) => value;
  const parts = amounts.map(({ bare }) => bare.split(decimal));
  const places = Math.min(20, Math.max(...parts.map(([, fraction = ""]) => fraction.length)));
  const thousands = parts.map(([whole]) => /\d(\D)\d{3}$/.exec(whole)?.[1]).find(Boolean) ?? "";
  return (value, isExact) => {
    const size = Math.abs(value);
    const fixed = size.toFixed(places);
    // A small amount is not nothing.
    const small = Number(fixed) === 0 && size >= 1e-6 ? size.toPrecision(1) : fixed;
    const [whole, ...fraction] = (isExact && Number(fixed) !== size ? String(size) : small).split(".");
    const digits = [whole.replace(/\B(?=(\d{3})+$)/g, thousands), ...fraction].join(decimal);
    return `${value < 0 && Number(small) > 0 ? "-" : ""}${unit.before}${digits}${unit.after}`;
  };
}
