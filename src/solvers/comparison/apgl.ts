import * as z from "zod";
import { distanceToLowRank, truncate } from "../../linalg/factored.ts";
import { norm, sum } from "../../linalg/vector.ts";
import type { Point } from "../../problems/problem.ts";
import { defineMethod, startingPoint } from "../method.ts";
import { along, nextAlpha, ProximalSteps, searchFrom } from "../proximal/step.ts";
import { CappedSteps } from "./capped-steps.ts";

const LINE_SEARCH = 0.8;
const RANK_INCREMENT = 5;
const TRUNCATION_GAP = 5;
/** A step this much shorter than the part cut off means that only truncation keeps it from the optimum. */
const SETTLED = 1e-2;

/** The first rank at which the leading singular values are on average five times the rest. */
export function rankAtGap(s: Float64Array): number {
  const total = sum(s);
  let leading = 0;
  for (let rank = 1; rank < s.length; rank++) {
    leading += s[rank - 1];
    if (leading / rank >= (TRUNCATION_GAP * (total - leading)) / (s.length - rank)) return rank;
  }
  return s.length;
}

export const apgl = defineMethod({
  name: "apgl",
  label: "APGL",
  summary: "APG with Toh and Yun's three heuristics: continuation in λ, rank truncation and a line search.",
  style: { colour: "green", dash: "solid" },
  options: {
    continuation: z.number().min(0).max(0.99).default(0.7).meta({
      title: "Continuation",
      description: "λ starts at λmax and is multiplied by this at each step. 0 turns it off.",
    }),
    truncation: z
      .boolean()
      .default(true)
      .meta({ title: "Truncation", description: "Drop the singular values beyond a wide gap." }),
  },
  *iterate(task, { continuation, truncation }) {
    const { problem, lambda: target } = task;
    const [model, steps] = [new ProximalSteps(problem), new CappedSteps(problem)];
    const safeStep = 1 / problem.lipschitz;
    let current: Point = startingPoint(task);
    let search = searchFrom(current);
    yield current;
    let lambda = task.start || continuation === 0 ? target : problem.lambdaMax;
    let [alpha, step, count, truncates] = [1, safeStep, current.x.s.length + RANK_INCREMENT, truncation];

    function take(length: number) {
      const whole = steps.take(search, lambda, length, count);
      const rank = truncates ? rankAtGap(whole.x.s) : whole.x.s.length;
      const cut = norm(whole.x.s.subarray(rank));
      return { ...(cut > 0 ? problem.at(truncate(whole.x, rank)) : whole), step: length, cut };
    }

    for (;;) {
      lambda = Math.max(continuation * lambda, target);
      let trial = take(model.lengthen(step, 1 / LINE_SEARCH));
      while (!model.fitsModel(search, trial)) trial = take(Math.max(safeStep, LINE_SEARCH * trial.step));
      const { cut, ...next } = trial;
      const rank = next.x.s.length;
      if (cut > 0 && lambda === target) truncates = distanceToLowRank(next.x, search.matrix) > SETTLED * cut;
      const following = nextAlpha(alpha);
      search = along(next, current, (1 - alpha) / following);
      yield { ...next, provisional: lambda > target || cut > 0 || rank === count };
      [current, alpha, step] = [next, following, next.step];
      count = rank + (rank < count ? 1 : RANK_INCREMENT);
    }
  },
});
