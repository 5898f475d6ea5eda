// Why the rank rises: a factor enters when a singular value of ∇f reaches λ.
import type { Knot } from "../../experiment/path/knots.ts";
import { formatNumber } from "../format.ts";
import type { Plot, Series } from "../panel.ts";
import type { Points, TracedPath } from "./points.ts";
import { lambdaAxis, rankAlongTop, sentences, solid, subscript, throughKnots } from "./series.ts";

const MOST_CURVES = 40;

export interface PathKnots {
  readonly list: readonly Knot[];
  /** Otherwise each is estimated between two points of the grid. */
  readonly areExact: boolean;
}

/**
 * Between two points, the singular values of ∇f are taken to drift as the first one that stays below λ does, and a
 * factor enters where its own meets λ. Where that one is not known, the knots are spaced evenly.
 */
function estimatedKnots(points: Points, spectra: TracedPath["spectra"]): Knot[] {
  return points.slice(1).flatMap((low, at) => {
    const high = points[at];
    const [count, step] = [Math.abs(low.rank - high.rank), Math.sign(low.rank - high.rank)];
    const width = high.lambda - low.lambda;
    const drift = step > 0 ? spectra[at]?.[count] - spectra[at + 1]?.[0] : Number.NaN;
    return Array.from({ length: count }, (_, k) => {
      const evenly = high.rank === 0 ? k / count : (k + 0.5) / count;
      const share = drift < width ? (high.lambda - spectra[at][k]) / (width - drift) : evenly;
      return {
        lambda: high.lambda - Math.min(0.999, Math.max(0, share)) * width,
        before: high.rank + step * k,
        after: high.rank + step * (k + 1),
      };
    });
  });
}

export function knotsOf({ main, spectra, knots }: Pick<TracedPath, "main" | "spectra" | "knots">): PathKnots {
  return { list: knots ?? estimatedKnots(main, spectra), areExact: knots !== undefined };
}

/** The first stretch of the path with this rank. `low` is undefined if it runs to the end of the grid. */
export function stretchOfRank({ list }: PathKnots, rank: number): { high: number; low?: number } | undefined {
  const at = list.findIndex(({ after }) => after === rank);
  return at < 0 ? undefined : { high: list[at].lambda, low: list[at + 1]?.lambda };
}

const shown = (lambda: number, areExact: boolean) =>
  areExact ? formatNumber(lambda, 4) : `about ${formatNumber(lambda, 3)}`;

export function knotWords({ lambda, before, after }: Knot, areExact: boolean): string {
  const where = `At λ = ${shown(lambda, areExact)}`.replace("= about", "≈");
  if (after < before)
    return `${where} a singular value of X shrinks to 0, and its singular value of ∇f drops below λ: the rank falls from ${before} to ${after}.`;
  const [which, enters] =
    after === before + 1
      ? [`σ${subscript(after)} of ∇f reaches`, "a new factor lowers the loss by more than it costs"]
      : [
          `${after - before} singular values of ∇f reach`,
          "as many new factors lower the loss by more than they cost",
        ];
  return `${where}, ${which} λ. From here on ${enters} in trace norm, so the rank rises from ${before} to ${after}.`;
}

export function stretchWords(knots: PathKnots, rank: number): string {
  const stretch = stretchOfRank(knots, rank);
  if (!stretch) return "";
  const [high, low] = [stretch.high, stretch.low].map((lambda) => lambda && shown(lambda, knots.areExact));
  return `The rank is ${rank} for λ from ${high} down to ${low ?? "the end of the grid"}.`;
}

/** σₖ of ∇f until it meets the line, which it then follows. */
function gradientCurve(
  k: number,
  points: Points,
  spectra: TracedPath["spectra"],
  knots: readonly Knot[],
): Series {
  const free = spectra.flatMap((values, at) => {
    const { lambda, rank } = points[at];
    return { lambda, value: k < rank ? Number.NaN : (values[k - rank] ?? Number.NaN) };
  });
  return {
    name: `σ${subscript(k + 1)}(∇f)`,
    ...throughKnots(free, knots, k, (lambda) => lambda),
    style: solid("purple"),
    faint: true,
    inLegend: false,
  };
}

export function gradientPlot(path: Pick<TracedPath, "main" | "spectra" | "outline">, knots: PathKnots): Plot {
  const { main, spectra, outline } = path;
  const x = lambdaAxis(outline);
  const [low, high] = x.range ?? [0.5, 1].map((share) => share * (outline?.lambdaMax || 1));
  const known = Math.max(0, ...spectra.map(({ length }, at) => main[at].rank + length));
  const count = Math.min(MOST_CURVES, known);
  const marked = spectra.length > 0 ? knots.list.filter(({ after }) => after <= count) : [];
  const places = marked.map(({ lambda }) => lambda);
  return {
    kind: "plot",
    title: "Why the rank rises",
    x,
    y: { label: "σᵢ(∇f)", log: true, range: [low / 1.15, high * 1.1] },
    top: rankAlongTop(main),
    series: [
      ...Array.from({ length: count }, (_, k) => gradientCurve(k, main, spectra, marked)),
      { name: "σ = λ", x: [high, low], y: [high, low], style: solid("grey") },
      { name: "knots", x: places, y: places, style: solid("vermilion"), mark: "points" },
    ],
    note: sentences(
      "No singular value of the gradient ∇f can exceed λ at an optimum. As λ falls, each meets the line σ = λ at a knot, where a factor enters.",
      known > count && `The first ${count} are drawn.`,
      !knots.areExact && marked.length > 0 && "These knots are estimated between the points of the grid.",
    ),
  };
}
