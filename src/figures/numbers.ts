import { median, sum } from "../linalg/vector.ts";

/** NaN for an empty list, as are the other summaries. */
export function last(values: readonly number[]): number {
  return values.at(-1) ?? Number.NaN;
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export { median };

/** The first position at or below the level. Infinite if there is none, so that it compares as the slowest. */
export function firstAtMost(values: readonly number[], level: number): number {
  const at = values.findIndex((value) => value <= level);
  return at < 0 ? Number.POSITIVE_INFINITY : at;
}

export function isWithinFactor(value: number, target: number, factor: number): boolean {
  return value <= target * factor && value >= target / factor;
}

/** For prose. An infinite count of iterations or seconds reads "never". */
export function short(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "none" : "never";
  if (Number.isInteger(value) && Math.abs(value) < 1e9) return value.toLocaleString("en-US");
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) >= 1e-2 && Math.abs(rounded) < 1e5
    ? rounded.toLocaleString("en-US", { maximumFractionDigits: 10 })
    : rounded.toExponential().replace("+", "");
}

export function listOf(values: readonly number[], unit = "", digits = 3): string {
  return values.map((value) => short(value, digits) + (Number.isFinite(value) ? unit : "")).join(", ");
}

export const factors = (...values: number[]) => listOf(values, "×", 2);

export function percent(share: number): string {
  return `${short(100 * share)}%`;
}

export function roughDuration(seconds: number): string {
  if (seconds <= 10) return "a few seconds";
  if (seconds < 55) return `about ${10 * Math.round(seconds / 10)} seconds`;
  return seconds < 90 ? "about a minute" : `about ${Math.round(seconds / 60)} minutes`;
}

/** The largest over the smallest. */
export function spread(values: readonly number[]): number {
  return Math.max(...values) / Math.min(...values);
}

export function lowest(values: readonly number[]): number {
  return values.reduce((least, value) => Math.min(least, value), Number.POSITIVE_INFINITY);
}

/** For each curve, the first position at the lowest level that they all reach. */
export function stepsToCommonLevel(curves: readonly (readonly number[])[]): number[] {
  const level = Math.max(...curves.map(lowest));
  return curves.map((values) => firstAtMost(values, level));
}

/** A number for a table, or an empty cell. */
export function cell(value: number): number | null {
  if (!Number.isFinite(value)) return null;
  return Number.isInteger(value) ? value : Number(value.toPrecision(3));
}
