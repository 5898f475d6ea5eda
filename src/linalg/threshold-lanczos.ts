import type { Factored } from "./factored.ts";
import { lanczosSvd } from "./lanczos-svd.ts";
import type { LinearMap } from "./linear-map.ts";
import type { Matrix } from "./matrix.ts";
import { times } from "./products.ts";
import { gaussianMatrix, type Random } from "./random.ts";
import { MAX_FACTOR_ENTRIES } from "./rank-limit.ts";
import { lanczosCost } from "./threshold-costs.ts";
import { sum } from "./vector.ts";

/** The steps beyond the rank that find the values, and the steps that rule out more. */
const USUAL_STEPS = { finding: 20, checking: 30 };

/** The threshold's route by Lanczos. It expects a matrix to take as many steps as the last one did. */
export class LanczosRoute {
  private steps = USUAL_STEPS;

  /** Every triplet above the level, starting from the span of `v`. Undefined if it promises or proves too slow. */
  attempt(y: LinearMap, level: number, v: Matrix, budget: number, random: Random): Factored | undefined {
    const { finding, checking } = this.steps;
    const expected = v.cols + finding + checking;
    const maxSteps = Math.floor(Math.min(2 * expected + 50, y.cols - 1, MAX_FACTOR_ENTRIES / y.cols));
    if (expected > maxSteps || lanczosCost(y, v.cols, expected) > budget) {
      // The matrices change, so a slow attempt is forgotten in time.
      this.steps = {
        finding: finding + (USUAL_STEPS.finding - finding) / 50,
        checking: checking + (USUAL_STEPS.checking - checking) / 50,
      };
      return undefined;
    }
    const start = times(v, gaussianMatrix(random, v.cols, 1)).data;
    const found = lanczosSvd(y, level, random, { start, firstTest: v.cols + finding, maxSteps });
    const [first, ...rest] = found?.steps ?? [maxSteps, 2 * maxSteps];
    this.steps = {
      finding: Math.max(1, Math.floor(0.95 * (first - v.cols))),
      checking: (3 * checking + sum(rest)) / 4,
    };
    return found?.leading;
  }
}
