// What the lessons conclude from figures of the lab, run from their own text on ten seeds, beside the strongest rival.
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { execute } from "../../experiment/execute.ts";
import { LESSONS } from "../../lessons/course/index.ts";
import { across, eachSeed, fewer } from "../../lessons/testing/seeds.ts";
import { experimentOf } from "../document/experiment.ts";
import { withFields } from "../document/sliders.ts";
import { expectAll, readLesson } from "./testing/read-lesson.ts";

/** A figure at a seed, with the other fields of the case as its sliders. */
function at(id, figure, { seed = 1, ...sliders }) {
  const settings = Object.fromEntries(Object.entries(sliders).map(([name, value]) => [name, String(value)]));
  return readLesson(id, figure, { seed, settings });
}

const partsOf = (id) => LESSONS.find((lesson) => lesson.id === id).parts;
const voteOn = (id, figure) => partsOf(id).find((part) => part.type === "predict" && part.figure === figure);
const answers = (id, figure, choice) => `(${voteOn(id, figure).answer}) = ${choice}`;

function experimentIn(id, figure, seed) {
  return withFields(experimentOf(partsOf(id).find((part) => part.id === figure)).experiment, ["seed"], seed);
}

function gradientSpectrum({ problem }, x) {
  const { rows, cols, data } = problem.gradient(problem.at(x).predictions).toDense();
  return new SingularValueDecomposition(Matrix.from1DArray(rows, cols, data)).diagonal;
}

describe("optimality", () => {
  test.each([
    [0.5, 2, 3],
    [1.5, 1, 1.5],
    [3.5, 0, 0],
  ])("at λ = %f the diagonal optimum has rank %i", (lambda, rank, traceNorm) =>
    expectAll(
      at("optimality", "lasso", { lambda }),
      `optimum.rank = ${rank} and abs(optimum.traceNorm - ${traceNorm}) < 1e-6`,
    ),
  );

  test.each(fewer(across("noise", [0.3, 0, 0.5]), 3))("%o: only noise adds knots beyond the rank", (draw) =>
    expectAll(
      at("optimality", "path", draw),
      answers("optimality", "path", draw.noise > 0 ? 3 : 2),
      "round(lambdaMax / auto.lambda) <= 13 and lambdaMax / auto.lambda > 12",
    ),
  );

  test.each(fewer(eachSeed, 2))(
    "%o: all along the path, r singular values of ∇f equal λ",
    async ({ seed }) => {
      const experiment = withFields(experimentIn("optimality", "path", seed), ["stop.relativeGap"], 1e-10);
      const ranks = new Set();
      for await (const { type, point, run } of execute({ ...experiment, path: { count: 6, ratio: 0.6 } })) {
        if (type !== "point") continue;
        const shares = gradientSpectrum(run.instance, point.x).map((value) => value / point.lambda);
        const rank = point.x.s.length;
        expect(shares.slice(0, rank)).toEqual(new Array(rank).fill(expect.closeTo(1, 5)));
        expect(shares[rank]).toBeLessThan(1 + 1e-9);
        ranks.add(rank);
      }
      expect(ranks.size).toBeGreaterThan(3);
    },
  );
});

describe("Frank–Wolfe", () => {
  test.each(fewer(eachSeed, 2))(
    "%o: its rank climbs, its error falls as 1/k, and its gap covers it",
    (draw) =>
      expectAll(
        at("frank-wolfe", "race", draw),
        answers("frank-wolfe", "race", 2),
        "frank_wolfe.rank(3) < projected_gradient.rank(3) and frank_wolfe.rank(15) > projected_gradient.rank(15)",
        "projected_gradient.rank = optimum.rank",
        "abs(log2(frank_wolfe.error(50) / frank_wolfe.error(100)) - 1) < 0.2",
        "projected_gradient.error < 1e-6 * frank_wolfe.error",
        "frank_wolfe.gap > frank_wolfe.error and frank_wolfe.gap(5) > frank_wolfe.error(5)",
      ),
  );

  test.each(fewer(eachSeed, 2))(
    "%o: in a small ball, it goes straight to an optimum of rank one",
    ({ seed }) =>
      expectAll(
        at("frank-wolfe", "race", { seed, radius: 2 }),
        "seed > 1 or optimum.rank = 1",
        "optimum.rank > 1 or (frank_wolfe.rank = 1 and frank_wolfe.gap < 1e-6)",
      ),
  );

  test.each(fewer(across("budget", [80, 20, 150, 300, 1000]), 5))(
    "%o: no radius makes up for GECO's correction",
    (draw) =>
      expectAll(
        at("frank-wolfe", "corrected", draw),
        "geco.iterations = 8 and geco.loss < 0.9 * frank_wolfe.loss",
      ),
  );
});

