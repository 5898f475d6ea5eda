// Every claim is judged on two made-up sets of runs: one that tells the paper's story, and one that does not.
import { expect, test } from "vitest";
import { noRows } from "../experiment/record.ts";
import { FIGURES } from "./catalogue.ts";
import { SETS } from "./geco/sets.ts";
import { TASK_SETS } from "./ji/sets.ts";
import { PUBLISHED } from "./ji/time-claims.ts";
import { emptyOutcome } from "./job.ts";
import { reportOf } from "./report.ts";
import { DEFAULT_SETTINGS } from "./settings.ts";
import { Study } from "./study.ts";

const upTo = (n, value) => Array.from({ length: n + 1 }, (_, k) => value(k));
const fall = (from, to, n) => upTo(n, (k) => from * (to / from) ** (k / n));
const overOne = (excesses) => ({ objective: excesses.map((excess) => 1 + excess) });
const LIMIT = { status: "iteration-limit" };

const linear = (prediction) => (yes) => ({
  prediction,
  ...(yes
    ? { objective: upTo(60, (k) => 1 + 0.81 ** k), distance: upTo(60, (k) => 0.9 ** k) }
    : {
        objective: upTo(900, (k) => 1 + (k === 3 ? 2 : 1 / (k + 1))),
        distance: upTo(900, (k) => 1 / (k + 1)),
      }),
});

/** The trace of solver s in job j. A number stands for a constant column, and F* is 1. */
const STORIES = {
  "ji-1": (yes, s) => overOne(fall(1, 1e-6, yes === (s === 0) ? 1000 : 100)),
  "ji-table-1": (yes, s, j) => ({ time: (yes ? PUBLISHED[j] : [1, 5 + j, 1])[s] }),
  "ji-rates": (yes, s) => ({
    ...overOne(upTo(20, (k) => (yes ? 0.4 / (k + 1) ** [0.5, 1, 2][s] : k * (s + 1)))),
    bound: s > 0 ? { constant: 1, power: s, shift: s - 1 } : undefined,
  }),
  "hou-1": linear({ rate: 0.9 }),
  "hou-2": linear({ rate: null }),
  "geco-1": (yes, _s, j) => {
    const best = [0.92, 0.88, 0.9][j / 2];
    if (best) return { testError: yes ? [1.1, best, 1] : fall(3, 2, 10) };
    return { testError: yes ? [1.1, 1.05, 1, 0.95, 0.9, 0.91] : fall(1, 0.9, 10) };
  },
  "geco-robust": (yes, _s, j) =>
    yes
      ? { loss: [1, 0.1], traceNorm: [0, 100], recoveryError: j > 5 ? 0.5 : 0.01 }
      : { loss: [1, 1, 0.1], traceNorm: [0, 1, 1], recoveryError: 0.1 },
  "mishra-6.1": (yes, s) => ({ loss: fall(1, 1e-8, yes === (s === 0) ? 10 : 100) }),
  "mishra-6.2": (yes) =>
    yes
      ? { distance: [1e-1, 1e-2, 1e-4, 1e-8], rank: 10, gap: 1e-7, dualNorm: 1e-5, recoveryError: 7e-8 }
      : { distance: fall(1e-1, 1e-7, 3), objective: [2, 1, 3, 1], rank: 9, recoveryError: 0.1 },
  "mishra-table-6.1": (yes, _s, j) =>
    yes
      ? { recoveryError: 7e-2 / 1000 ** j, rank: 10, gap: 1e-7 }
      : { objective: fall(2, 1, 200), rank: 9, time: 3 ** j },
  "mishra-6.3": (yes, _s, j) => ({
    rank: yes ? [1, 2, 3] : [1, 3, 3],
    gap: yes ? 1e-7 : 1e-3,
    iterations: yes ? 1 : 4,
    inaccuracy: yes === (j === 0) ? 1e-6 : 1e-3,
  }),
  "mishra-6.4": (yes, s, j) => {
    const asTold = [
      [9, 5, 1e-9],
      [9, 1, 2, 1, 2, 1, 2],
      [9, 0.5, 0.2, 0.1],
      [9, 1e-3, 1e-4, 1e-5],
    ];
    const otherwise = [[9, 5, 5], [9, 1e-9, 1e-10], [9, 5], fall(9, 1e-3, 4 ** (j + 1))];
    return overOne((yes ? asTold : otherwise)[s]);
  },
  "mishra-6.5": (yes, s) => {
    const rank = [0, 1, 2, 2, 2];
    if (s === 0)
      return yes
        ? { rank, loss: [1, 0.5, 0.4, 0.3, 1e-10] }
        : { rank, loss: [1, 1e-8, 1e-9, 1e-9, 1e-10], ...LIMIT };
    if (s === 2 && yes) return { loss: [1, 0.5, 1e-10] };
    return yes ? { loss: 0.01, recoveryError: 0.2, ...(s === 4 && LIMIT) } : { recoveryError: 0 };
  },
  "mishra-6.6": (yes, s) => {
    const [iterations, time] = s > 0 ? [100, 2] : yes ? [10, 1] : [200, 20];
    return { objective: fall(2, 1, iterations), time };
  },
  "mishra-6.7": (yes, s, j) => ({
    loss: fall(1e3, 1e-11, (yes ? [14, 140 / (j + 1), 14] : [14, 2, 140])[s]),
    time: (yes ? [2, 2, 1] : [1, 0.2, 10])[s],
  }),
  "mishra-6.8": (yes, s, j) => ({
    ...(yes === (s === 0)
      ? { loss: [1, 0.5, 0.4, 1e-20], rank: [0, 4, 4, 5] }
      : { loss: [1, 1e-5, 1e-10, 1e-20], rank: [0, 5, 5, 5] }),
    time: (yes ? [3 * (j + 1), 6] : [3 / (j + 1), 2])[s],
  }),
  "mishra-6.9": (yes, _s, j) => (yes ? { rank: 5, testError: 1 / (j + 1) } : { testError: j + 1, ...LIMIT }),
};

