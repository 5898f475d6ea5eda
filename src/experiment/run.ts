import * as z from "zod";
import { NotFiniteError } from "../linalg/eigen.ts";
import { distance, type Factored } from "../linalg/factored.ts";
import { RankLimitError } from "../linalg/rank-limit.ts";
import { sum } from "../linalg/vector.ts";
import { work } from "../linalg/work.ts";
import { type Certificate, certify, optimisticGap } from "../problems/certificate.ts";
import { InputError } from "../problems/input-error.ts";
import type { Instance, Problem } from "../problems/problem.ts";
import { type Regulariser, regulariserOf } from "../problems/regulariser.ts";
import { compacting } from "../solvers/compacting.ts";
import { type Iterate, type Iterates, MethodFailure, startingPoint, type Task } from "../solvers/method.ts";
import {
  labelOf,
  methodNamed,
  type Solver,
  type SolverInput,
  sharesOptimum,
  solverSchema,
  takesLambda,
} from "../solvers/registry.ts";
import { CycleWatch } from "./cycle-watch.ts";
import { parseWith } from "./issues.ts";
import { recoveryError, testError } from "./metrics.ts";
import { noRows, type Quantity, rowCount, type Sample, sampleAt, setRow } from "./record.ts";
import { startOf } from "./start.ts";
import {
  acceptedGap,
  asksForAccuracy,
  changeIsSmall,
  DEFAULT_STOP,
  isLoose,
  StallWatch,
  type Status,
  type Stop,
  stopSchema,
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
  /** In place of λ: f is minimised subject to ‖X‖* ≤ radius. */
  readonly radius?: number;
  /** The solver's own `stop` stands in its place. */
  readonly stop?: Stop;
  /** A warm start. It stands in place of the solver's own `start`. */
  readonly start?: Factored;
  readonly measures?: Measures;
  /** Iterates that are computed elsewhere, as those of a user's code are. */
  readonly iterates?: Iterates;
}

const argumentsSchema = z
  .object({
    solver: solverSchema,
    lambda: z.number().min(0),
    radius: z.number().positive().optional(),
    stop: stopSchema,
  })
  .refine(({ lambda, radius }) => !(lambda && radius), {
    path: ["radius"],
    message: "stands in place of lambda, so give only one of them",
  });

/** Throws an InputError if the solver cannot take this problem. */
export function requireFit(problem: Problem, solver: Solver, radius?: number): void {
  const method = methodNamed(solver.method);
  const needsLambda = radius !== undefined && takesLambda(solver) && !method.takesRadius;
  const reason = needsLambda
    ? "it is built on the penalty, so it needs λ and takes no radius"
    : method.declines?.(problem, solver);
  if (reason) throw new InputError(`solvers: ${solver.method} cannot solve this problem: ${reason}`);
  if (solver.start && method.startsAtZero)
    throw new InputError(`solvers: ${solver.method} starts from X = 0 by its definition, and takes no start`);
}

/** What a solver is given, from a warm start or else its own. */
export function taskOf(
  problem: Problem,
  solver: Solver,
  lambda: number,
  warm?: Factored,
  radius?: number,
): Task {
  const start = warm ?? (solver.start && startOf(solver.start, problem));
  if (start && (start.u?.rows !== problem.rows || start.v?.rows !== problem.cols))
    throw new InputError(
      `start: must be the factors { u, s, v } of a ${problem.rows} × ${problem.cols} matrix`,
    );
  return sharesOptimum({ solver, radius })
    ? { problem, lambda, radius, start }
    : { problem, lambda: 0, start };
}

export type { Sample };

/** An objective this many times the first one is not coming back. */
const DIVERGENCE = 1e15;

