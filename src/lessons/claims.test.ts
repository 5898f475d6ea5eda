// What each lesson's prose concludes must hold for ten seeds, against the strongest rival, wherever its controls reach.
// Those of the lessons without drawings are tested from their text, in src/ui/lessons.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { photoSplit } from "../data/photo/damage.ts";
import { readPpm } from "../data/photo/ppm.ts";
import { collect } from "../experiment/collect.ts";
import { sum } from "../linalg/vector.ts";
import { RECOVERED } from "../plots/sweep-measures.ts";
import { NOISY as DENOISED, pictures } from "./ball/threshold.ts";
import { certifiedRun, stopsOf } from "./duality/bounds.ts";
import {
  chosenOf,
  earlyStretch,
  NOISY,
  runContest,
  TOP_RANK,
  warmSteps,
  winnerOf,
} from "./greedy/contest.ts";
import { errorBoundRun, lateRatios } from "./linear/error-bound.ts";
import { ASKED_RANK, diagram, gaussianEdge, priceOf, recovering } from "./phase/recovery.ts";
import { fateOf, fillPhoto } from "./problem/photo.ts";
import { completion, leastBy } from "./solving.ts";
import { separate, finishOf as splittingFinish } from "./splitting/robust.ts";
import { trialsFrom } from "./step/trials.ts";
import { across, eachSeed, fewer, SEEDS } from "./testing/seeds.ts";

describe("the problem", () => {
  const photo = readPpm(readFileSync(new URL("testing/boats.ppm", import.meta.url)));
  const source = async (data) => photoSplit(photo, data.photo);

  test.each(fewer(across("remove", [0.6, 0.9, 0.3]), 2))("%o: the error levels off", async (damage) => {
    const filled = await fillPhoto(damage, { source });
    const { choice, last } = fateOf(filled);
    expect(choice).toBe(1);
    expect(last.trainError).toBeLessThan(0.01);
    expect(filled.path.map(({ rank }) => rank)).toEqual(
      filled.path.map(({ rank }) => rank).sort((a, b) => a - b),
    );
    expect(filled.neighbours.testError).toBeLessThan(last.testError);
    expect(filled.shuffled.testError).toBeGreaterThan(2 * last.testError);
  });
});

test.each(eachSeed)("%o: the least error comes at a lower threshold than the true rank", async ({ seed }) => {
  const all = await Promise.all(Array.from({ length: 36 }, (_, i) => pictures({ level: i / 2, seed })));
  expect(leastBy(all, ({ error }) => error).level).toBeLessThan(
    all.find(({ rank }) => rank <= DENOISED.rank).level,
  );
});

test.each(across("L0", [0.05, 0.2, 1, 5]))(
  "%o: a low guess of L costs a few tries, a high one none",
  async (setting) => {
    const trials = await trialsFrom(setting);
    const refused = trials.filter(({ accepted }) => !accepted);
    expect(refused.length).toBeLessThanOrEqual(Math.max(0, Math.ceil(-Math.log2(setting.L0))));
    expect(trials.filter(({ accepted, start, end }) => accepted && end.objective > start.objective)).toEqual(
      [],
    );
  },
);

test.each(across("theta", [0.5, 0.3, 0.4, 0.7, 0.9]))(
  "%o: the ratio levels off, and the predicted rate bounds the run's",
  async (setting) => {
    const { readings, predicted, fitted, margin, peakRank, rank } = await errorBoundRun(setting);
    expect(margin).toBeGreaterThan(0);
    expect(peakRank).toBeGreaterThanOrEqual(rank);
    expect(lateRatios(readings).choice).toBe(1);
    expect(fitted.rate).toBeLessThan(predicted.rate + 0.005);
  },
);

test.each(eachSeed)(
  "%o: the gap is right and late, and as many values rest on λ as the rank",
  async (draw) => {
    const run = await certifiedRun(draw);
    const { choice, proved, reached } = stopsOf(run);
    expect(run.brackets.filter(({ gap, error }) => !(error <= gap))).toEqual([]);
    expect(choice).toBe(2);
    expect(proved.k).toBeGreaterThan(1.3 * reached.k);
    const atLambda = run.brackets.at(-1).spectrum.filter((value) => Math.abs(value / run.lambda - 1) < 1e-4);
    expect(atLambda).toHaveLength(run.rank);
  },
);

describe("splitting", () => {
  test.each(fewer(eachSeed, 4))(
    "%o: ADMM beats PGM, is near restarted AGM, and finds the truth",
    async ({ seed }) => {
      const separation = await separate({ rho: 0.05, seed });
      const { choice, admm, restarted } = splittingFinish(separation);
      expect(choice).toBe(2);
      expect(Math.abs(Math.log2(admm / restarted))).toBeLessThan(1);
      expect(separation.errors.robust).toBeLessThan(0.05);
      expect(separation.errors.squared).toBeGreaterThan(0.5);
    },
  );

  test.each(fewer(across("rho", [0.0002, 2]), 2))(
    "%o: ADMM is slow, and one residual lags",
    async (setting) => {
      const separation = await separate(setting);
      const lagging = separation.frames.filter(({ primal, dual }) => dual > primal === setting.rho > 1);
      expect(splittingFinish(separation).choice).toBe(1);
      expect(separation.curves[0].errors.at(-1)).not.toBeGreaterThan(separation.curves[0].errors[0] / 10);
      expect(lagging.length).toBeGreaterThan(0.9 * separation.frames.length);
    },
  );
});

