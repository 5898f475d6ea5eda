import type { ProblemSpec } from "../../experiment/problem-schema.ts";
import { withRows } from "../../experiment/record.ts";
import type { Experiment } from "../../experiment/schema.ts";
import type { Factored } from "../../linalg/factored.ts";
import { chosenBy } from "../../plots/race/errors.ts";
import { isAtLimit, isRunning, type ReferenceReport, reached } from "../../plots/race/results.ts";
import { InputError } from "../../problems/input-error.ts";
import { kindOf } from "../../problems/kinds/index.ts";
import { plannedSamples } from "../../problems/synthetic/options.ts";
import { messageOf, WorkerDied } from "../../rpc/errors.ts";
import { SESSION_LOST } from "../../rpc/lab.ts";
import { throttle } from "../../rpc/throttle.ts";
import { sharesOptimum } from "../../solvers/registry.ts";
import { stopOf } from "./limits.ts";
import type { Pace } from "./pace.ts";
import { type Halt, shownSolver } from "./state.ts";
import type { LabStore } from "./store.ts";
import type { Assignment, LabWorker, RaceWorkers } from "./workers.ts";

export interface RaceInput {
  readonly experiment: Experiment;
  /** Tells the versions of a data file apart. */
  readonly stamp: string;
  /** Whether frames carry the whole iterate, as a photo needs. */
  readonly withFactors: boolean;
}

/** Pictures of a running solver are spaced by this much, or more if it works flat out, and by a multiple of what the last one took. */
const FRAME_REST = { milliseconds: 40, busy: 350, multiple: 3, most: 800 };
/**
 * So that the first points have the cores to themselves: the longest wait of the other solvers, their wait while
 * those points are painted, and that of F*.
 */
const HEAD_START_MILLISECONDS = { solvers: 60, painting: 15, reference: 120 };

const after = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Then the solvers need not wait to hear the problem's size. */
function isSurelySmall({ kind, data }: ProblemSpec): boolean {
  if (!("synthetic" in data)) return false;
  const { rows, cols } = data.synthetic;
  const numbersEach = kindOf({ kind }).observesEntries ? 1 : rows * cols;
  return plannedSamples(kind, data.synthetic).train * numbersEach <= 1e6;
}

/** One experiment on the workers. Once it is aborted it writes nothing more, so no stale result is drawn. */
export class Race {
  private readonly input: RaceInput;
  private readonly live: LabStore;
  private readonly pace: Pace;
  private readonly controller = new AbortController();
  private readonly referenceController = new AbortController();
  private readonly options = { signal: this.controller.signal };
  /** What is under way or done, and so must not be asked for again. A number is a solver. */
  private readonly asked = new Set<number | "reference" | "frame" | "description">(["reference"]);
  /** The first solver is working alone. */
  private hasHeadStart = true;
  /** The solvers that ran out of time before the iteration that they were last asked for. */
  private readonly behind = new Set<number>();
  private readonly opened = new Set<LabWorker>();
  /** For each solver, the step that its rate was last predicted for. */
  private readonly predicted = new Map<number, number | undefined>();
  private assignment: Assignment | undefined;
  private lastFrame = { key: "", milliseconds: 0 };
  private readonly requestFrame = throttle(
    (assignment: Assignment) => this.draw(assignment),
    () => {
      const { milliseconds, busy, multiple, most } = FRAME_REST;
      const least = this.live.isBusy ? busy : milliseconds;
      const rest = Math.min(most, least + multiple * this.lastFrame.milliseconds);
      return this.live.state.playing && this.asked.has("frame") ? rest : 0;
    },
  );

  constructor(input: RaceInput, live: LabStore, pace: Pace) {
    this.input = input;
    this.live = live;
    this.pace = pace;
  }

  start(workers: RaceWorkers): void {
    const { problem, solvers } = this.input.experiment;
    this.live.isBusy = false;
    const assign = (isLarge: boolean) => {
      this.assignment ??= workers.assign(solvers.length, isLarge);
    };
    this.when(after(HEAD_START_MILLISECONDS.solvers), () => this.endHeadStart());
    this.when(after(HEAD_START_MILLISECONDS.reference), () => this.asked.delete("reference"));
    this.open(workers.first, () => assign(this.live.state.summary?.isLarge ?? true));
    if (isSurelySmall(problem)) assign(false);
    this.requestWork();
  }

  abort(halt?: Halt): void {
    this.controller.abort();
    this.referenceController.abort();
    this.requestFrame.cancel();
    if (halt) this.live.show({ halt, playing: false });
  }

  /** Gives up F* and the predicted rates alone. */
  abortReference(): void {
    this.referenceController.abort();
  }

  /** Asks for whatever is wanted and not yet under way. */
  requestWork(): void {
    const { assignment } = this;
    if (!assignment || this.controller.signal.aborted) return;
    if (this.hasHeadStart) {
      this.advance(0, assignment.solvers[0]);
      return;
    }
    this.describe(assignment.solvers[0]);
    for (const [solver, worker] of assignment.solvers.entries()) {
      this.open(worker);
      this.advance(solver, worker);
      this.predict(solver, assignment.reference);
    }
    this.requestFrame(assignment);
    this.certify(assignment);
  }

