import { NotFiniteError } from "../linalg/eigen.ts";
import { distance, type Factored } from "../linalg/factored.ts";
import { RankLimitError } from "../linalg/rank-limit.ts";
import { sum } from "../linalg/vector.ts";
import { type Certificate, certify, optimisticGap } from "../problems/certificate.ts";
import { InputError } from "../problems/input-error.ts";
import type { Instance } from "../problems/problem.ts";
import type { Iterate, Iterates } from "../solvers/method.ts";
import { labelOf, methodNamed, type Solver, takesLambda } from "../solvers/registry.ts";
import { recoveryError, testError } from "./metrics.ts";
import {
  acceptedGap,
  asksForAccuracy,
  changeIsSmall,
  DEFAULT_STOP,
  StallWatch,
  type Status,
  type Stop,
} from "./stopping.ts";

/** What to measure at each iterate, beyond what is free. It may be changed between steps. */
export interface Measures {
  gap?: boolean;
  /** Test and recovery error, where the instance has a test part or a truth. */
  errors?: boolean;
  /** X*, for the distance to it. */
  optimum?: Factored;
}

export interface RunOptions {
  readonly lambda?: number;
  readonly stop?: Stop;
  readonly start?: Factored;
  readonly measures?: Measures;
}

/** One iterate's numbers. */
export interface Sample {
  readonly k: number;
  /** Solver time so far. */
  readonly seconds: number;
  /** F, or f for a method that takes no λ. */
  readonly objective: number;
  readonly loss: number;
  readonly traceNorm: number;
  readonly rank: number;
  readonly step?: number;
  readonly event?: Iterate["event"];
  readonly gap?: number;
  /** σ₁(∇f), measured with the gap. */
  readonly dualNorm?: number;
  readonly distance?: number;
  readonly testError?: number;
  readonly recoveryError?: number;
}

/** An objective this many times the first one is not coming back. */
const DIVERGENCE = 1e15;

/** The one driver: it steps a solver, times it, measures it off the clock, and decides when it stops. */
export class Run {
  readonly instance: Instance;
  readonly solver: Solver;
  /** 0 for a method that takes none. */
  readonly lambda: number;
  readonly measures: Measures;
  /** samples[k] is the state after k iterations. */
  readonly samples: Sample[] = [];
  /** Undefined while the run can go on. */
  status: Status | undefined;
  /** The latest iterate that could be computed. */
  iterate!: Iterate;
  private stop: Stop;
  private readonly iterates: Iterates;
  private readonly stallWatch = new StallWatch();
  private knownCertificate: Certificate | undefined;
  private hasEnded = false;
  private clock = 0;

  /** Computes the start, which is samples[0]. Throws an InputError if the method declines the problem. */
  constructor(
    instance: Instance,
    solver: Solver,
    { lambda = 0, stop = DEFAULT_STOP, start, measures = {} }: RunOptions = {},
  ) {
    const { problem } = instance;
    const method = methodNamed(solver.method);
    const reason = method.declines?.(problem, solver);
    if (reason) throw new InputError(`solvers: ${solver.method} cannot solve this problem: ${reason}`);
    this.instance = instance;
    this.solver = solver;
    this.lambda = takesLambda(solver) ? lambda : 0;
    this.measures = { ...measures };
    this.stop = stop;
    // L is cached, so whichever solver came first would otherwise be charged for it.
    void problem.lipschitz;
    this.iterates = method.iterate({ problem, lambda: this.lambda, start }, solver);
    this.step();
  }

  get last(): Sample {
    return this.samples[this.samples.length - 1];
  }

  get seconds(): number {
    return this.clock / 1000;
  }

