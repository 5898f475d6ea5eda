import { type ExperimentView, encodeExperiment, viewFor } from "../../experiment/link/codec.ts";
import type { ExperimentInput } from "../../experiment/schema.ts";
import { hrefTo } from "../address/route.ts";

export { type ExperimentView, viewFor };

export const DEFAULT_LAMBDA = { ofMax: 0.05 };

/** The Lab runs at one λ or radius, the Path view along a grid, and the Sweep view does either many times. */
export function suitedTo(view: ExperimentView, experiment: ExperimentInput): ExperimentInput {
  const { lambda, radius, path, sweep, ...rest } = experiment;
  if (view === "sweep") return sweep ? experiment : { ...experiment, sweep: {} };
  if (view === "lab" && radius && !lambda) return path || sweep ? { ...rest, radius } : experiment;
  if (view === "lab")
    return lambda && !radius && !path && !sweep ? experiment : { ...rest, lambda: lambda ?? DEFAULT_LAMBDA };
  return path && !lambda && !radius && !sweep ? experiment : { ...rest, path: path ?? {} };
}

function linkTo(view: ExperimentView, experiment: ExperimentInput): string {
  return hrefTo({ view, query: encodeExperiment(suitedTo(view, experiment)) });
}

export const labLink = (experiment: ExperimentInput) => linkTo("lab", experiment);
/** To the view that shows all of it. */
export const experimentLink = (experiment: ExperimentInput) => linkTo(viewFor(experiment), experiment);
