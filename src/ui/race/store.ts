import { createStore, type StoreApi } from "zustand/vanilla";
import { rowCount } from "../../experiment/record.ts";
import type { Racer } from "../../plots/race/results.ts";
import { throttle } from "../../rpc/throttle.ts";
import { postponeDrawings } from "../kit/chart/scheduler.ts";
import type { LabState } from "./state.ts";

const LEAST_REST_MILLISECONDS = 33;
/** Long runs take longer to redraw, and so are shown less often. */
const SAMPLES_PER_MILLISECOND = 100;
/** With few cores, drawing slows a solver that is working flat out, so the plots then move in longer strides. */
const BUSY_REST_MILLISECONDS = (globalThis.navigator?.hardwareConcurrency ?? 0) > 4 ? 0 : 400;

/** After a change the old curves, and then the old pictures, stay at most this long for the new ones. */
const HOLD_MILLISECONDS = { curves: 120, pictures: 300 };

const hasPoints = ({ solverRuns }: LabState) => solverRuns.some((run) => rowCount(run) > 0);

/** The lab's state. Workers write as often as they like; the store hears of it at most 30 times a second. */
export class LabStore {
  readonly store: StoreApi<LabState>;
  state: LabState;
  /** Whether a solver cannot keep up with the playback. */
  isBusy = false;
  private readonly held = { curves: false, pictures: false };
  private timers: ReturnType<typeof setTimeout>[] = [];
  private readonly publish = throttle(
    () => this.store.setState(this.shown(), true),
    () => {
      const samples = this.state.solverRuns.reduce((total, run) => total + rowCount(run), 0);
      const rest = LEAST_REST_MILLISECONDS + samples / SAMPLES_PER_MILLISECOND;
      return Math.max(rest, this.busyRest);
    },
  );

  constructor(initial: LabState) {
    this.state = initial;
    this.store = createStore(() => initial);
  }

  /** The least time between two showings that a busy solver calls for. */
  get busyRest(): number {
    return this.isBusy ? BUSY_REST_MILLISECONDS : 0;
  }

  write(patch: Partial<LabState>): void {
    this.state = { ...this.state, ...patch };
    this.publish();
  }

  /** A race's first points are shown at once. */
  writeRun(solver: number, edit: (run: Racer) => Partial<Racer>): void {
    const { solverRuns } = this.state;
    if (!hasPoints(this.state)) this.publish.cancel();
    this.write({
      solverRuns: solverRuns.with(solver, { ...solverRuns[solver], ...edit(solverRuns[solver]) }),
    });
  }

  /** At once, as the answer to something that the user did. */
  show(patch: Partial<LabState>): void {
    this.held.curves = this.held.pictures = false;
    this.publish.cancel();
    this.write(patch);
  }

  /** Like `show` for a like run, but without emptying the page first, which flickers and delays the first points. */
  replace(patch: Partial<LabState>): void {
    if (!this.held.curves && !this.held.pictures) {
      for (const timer of this.timers) clearTimeout(timer);
      this.held.pictures = true;
      this.timers = [this.releaseLater("pictures")];
    }
    if (!this.held.curves) {
      clearTimeout(this.timers[1]);
      this.held.curves = true;
      postponeDrawings(HOLD_MILLISECONDS.curves);
      this.timers[1] = this.releaseLater("curves");
    }
    this.write(patch);
  }

  private releaseLater(part: keyof typeof HOLD_MILLISECONDS) {
    return setTimeout(() => {
      this.held[part] = false;
      this.publish();
    }, HOLD_MILLISECONDS[part]);
  }

  private shown(): LabState {
    const { state, held } = this;
    const before = this.store.getState();
    held.curves &&= !hasPoints(state);
    held.pictures &&= !(state.frame && state.backdrop);
    if (held.curves) return before;
    return held.pictures ? { ...state, frame: before.frame, backdrop: before.backdrop } : state;
  }
}
