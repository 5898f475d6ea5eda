// What any worker of the pool can answer about a path, from the solutions that it is sent.
import { namedSides } from "../../src/experiment/factors/sides.ts";
import { steadied } from "../../src/experiment/factors/steady.ts";
import { gridPlanOf } from "../../src/experiment/path/extension.ts";
import type { FoldPath } from "../../src/experiment/path/fold-path.ts";
import { PathFollower } from "../../src/experiment/path/follower.ts";
import { freedomAt } from "../../src/experiment/path/freedom.ts";
import { type Knot, KnotFinder, solveForRank } from "../../src/experiment/path/knots.ts";
import { outsideSpectrum, type Pausing } from "../../src/experiment/path/optimum.ts";
import { isCostly } from "../../src/experiment/path/schema.ts";
import { dealFolds, validationOptionsOf } from "../../src/experiment/path/validation.ts";
import { baselineLabel, baselineScore } from "../../src/fit/baseline.ts";
import { preparationWords } from "../../src/fit/words.ts";
import type { AboutFolds, AboutProblem, PathApi } from "../../src/rpc/path.ts";
import type { Call } from "../../src/rpc/serve.ts";
import { labelsOf } from "../../src/storage/labels.ts";
import { lastOne } from "../../src/storage/last.ts";
import { parsedTable } from "../../src/storage/tables.ts";
import { cachedInstance } from "../instances.ts";
import { drawnPoint } from "./drawn.ts";

/** How many singular values of ∇f are found beyond the rank. */
const BEYOND_THE_RANK = { cheap: 40, costly: 20 };

const instanceOf = ({ problem, stamp }: AboutProblem) => cachedInstance(problem, stamp);
const lastFolds = lastOne<(() => FoldPath)[]>();

function foldsOf(about: AboutFolds) {
  const { problem, stamp, path } = about;
  const key = JSON.stringify([problem, stamp, path.folds, path.metric]);
  return lastFolds(key, async () => dealFolds(await instanceOf(about), problem, path));
}

async function finished<Result>(steps: Pausing<Result>, { checkpoint }: Call): Promise<Result> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await checkpoint();
  }
}

export const questions: Omit<PathApi, "trace"> = {
  async planFolds(about) {
    const { problem } = await instanceOf(about);
    const folds = await foldsOf(about);
    const { metric, units } = folds[0]().scoring;
    const options = validationOptionsOf(about.problem, about.path);
    const judging = {
      folds: folds.length,
      metric,
      inDeviations: units !== undefined && metric !== "accuracy",
      baseline: { label: baselineLabel(problem.data, options, metric) },
      preparation: preparationWords(options),
    };
    return { plan: gridPlanOf(about.path, problem), judging };
  },

  async solveFold({ fold: index, lambda, start, ...about }, call) {
    const path = (await foldsOf(about))[index]();
    const run = path.runAt(lambda, start);
    while (run.step()) await call.checkpoint();
    const { x } = run.iterate;
    if (start) return { x, score: path.score(lambda, x) };
    const { fold, preparation, scoring } = path;
    const trivial = baselineScore(fold, preparation, validationOptionsOf(about.problem, about.path), scoring);
    return {
      x,
      score: path.score(lambda, x),
      baseline: scoring.metric === "accuracy" ? 1 - trivial : trivial,
    };
  },

  async spectrum({ x, ...about }) {
    const { problem } = await instanceOf(about);
    return Array.from(outsideSpectrum(problem, x, BEYOND_THE_RANK[isCostly(problem) ? "costly" : "cheap"]));
  },

  async knots({ points, ...about }, call) {
    const finder = new KnotFinder((await instanceOf(about)).problem);
    const knots: Knot[] = [];
    for (const point of points) knots.push(...(await finished(finder.reach(point), call)));
    return knots;
  },

  freedom: async ({ lambda, x, ...about }, call) =>
    finished(freedomAt((await instanceOf(about)).problem, { lambda, x }), call),

  async pointOfRank({ rank, guess, ends, stop, ...about }, call) {
    const instance = await instanceOf(about);
    const run = await finished(solveForRank(instance.problem, rank, guess, ends, stop), call);
    const point = new PathFollower(instance, "warm").pointOf(run);
    // The point below has the factor that has just entered, and so gives it its sign.
    return drawnPoint(about.problem, instance, { ...point, x: steadied(point.x, ends[1].x) }, true);
  },

  async sides(about) {
    const { kind, loss, data } = about.problem;
    const { problem } = await instanceOf(about);
    if (!("file" in data) || data.photo || data.draw?.tasks) return namedSides(problem.data);
    const reading = { kind, loss, file: data.file, test: data.test, read: data.read };
    return namedSides(problem.data, (await parsedTable(reading)).names, await labelsOf(reading, data.names));
  },
};
