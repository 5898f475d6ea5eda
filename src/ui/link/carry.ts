// Switching between the Lab and the Path view keeps the problem, and a first visit to the Sweep view the whole race.

import { decodeExperiment, encodeExperiment } from "../../experiment/link/codec.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { overSeeds } from "../../experiment/sweep.ts";
import { isSame } from "../../experiment/tree.ts";
import { TABLE_PATH } from "../../lessons/examples/paths.ts";
import { currentRoute, onRouteChange } from "../address/route.ts";
import { DEFAULT_LAMBDA, type ExperimentView, suitedTo } from "./links.ts";

/** Past this many cells, the solvers that suit a view's small example would crawl. */
const MANY_CELLS = 1e6;

const lastSearch = new Map<string, string>();
let last: { view: ExperimentView; experiment: Experiment } | undefined;
let [previousView, thisView] = ["", currentRoute().view];

onRouteChange(() => {
  const { view } = currentRoute();
  if (view !== thisView) [previousView, thisView] = [thisView, view];
});

let shown: Experiment;

/** For a control that is on the page only while a view shows an experiment. */
export const shownExperiment = (): Experiment => shown;

export function remember(view: ExperimentView, search: string, experiment: Experiment): void {
  shown = experiment;
  lastSearch.set(view, search);
  // A view's untouched example is not the user's problem, and each view has one that suits it.
  last = search === "" || view === "sweep" ? undefined : { view, experiment };
}

/** The query that a view should open with in place of `search`, when it was reached by its tab. */
export function carriedQuery(view: ExperimentView, search: string, fallback: Experiment): string | undefined {
  if (!last || last.view === view) return undefined;
  // A sweep that the reader has made is kept, since its fields belong to its own problem.
  if (view === "sweep")
    return search === "" ? encodeExperiment(overSeeds(last.experiment)).toString() : undefined;
  const isByTab = search === "" || (search === lastSearch.get(view) && previousView === last.view);
  const { experiment } = decodeExperiment(new URLSearchParams(search), fallback);
  const { problem } = last.experiment;
  if (!isByTab || isSame(problem, experiment.problem)) return undefined;
  const { data } = problem;
  if (view === "path" && "file" in data && !data.photo)
    return encodeExperiment({ version: experiment.version, problem, ...TABLE_PATH }).toString();
  const isSmall = "synthetic" in data && data.synthetic.rows * data.synthetic.cols <= MANY_CELLS;
  const solvers = isSmall ? experiment.solvers : [{ method: "auto" as const }];
  const lambda = typeof experiment.lambda === "number" ? DEFAULT_LAMBDA : experiment.lambda;
  return encodeExperiment(
    suitedTo(view, { ...experiment, note: undefined, problem, solvers, lambda, radius: undefined }),
  ).toString();
}
