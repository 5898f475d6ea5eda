import type { Experiment } from "../../experiment/schema.ts";
import { isSame } from "../experiment/tree.ts";
import { Board } from "./board.ts";
import type { Crew } from "./crew.ts";
import { emptyLanes } from "./lanes.ts";
import { onlyRaisesLimits } from "./limits.ts";
import { iterationsPerSecond, Pace } from "./pace.ts";
import { type Entry, Race } from "./race.ts";
import { headOf, isAtLimit, isRunning, type Speed } from "./state.ts";

export interface Playback {
  readonly speed?: Speed;
  /** Whether the first experiment starts by itself. Every later change does. */
  readonly playing?: boolean;
}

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
  readonly store: Board["store"];
  private readonly board: Board;
  private readonly crew: Crew;
  private readonly startsPlaying: boolean;
  private entry: Entry | undefined;
  private race: Race | undefined;
  private pace = new Pace(0, 0);
  private ticker: ReturnType<typeof setInterval> | undefined;
  /** The cursor with its fraction, while past iterations are replayed. */
  private replayed = 0;

  constructor(crew: Crew, { speed = "normal", playing = true }: Playback = {}) {
    this.crew = crew;
    this.startsPlaying = playing;
    this.board = new Board({ lanes: [], playing: false, speed, focus: 0 });
    this.store = this.board.store;
  }

  /** Restarts, unless nothing changed or only a limit was raised: then the solvers run on. */
  load(experiment: Experiment, { stamp = "", withFactors = false } = {}): void {
    const before = this.entry;
    const hasSameData = before?.stamp === stamp && isSame(before.experiment.problem, experiment.problem);
    if (hasSameData && isSame(before.experiment, experiment)) return;
    this.entry = { experiment, stamp, withFactors };
    const { lanes, halt, summary } = this.board.state;
    if (hasSameData && !halt && onlyRaisesLimits(before.experiment, experiment)) {
      const resumed = lanes.map((lane) => (isAtLimit(lane) ? { ...lane, status: undefined } : lane));
      this.board.show({ experiment, lanes: resumed, cursor: undefined });
      if (resumed.some(isRunning)) this.play();
      return;
    }
    if (!hasSameData) {
      this.race?.abort();
      // A worker's kernel memory never shrinks.
      if (summary?.isLarge) this.crew.first.dispose();
      this.board.write({ backdrop: undefined });
    }
    this.restart(before !== undefined || this.startsPlaying);
  }

  /** When all is over, it replays the run. */
  play(): void {
    const { halt, cursor, lanes } = this.board.state;
    if (halt) {
      this.restart(true);
      return;
    }
    const from = cursor ?? (lanes.some(isRunning) ? undefined : 0);
    this.replayed = from ?? 0;
    this.board.show({ playing: true, cursor: from });
    this.startTicking();
  }

  pause(): void {
    this.pace.hold(this.board.state.lanes);
    this.board.show({ playing: false });
  }

  toggle(): void {
    if (this.board.state.playing) this.pause();
    else this.play();
  }

  step(): void {
    const { cursor, lanes, playing, halt } = this.board.state;
    if (halt) this.restart(false);
    else if (cursor !== undefined) this.seek(cursor + 1);
    else {
      if (playing) this.pause();
      this.pace.step(lanes);
      this.race?.pump();
    }
  }

  /** Back to iteration 0, paused. */
  reset(): void {
    this.restart(false);
  }

  /** Pauses on a past iteration. */
  seek(k: number): void {
    const { lanes } = this.board.state;
    this.pace.hold(lanes);
    this.board.show({ playing: false, cursor: k < headOf(lanes) ? Math.max(0, Math.round(k)) : undefined });
    this.race?.pump();
  }

  /** Ends the work under way, even in the middle of an iteration. */
  cancel(): void {
    const { lanes, summary } = this.board.state;
    // A large problem's solvers share their worker with the separate solve.
    if (summary?.isLarge || lanes.some(isRunning)) this.race?.abort({ cause: "cancelled", message: "" });
    else this.race?.abortReference();
  }

  setSpeed(speed: Speed): void {
    this.board.show({ speed });
  }

  setFocus(focus: number): void {
    this.board.show({ focus });
    this.race?.pump();
  }

  /** Keeps the present curves on the plots, or lets the kept ones go. */
  togglePin(): void {
    const { pinned, lanes, summary, reference } = this.board.state;
    this.board.show({ pinned: pinned ? undefined : { lanes, summary, reference } });
  }

  /** Frees the workers. A later `load` starts anew. */
  dispose(): void {
    this.race?.abort();
    this.entry = undefined;
    this.board.show({ playing: false });
    this.crew.dispose();
  }

  private restart(playing: boolean): void {
    if (!this.entry) return;
    const { experiment } = this.entry;
    this.race?.abort();
    this.pace = new Pace(experiment.solvers.length, playing ? 1 : 0);
    this.race = new Race(this.entry, this.board, this.pace);
    this.board.show({ ...CLEARED, experiment, lanes: emptyLanes(experiment.solvers), playing });
    this.race.start(this.crew);
    if (playing) this.startTicking();
  }

  private startTicking(): void {
    clearInterval(this.ticker);
    let last = performance.now();
    this.ticker = setInterval(() => {
      const now = performance.now();
      if (this.board.state.playing) this.tick((now - last) / 1000);
      else clearInterval(this.ticker);
      last = now;
    }, TICK_MILLISECONDS);
  }

  private tick(seconds: number): void {
    const { cursor, lanes, speed } = this.board.state;
    if (cursor !== undefined) {
      this.replayed += iterationsPerSecond(speed, cursor) * seconds;
      this.board.write({ cursor: this.replayed < headOf(lanes) ? Math.floor(this.replayed) : undefined });
    } else if (lanes.some(isRunning)) this.pace.run(lanes, speed, seconds);
    else this.pause();
    this.race?.pump();
  }
}
