// How well the solution predicts.

import type { ProblemSpec } from "../../experiment/problem-schema.ts";
import { LOSSES, type LossName } from "../../problems/losses/index.ts";
import { methodNamed } from "../../solvers/registry.ts";
import { formatNumber } from "../format.ts";
import type { Plot, Rule, Series } from "../panel.ts";
import type { OtherPath, Outline, Points, RankPoint } from "./points.ts";
import { bestPoint } from "./points.ts";
import { lambdaAxis, ofOthers, overLambda, rankAlongTop, solid } from "./series.ts";

const errorLabel = (loss: LossName) => (LOSSES[loss].takesLabels ? "share of wrong signs" : "RMSE");

function bestRule(points: Points): Rule[] {
  const best = bestPoint(points);
  return best ? [{ axis: "x", at: best.lambda, label: "least test error" }] : [];
}

function verdict(points: Points, outline: Outline | undefined): string | undefined {
  const best = bestPoint(points);
  if (!best)
    return points.length > 0
      ? "There is no test part, and the training error alone cannot choose λ."
      : undefined;
  const found = `${formatNumber(best.testError, 3)} at λ = ${formatNumber(best.lambda, 3)}, with rank ${best.rank}`;
  if (points.length !== outline?.lambdas.length) return `Least test error so far: ${found}.`;
  return `Least test error: ${found}${best === points.at(-1) ? ". A smaller λ may do better" : ""}.`;
}

const CLEAN_TEST =
  "The test part has no noise and the training part has, so the test error can lie below the training error.";

export function errorPlot(
  points: Points,
  others: readonly OtherPath[],
  outline: Outline | undefined,
  { loss, data }: ProblemSpec,
): Plot {
  const isClean = "synthetic" in data && data.synthetic.cleanTest && data.synthetic.noise > 0;
  return {
    kind: "plot",
    title: "Training and test error",
    x: lambdaAxis(outline),
    y: { label: errorLabel(loss) },
    top: rankAlongTop(points),
    series: [
      ...overLambda(points, (point) => point.trainError, {
        name: "training",
        style: { colour: "grey", dash: "dash" },
      }),
      ...overLambda(points, (point) => point.testError, {
        name: isClean ? "test, without noise" : "test",
        style: solid("blue"),
      }),
      ...ofOthers(others, (point) => point.testError ?? point.trainError),
    ],
    rules: bestRule(points),
    note: [verdict(points, outline), isClean && CLEAN_TEST].filter(Boolean).join(" "),
  };
}

export function psnrPlot(points: Points, outline: Outline | undefined): Plot {
  return {
    kind: "plot",
    title: "PSNR along the path",
    x: lambdaAxis(outline),
    y: { label: "PSNR, dB" },
    series: [
      ...overLambda(points, ({ psnr }) => psnr?.all, {
        name: "all pixels",
        style: { colour: "grey", dash: "dash" },
      }),
      ...overLambda(points, ({ psnr }) => psnr?.removed, { name: "damaged pixels", style: solid("blue") }),
    ],
    rules: bestRule(points),
    note: "The peak signal-to-noise ratio: higher is better.",
  };
}

const errorOf = ({ testError, trainError }: RankPoint) => testError ?? trainError;

/** Of the points that share a rank, the one with the least error. */
export function bestOfEachRank<Point extends RankPoint>(points: readonly Point[]): Point[] {
  const best = new Map<number, Point>();
  for (const point of points) {
    const known = best.get(point.rank);
    if (!known || errorOf(point) < errorOf(known)) best.set(point.rank, point);
  }
  return [...best.values()].sort((a, b) => a.rank - b.rank);
}

export function errorByRankPlot(points: Points, greedy: readonly RankPoint[], loss: LossName): Plot {
  const part = points.length > 0 && points[0].testError === undefined ? "training" : "test";
  const curve = (name: string, ranks: readonly RankPoint[], style: Series["style"]): Series[] =>
    ranks.length > 0
      ? [{ name, x: ranks.map(({ rank }) => rank), y: ranks.map(errorOf), style, mark: "line+points" }]
      : [];
  return {
    kind: "plot",
    title: "Error by rank",
    x: { label: "rank", integer: true },
    y: { label: `${part} ${errorLabel(loss)}` },
    series: [
      ...curve("trace norm", bestOfEachRank(points), solid("vermilion")),
      ...curve("GECO", greedy, methodNamed("geco").style),
    ],
    note:
      greedy.length > 0
        ? "GECO adds one direction at a time, greedily, and shrinks nothing; the trace norm shrinks every singular value. Neither is the best fit of its rank."
        : "The path’s best point at each rank.",
  };
}
