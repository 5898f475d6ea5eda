// The figures that are code. A document names one in a `drawing` block.
import type { ComponentType } from "react";
import type { FigureViewProps } from "../document/figure-views.ts";
import { Rims } from "./ball/Rims.tsx";
import { ThresholdFigure } from "./ball/ThresholdFigure.tsx";
import { Bounds } from "./duality/Bounds.tsx";
import { ContestFigure, ContestPath, ContestTable } from "./greedy/Contest.tsx";
import { ErrorBound } from "./linear/ErrorBound.tsx";
import { NoMargin } from "./linear/NoMargin.tsx";
import { PhaseDiagram } from "./phase/PhaseDiagram.tsx";
import { Filling, Layers, Rivals } from "./problem/Filling.tsx";
import { RobustPca } from "./splitting/RobustPca.tsx";
import { ProximalStep } from "./step/ProximalStep.tsx";
import "./lessons.css";

/** Each with the ids of its panels. */
export const DRAWINGS = new Map<string, [ComponentType, ...string[]]>([
  ["photo-layers", [Layers, "layers", "singular-values"]],
  ["photo-filling", [Filling, "filling", "trade", "solution-rank"]],
  ["photo-rivals", [Rivals, "rival"]],
  ["unit-ball", [Rims, "ball"]],
  ["threshold", [ThresholdFigure, "threshold", "denoised"]],
  ["proximal-step", [ProximalStep, "algorithm", "model", "matrices", "spectrum"]],
  ["error-bound", [ErrorBound, "residual", "ratio", "rank"]],
  ["no-margin", [NoMargin, "failure", "failure-ratio"]],
  ["duality-bounds", [Bounds, "bounds", "gap", "gradient"]],
  ["robust-pca", [RobustPca, "parts", "race", "residuals"]],
  ["contest", [ContestFigure, "errors", "spectra"]],
  ["contest-table", [ContestTable, "chosen"]],
  ["contest-path", [ContestPath, "path", "work"]],
  ["phase-diagram", [PhaseDiagram, "phase", "price"]],
]);

export const canWait = true;
export const panelsOf = (name = "") => DRAWINGS.get(name)?.slice(1) as string[] | undefined;

export function Figure({ name = "" }: FigureViewProps) {
  const [Drawing] = DRAWINGS.get(name) ?? [];
  return Drawing && <Drawing />;
}
