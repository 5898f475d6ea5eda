// The size of the model along the path, and the two ways to choose λ from it with nothing held out.
import { gcvOf, sureOf } from "../../experiment/path/freedom.ts";
import { formatNumber } from "../format.ts";
import type { Plot, Rule } from "../panel.ts";
import { bestPoint, cheapest, type DrawnPoint, type Outline, type TracedPath } from "./points.ts";
import { lambdaAxis, overLambda, rankAlongTop, sentences, solid } from "./series.ts";
import { chosenOn } from "./validation.ts";

type Known = Pick<TracedPath, "main" | "freedoms" | "outline" | "validation">;

/** Below this share of its entries, a completion's observed cells stand badly for the others. */
const FEW_OBSERVED = 0.5;

const parametersOf = (rank: number, { backdrop: { rows, cols } }: Outline) => rank * (rows + cols - rank);

export function freedomPlot({ main, freedoms, outline }: Known): Plot {
  const shares = freedoms.flatMap(({ degreesOfFreedom, degreesOfFreedomError: error }) =>
    error === undefined ? [] : error / degreesOfFreedom,
  );
  return {
    kind: "plot",
    title: "Degrees of freedom",
    x: lambdaAxis(outline),
    y: { label: "degrees of freedom" },
    top: rankAlongTop(main),
    series: [
      ...overLambda(main, (_, at) => freedoms[at]?.degreesOfFreedom, {
        name: "degrees of freedom",
        style: solid("blue"),
      }),
      ...overLambda(main, ({ rank }) => outline && parametersOf(rank, outline), {
        name: "parameters of that rank",
        style: { colour: "grey", dash: "dash" },
        mark: "steps",
      }),
    ],
    note: sentences(
      "How far the predictions follow their own observations: the sum of ∂ŷᵢ/∂yᵢ. Shrinkage keeps it below the r(m + n − r) parameters of rank r.",
      freedoms.length > 0 &&
        (shares.length === 0
          ? "All are exact."
          : `${shares.length} of ${freedoms.length} are estimated by random probes, with a standard error of at most ${formatNumber(100 * Math.max(...shares), 2)}%.`),
    ),
  };
}

/** `noise` is the standard deviation of an observation's noise, if it is known. */
export function criteriaPlot(
  { main, freedoms, outline, validation }: Known,
  noise: number | undefined,
): Plot {
  const count = outline?.observations ?? 0;
  const criterion = (of: (meanSquare: number, freedom: number) => number) => (point: DrawnPoint) =>
    Math.sqrt(of(point.trainError ** 2, freedoms[main.indexOf(point)]?.degreesOfFreedom ?? Number.NaN));
  const criteria = [
    {
      name: "GCV",
      style: solid("orange"),
      value: criterion((square, freedom) => gcvOf(square, freedom, count)),
    },
    ...(noise === undefined
      ? []
      : [
          {
            name: "SURE",
            style: solid("purple"),
            // A new observation brings noise of its own.
            value: criterion((square, freedom) => sureOf(square, freedom, count, noise) + noise ** 2),
          },
        ]),
  ];
  const isDone = freedoms.length > 0 && freedoms.length === outline?.lambdas.length;
  const picks = isDone ? criteria.map(({ name, value }) => ({ name, point: cheapest(main, value) })) : [];
  const leastTest = bestPoint(main)?.testError;
  const pickWords = picks.map(({ name, point }) => {
    const excess = leastTest && point?.testError && point.testError / leastTest - 1;
    const cost =
      excess === undefined
        ? ""
        : excess
          ? `, with a test error ${formatNumber(100 * excess, 2)}% above the least`
          : ", where the test error is least";
    return (
      point &&
      `${name} chooses λ = ${formatNumber(point.lambda, 3)}${point === main.at(-1) ? ", the end of the grid" : ""}${cost}.`
    );
  });
  const validated = validation?.isDone && chosenOn({ ...validation, isUnshrunk: false });
  const share = outline?.backdrop.observedShare ?? 1;
  return {
    kind: "plot",
    title: "Choosing λ with nothing held out",
    x: lambdaAxis(outline),
    y: { label: "estimated RMSE on new data" },
    top: rankAlongTop(main),
    series: criteria.flatMap(({ value, ...look }) => overLambda(main, value, look)),
    rules: picks.flatMap(({ name, point }): Rule[] =>
      point ? [{ axis: "x", at: point.lambda, label: name }] : [],
    ),
    note: sentences(
      ...pickWords,
      validated && `Validation of the same fits chooses ${formatNumber(validated.best, 3)}.`,
      "Generalised cross-validation (GCV) and Stein’s unbiased risk estimate (SURE) charge the training error for its degrees of freedom; SURE needs the noise’s σ.",
      "They judge the observed places only, assume equal, independent noise, and do not count what the preparation fitted. So trust validation more where much is missing or the degrees of freedom near the number of observations",
    ).concat(share < FEW_OBSERVED ? `: here only ${formatNumber(100 * share, 2)}% is observed.` : "."),
  };
}