describe("greedy against convex", () => {
  test.each(fewer(across("noise", [0.3, 0.1, 0, 0.2]), 4))(
    "%o: the fit of the true rank wins, for the lesson's reasons",
    async (draw) => {
      const contest = await runContest(draw);
      const { fixed, convex, refitted } = chosenOf(contest);
      expect([winnerOf(contest), fixed.rank]).toEqual(["fixed", NOISY.rank]);
      expect(contest.models.greedy[NOISY.rank].trainError).toBeGreaterThan(1.1 * fixed.trainError);
      expect(convex.spectrum.slice(0, NOISY.rank).filter((value, i) => value > contest.truth[i])).toEqual([]);
      expect(refitted.testError).toBeLessThan(convex.testError);
      if (draw.noise > 0) expect(refitted.rank).toBeLessThan(convex.rank / 2);
      else expect(convex.lambda).toBe(contest.lambdas.at(-1));
      expect(sum(contest.steps)).toBeLessThan(sum(await warmSteps(draw)));
    },
  );

  test("without noise, the trace norm's error falls with λ past the end of the grid, in most draws", async () => {
    const levelling = [];
    for (const seed of SEEDS) {
      const runOf = async (rest) =>
        (await collect(completion({ ...NOISY, seed }, { stop: { relativeGap: 1e-6 }, ...rest })))[0].runs[0];
      const convex = (ofMax) => runOf({ lambda: { ofMax }, solvers: [{ method: "auto" }] });
      const [near, far] = [await convex(1e-3), await convex(1e-5)];
      expect(far.status).toBe("converged");
      if (far.testError > near.testError / 50) levelling.push(seed);
      else {
        const greedy = await runOf({ solvers: [{ method: "geco", rank: TOP_RANK }] });
        expect(far.testError).toBeLessThan(greedy.testError);
      }
    }
    expect(levelling).toContain(2);
    expect(levelling.length).toBeLessThanOrEqual(3);
  });

  test.each(fewer(across("noise", [1, 0.6]), 2))(
    "%o: the exercise is fair, and in much noise the exact fit loses",
    async (draw) => {
      const contest = await runContest(draw);
      const [a, b, c] = earlyStretch(contest).map(({ lambda, spectrum }) => ({ lambda, top: spectrum[0] }));
      const straight = b.top + ((b.top - a.top) * (c.lambda - b.lambda)) / (b.lambda - a.lambda);
      expect(Math.abs(straight / c.top - 1)).toBeLessThan(0.01);
      expect(Math.abs(b.top / c.top - 1)).toBeGreaterThan(0.01);
      if (draw.noise < 1) return;
      const { fixed, refitted, greedy } = chosenOf(contest);
      expect(fixed.rank).toBeLessThan(NOISY.rank);
      expect(fixed.testError).toBeGreaterThan(Math.max(refitted.testError, greedy.testError));
    },
  );
});

describe("recovery", () => {
  const recoveredBy = (runs) => runs.filter(({ recoveryError }) => recoveryError < RECOVERED).length;
  async function recoveredOfTen(rank, theta) {
    return recoveredBy((await collect(diagram(SEEDS.length, [rank], [theta]))).map(({ runs }) => runs[0]));
  }

  test.each([2, 4, 8])("at rank %i the Gaussian edge is too few entries", async (rank) => {
    expect(await recoveredOfTen(rank, gaussianEdge(rank))).toBeLessThanOrEqual(1);
  });

  test("the lower the rank, the further the edge lies beyond the Gaussian one", async () => {
    expect(await recoveredOfTen(1, 1.5 * gaussianEdge(1))).toBeLessThanOrEqual(3);
    expect(await recoveredOfTen(8, 1.5 * gaussianEdge(8))).toBeGreaterThanOrEqual(8);
  });

  test("three entries for each degree of freedom are enough", async () => {
    expect(priceOf({ rank: ASKED_RANK, theta: 0.7 })).toBeLessThan(3);
    expect(await recoveredOfTen(ASKED_RANK, 0.7)).toBeGreaterThanOrEqual(9);
  });

  test("left of the edge the trace norm's rank is too high, and a fit that is told the rank succeeds", async () => {
    const cells = [];
    for (const seed of SEEDS)
      cells.push(...(await collect(recovering({ rank: ASKED_RANK, theta: 0.45, seed }))));
    const [convex, told] = [0, 1].map((solver) => cells.map(({ runs }) => runs[solver]));
    expect(recoveredBy(convex)).toBeLessThanOrEqual(1);
    expect(
      convex.filter(({ rank, status }) => rank > ASKED_RANK && status === "converged").length,
    ).toBeGreaterThan(8);
    expect(recoveredBy(told)).toBeGreaterThanOrEqual(8);
  });
});
