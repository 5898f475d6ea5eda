import type { Knot } from "../../experiment/path/knots.ts";
import type { LineStyle } from "../../solvers/method.ts";
import type { Axis, Plot, Series } from "../panel.ts";
import type { DrawnPoint, OtherPath, Outline, Points } from "./points.ts";

/** The whole grid from the start, so that the path fills it in. */
export function lambdaAxis(outline: Pick<Outline, "lambdas"> | undefined): Axis {
  const lambdas = outline?.lambdas ?? [];
  const range = lambdas.length > 1 ? ([lambdas[lambdas.length - 1], lambdas[0]] as const) : undefined;
  return { label: "λ", log: true, range };
}

export const solid = (colour: LineStyle["colour"]): LineStyle => ({ colour, dash: "solid" });

/** One number of each point against λ. Nothing, if no point has that number. */
export function overLambda(
  points: Points,
  value: (point: DrawnPoint, index: number) => number | undefined,
  look: Omit<Series, "x" | "y">,
): Series[] {
  const y = points.map((point, index) => value(point, index) ?? Number.NaN);
  return y.some(Number.isFinite) ? [{ ...look, x: points.map((point) => point.lambda), y }] : [];
}

/** For a logarithmic axis. */
export const ifPositive = (value: number) => (value > 0 ? value : undefined);

/** The same number for each further solver. */
export const ofOthers = (
  others: readonly OtherPath[],
  value: (point: DrawnPoint) => number | undefined,
  mark?: Series["mark"],
) => others.flatMap(({ points, ...look }) => overLambda(points, value, { ...look, mark }));

export const subscript = (index: number) =>
  String(index).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

/** For the top edge of a plot over λ. */
export const rankAlongTop = (points: readonly Pick<DrawnPoint, "lambda" | "rank">[]): Plot["top"] => ({
  label: "rank",
  ticks: points.map(({ lambda, rank }) => ({ at: lambda, label: String(rank) })),
});

export const sentences = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(" ");

/** A curve of factor k, with a further point at each knot where the rank passes k. */
export function throughKnots(
  points: readonly { lambda: number; value: number }[],
  knots: readonly Knot[],
  k: number,
  valueAt: (lambda: number) => number,
): Pick<Series, "x" | "y"> {
  const own = knots.filter(
    ({ before, after }) => Math.min(before, after) <= k && k < Math.max(before, after),
  );
  const all = [...points, ...own.map(({ lambda }) => ({ lambda, value: valueAt(lambda) }))];
  all.sort((a, b) => b.lambda - a.lambda);
  return { x: all.map(({ lambda }) => lambda), y: all.map(({ value }) => value) };
}
