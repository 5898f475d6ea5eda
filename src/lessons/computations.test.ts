// The lessons' mathematics. What their prose concludes is tested in claims.test.ts.

import fc from "fast-check";
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { cellsOf } from "../experiment/sweep.ts";
import { isInSight, seen } from "./ball/camera.ts";
import {
  entriesOf,
  landings,
  nearestInBall,
  rankOne,
  shareOfRankOne,
  singularValuesOf,
} from "./ball/geometry.ts";
import { certifiedRun, SHARE_OF_MAX, stopsOf, TOLERANCE } from "./duality/bounds.ts";
import { alongPath, chosenByRank, chosenOf, withoutShrinkage } from "./greedy/contest.ts";
import { degenerateRun, readingOnCurve } from "./linear/degenerate.ts";
import { errorBoundRun, lateRatios, readingOf, sampling } from "./linear/error-bound.ts";
import { diagram, edgeOf, freedom, gaussianEdge, SIZE } from "./phase/recovery.ts";
import { follow, followPath, startOf } from "./solving.ts";
import { curvatureOf, momentsOf, stepping, trialsFrom } from "./step/trials.ts";

describe("the ball and the threshold", () => {
  const coordinate = fc.integer({ min: -300, max: 300 }).map((value) => value / 100);
  const spot = fc.tuple(coordinate, coordinate, coordinate);
  const angle = fc.integer({ min: -90, max: 90 });
  const check = (property) => fc.assert(property, { seed: 1 });

  function matrixOf(point) {
    const [x11, x12, x22] = entriesOf(point);
    return new Matrix([
      [x11, x12],
      [x12, x22],
    ]);
  }

  test("a point's singular values are those of its matrix", () => {
    check(
      fc.property(spot, (point) => {
        const { diagonal } = new SingularValueDecomposition(matrixOf(point));
        expect(singularValuesOf(point)).toEqual(diagonal.map((value) => expect.closeTo(value, 10)));
      }),
    );
  });

  test("a landing is in the ball, and no extreme point ±uuᵀ lies beyond it", () => {
    check(
      fc.property(spot, angle, fc.constantFrom(1, -1), (point, turn, sign) => {
        const landed = nearestInBall(point);
        const [from, at] = [point, landed].map(matrixOf);
        const extreme = matrixOf(rankOne(turn)).mul(sign);
        expect(singularValuesOf(landed).reduce((a, b) => a + b)).toBeLessThan(1 + 1e-12);
        expect(from.sub(at).mul(extreme.sub(at)).sum()).toBeLessThan(1e-12);
      }),
    );
  });

  test.each([1.2, 3, 10])(
    "the share of rank one from norm %f is the area of two zones of the sphere",
    (norm) => {
      const edge = Math.SQRT1_2 / norm;
      expect(shareOfRankOne(landings(norm, 400))).toBeCloseTo(Math.sqrt(1 - edge ** 2) - edge, 2);
    },
  );

  test("the camera keeps lengths, and sees the lid that it tilts towards", () => {
    check(
      fc.property(spot, angle, angle, (point, turn, tilt) => {
        const { x, y, depth } = seen(point, { turn, tilt });
        expect(Math.hypot(x, y, depth)).toBeCloseTo(Math.hypot(...point), 10);
        expect(isInSight([0, 0, 0.5], { turn, tilt })).toBe(tilt >= 0);
      }),
    );
  });
});

describe("one proximal step", () => {
  test.each([0.05, 0.8, 3])("from a guess of %f, the accepted trials are EGM's iterates", async (guess) => {
    const run = await startOf(stepping(guess));
    const trials = await trialsFrom({ L0: guess });
    for (const { k, end, guess: used } of trials.filter(({ accepted }) => accepted)) {
      expect(run.step()).toMatchObject({
        k,
        objective: expect.closeTo(end.objective, 8),
        step: expect.closeTo(1 / used, 12),
      });
    }
    expect(run.last.k).toBe(8);
    for (const { start, end, line, accepted } of trials) {
      expect(start.model).toBeCloseTo(start.objective, 10);
      expect(Math.min(...line.map(({ model }) => model))).toBe(end.model);
      expect(accepted).toBe(end.objective <= end.model);
    }
  });

  test("the exercise's curvature parts the guesses that pass from those that fail", async () => {
    const least = curvatureOf((await trialsFrom({ L0: 0.2 }))[0]);
    expect((await trialsFrom({ L0: 1.001 * least }))[0].accepted).toBe(true);
    expect((await trialsFrom({ L0: 0.999 * least }))[0].accepted).toBe(false);
  });

  test("a refused step goes back to line 2", async () => {
    const lines = momentsOf(await trialsFrom({ L0: 0.8 })).map(({ line }) => line);
    expect(lines.slice(0, 11).join(" ")).toBe(
      "gradient move svd shrink test move svd shrink test accept gradient",
    );
  });
});

