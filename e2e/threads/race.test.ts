import { describe, expect, test, vi } from "vitest";
import { collect } from "../../src/experiment/collect.ts";
import { parseExperiment } from "../../src/experiment/schema.ts";
import { reached } from "../../src/plots/race/results.ts";
import { adviceOn } from "../../src/ui/race/advice.ts";
import { labOn, smallExperiment } from "./race-harness.ts";

const objectivesOf = ({ solverRuns }) => solverRuns.map(({ objective }) => objective);

async function expectedObjectives(experiment) {
  const [{ runs }] = await collect(experiment);
  return runs.map((run) => run.trace.objective);
}

const remedied = (state) => parseExperiment({ ...state.experiment, ...adviceOn(state)[0].remedy.patch });

describe("a race", () => {
  test("gives the command line's iterates, from solvers spread over the workers", async () => {
    const experiment = smallExperiment();
    const { finished, workers } = labOn(experiment);
    expect(objectivesOf(await finished())).toEqual(await expectedObjectives(experiment));
    expect(workers.map(({ methods }) => methods.includes("advance"))).toEqual([true, true, false]);
    expect(workers[2].methods).toContain("certify");
  });

  test("measures the distance to X* for iterates that came before it", async () => {
    const { until, state } = labOn(smallExperiment());
    await until(
      ({ solverRuns, playing }) => !playing && solverRuns[1].k.every((k) => solverRuns[1].distance[k] >= 0),
    );
    const { solverRuns, reference } = state();
    expect(solverRuns[1].distance[0]).toBeCloseTo(reference.norm, 9);
    expect(solverRuns[1].distance.at(-1)).toBeLessThan(1e-4 * reference.norm);
  });

  test("never shows a result of an earlier experiment", async () => {
    const experiments = [1, 2, 3, 4, 5, 6].map((seed) => smallExperiment({}, { seed }));
    const expected = await Promise.all(experiments.map(expectedObjectives));
    const { lab, until, finished } = labOn(experiments[0]);
    const stale = [];
    lab.store.subscribe((state) => {
      const right = expected[state.experiment.problem.data.synthetic.seed - 1];
      stale.push(
        ...objectivesOf(state).flatMap((values, i) => values.filter((value, k) => value !== right[i][k])),
      );
    });
    for (const experiment of experiments.slice(1)) {
      await until(({ solverRuns }) => reached(solverRuns[0]) > 0);
      lab.load(experiment);
    }
    expect(objectivesOf(await finished())).toEqual(expected.at(-1));
    expect(stale).toEqual([]);
  });

  test("honours a solver's own start and stop, and continues that stop alone", async () => {
    const own = { method: "pgm", start: { random: 3 }, stop: { maxIterations: 4 } };
    const experiment = smallExperiment({ solvers: [own, { method: "agm" }] });
    const { lab, finished, workers } = labOn(experiment);
    expect(objectivesOf(await finished())).toEqual(await expectedObjectives(experiment));
    const longer = remedied(await finished());
    expect([longer.stop, longer.solvers[0].stop]).toEqual([undefined, { maxIterations: 10 }]);
    lab.load({ ...longer, note: { text: "A note restarts nothing." } });
    expect(objectivesOf(await finished())).toEqual(await expectedObjectives(longer));
    expect(workers[0].methods.filter((method) => method === "open")).toHaveLength(1);
  });

  test("goes on past code that never yields, and closes it at the next change", async () => {
    const close = vi.fn();
    const runCode = () => ({ ready: () => new Promise(() => {}), close });
    const solvers = [{ method: "custom", code: "" }, { method: "egm" }, { method: "pgm" }];
    const { lab, until, finished } = labOn(smallExperiment({ solvers }), { runCode });
    await until(
      ({ solverRuns, reference, frame }) => reference?.done && solverRuns[2].status === "converged" && frame,
    );
    expect(close).not.toHaveBeenCalled();
    lab.load(smallExperiment());
    await finished();
    expect(close).toHaveBeenCalled();
  });

  test("lets the others run when a method declines", async () => {
    const problem = { kind: "regression", loss: "huber", data: { synthetic: { rows: 6, cols: 5, rank: 2 } } };
    const state = await labOn(
      smallExperiment({ problem, solvers: [{ method: "svt" }, { method: "agm" }] }),
    ).finished();
    expect(state.solverRuns.map(({ status }) => status)).toEqual([undefined, "converged"]);
    expect(adviceOn(state)[0].title).toBe("SVT declines this problem");
    expect(remedied(state).solvers).toMatchObject([{ method: "agm" }]);
  });
});