  /** One iteration. Undefined if there was none to take; `status` then says why. */
  step(): Sample | undefined {
    if (this.status) return undefined;
    try {
      const started = performance.now();
      const next = this.iterates.next();
      this.clock += performance.now() - started;
      if (next.done) return this.end(next.value);
      this.iterate = next.value;
      this.knownCertificate = next.value.certificate;
      this.samples.push(this.measure());
      this.status = this.judge();
      return this.last;
    } catch (error) {
      if (error instanceof NotFiniteError && this.samples.length > 0) return this.end("diverged");
      throw error instanceof RankLimitError
        ? new InputError(`${labelOf(this.solver)}: ${error.message}`)
        : error;
    }
  }

  finish(): this {
    while (this.step());
    return this;
  }

  /** Carries on from the same state under a new rule, unless the solver itself has ended. */
  continueUntil(stop: Stop): void {
    this.stop = stop;
    if (!this.hasEnded) this.status = this.judge();
  }

  /** Of the latest iterate. Undefined after divergence, and for a method with no λ and no bound of its own. */
  certificate(): Certificate | undefined {
    if (this.status === "diverged") return undefined;
    if (takesLambda(this.solver))
      this.knownCertificate ??= certify(this.instance.problem, this.iterate, this.lambda);
    return this.knownCertificate;
  }

  private end(status: Status): undefined {
    this.hasEnded = true;
    this.status = status;
  }

  private measure(): Sample {
    const { problem, test, truth } = this.instance;
    const { x, predictions, step, event } = this.iterate;
    const { gap, errors, optimum } = this.measures;
    const [loss, traceNorm] = [problem.value(predictions), sum(x.s)];
    const objective = loss + this.lambda * traceNorm;
    const free = {
      k: this.samples.length,
      seconds: this.seconds,
      objective,
      loss,
      traceNorm,
      rank: x.s.length,
      step,
      event,
    };
    if (!Number.isFinite(objective)) return free;
    return {
      ...free,
      ...(gap ? this.certificate() : this.knownCertificate),
      distance: optimum && distance(x, optimum),
      testError: errors && test ? testError(test, x) : undefined,
      recoveryError: errors && truth ? recoveryError(x, truth) : undefined,
    };
  }

  /** The certified gap, or a cheaper estimate where even that misses the tolerance. */
  private gapAgainst(tolerance: number): number {
    if (!this.knownCertificate && takesLambda(this.solver)) {
      const estimate =
        this.iterate.gapAtLeast ?? optimisticGap(this.instance.problem, this.iterate, this.lambda);
      if (estimate > tolerance) return estimate;
    }
    return this.certificate()?.gap ?? Number.POSITIVE_INFINITY;
  }

  private meetsOtherCriteria(): boolean {
    const { stop, last } = this;
    if (stop.loss !== undefined && last.loss <= stop.loss) return true;
    if (this.iterate.provisional || this.iterate.unsettled) return false;
    if (last.k > 0 && changeIsSmall(stop, last, this.samples[last.k - 1])) return true;
    if (stop.dualExcess === undefined || !takesLambda(this.solver)) return false;
    return Math.abs((this.certificate()?.dualNorm ?? Number.NaN) - this.lambda) <= stop.dualExcess;
  }

  private judge(): Status | undefined {
    const { stop } = this;
    const { k, objective } = this.last;
    if (!Number.isFinite(objective) || objective > DIVERGENCE * Math.max(this.samples[0].objective, 1e-100)) {
      this.end("diverged");
      return "diverged";
    }
    const tolerance = acceptedGap(stop, objective);
    const gap =
      tolerance === undefined || this.iterate.unsettled
        ? Number.POSITIVE_INFINITY
        : this.gapAgainst(tolerance);
    if (gap <= (tolerance ?? 0) || this.meetsOtherCriteria()) return "converged";
    if (k >= (stop.maxIterations ?? Number.POSITIVE_INFINITY)) return "iteration-limit";
    if (this.seconds >= (stop.maxSeconds ?? Number.POSITIVE_INFINITY)) return "time-limit";
    return asksForAccuracy(stop) && this.stallWatch.hasStalled(k, objective, gap) ? "stalled" : undefined;
  }
}
