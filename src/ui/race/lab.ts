import { noRows } from "../../experiment/record.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { isSame } from "../../experiment/tree.ts";
import { legendOf } from "../../plots/legend.ts";
import { headOf, isAtLimit, isRunning } from "../../plots/race/results.ts";
import { onlyRaisesLimits } from "./limits.ts";
import { iterationsPerSecond, Pace } from "./pace.ts";
import { Race, type RaceInput } from "./race.ts";
import type { LabState, Speed } from "./state.ts";
import { LabStore } from "./store.ts";
import type { RaceWorkers } from "./workers.ts";

const TICK_MILLISECONDS = 16;

const CLEARED = {
  summary: undefined,
  reference: undefined,
  referenceFailure: undefined,
  frame: undefined,
  halt: undefined,
  cursor: undefined,
};

/** A live lab: a store to draw from, and what a user can do to it. */
export class Lab {
  readonly store: LabStore["store"];
  private readonly live: LabStore;
  private readonly workers: RaceWorkers;
  private input: RaceInput | undefined;
  private consent = "";
  private race: Race | undefined;
  private pace = new Pace(0, 0);
  private ticker: ReturnType<typeof setInterval> | undefined;
  /** The cursor with its fraction, while past iterations are replayed. */
  private replayed = 0;

  constructor(workers: RaceWorkers, speed: Speed) {
    this.workers = workers;
    this.live = new LabStore({ solverRuns: [], playing: false, speed, focus: 0 });
    this.store = this.live.store;
  }

  /** Restarts, unless nothing changed or only a limit was raised: then the solvers run on. */
  load(
    { note: _note, ...experiment }: Experiment,
    { stamp = "", consent = "", withFactors = false } = {},
  ): void {
    const before = this.input;
    const hasSameData = before?.stamp === stamp && isSame(before.experiment.problem, experiment.problem);
    const canRunOn = hasSameData && consent === this.consent;
    if (canRunOn && isSame(before.experiment, experiment)) return;
    this.input = { experiment, stamp, withFactors };
    this.consent = consent;
    const { solverRuns, halt, summary } = this.live.state;
    if (canRunOn && !halt && onlyRaisesLimits(before.experiment, experiment)) {
      const resumed = solverRuns.map((run) => (isAtLimit(run) ? { ...run, status: undefined } : run));
      this.live.show({ experiment, solverRuns: resumed, cursor: undefined });
      if (resumed.some(isRunning)) this.play();
      return;
    }
    if (!hasSameData) {
      this.race?.abort();
      // A worker's kernel memory never shrinks.
      if (summary?.isLarge) this.workers.first.dispose();
    }
    const described = hasSameData ? {} : { backdrop: undefined, deltaAdvice: undefined };
    const isAlike =
      before?.experiment.solvers.length === experiment.solvers.length &&
      (hasSameData || [before.experiment, experiment].every(({ problem }) => "synthetic" in problem.data));
    this.restart(true, described, isAlike);
  }

  /** When all is over, it replays the run. */
  play(): void {
    const { halt, cursor, solverRuns } = this.live.state;
    if (halt) {
      this.restart(true);
      return;
    }
    const from = cursor ?? (solverRuns.some(isRunning) ? undefined : 0);
    this.replayed = from ?? 0;
    this.live.show({ playing: true, cursor: from });
    this.startTicking();
  }

  pause(): void {
    this.pace.hold(this.live.state.solverRuns);
    this.live.show({ playing: false });
  }

  toggle(): void {
    if (this.live.state.playing) this.pause();
    else this.play();
  }

  step(): void {
    const { cursor, solverRuns, playing, halt } = this.live.state;
    if (halt) this.restart(false);
    else if (cursor !== undefined) this.seek(cursor + 1);
    else {
      if (playing) this.pause();
      this.pace.step(solverRuns);
      this.race?.requestWork();
    }
  }

  /** Back to iteration 0, paused. */
  reset(): void {
    this.restart(false);
  }

  /** Pauses on a past iteration. */
  seek(k: number): void {
    const { solverRuns } = this.live.state;
    this.pace.hold(solverRuns);
    this.live.show({
      playing: false,
      cursor: k < headOf(solverRuns) ? Math.max(0, Math.round(k)) : undefined,
    });
    this.race?.requestWork();
  }

  /** Ends the work under way, even in the middle of an iteration. */
  cancel(): void {
    const { solverRuns, summary } = this.live.state;
    // A large problem's solvers share their worker with the separate solve.
    if (summary?.isLarge || solverRuns.some(isRunning)) this.race?.abort({ cause: "cancelled", message: "" });
    else this.race?.abortReference();
  }

  setSpeed(speed: Speed): void {
    this.live.show({ speed });
  }

  setFocus(focus: number): void {
    this.live.show({ focus });
    this.race?.requestWork();
  }

  /** Keeps the present curves on the plots, or lets the kept ones go. */
  togglePin(): void {
    const { pinned, solverRuns, summary, reference, experiment } = this.live.state;
    this.live.show({ pinned: pinned ? undefined : { solverRuns, summary, reference, experiment } });
  }

  /** Lets the kept curves go, unless they are of this problem. */
  unpinUnless(problem: Experiment["problem"]): void {
    const { pinned } = this.live.state;
    if (pinned && !isSame(pinned.experiment?.problem, problem)) this.live.show({ pinned: undefined });
  }

  /** Frees the workers. A later `load` starts anew. */
  dispose(): void {
    this.race?.abort();
    this.input = undefined;
    this.live.show({ playing: false });
    this.workers.dispose();
  }

  private restart(playing: boolean, also: Partial<LabState> = {}, isAlike = false): void {
    if (!this.input) return;
    const { experiment } = this.input;
    this.race?.abort();
    this.pace = new Pace(experiment.solvers.length, playing ? 1 : 0);
    this.race = new Race(this.input, this.live, this.pace);
    const solverRuns = legendOf(experiment.solvers).map((entry) => ({
      ...noRows(),
      ...entry,
      radius: experiment.radius,
    }));
    this.live[isAlike ? "replace" : "show"]({ ...CLEARED, ...also, experiment, solverRuns, playing });
    this.race.start(this.workers);
    if (playing) this.startTicking();
  }

  private startTicking(): void {
    clearInterval(this.ticker);
    let last = performance.now();
    this.ticker = setInterval(() => {
      const now = performance.now();
      if (this.live.state.playing) this.tick((now - last) / 1000);
      else clearInterval(this.ticker);
      last = now;
    }, TICK_MILLISECONDS);
  }

  private tick(seconds: number): void {
    const { cursor, solverRuns, speed } = this.live.state;
    if (cursor !== undefined) {
      this.replayed += iterationsPerSecond(speed, cursor) * seconds;
      this.live.write({ cursor: this.replayed < headOf(solverRuns) ? Math.floor(this.replayed) : undefined });
    } else if (solverRuns.some(isRunning)) this.pace.run(solverRuns, speed, seconds);
    else this.pause();
    this.race?.requestWork();
  }
}