/** Its counted work keeps step with its time, unless `work` is given. */
function traceOf(empty, { time = 1, work = time, ...given }) {
  const n = (Object.values(given).find(Array.isArray)?.length ?? 3) - 1;
  const [seconds, products] = [time, work].map((total) => upTo(n, (k) => (total * k) / n));
  const told = {
    seconds,
    products,
    status: "converged",
    optimum: { objective: 1, accuracy: 1e-14 },
    ...given,
  };
  const { events: _events, lambda: _lambda, ...columns } = noRows();
  const filled = Object.keys(columns).map((name) => [
    name,
    Array.isArray(told[name]) ? told[name] : upTo(n, () => told[name] ?? 1),
  ]);
  return { ...empty, ...told, ...Object.fromEntries(filled) };
}

function reportOn(id, story, settings = {}, problemOf = () => undefined) {
  const figure = FIGURES.find((one) => one.id === id);
  const study = new Study({ ...figure, omitted: [] }, { ...DEFAULT_SETTINGS, seeds: 1, ...settings });
  const outcomes = study.parts.map(({ job, trial }) => ({
    isDone: true,
    problem: problemOf(job),
    reference: { objective: 1, accuracy: 1e-14, norm: 1 },
    traces: emptyOutcome(job).traces.map((empty, s) =>
      traceOf(empty, story(s, study.plan.jobs.indexOf(job), trial)),
    ),
  }));
  return reportOf(study, outcomes);
}

// The theorems' counterexample is a fixed problem, so hou/theorems.test.ts runs it.
test.each(FIGURES.filter(({ seeds }) => seeds))("every claim of $id can come out both ways", ({ id }) => {
  const [asTold, otherwise] = [true, false].map(
    (yes) => reportOn(id, (s, j) => STORIES[id](yes, s, j)).claims,
  );
  expect(asTold.length).toBeGreaterThan(0);
  expect(otherwise.map(({ text }) => text)).toEqual(asTold.map(({ text }) => text));
  expect(asTold.filter(({ bySeed }) => bySeed[0].conclusion !== "reproduced")).toEqual([]);
  expect(otherwise.filter(({ bySeed }) => bySeed[0].conclusion !== "not-reproduced")).toEqual([]);
  // One seed at the quick size is what the gallery shows.
  const against = otherwise.filter(({ conclusion }) => conclusion !== "no-verdict");
  expect(against.filter(({ source }) => source.whose !== "ours" && !source.isTheorem)).toEqual([]);
});

/** The files of Ji and Ye's sets, as a run finds them. dmoz can only be stood in for. */
const JI_DATA = { yeast: ["y"], letters: ["l"], digits: ["d"], dmoz: ["arts.csv"] };
function jiProblem({ realSet, experiment }) {
  const { rows, cols, values } = TASK_SETS.find(({ name }) => name === realSet).published ?? { values: 1 };
  return { rows, cols, count: values * experiment.problem.data.draw.share };
}

test("64 against 69 iterations holds in direction only, and the paper's counts in full", () => {
  const conclusionAt = (counts) =>
    reportOn(
      "ji-1",
      (s, j) => overOne(fall(1, 1e-6, counts[j][s])),
      { seeds: 2, data: { yeast: ["y"] } },
      jiProblem,
    ).claims[0].conclusion;
  const [ours, theirs] = [
    [69, 64, 122, 72],
    [1122, 81, 773, 108],
  ].map((counts) => conclusionAt([counts.slice(0, 2), counts.slice(2)]));
  expect([ours, theirs]).toEqual(["in-direction", "reproduced"]);
});

test("Table 1 is judged on the means over the seeds, and on the paper's own sets alone", () => {
  // AGM is slow on the stand-in, and on one seed of ten.
  const story = (s, j, trial) => ({
    time: PUBLISHED[j][s] * (s === 1 && j >= 6 ? 500 : s === 1 && trial === 0 ? 8 : 1),
  });
  const { claims, standIns } = reportOn(
    "ji-table-1",
    story,
    { full: true, seeds: 10, data: JI_DATA },
    jiProblem,
  );
  expect(standIns.map(({ difference }) => difference)).toEqual([
    expect.stringMatching(/^arts.csv stands in/),
  ]);
  expect(claims[0]).toMatchObject({
    holds: false,
    means: { holds: true },
    conclusion: "reproduced",
    judgedOn: [],
  });
  expect(claims[0].text).toContain("the 6 cases");
});

test("a rival that was still improving gives no verdict, even on the paper's data", () => {
  const story = (_s, j) => ({ testError: j % 2 ? fall(1.2, 1, 10) : [1.2, 0.8, 0.9] });
  const data = Object.fromEntries(SETS.map(({ name }) => [name, [name]]));
  const problemOf = ({ realSet }) => {
    const { rows, cols, values } = SETS.find(({ name }) => name === realSet).published;
    return { rows, cols, count: values / 2 };
  };
  const { claims } = reportOn("geco-1", story, { full: true, seeds: 2, data }, problemOf);
  expect(claims[2]).toMatchObject({
    conclusion: "no-verdict",
    judgedOn: [],
    reason: expect.stringMatching(/still improving/),
  });
});
