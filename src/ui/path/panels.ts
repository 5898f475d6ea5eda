// Which panels the view has, which of them lead, and what work each needs. Links name them, so the IDs are fixed.
import type { Experiment } from "../../experiment/schema.ts";
import { LOSSES } from "../../problems/losses/index.ts";
import { greedySolver, gridOf, pathSolvers } from "../../rpc/path-passes.ts";
import type { PathWants } from "../../rpc/path-session.ts";

const PANELS = [
  { id: "validation", title: "Validation error" },
  { id: "errors", title: "Training and test error" },
  { id: "values", title: "Singular values" },
  { id: "gradient", title: "Why the rank rises" },
  { id: "factor", title: "One factor" },
  { id: "map", title: "Map of two factors" },
  { id: "matrices", title: "Matrices" },
  { id: "freedom", title: "Degrees of freedom" },
  { id: "criteria", title: "GCV and SURE" },
  { id: "spectrum", title: "Spectrum" },
  { id: "rank", title: "Rank" },
  { id: "by-rank", title: "Error by rank" },
  { id: "trade-off", title: "Loss against trace norm" },
  { id: "gap", title: "Duality gap" },
  { id: "iterations", title: "Iterations" },
  { id: "inaccuracy", title: "Inaccuracy of the start" },
  { id: "points", title: "Table of points" },
];

export const PANEL_IDS = PANELS.map(({ id }) => id);

export const isTable = ({ problem: { data } }: Experiment) => "file" in data && !data.photo;
const hasPhoto = ({ problem: { data } }: Experiment) => "file" in data && data.photo !== undefined;

/** Whether a panel has anything to show of this experiment. */
export function applies(experiment: Experiment, id: string): boolean {
  if (id === "validation") return gridOf(experiment).folds !== undefined;
  if (id === "freedom" || id === "criteria") return LOSSES[experiment.problem.loss].isQuadratic;
  return !(hasPhoto(experiment) && ["matrices", "factor", "map"].includes(id));
}

export const offeredPanels = (experiment: Experiment) => PANELS.filter(({ id }) => applies(experiment, id));

/** A plot leads if it shows what the experiment is about. The first is the one that chooses λ. */
export function leadingPanels(experiment: Experiment): string[] {
  const { folds, degreesOfFreedom } = gridOf(experiment);
  return [
    folds ? "validation" : "errors",
    "values",
    ...(hasPhoto(experiment) ? [] : ["gradient"]),
    ...(isTable(experiment) ? ["factor", "map"] : ["matrices"]),
    ...(degreesOfFreedom ? ["freedom", "criteria"] : []),
    ...(greedySolver(experiment) ? ["by-rank"] : []),
    ...(pathSolvers(experiment).length > 1 ? ["iterations"] : []),
  ];
}

export function wantsOf(experiment: Experiment, shows: (id: string) => boolean): PathWants {
  return {
    rival: shows("iterations") || shows("inaccuracy"),
    knots: shows("gradient") || gridOf(experiment).knots === true,
    freedom: shows("freedom") || shows("criteria"),
    names: isTable(experiment) || shows("factor") || shows("map"),
  };
}