/** The one driver: it steps a solver, times it, measures it off the clock, and decides when it stops. */
export class Run {
  readonly instance: Instance;
  readonly solver: Solver;
  /** 0 for a method that takes none, and in a ball. */
  readonly lambda: number;
  /** The experiment's, if the method keeps to it. */
  readonly radius: number | undefined;
  readonly measures: Measures;
  /** Undefined while the run can go on. */
  status: Status | undefined;
  /** Why it failed, if it has. */
  message: string | undefined;
  first!: Sample;
  last!: Sample;
  /** The latest iterate that could be computed. */
  iterate!: Iterate;
  /** Every iterate so far. `recordOf` makes a record of them. */
  readonly rows = noRows();
  /** Undefined for a method that solves a problem of its own. */
  private readonly regulariser: Regulariser | undefined;
  private stop: Stop;
  private previous: Sample | undefined;
  private readonly listed: Sample[] = [];
  private readonly iterates: Iterates;
  private readonly stallWatch = new StallWatch();
  private readonly cycleWatch = new CycleWatch();
  private knownCertificate: Certificate | undefined;
  private hasEnded = false;
  private clock = 0;
  private readonly work = { products: 0, svds: 0, passes: 0 };

  /** Computes the start, which is samples[0]. Bad arguments, or a method that declines, are an InputError. */
  constructor(
    instance: Instance,
    given: SolverInput,
    { lambda = 0, radius, stop = DEFAULT_STOP, start, measures = {}, iterates }: RunOptions = {},
  ) {
    const { problem } = instance ?? {};
    if (!problem?.operator) throw new InputError("instance: must be what loadInstance resolves to");
    const { solver } = parseWith(argumentsSchema, { solver: given, lambda, radius, stop });
    requireFit(problem, solver, radius);
    const task = taskOf(problem, solver, lambda, start, radius);
    this.instance = instance;
    this.solver = solver;
    this.lambda = task.lambda;
    this.radius = task.radius;
    this.regulariser = sharesOptimum({ solver, radius }) ? regulariserOf(task) : undefined;
    this.measures = { ...measures };
    this.stop = solver.stop ?? stop;
    this.iterates =
      iterates ??
      compacting({ ...task, isLoose: isLoose(this.stop) }, (own) =>
        methodNamed(solver.method).iterate(own, solver),
      );
    // A user's code may end before its first yield, and every run has a start to show.
    if (!this.step()) this.record(startingPoint(task));
  }

  /** samples[k] is the state after k iterations. For a long run, `column` takes far less memory. */
  get samples(): Sample[] {
    while (this.listed.length < rowCount(this.rows))
      this.listed.push(sampleAt(this.rows, this.listed.length));
    return this.listed;
  }

  /** One quantity at every iteration so far, NaN where it was not measured. */
  column(name: Quantity): number[] {
    return this.rows.k.map((k) => this.rows[name][k] ?? Number.NaN);
  }

  get seconds(): number {
    return this.clock / 1000;
  }

  /** Of solver time, under the rule in force. */
  get secondsLeft(): number {
    return (this.stop.maxSeconds ?? Number.POSITIVE_INFINITY) - this.seconds;
  }

  /** Whether the rule in force has a tolerance, and not only limits. */
  get seeksAccuracy(): boolean {
    return asksForAccuracy(this.stop);
  }

