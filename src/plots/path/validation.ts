// The plot that chooses λ.
import {
  type ChosenLambdas,
  chooseLambdas,
  type ErrorAtLambda,
  errorCurve,
  leastError,
} from "../../experiment/path/choice.ts";
import { formatNumber } from "../format.ts";
import type { Plot, Rule, Series } from "../panel.ts";
import type { Judging, Outline, PathValidation, Points } from "./points.ts";
import { lambdaAxis, rankAlongTop, sentences } from "./series.ts";

const ERROR_NAMES = { rmse: "RMSE", mae: "MAE", accuracy: "share of wrong labels" };
/** Past this ratio of the largest error to the least, a linear axis would flatten the minimum. */
const WIDE_RANGE = 5;
/** Errors within this share of each other are level. */
const LEVEL = 1e-3;

/** On the curve in force. Undefined before its first point. */
export function chosenOn(validation: Curves | undefined): ChosenLambdas | undefined {
  const curve = validation ? errorCurve(validation.curve, validation.isUnshrunk) : [];
  return curve.length > 0 ? chooseLambdas(curve) : undefined;
}

export const errorName = ({ metric, inDeviations }: Judging) =>
  ERROR_NAMES[metric] + (inDeviations ? ", in standard deviations" : "");

type Curves = Pick<PathValidation, "curve" | "isUnshrunk">;

function seriesOf({ curve, isUnshrunk: inForce }: Curves, isUnshrunk: boolean): Series[] {
  const points = errorCurve(curve, isUnshrunk);
  if (points.length === 0) return [];
  const isAlone = !curve[0].validation.unshrunk;
  const leads = isUnshrunk === inForce;
  return [
    {
      name: isAlone ? "validation" : isUnshrunk ? "shrinkage undone" : "as fitted",
      detail: leads && !isAlone ? "chooses λ" : undefined,
      x: points.map(({ lambda }) => lambda),
      y: points.map(({ error }) => error),
      style: { colour: isUnshrunk ? "green" : "blue", dash: leads ? "solid" : "dash" },
      ...(leads && { mark: "line+points", errorBars: points.map(({ standardError }) => standardError) }),
    },
  ];
}

function marksOf({ best, oneStandardError }: ChosenLambdas): Rule[] {
  if (best === oneStandardError) return [{ axis: "x", at: best, label: "best λ" }];
  return [
    { axis: "x", at: best, label: "best λ" },
    { axis: "x", at: oneStandardError, label: "within 1 s.e." },
  ];
}

function findings(validation: PathValidation, curve: readonly ErrorAtLambda[], points: Points): string {
  const { baseline, isDone } = validation;
  const best = leastError(curve);
  const { oneStandardError } = chooseLambdas(curve);
  const place = (lambda: number) => {
    const rank = points[curve.findIndex((point) => point.lambda === lambda)]?.rank;
    return `λ = ${formatNumber(lambda, 3)}${rank === undefined ? "" : ` (rank ${rank})`}`;
  };
  const against =
    baseline.error === undefined ? "" : `, against ${formatNumber(baseline.error, 3)} for ${baseline.label}`;
  const least = `${formatNumber(best.error, 3)} ± ${formatNumber(best.standardError, 2)} at ${place(best.lambda)}`;
  if (!isDone) return `Least so far: ${least}.`;
  const last = curve[curve.length - 1];
  const isLevel = last.lambda < best.lambda / 2 && last.error < best.error + best.standardError / 4;
  // On a plateau the least error may fall on the last point, by a margin that means nothing.
  const plateau = curve[curve.findLastIndex(({ error }) => error > (1 + LEVEL) * best.error) + 1];
  const endsLevel = best === last && plateau.lambda > 2 * last.lambda;
  const helps = baseline.error === undefined || best.error < baseline.error - 1e-9 * baseline.error;
  return sentences(
    `The least error is ${least}${against}.`,
    !helps && "So the data shows no further low-rank structure to use.",
    helps && isLevel && "Below that λ it stays level.",
    helps &&
      endsLevel &&
      `It is level from ${place(plateau.lambda)} down, so a smaller λ would gain nothing.`,
    helps && !endsLevel && best === last && "The grid ends there, and a smaller λ may do better.",
    oneStandardError > best.lambda &&
      `The simplest fit within one standard error (s.e.) is at ${place(oneStandardError)}.`,
  );
}

/** The curves and their marks, which a run's record is enough to draw. */
export function validationCurves(
  validation: Curves | undefined,
  label: string,
  points: Parameters<typeof rankAlongTop>[0],
  outline: Pick<Outline, "lambdas"> | undefined,
): Plot {
  const axis = lambdaAxis(outline);
  // Room for the bars at both ends.
  const margin = axis.range ? (axis.range[1] / axis.range[0]) ** 0.012 : 1;
  const frame = {
    kind: "plot",
    title: "Validation error",
    x: { ...axis, range: axis.range && ([axis.range[0] / margin, axis.range[1] * margin] as const) },
    top: rankAlongTop(points),
  } as const;
  const chosen = chosenOn(validation);
  if (!validation || !chosen) return { ...frame, y: { label: "error" }, series: [] };
  const { isUnshrunk } = validation;
  const errors = errorCurve(validation.curve, isUnshrunk).map(({ error }) => error);
  const [least, most] = [Math.min(...errors), Math.max(...errors)];
  return {
    ...frame,
    y: { label, log: least > 0 && most > WIDE_RANGE * least },
    series: [...seriesOf(validation, isUnshrunk), ...seriesOf(validation, !isUnshrunk)],
    rules: marksOf(chosen),
  };
}

export function validationPlot(
  validation: PathValidation | undefined,
  points: Points,
  outline: Outline | undefined,
): Plot {
  const plot = validationCurves(validation, validation ? errorName(validation) : "", points, outline);
  if (!validation || !chosenOn(validation)) return plot;
  const { folds, isUnshrunk, preparation } = validation;
  const curve = errorCurve(validation.curve, isUnshrunk);
  const held =
    folds > 1 ? `Each of ${folds} parts of the data is held out in turn` : "A fifth of the data is held out";
  return {
    ...plot,
    note: sentences(
      findings(validation, curve, points),
      `${held} and predicted from the rest. Preparation: ${preparation}.`,
      validation.curve[0].validation.unshrunk &&
        "Undoing the shrinkage keeps the factors that λ chose, and fits the rows again at full size.",
    ),
  };
}