  /** An error goes to `fail`, unless there is none or the worker is lost: then it ends the race. */
  private when<T>(call: Promise<T>, use: (result: T) => void, fail?: (message: string) => void): void {
    const { signal } = this.controller;
    call
      .then(
        (result) => signal.aborted || use(result),
        (error) => {
          if (signal.aborted) return;
          const message = messageOf(error);
          if (fail && !(error instanceof WorkerDied) && message !== SESSION_LOST) fail(message);
          else this.abort({ cause: error instanceof InputError ? "input" : "worker", message });
        },
      )
      .then(() => this.requestWork());
  }

  private open(worker: LabWorker, then?: () => void): void {
    if (this.opened.has(worker)) return;
    this.opened.add(worker);
    this.when(worker.call("open", this.input, this.options), (summary) => {
      if (!this.live.state.summary) this.live.write({ summary });
      then?.();
    });
  }

  private endHeadStart(): void {
    this.hasHeadStart = false;
  }

  private describe(worker: LabWorker): void {
    if (this.live.state.backdrop || this.asked.has("description")) return;
    this.asked.add("description");
    this.when(worker.call("describe", undefined, this.options), (found) => this.live.write(found));
  }

  private advance(solver: number, worker: LabWorker): void {
    const { solverRuns, experiment = this.input.experiment } = this.live.state;
    const [run, until] = [solverRuns[solver], this.pace.targets[solver]];
    if (this.asked.has(solver) || !isRunning(run) || reached(run) >= until) return;
    this.asked.add(solver);
    const request = { solver, stop: stopOf(experiment, solver), until, milliseconds: this.live.busyRest / 3 };
    this.when(
      worker.call("advance", request, this.options),
      ({ samples, ...report }) => {
        this.asked.delete(solver);
        if (this.hasHeadStart) this.when(after(HEAD_START_MILLISECONDS.painting), () => this.endHeadStart());
        if (!report.status && samples[samples.length - 1].k < until) this.behind.add(solver);
        else this.behind.delete(solver);
        this.live.isBusy = this.behind.size > 0;
        // A limit that was raised meanwhile has not been reached after all.
        const isOutdated = isAtLimit(report) && this.live.state.experiment !== experiment;
        this.live.writeRun(solver, (record) => ({
          ...withRows(record, samples),
          ...report,
          status: isOutdated ? undefined : report.status,
        }));
      },
      (message) => this.live.writeRun(solver, () => ({ message })),
    );
  }

  private draw({ solvers: workers }: Assignment): void {
    const { state } = this.live;
    const solver = shownSolver(state);
    const k = Math.min(state.cursor ?? Number.POSITIVE_INFINITY, reached(state.solverRuns[solver]));
    const [key, started] = [`${solver} ${k}`, performance.now()];
    if (this.asked.has("frame") || k < 0 || this.lastFrame.key === key) return;
    this.asked.add("frame");
    const use = (frame?: LabStore["state"]["frame"]) => {
      this.asked.delete("frame");
      this.lastFrame = { key, milliseconds: performance.now() - started };
      this.live.write({ frame });
    };
    const request = { solver, k, withFactors: this.input.withFactors };
    this.when(workers[solver].call("frame", request, this.options), use, () => use());
  }

  private certify(assignment: Assignment): void {
    const { solverRuns, summary } = this.live.state;
    if (this.asked.has("reference") || !summary || !solverRuns.some(sharesOptimum)) return;
    // The first points come first, and a large problem has room for one solve at a time.
    if (
      summary.isLarge
        ? solverRuns.some(isRunning)
        : solverRuns.every((run) => isRunning(run) && reached(run) < 0)
    )
      return;
    this.asked.add("reference");
    this.open(assignment.reference);
    const onUpdate = (reference: ReferenceReport) => this.live.write({ reference });
    const { signal } = this.referenceController;
    this.when(
      assignment.reference.call("certify", undefined, { signal, onUpdate }),
      ({ report, x }) => {
        const optimum = { objective: report.objective, accuracy: report.accuracy };
        this.live.write({
          reference: report,
          solverRuns: this.live.state.solverRuns.map((run) =>
            sharesOptimum(run) ? { ...run, optimum } : run,
          ),
        });
        for (const worker of new Set(assignment.solvers)) this.measureDistances(x, worker);
      },
      (referenceFailure) => this.live.write({ referenceFailure }),
    );
  }

  private measureDistances(optimum: Factored, worker: LabWorker): void {
    this.when(worker.call("adopt", optimum, this.options), (bySolver) => {
      for (const [solver, distances] of bySolver)
        this.live.writeRun(solver, (record) =>
          withRows(
            record,
            [...distances].filter(([k]) => k <= reached(record)).map(([k, distance]) => ({ k, distance })),
          ),
        );
    });
  }

  /** In the worker that found X*, so that it is off the solvers' clocks and holds none of them up. */
  private predict(solver: number, worker: LabWorker): void {
    const { solverRuns, reference } = this.live.state;
    const { signal } = this.referenceController;
    if (!reference?.done || signal.aborted) return;
    const run = solverRuns[solver];
    const lastStep = chosenBy(run) && run.step.at(-1);
    if (reached(run) < 1 || (this.predicted.has(solver) && this.predicted.get(solver) === lastStep)) return;
    this.predicted.set(solver, lastStep);
    this.when(
      worker.call("predict", { solver: run.solver, lastStep }, { signal }),
      (prediction) => this.live.writeRun(solver, () => ({ prediction })),
      (reason) => this.live.writeRun(solver, () => ({ prediction: { rate: null, reason } })),
    );
  }
}