describe("playback", () => {
  test("steps once at a time from a reset, and scrubs to a past spectrum", async () => {
    const { lab, until, state } = labOn(smallExperiment(), { playing: false });
    await until(({ frame }) => frame?.k === 0);
    for (let i = 0; i < 3; i++) lab.step();
    await until(({ solverRuns, frame }) => solverRuns.every((run) => reached(run) === 3) && frame.k === 3);
    lab.seek(1);
    await until(({ frame }) => frame.k === 1);
    const { frame, solverRuns, summary } = state();
    expect(solverRuns.map(reached)).toEqual([3, 3, 3]);
    expect(frame.level).toBe(summary.lambda);
    expect(frame.before[0]).toBeCloseTo(summary.lambdaMax, 8);
    expect(frame.after[0]).toBeCloseTo(summary.lambdaMax - summary.lambda, 8);
    lab.reset();
    await until(({ solverRuns: now }) => now.every((run) => reached(run) === 0));
    expect(state()).toMatchObject({ playing: false, cursor: undefined });
  });

  test("keeps the old run on show until a changed one has points", async () => {
    const { lab, finished, state } = labOn(smallExperiment());
    const first = await finished();
    lab.load(smallExperiment({ lambda: { ofMax: 0.3 } }));
    expect(state().experiment).toBe(first.experiment);
    expect(objectivesOf(state())).toEqual(objectivesOf(first));
    expect((await finished()).experiment.lambda).toEqual({ ofMax: 0.3 });
  });

  test("keeps a pinned run through a change", async () => {
    const { lab, finished } = labOn(smallExperiment());
    const first = await finished();
    lab.togglePin();
    lab.load(smallExperiment({ lambda: { ofMax: 0.3 } }));
    const second = await finished();
    expect(objectivesOf(second.pinned)).toEqual(objectivesOf(first));
    expect(second.reference.objective).toBeGreaterThan(second.pinned.reference.objective);
  });
});

describe("the way on", () => {
  test("from a limit carries on without a restart", async () => {
    const { lab, finished, workers } = labOn(
      smallExperiment({ stop: { maxIterations: 8, relativeGap: 1e-9 } }),
    );
    const longer = remedied(await finished());
    lab.load(longer);
    expect(objectivesOf(await finished())).toEqual(await expectedObjectives(longer));
    expect(longer.stop.maxIterations).toBe(16);
    expect(workers[0].methods.filter((method) => method === "open")).toHaveLength(1);
  });

  test("from divergence names the step and restores the default", async () => {
    const { lab, finished } = labOn(smallExperiment({ solvers: [{ method: "pgm", step: 9 }] }));
    const diverged = await finished();
    expect(adviceOn(diverged)[0].text).toContain("step of 9 is not below 2/L = 2");
    lab.load(remedied(diverged));
    expect((await finished()).solverRuns[0].status).toBe("converged");
  });

  test("from a dead worker is to run again", async () => {
    const { lab, until, workers, finished, state } = labOn(smallExperiment(), { playing: false });
    await until(({ solverRuns }) => solverRuns.every((run) => reached(run) === 0));
    workers[1].kill();
    lab.step();
    await until(({ halt }) => halt);
    expect(adviceOn(state())[0]).toMatchObject({ title: "A worker stopped", remedy: { label: "Run again" } });
    lab.play();
    expect((await finished()).solverRuns.map(({ status }) => status)).toEqual([
      "converged",
      "converged",
      "converged",
    ]);
  });
});
