import { referenceOf, referenceRun } from "../../src/experiment/reference.ts";
import type { Run } from "../../src/experiment/run.ts";
import { lambdaOf } from "../../src/experiment/schema.ts";
import type { Factored } from "../../src/linalg/factored.ts";
import { norm, sum } from "../../src/linalg/vector.ts";
import type { Instance } from "../../src/problems/problem.ts";
import { Lane, SLICE_MILLISECONDS } from "./lane.ts";
import type {
  Advance,
  Distances,
  Frame,
  FrameRequest,
  LaneReport,
  Opening,
  ReferenceReport,
  Summary,
} from "./protocol.ts";

/** For the past iterates of all solvers together. A large problem needs the memory itself. */
const HISTORY_BYTES = { usual: 192 * 2 ** 20, large: 48 * 2 ** 20 };
/** Numbers in the data. */
const LARGE = 1e6;

/** One worker's share of an experiment: some of its solvers, and perhaps the separate solve for F*. */
export class Session {
  readonly instance: Instance;
  private readonly lambda: number;
  private readonly laneCount: number;
  private readonly lanes = new Map<number, Lane>();
  private reference: Run | undefined;
  private optimum: Factored | undefined;
  private nextReport = 0;

  constructor(instance: Instance, opening: Pick<Opening, "lambda" | "laneCount">) {
    this.instance = instance;
    this.lambda = lambdaOf(opening, instance.problem);
    this.laneCount = opening.laneCount;
  }

  private get isLarge(): boolean {
    const { data, count } = this.instance.problem;
    return data.kind === "completion" ? count > LARGE : data.x.data.length > 4 * LARGE;
  }

  summary(): Summary {
    const { problem, test, truth } = this.instance;
    const { rows, cols, count: observations, lambdaMax, lipschitz } = problem;
    const { lambda, isLarge } = this;
    const known = { hasTest: test !== undefined, truthSpectrum: truth && Array.from(truth.s) };
    return { rows, cols, observations, lambda, lambdaMax, lipschitz, isLarge, ...known };
  }

  advance({ lane: index, solver, stop, until }: Advance): LaneReport {
    let lane = this.lanes.get(index);
    if (!lane) {
      const historyBytes = HISTORY_BYTES[this.isLarge ? "large" : "usual"] / Math.max(3, this.laneCount);
      lane = new Lane(this.instance, solver, this.lambda, stop, historyBytes);
      if (this.optimum) lane.measureAgainst(this.optimum);
      this.lanes.set(index, lane);
    }
    return lane.advance(until, stop);
  }

  /** A slice of the separate solve. A report costs a certificate, so they are spaced by what that takes. */
  refine(): { report: ReferenceReport; optimum?: Factored } | undefined {
    this.reference ??= referenceRun(this.instance.problem, this.lambda);
    const run = this.reference;
    const deadline = performance.now() + SLICE_MILLISECONDS;
    while (run.step() && performance.now() < deadline);
    const [started, done] = [performance.now(), run.status !== undefined];
    if (!done && started < this.nextReport) return undefined;
    const { x, objective, accuracy } = referenceOf(run);
    this.nextReport = performance.now() + 10 * (performance.now() - started);
    if (done) this.reference = undefined;
    const report = { objective, accuracy, done, rank: x.s.length, norm: norm(x.s), traceNorm: sum(x.s) };
    return { report, optimum: done ? x : undefined };
  }

  adopt(optimum: Factored): Distances[] {
    this.optimum = optimum;
    return [...this.lanes].map(([index, lane]) => ({
      lane: index,
      byIteration: lane.measureAgainst(optimum),
    }));
  }

  frame({ lane, k, withFactors }: FrameRequest): Frame | undefined {
    const frame = this.lanes.get(lane)?.frame(k, withFactors);
    return frame && { ...frame, lane };
  }
}
