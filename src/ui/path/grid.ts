import type { GeometricPath, PathSpec } from "../../experiment/path/schema.ts";
import { formatNumber } from "../kit/format.ts";

export type Spacing = "count" | "ratio";

const round = (value: number) => Number(value.toPrecision(4));

/**
 * A grid as its controls show it: two ends, and either a count or a ratio.
 * A list, or a grid with both, takes its last value from `lambdas`, which are known once the data is.
 */
export function editable(path: PathSpec, lambdas: readonly number[] | undefined): GeometricPath {
  if ("lambdas" in path) {
    const { lambdas: listed, ...rest } = path;
    const [from, count] = [listed[0], listed.length];
    return count > 1 ? { ...rest, from, to: listed[count - 1], count } : { ...rest, from };
  }
  if (path.ratio === undefined || path.count === undefined) return path;
  const { ratio: _ratio, ...rest } = path;
  const last = lambdas?.at(-1);
  return { ...rest, to: last && round(last) };
}

/** About the same grid, given the other way. `span` is its last value over its first. */
export function spacedBy(
  spacing: Spacing,
  { count: _count, ratio: _ratio, ...ends }: GeometricPath,
  span: number,
  points: number,
): GeometricPath {
  if (spacing === "count") return { ...ends, count: Math.max(2, points) };
  const ratio = span ** (1 / Math.max(1, points - 1));
  // Rounded up, or the last point would fall past the end, and to digits that tell this count from the next.
  const unit = 10 ** Math.ceil(Math.log10((4 * points) / (ratio * -Math.log(ratio))));
  return { ...ends, ratio: Math.ceil(ratio * unit - 1e-9) / unit };
}

/** What is wrong with these ends, in the words of their controls. */
export function endsFault(first: number | undefined, last: number | undefined): string | undefined {
  if (first === undefined || last === undefined || last < first) return undefined;
  return `The path runs from a large λ down to a small one, so “First λ” (${formatNumber(first)}) must be above “Last λ” (${formatNumber(last)}).`;
}
