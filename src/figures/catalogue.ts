import { quote } from "../experiment/issues.ts";
import { InputError } from "../problems/input-error.ts";
import type { Figure } from "./figure.ts";
import { gecoRatings } from "./geco/ratings.ts";
import { gecoRobust } from "./geco/robust.ts";
import { houClassification } from "./hou/classification.ts";
import { houCompletion } from "./hou/completion.ts";
import { houTheorems } from "./hou/theorems.ts";
import { jiConvergence } from "./ji/convergence.ts";
import { jiRates } from "./ji/rates.ts";
import { jiTimes } from "./ji/times.ts";
import { againstApgl } from "./mishra/against-apgl.ts";
import { diagonalScaling } from "./mishra/diagonal-scaling.ts";
import { fixedLambda } from "./mishra/fixed-lambda.ts";
import { fixedRank } from "./mishra/fixed-rank.ts";
import { completionPath } from "./mishra/path.ts";
import { reconstruction } from "./mishra/reconstruction.ts";
import { regressionPath } from "./mishra/regression.ts";
import { scaling } from "./mishra/scaling.ts";
import { trainingError } from "./mishra/training-error.ts";
import { varyingLambda } from "./mishra/varying-lambda.ts";

export const FIGURES: readonly Figure[] = [
  jiConvergence,
  jiTimes,
  jiRates,
  houCompletion,
  houClassification,
  houTheorems,
  gecoRatings,
  gecoRobust,
  diagonalScaling,
  fixedLambda,
  reconstruction,
  completionPath,
  varyingLambda,
  trainingError,
  scaling,
  fixedRank,
  againstApgl,
  regressionPath,
];

export function figureWithId(id: string): Figure | undefined {
  return FIGURES.find((figure) => figure.id === id);
}

export function requireFigure(id: string): Figure {
  const figure = figureWithId(id);
  if (figure) return figure;
  throw new InputError(`unknown figure ${quote(id)}; the IDs are ${FIGURES.map((one) => one.id).join(", ")}`);
}