  /** One iteration. Undefined if there was none to take; `status` then says why. */
  step(): Sample | undefined {
    if (this.status) return undefined;
    try {
      const [started, before] = [this.now(), { ...work }];
      const next = this.iterates.next();
      const told = next.done ? undefined : next.value;
      this.clock += told?.seconds === undefined ? this.now() - started : 1000 * told.seconds;
      this.work.products += work.products - before.products;
      for (const name of ["svds", "passes"] as const)
        this.work[name] += told?.work?.[name] ?? work[name] - before[name];
      if (next.done) return this.end(next.value === "stalled" ? this.whyAtRest() : next.value);
      this.record(next.value);
      this.status = this.judge();
      return this.last;
    } catch (error) {
      if (error instanceof NotFiniteError && rowCount(this.rows) > 0) return this.end("diverged");
      if (error instanceof MethodFailure) {
        this.message = error.message;
        return this.end("failed");
      }
      throw error instanceof RankLimitError
        ? new InputError(`${labelOf(this.solver)}: ${error.message}`, { cause: error })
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

  /** Of the latest iterate. Undefined after divergence, outside the ball, and for a method with no λ and no bound of its own. */
  certificate(): Certificate | undefined {
    if (this.status === "diverged" || this.isOutside) return undefined;
    if (this.regulariser)
      this.knownCertificate ??= certify(this.instance.problem, this.iterate, this.regulariser);
    return this.knownCertificate;
  }

  /** Whether the latest iterate breaks the constraint. Then it is no answer, however small its loss. */
  private get isOutside(): boolean {
    return this.regulariser?.admits(this.iterate.x) === false;
  }

  /** L is computed once, and whichever solver asked first would otherwise be charged for it. */
  private now(): number {
    return performance.now() - this.instance.problem.lipschitzMilliseconds;
  }

  private end(status: Status): undefined {
    this.hasEnded = true;
    this.status = status;
  }

  private record(iterate: Iterate): void {
    this.iterate = iterate;
    this.knownCertificate = iterate.certificate;
    [this.previous, this.last] = [this.last, this.measure()];
    this.first ??= this.last;
    setRow(this.rows, this.last);
    this.cycleWatch.add(iterate.x, this.last.objective);
  }

  private measure(): Sample {
    const { problem, test, truth } = this.instance;
    const { x, predictions, step, event, primalResidual, dualResidual } = this.iterate;
    const { gap, errors, optimum } = this.measures;
    const [loss, traceNorm] = [problem.value(predictions), sum(x.s)];
    const objective = loss + (this.regulariser?.value(x) ?? 0);
    const free = {
      k: rowCount(this.rows),
      seconds: this.seconds,
      ...this.work,
      objective,
      loss,
      traceNorm,
      rank: x.s.length,
      step,
      event,
      primalResidual,
      dualResidual,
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
    if (!this.knownCertificate && this.regulariser) {
      const estimate =
        this.iterate.gapAtLeast ?? optimisticGap(this.instance.problem, this.iterate, this.regulariser);
      if (estimate > tolerance) return estimate;
    }
    return this.certificate()?.gap ?? Number.POSITIVE_INFINITY;
  }

  private meetsOtherCriteria(): boolean {
    const { stop, last } = this;
    if (stop.loss !== undefined && last.loss <= stop.loss) return true;
    if (this.iterate.provisional || this.iterate.unsettled) return false;
    if (this.previous && changeIsSmall(stop, last, this.previous)) return true;
    if (stop.dualExcess === undefined || !this.regulariser || this.radius) return false;
    return Math.abs((this.certificate()?.dualNorm ?? Number.NaN) - this.lambda) <= stop.dualExcess;
  }

  private judge(): Status | undefined {
    const { stop } = this;
    const { k, objective } = this.last;
    if (!Number.isFinite(objective) || objective > DIVERGENCE * Math.max(this.first.objective, 1e-100)) {
      this.end("diverged");
      return "diverged";
    }
    // A ball may hold an exact fit. No gap is small beside f* = 0, so f counts as at least the rounding of the first.
    const tolerance = acceptedGap(
      stop,
      Math.max(objective, this.radius ? Number.EPSILON * this.first.objective : 0),
    );
    const gap =
      tolerance === undefined || this.iterate.unsettled
        ? Number.POSITIVE_INFINITY
        : this.gapAgainst(tolerance);
    if (!this.isOutside && (gap <= (tolerance ?? 0) || this.meetsOtherCriteria())) return "converged";
    const isLast = k >= (stop.maxIterations ?? Number.POSITIVE_INFINITY);
    if (this.cycleWatch.isCycling && (this.seeksAccuracy || isLast)) return "oscillating";
    if (isLast) return "iteration-limit";
    if (this.secondsLeft <= 0) return "time-limit";
    // A splitting method's iterate may rest while its multiplier grows.
    if (this.iterate.provisional && this.iterate.primalResidual) return undefined;
    if (!this.seeksAccuracy || !this.stallWatch.hasStalled(k, objective, gap)) return undefined;
    return this.cycleWatch.isMoving ? "oscillating" : this.whyAtRest();
  }

  /** Factors that are full, and far from a certificate, are held by their width and not by rounding. */
  private whyAtRest(): Status {
    const { rank, objective } = this.last;
    const isFull = "width" in this.solver && rank >= this.solver.width;
    return isFull && (this.certificate()?.gap ?? 0) > 1e-6 * objective ? "too-narrow" : "stalled";
  }
}
