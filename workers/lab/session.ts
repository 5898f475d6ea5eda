import { execute } from "../../src/experiment/execute.ts";
import { type PredictedRate, predictRate } from "../../src/experiment/predicted-rate.ts";
import { type Reference, referenceOf } from "../../src/experiment/reference.ts";
import type { Run } from "../../src/experiment/run.ts";
import { type Experiment, lambdaOf } from "../../src/experiment/schema.ts";
import type { Factored } from "../../src/linalg/factored.ts";
import { norm, sum } from "../../src/linalg/vector.ts";
import type { Frame, ReferenceReport, Summary } from "../../src/plots/race/results.ts";
import { complementarity } from "../../src/problems/complementarity.ts";
import { hasEntries } from "../../src/problems/dataset.ts";
import type { Instance } from "../../src/problems/problem.ts";
import { type Advance, type FrameRequest, type Report, SESSION_LOST } from "../../src/rpc/lab.ts";
import type { Call } from "../../src/rpc/protocol.ts";
import { throttle } from "../../src/rpc/throttle.ts";
import type { CodeRunner } from "../../src/solvers/own/custom.ts";
import type { Solver } from "../../src/solvers/registry.ts";
import { drawingOf } from "./snapshot.ts";
import { SolverStream } from "./solver-stream.ts";

/** For the past iterates of all solvers together. A large problem needs the memory itself. */
const HISTORY_BYTES = { usual: 192 * 2 ** 20, large: 48 * 2 ** 20 };
/** Numbers in the data. */
const LARGE = 1e6;
const REPORT_MILLISECONDS = 100;

function summaryOf(experiment: Experiment, { problem, test, truth }: Instance): Summary {
  const { rows, cols, count, data, lambdaMax, lipschitz, loss } = problem;
  return {
    ...{ rows, cols, lambdaMax, lipschitz },
    observations: count,
    lambda: lambdaOf(experiment, problem),
    isLarge: hasEntries(data) ? count > LARGE : data.x.data.length > 4 * LARGE,
    hasTest: test !== undefined,
    takesLabels: loss.takesLabels,
    truthSpectrum: truth && Array.from(truth.s),
  };
}

function reportOf({ x, ...numbers }: Reference, done: boolean): ReferenceReport {
  return { ...numbers, done, rank: x.s.length, norm: norm(x.s), traceNorm: sum(x.s) };
}

/** One worker's share of an experiment: some of its solvers, and perhaps the separate solve for F*. */
export class Session {
  readonly instance: Instance;
  readonly summary: Summary;
  private readonly experiment: Experiment;
  private readonly runCode: CodeRunner | undefined;
  private readonly streams = new Map<number, SolverStream>();
  private optimum: Factored | undefined;

  constructor(experiment: Experiment, instance: Instance, runCode?: CodeRunner) {
    this.experiment = experiment;
    this.instance = instance;
    this.runCode = runCode;
    this.summary = summaryOf(experiment, instance);
  }

  advance(request: Advance, call: Call): Promise<Report> {
    const { solver } = request;
    let stream = this.streams.get(solver);
    if (!stream) {
      const { solvers } = this.experiment;
      const bytes = HISTORY_BYTES[this.summary.isLarge ? "large" : "usual"] / Math.max(3, solvers.length);
      const alone = { ...this.experiment, solvers: [solvers[solver]] };
      stream = new SolverStream(alone, this.instance, bytes, this.runCode);
      if (this.optimum) stream.measureAgainst(this.optimum);
      this.streams.set(solver, stream);
    }
    return stream.advance(request, call);
  }

  /** A report on the way costs a certificate, so they are spaced by what that takes. */
  async certify({ emit, checkpoint }: Call<ReferenceReport>) {
    const report = throttle(
      (run: Run) => emit(reportOf(referenceOf(run), false)),
      (took) => Math.max(REPORT_MILLISECONDS, 10 * took),
    );
    // The stream is left before its solver starts, so any method that declines nothing will do.
    const experiment: Experiment = { ...this.experiment, solvers: [{ method: "auto" }] };
    // A large problem's solvers have ended in this worker. The certificate holds from any start.
    const referenceStart = [...this.streams.values()].find(
      ({ solution }) => this.summary.isLarge && solution,
    )?.solution;
    const options = { load: async () => this.instance, reference: true, referenceStart };
    try {
      for await (const event of execute(experiment, options)) {
        if (event.type === "certifying") report(event.run);
        if (event.type === "reference") {
          const { x } = event.reference;
          const lambda = event.reference.equivalentLambda ?? this.summary.lambda;
          const margin = lambda > 0 ? complementarity(this.instance.problem, x, lambda).margin : undefined;
          this.optimum = x;
          return { report: { ...reportOf(event.reference, true), margin }, x };
        }
        await checkpoint();
      }
    } finally {
      report.cancel();
    }
    throw new Error("At λ = 0 there is no optimum to certify.");
  }

  adopt(optimum: Factored): Map<number, Map<number, number>> {
    this.optimum = optimum;
    return new Map([...this.streams].map(([solver, stream]) => [solver, stream.measureAgainst(optimum)]));
  }

  predict(solver: Solver, lastStep?: number): PredictedRate {
    if (!this.optimum) throw new Error(SESSION_LOST);
    return predictRate(this.instance.problem, this.summary.lambda, this.optimum, solver, lastStep);
  }

  frame({ solver, k, withFactors }: FrameRequest): Frame | undefined {
    const kept = this.streams.get(solver)?.history.at(k);
    if (!kept) return undefined;
    const factors = withFactors ? kept.item.x : undefined;
    return {
      solver,
      k: kept.k,
      isStandIn: kept.k !== k,
      factors,
      ...drawingOf(kept.item, this.instance.problem),
    };
  }

  close(): void {
    for (const stream of this.streams.values()) stream.close();
  }
}
