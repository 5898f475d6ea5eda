import { distance, type Factored } from "../linalg/factored.ts";
import { norm } from "../linalg/vector.ts";

/** The objective must repeat this often before iterates are compared, which costs more. */
const REPEATS = 10;
/** Of the iterate's size. Rounding moves a run that has arrived by far less. */
const LEAST_MOVE = 1e-4;

/** Notices iterates that keep moving and get nowhere, as they do at a step of exactly 2/L. */
export class CycleWatch {
  /** The run jumps between two points. */
  isCycling = false;
  private objectives: number[] = [];
  /** The latest first. They are held only while the objective repeats, as they may be large. */
  private iterates: Factored[] = [];
  private repeats = 0;

  add(x: Factored, objective: number): void {
    const isRepeat = Math.abs(objective - this.objectives[1]) <= 1e-12 * Math.abs(objective);
    this.objectives = [objective, this.objectives[0]];
    this.repeats = isRepeat ? this.repeats + 1 : 0;
    this.iterates = isRepeat ? [x, ...this.iterates.slice(0, 2)] : [];
    if (this.repeats % REPEATS > 0) return;
    const [, last, beforeLast] = this.iterates;
    this.isCycling = this.isMoving && distance(x, beforeLast) < 1e-6 * distance(x, last);
  }

  /** Whether the last step was a real one, though the objective repeats. */
  get isMoving(): boolean {
    const [x, last] = this.iterates;
    return last !== undefined && distance(x, last) > LEAST_MOVE * Math.max(norm(x.s), norm(last.s));
  }
}
