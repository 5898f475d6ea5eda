import { COUNTEREXAMPLE, onFailingCurve, residualNorm, twoByTwo } from "../../experiment/error-bound.ts";
import { readInline } from "../../experiment/inline.ts";
import { errorsOf } from "../../experiment/readings.ts";
import { distance, shrink } from "../../linalg/factored.ts";
import { denseMap } from "../../linalg/linear-map.ts";
import { fromRows } from "../../linalg/matrix.ts";
import { svd } from "../../linalg/svd.ts";
import { Problem } from "../../problems/problem.ts";
import { type Finding, ourCheck, theorem } from "../claim.ts";
import { ITERATION, logAxis, PARAMETER_STYLES, plot } from "../drawing.ts";
import type { Figure, OutcomeOf } from "../figure.ts";
import type { FigureJob } from "../job.ts";
import { factors, last, short } from "../numbers.ts";
import { areStraight, slopeKept } from "./tail.ts";

const MARGINS = [0, 0.01];
const DELTAS = [1e-1, 1e-2, 1e-3, 1e-4];
/** Below this, F(Xₖ) − F* is rounding. */
const FLOOR = 1e-13;

/** X* is known exactly, so nothing here rests on a solve. */
function caseAt(margin: number) {
  const { lambda } = COUNTEREXAMPLE;
  const experiment = twoByTwo(margin);
  const { data, loss, scale } = experiment.problem;
  const problem = new Problem(readInline(data as Parameters<typeof readInline>[0]), loss, scale);
  const at = (delta: number) => problem.at(shrink(svd(denseMap(fromRows(onFailingCurve(delta)))), 0));
  const job: FigureJob = { name: `Margin ${margin}`, experiment };
  return {
    job,
    optimum: { objective: problem.objective(at(0), lambda), accuracy: FLOOR },
    ratios: DELTAS.map((delta) => distance(at(delta).x, at(0).x) / residualNorm(problem, at(delta), lambda)),
  };
}

/** The distance over the residual has levelled off if the last tenfold step towards X* does not double it. */
const isBounded = (ratios: readonly number[]) => last(ratios) <= 2 * ratios[ratios.length - 2];

function claimsOf(ratios: readonly number[][], errors: readonly number[][]): Finding[] {
  const kept = errors.map(slopeKept);
  const decades = [1000, 10_000].filter((k) => errors[0][k] > 0);
  return [
    {
      text: "On every problem, the distance to X* is at most a constant times the residual.",
      source: theorem("Theorem 3.1"),
      measured: `their ratio goes from ${short(ratios[0][0], 2)} at δ = ${DELTAS[0]} to ${short(last(ratios[0]), 2)} at δ = ${short(last(DELTAS))}`,
      holds: isBounded(ratios[0]),
    },
    {
      text: "On every problem, F − F* converges linearly.",
      source: theorem("Theorem 3.2"),
      measured: `${factors(kept[0])} the earlier slope${decades.map((k) => `; ${short(errors[0][k], 2)} at k = ${short(k)}`).join("")}`,
      ...areStraight([kept[0]]),
    },
    {
      text: `At a margin of ${MARGINS[1]}, the ratio levels off and the line is straight.`,
      source: ourCheck("both theorems"),
      measured: `ratio ${short(last(ratios[1]), 2)}; ${factors(kept[1])} the earlier slope`,
      holds: isBounded(ratios[1]) && areStraight([kept[1]]).holds,
    },
  ];
}

export const houTheorems: Figure = {
  id: "hou-theorems",
  paper: "hou",
  label: "Theorems 3.1 and 3.2",
  title: "Where linear convergence fails",
  question: "Does the straight line come on every problem?",
  caption:
    "At an optimum of rank r, the gradient has r singular values equal to λ. The margin is how far the next one stays below λ. With any margin the error bound holds and PGM ends in a straight line. At a margin of 0 this 2 × 2 problem has neither: the theorems lack that hypothesis, called strict complementarity.",
  setup:
    "Theorem 3.1 bounds the distance to the optimum by a constant times the residual, the length of a proximal step of size 1. Theorem 3.2 draws linear convergence from it. Both are stated for any linear operator under the squared loss. Zhou and So (arXiv:1512.03518) later proved the bound under strict complementarity, and showed that it can fail without.",
  chosen: [
    "λ = 1, and f = ½xᵀBx − dᵀx on the diagonal x of X, with B = [1.5, −2; −2, 3] and d = (2.5, −1 − margin). Then X* = diag(1, 0).",
    "The ratio is taken at X = [1 + 2δ², δ; δ, δ²]. PGM starts there at δ = 0.3, with a step of 0.2, which is below 1/L.",
    "The slope over the second half of a run is held against that over the quarter before: a straight line keeps it, and 1/kᵖ halves it. We ask for 0.8.",
  ],
  fullSeconds: 2,
  plan() {
    const cases = MARGINS.map(caseAt);
    const errorsIn = (of: OutcomeOf) =>
      cases.map(({ job, optimum }) => errorsOf({ objective: of(job).traces[0].objective, optimum }));
    const look = (k: number) => ({ name: cases[k].job.name, style: PARAMETER_STYLES[k] });
    return {
      jobs: cases.map(({ job }) => job),
      panels: (of) => [
        plot(
          "Theorem 3.2: the error of PGM",
          ITERATION,
          logAxis("F(Xₖ) − F*"),
          errorsIn(of).map((y, k) => ({ ...look(k), x: [...y.keys()], y })),
        ),
        plot(
          "Theorem 3.1: the error bound",
          { ...logAxis("δ, which is 0 at X*"), reversed: true },
          logAxis("Distance over residual"),
          cases.map(({ ratios }, k) => ({ ...look(k), x: DELTAS, y: ratios, mark: "line+points" })),
        ),
      ],
      claims: (of) =>
        claimsOf(
          cases.map(({ ratios }) => ratios),
          errorsIn(of),
        ),
    };
  },
};