describe("the error bound", () => {
  test("each step keeps the lesson's two inequalities", async () => {
    const read = (run, { x, objective }) => ({ ...readingOf(run, x), error: run.last.objective - objective });
    const [steps] = (await follow(sampling({ theta: 0.5 }), read)).readings;
    for (const { k, error, residual, distance } of steps.slice(0, 40)) {
      expect(error - steps[k + 1].error).toBeGreaterThanOrEqual(residual ** 2 / 2);
      expect(steps[k + 1].error).toBeLessThanOrEqual(residual * distance - residual ** 2 / 2);
    }
  });

  test("the ratio levels off at 1/(1 − ρ), as steps of the residual's length must add up to the distance", async () => {
    const { readings, settled, fitted, rank, margin } = await errorBoundRun({ theta: 0.5 });
    const { earlier, last } = lateRatios(readings);
    expect(margin).toBeGreaterThan(0.01);
    expect(last.ratio * (1 - fitted.rate)).toBeCloseTo(1, 1);
    expect(last.ratio / earlier.ratio).toBeCloseTo(1, 1);
    expect(readings[settled - 1].rank).not.toBe(rank);
    expect(new Set(readings.slice(settled).map((reading) => reading.rank))).toEqual(new Set([rank]));
  });

  test.each([0.1, 0.01])("at δ = %f the residual and the distance have their closed forms", async (delta) => {
    const { residual, distance } = await readingOnCurve(delta);
    expect(residual).toBeCloseTo(Math.SQRT2 * delta ** 2, 12);
    expect(distance).toBeCloseTo(Math.sqrt(2 * delta ** 2 + 5 * delta ** 4), 12);
  });

  test("without a margin the error falls as 1/k², and with one the ratio stops near 1/ε", async () => {
    const [without, strict] = [await degenerateRun(0), await degenerateRun(0.05)];
    expect(without).toMatchObject({ margin: expect.closeTo(0, 10), reachedFloorAt: undefined });
    expect(Math.abs(without.slope + 2)).toBeLessThan(0.1);
    expect(strict.margin).toBeCloseTo(0.05, 10);
    expect(without.predicted.rate).toBeNull();
    const [a, b] = [strict.readings.at(-6), strict.readings.at(-3)];
    expect((b.distance / a.distance) ** (1 / (b.k - a.k))).toBeCloseTo(strict.predicted.rate, 4);
    expect(strict.reachedFloorAt).toBeLessThan(2000);
    expect(strict.readings.at(-1).ratio).toBeCloseTo(1 + 1 / 0.05, 1);
  });
});

const run = await certifiedRun({});

describe("duality", () => {
  test("every lower bound is below every objective, and the gap covers the error", () => {
    const { brackets } = run;
    expect(Math.max(...brackets.map(({ lower }) => lower))).toBeLessThan(
      Math.min(...brackets.map(({ upper }) => upper)),
    );
    expect(brackets.filter(({ gap, error }) => !(error > 0 && error <= gap))).toEqual([]);
    expect(stopsOf(run).proved.gap).toBeLessThanOrEqual(TOLERANCE);
  });

  test("at X = 0 the bound is (2c − c²)F(0)", () => {
    const [{ upper, lower }] = run.brackets;
    expect(lower / upper).toBeCloseTo(2 * SHARE_OF_MAX - SHARE_OF_MAX ** 2, 8);
  });
});

describe("greedy against convex", () => {
  test("after refitting, the misfit is orthogonal to every singular pair", async () => {
    const experiment = { ...alongPath({ noise: 0.3, seed: 1 }), path: { lambdas: [10], strategy: "warm" } };
    const [{ x, problem }] = await followPath(experiment, ({ x }, { instance }) => ({ x, ...instance }));
    const gradient = problem.gradient(problem.at(withoutShrinkage(x, problem)).predictions).toDense();
    const [u, g, v] = [x.u, gradient, x.v].map(({ rows, cols, data }) =>
      Matrix.from1DArray(rows, cols, data),
    );
    expect(x.s.length).toBeGreaterThan(1);
    expect(u.transpose().mmul(g).mmul(v).diag()).toEqual(Array.from(x.s, () => expect.closeTo(0, 8)));
  });

  test("the entries that score a model have no say in choosing it", () => {
    const list = [
      { rank: 2, validationError: 2, testError: 1 },
      { rank: 2, validationError: 1, testError: 2 },
    ];
    const models = { greedy: list, fixed: list, convex: list, refitted: list };
    expect(new Set([...Object.values(chosenOf({ models })), ...chosenByRank(list)])).toEqual(
      new Set([list[1]]),
    );
  });
});

describe("recovery", () => {
  test("the Gaussian edge lies above the count of degrees of freedom, and both reach 1 at full rank", () => {
    expect([2, 4, 8].map(gaussianEdge)).toEqual([0.2, 0.35, 0.57].map((edge) => expect.closeTo(edge, 1.7)));
    expect([gaussianEdge(SIZE), freedom(SIZE) / SIZE ** 2]).toEqual([1, 1]);
  });

  test("the edge lies past the last cell where most draws fail", () => {
    const experiment = diagram(3, [2]);
    const fails = ({ values: [theta], seed }) => seed === 3 || theta < 0.3 || (theta === 0.4 && seed === 2);
    const outcomes = cellsOf(experiment).map((cell) => [{ recoveryError: [fails(cell) ? 1 : 0] }]);
    expect(edgeOf({ experiment, outcomes }, 0)).toBe(0.45);
    expect(edgeOf({ experiment, outcomes: [] }, 0)).toBeNaN();
  });
});