describe("stochastic gradients", () => {
  test.each(fewer(eachSeed, 1))(
    "%o: a constant step has a floor, in proportion to its length",
    async (draw) => {
      const [long, short] = [0.4, 0.1].map((step) => at("stochastic", "steps", { ...draw, step }));
      await expectAll(
        long,
        answers("stochastic", "steps", 3),
        "sgd_2.error < sgd.error / 5 and pgm.error(4) < sgd_2.error",
      );
      const floor = "sgd.error(250) + sgd.error(300) + sgd.error(350) + sgd.error(400)";
      expect(Math.abs(Math.log2((await long(floor)) / (await short(floor))) - 2)).toBeLessThan(1);
      const shortest = at("stochastic", "steps", { ...draw, step: 0.02 });
      expect(await shortest("sgd.error(100) / sgd.error")).toBeGreaterThan(5);
      expect(await shortest("sgd.error")).toBeLessThan((await long("sgd.error")) / 5);
    },
  );

  test.each(fewer(across("correlation", [0.9, 0]), 2))(
    "%o: in passes, SVRG beats restarted AGM only in a narrow bowl",
    (draw) =>
      expectAll(
        at("stochastic", "race", draw),
        answers("stochastic", "race", draw.correlation > 0 ? 3 : 1),
        "agm.passes <= 24 and abs(svrg.passes - 24) < 1e-6 and abs(sgd.passes - 24) < 1e-6",
        "correlation = 0 or max(sgd.error, svrg.error) < pgm.error",
        "correlation > 0 or min(sgd.error, svrg.error) > pgm.error",
      ),
  );

  test.each(fewer(eachSeed, 2))("%o: in SVDs, AGM wins there too", (draw) =>
    expectAll(at("stochastic", "bill", draw), "agm.svdsTo(min(svrg.error, sgd.error)) < svrg.svds / 4"),
  );
});

describe("factors", () => {
  test.each(fewer(across("width", [3, 2, 8, 1, 4]), 5))(
    "%o: the gap closes just when the width suffices",
    (draw) =>
      expectAll(
        at("factors", "race", draw),
        "optimum.rank = 3",
        answers("factors", "race", draw.width < 3 ? 2 : 1),
        draw.width < 3
          ? "min(als.gap, factored_gradient.gap) > 0.3 * optimum"
          : "als.gap < 1e-7 * optimum and factored_gradient.error < 1e-4 * optimum",
      ),
  );

  test.each(fewer(eachSeed, 2))(
    "%o: at too small a width, ∇f keeps a singular value above λ",
    async ({ seed }) => {
      const experiment = withFields(experimentIn("factors", "race", seed), ["als.width"], 2);
      expect.hasAssertions();
      for await (const { type, run } of execute({ ...experiment, solvers: experiment.solvers.slice(0, 1) }))
        if (type === "end")
          expect(gradientSpectrum(run.instance, run.iterate.x)[0]).toBeGreaterThan(run.lambda);
    },
  );

  test.each(fewer(across("size", [0.001, 1]), 2))(
    "%o: every start fits, and only a small one recovers",
    (draw) =>
      expectAll(
        at("factors", "free", draw),
        answers("factors", "free", draw.size < 1 ? 1 : 3),
        "factored_gradient.loss < 1e-4 * auto.loss(0)",
        draw.size < 1
          ? "abs(factored_gradient.traceNorm / optimum.traceNorm - 1) < 0.03"
          : "factored_gradient.traceNorm > 2 * optimum.traceNorm",
      ),
  );
});

describe("second order", () => {
  test.each(fewer(across("condition", [2, 6, 4]), 3))(
    "%o: Newton's ending is short, but saves no passes",
    (draw) =>
      expectAll(
        at("second-order", "race", draw),
        answers("second-order", "race", 1),
        "agm.distance.below(1e-8) - agm.distance.below(1e-2) > 15 and agm.distance.below(1e-8) < 81",
        "riemannian_gradient.distance(15) > 1e-4",
        "condition < 6 or riemannian_gradient.distance > 1e-2",
        "trust_region.passes(trust_region.distance.below(1e-8)) > agm.passes(agm.distance.below(1e-8))",
        "agm.rank.max > 3 * trust_region.rank.max",
      ),
  );

  test.each(fewer(eachSeed, 2))("%o: the rank grows until the gap closes", (draw) =>
    expectAll(
      at("second-order", "growing", draw),
      "trust_region.converged and trust_region.rank = optimum.rank and trust_region.rank.rises = optimum.rank",
      "trust_region.gap(trust_region.rank.settles - 1) > 0.1 * optimum",
    ),
  );
});

test("even rows are recovered from few entries, and an unusual row not from many", async () => {
  await expectAll(
    at("recovery", "spread", {}),
    "auto.recovered(0) >= 0.9 and auto.recovered(2) <= 0.3 and auto.recovered(4) = 0",
  );
  await expectAll(at("recovery", "spread", { seen: 0.8 }), "auto.recovered(2) = 1 and auto.recovered(4) = 0");
});
