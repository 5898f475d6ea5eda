import { spectrumBeforeThreshold } from "../../src/experiment/metrics.ts";
import { Run, type Sample } from "../../src/experiment/run.ts";
import type { Stop } from "../../src/experiment/stopping.ts";
import { distance, type Factored } from "../../src/linalg/factored.ts";
import type { Instance } from "../../src/problems/problem.ts";
import type { Iterate } from "../../src/solvers/method.ts";
import { methodNamed, type Solver } from "../../src/solvers/registry.ts";
import { History } from "./history.ts";
import { pictureOf } from "./pictures.ts";
import { type Frame, type LaneReport, SPECTRUM_LENGTH } from "./protocol.ts";

/** A solver that lags behind what is asked of it reports this often. */
const SLICE_MILLISECONDS = 50;
/** Up to this size a certificate takes a few milliseconds, and every iterate gets one. */
const SMALL = { side: 160, observations: 50_000 };
/** Beyond it, certificates may add this share to the solver's time. */
const CERTIFYING_SHARE = 0.2;
const NO_PREDICTIONS = new Float64Array(0);

/** Lets other calls in, and throws once this one is cancelled. */
export type Breathe = () => Promise<void>;

/** `level` outlasts the thresholded matrix, which is kept only where it is small. */
type Snapshot = Pick<Iterate, "x" | "thresholded"> & { readonly level?: number };

/** One solver's run in a worker, with the past iterates that the scrubber can show. */
export class Lane {
  private readonly run: Run;
  private readonly history: History<Snapshot>;
  private readonly isSmall: boolean;
  private reported = 0;
  private certifyingSeconds = 0;

  constructor(instance: Instance, solver: Solver, lambda: number, stop: Stop, historyBytes: number) {
    const { rows, cols, count } = instance.problem;
    this.isSmall = Math.min(rows, cols) <= SMALL.side && Math.max(count, rows, cols) <= SMALL.observations;
    this.history = new History(historyBytes);
    this.run = new Run(instance, solver, { lambda, stop, measures: { errors: true } });
    this.record();
  }

  async advance(until: number, stop: Stop, breathe: Breathe): Promise<LaneReport> {
    const { run } = this;
    if (run.status === "iteration-limit" || run.status === "time-limit") run.continueUntil(stop);
    const deadline = performance.now() + SLICE_MILLISECONDS;
    while (run.last.k < until && run.step()) {
      this.record();
      if (performance.now() > deadline) break;
      await breathe();
    }
    if (run.status) this.certify();
    const samples = run.samples.slice(Math.min(this.reported, run.last.k));
    this.reported = run.samples.length;
    const bound = methodNamed(run.solver.method).bound?.(run.instance.problem, run.solver);
    return { samples, status: run.status, bound };
  }

  /** Measures the distance to X* from now on, and gives it for the iterates that were kept. */
  measureAgainst(optimum: Factored): Map<number, number> {
    if (this.run.lambda === 0) return new Map();
    this.run.measures.optimum = optimum;
    const distances = this.history.kept.map(({ k, item }) => [k, distance(item.x, optimum)] as const);
    for (const [k, value] of distances) this.amend(k, { distance: value });
    return new Map(distances);
  }

  frame(wanted: number, withFactors: boolean): Omit<Frame, "lane"> | undefined {
    const kept = this.history.at(wanted);
    if (!kept) return undefined;
    const { x, thresholded, level } = kept.item;
    const after = Array.from(x.s.subarray(0, SPECTRUM_LENGTH));
    const whole = spectrumBeforeThreshold({ x, thresholded, predictions: NO_PREDICTIONS }, SPECTRUM_LENGTH);
    const survivors = level === undefined ? undefined : after.map((value) => value + level);
    const before = whole ? Array.from(whole) : survivors;
    const drawn = {
      rank: x.s.length,
      after,
      before,
      level,
      estimate: pictureOf(x),
      factors: withFactors ? x : undefined,
    };
    return { k: kept.k, isStandIn: kept.k !== wanted, ...drawn };
  }

  private record(): void {
    const { run } = this;
    if (!Number.isFinite(run.last.objective)) return;
    if (this.isSmall || this.certifyingSeconds < CERTIFYING_SHARE * run.seconds) this.certify();
    const { x, thresholded } = run.iterate;
    const { rows, cols, count, data } = run.instance.problem;
    const factorBytes = x.u.data.byteLength + x.v.data.byteLength;
    const keepsMatrix = thresholded !== undefined && Math.min(rows, cols) <= 700 && count <= 300_000;
    // That matrix holds a gradient, and the factors of up to two iterates.
    const matrixBytes = 8 * (data.kind === "completion" ? count : rows * cols) + 2 * factorBytes;
    const snapshot = { x, level: thresholded?.level, thresholded: keepsMatrix ? thresholded : undefined };
    this.history.add(run.last.k, snapshot, 1000 + factorBytes + (keepsMatrix ? matrixBytes : 0));
  }

  /** After the step, so that the run stops exactly where it does on the command line. */
  private certify(): void {
    const started = performance.now();
    this.amend(this.run.last.k, { ...this.run.certificate() });
    this.certifyingSeconds += (performance.now() - started) / 1000;
  }

  private amend(k: number, measured: Partial<Sample>): void {
    this.run.samples[k] = { ...this.run.samples[k], ...measured };
  }
}
