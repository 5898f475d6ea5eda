import { headOf, isRunning, type Racer, reached } from "../../plots/race/results.ts";
import type { Speed } from "./state.ts";

/** How far the clock may run ahead of the leading solver. */
const LEAD_SECONDS = 0.2;
/** A longer one is a sleep, and is not made up. */
const LONGEST_TICK_SECONDS = 2;
/** On a pause, a solver draws level with the others if that takes no longer than this. */
const CATCH_UP_SECONDS = 0.1;

export function iterationsPerSecond(speed: Speed, k: number): number {
  return speed === "normal" ? Math.max(30, k / 4) : speed;
}

/** Decides the iteration that each solver should reach. Quick solvers keep abreast; a slow one holds up none. */
export class Pace {
  targets: number[];
  private clock: number;

  constructor(solverCount: number, start: number) {
    this.clock = start;
    this.targets = new Array(solverCount).fill(start);
  }

  run(solverRuns: readonly Racer[], speed: Speed, seconds: number): void {
    const head = headOf(solverRuns.filter(isRunning));
    const rate = iterationsPerSecond(speed, head);
    const from = Number.isFinite(this.clock) ? Math.max(this.clock, head) : head;
    // A browser that paints slowly ticks seldom. It gets longer strides, and not a slower race.
    const lead = seconds < LONGEST_TICK_SECONDS ? Math.max(LEAD_SECONDS, seconds) : LEAD_SECONDS;
    const next = Math.min(from + rate * seconds, head + 1 + rate * lead);
    this.clock = Number.isFinite(rate) ? next : rate;
    // Until the first points are in, further steps would only take the cores from them.
    if (head < 1) this.clock = Math.min(this.clock, 1);
    this.targets.fill(Math.floor(this.clock));
  }

  hold(solverRuns: readonly Racer[]): void {
    this.targets = solverRuns.map((run, i) => {
      const k = Math.max(0, reached(run));
      const secondsEach = k > 0 ? run.seconds[k] / k : Number.POSITIVE_INFINITY;
      return (this.targets[i] - k) * secondsEach <= CATCH_UP_SECONDS ? this.targets[i] : k;
    });
  }

  step(solverRuns: readonly Racer[]): void {
    this.targets = solverRuns.map((run, i) => Math.max(this.targets[i], reached(run)) + 1);
  }
}
