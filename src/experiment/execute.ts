// The one executor. Everything that runs an experiment reads this stream.
import type { Factored } from "../linalg/factored.ts";
import type { Instance } from "../problems/problem.ts";
import { type CodeRunner, isCode, noConsent } from "../solvers/own/custom.ts";
import { takesLambda } from "../solvers/registry.ts";
import { checkpointFor } from "./checkpoint.ts";
import { type DataSource, loadInstance } from "./load.ts";
import { PathFacts, type PathFindings } from "./path/facts.ts";
import { PathFollower } from "./path/follower.ts";
import type { PathNumbers, PathPoint } from "./path/point.ts";
import type { ProblemSpec } from "./problem-schema.ts";
import { REFERENCE_SOLVER, type Reference, referenceOf } from "./reference.ts";
import { type Measures, Run, requireFit, taskOf } from "./run.ts";
import { type Experiment, lambdaOf } from "./schema.ts";
import { type Cell, cellsOf } from "./sweep.ts";
import { isSame } from "./tree.ts";

/** `solver` is a place in the experiment's list. */
interface SolverEvent {
  readonly cell: Cell;
  readonly solver: number;
  readonly run: Run;
}

/** In the order in which they come for each cell. `run` is live: read it before asking for the next event. */
export type Progress =
  /** The data is ready. `lambdas` is there for a path, and validation may add to them. */
  | {
      readonly type: "problem";
      readonly cell: Cell;
      readonly instance: Instance;
      readonly lambda: number;
      readonly lambdas?: number[];
    }
  /** An iteration of the separate solve for the optimum, and then its outcome. */
  | { readonly type: "certifying"; readonly cell: Cell; readonly run: Run }
  | { readonly type: "reference"; readonly cell: Cell; readonly reference: Reference }
  /** The start, and then each iterate. `run.status` is set on the last, unless the solver ended by itself. */
  | ({ readonly type: "iteration" } & SolverEvent)
  /** A step of the work on a point's folds, knots or degrees of freedom. */
  | ({ readonly type: "examining" } & SolverEvent)
  /** One λ of a path is solved. */
  | ({ readonly type: "point"; readonly point: PathPoint } & SolverEvent)
  /** Pass it to `resultOf`. Outside a path, `run.continueUntil` before the next event makes the run go on. */
  | ({
      readonly type: "end";
      readonly points?: PathNumbers[];
      readonly findings?: PathFindings;
    } & SolverEvent);

export interface ExecuteOptions {
  /** Reads the files that the experiment names, if it names any. */
  readonly source?: DataSource;
  /** Stands in place of `loadInstance`, as for a cache. */
  readonly load?: (problem: ProblemSpec) => Promise<Instance>;
  readonly measures?: Measures;
  /** Certifies the optimum first, at a single λ, for errors against it. */
  readonly reference?: boolean;
  /** Adds the distance to that optimum to the measures. */
  readonly distance?: boolean;
  /** A warm start for that solve. */
  readonly referenceStart?: Factored;
  /** A warm start for the solvers at a single λ, in place of their own. */
  readonly start?: Factored;
  readonly runCode?: CodeRunner;
  /** Ends the stream, which then throws the signal's reason. */
  readonly signal?: AbortSignal;
}

type Stream<Result = void> = AsyncGenerator<Progress, Result, void>;

/** One solver at one λ. Without a path's `start` it is the solver's whole work, and so can be continued. */
async function* iterate(
  { cell, solver: index }: Omit<SolverEvent, "run">,
  instance: Instance,
  at: { lambda: number; start?: Factored; isOnPath?: boolean },
  { measures, runCode }: ExecuteOptions,
): Stream<Run> {
  const { solvers, stop, radius } = cell.experiment;
  const solver = solvers[index];
  const task = taskOf(instance.problem, solver, at.lambda, at.start, radius);
  const code = isCode(solver) ? runCode?.(solver.code, task) : undefined;
  try {
    await code?.ready((solver.stop ?? stop)?.maxSeconds ?? Number.POSITIVE_INFINITY);
    const run = new Run(instance, solver, { ...task, stop, measures, iterates: code?.iterates });
    const event = { cell, solver: index, run };
    yield { type: "iteration", ...event };
    do {
      while (!run.status) {
        if (code) await code.ready(run.secondsLeft);
        if (run.step()) yield { type: "iteration", ...event };
      }
      if (!at.isOnPath) yield { type: "end", ...event };
    } while (!run.status);
    return run;
  } finally {
    code?.close();
  }
}

/** Code that failed, or hung within an iteration, would do so again at every further λ. */
const isBroken = ({ solver, status, secondsLeft }: Run) =>
  status === "failed" || (isCode(solver) && status === "time-limit" && secondsLeft > 0);

async function* runCell(cell: Cell, instance: Instance, options: ExecuteOptions): Stream {
  const { problem } = instance;
  const { solvers, path, radius } = cell.experiment;
  for (const solver of solvers) requireFit(problem, solver, radius);
  const lambda = lambdaOf(cell.experiment, problem);
  const facts = path && new PathFacts(instance, cell.experiment.problem, path);
  yield { type: "problem", cell, instance, lambda, lambdas: facts && [...facts.plan.lambdas] };

  let { measures } = options;
  if (options.reference && (lambda > 0 || radius)) {
    const run = new Run({ problem }, REFERENCE_SOLVER, { lambda, radius, start: options.referenceStart });
    while (run.step()) yield { type: "certifying", cell, run };
    const reference = referenceOf(run);
    if (options.distance) measures = { ...measures, optimum: reference.x };
    yield { type: "reference", cell, reference };
  }

  for (const solver of solvers.keys()) {
    const place = { cell, solver };
    if (!path || !facts || !takesLambda(solvers[solver])) {
      yield* iterate(place, instance, { lambda, start: options.start }, { ...options, measures });
      continue;
    }
    const follower = new PathFollower(instance, path.strategy);
    const points: PathNumbers[] = [];
    for (let lambda = facts.lambdaAt(0); lambda !== undefined; ) {
      const at = { lambda, start: follower.startFor(lambda), isOnPath: true };
      const run = yield* iterate(place, instance, at, options);
      const examining = facts.examine(follower.pointOf(run), points.length);
      let step = examining.next();
      for (; !step.done; step = examining.next()) yield { type: "examining", ...place, run };
      const { x: _factors, ...numbers } = step.value;
      points.push(numbers);
      yield { type: "point", ...place, run, point: step.value };
      lambda = isBroken(run) ? undefined : facts.lambdaAt(points.length);
      if (lambda === undefined) yield { type: "end", ...place, run, points, findings: facts.findings };
    }
  }
}

/**
 * Runs a race, a path or a sweep, one solver after another. No work is done between events, so to pause is
 * not to ask for the next, and to step is to ask for one. Leaving the loop, or the signal, cancels.
 * To share the work among threads, give each a cell's experiment, or the experiment with one of its solvers.
 */
export async function* execute(experiment: Experiment, options: ExecuteOptions = {}): Stream {
  const { source, signal, load = (problem) => loadInstance(problem, source) } = options;
  signal?.throwIfAborted();
  const cells = cellsOf(experiment);
  for (const { solvers } of cells.map((cell) => cell.experiment))
    if (!options.runCode && solvers.some(isCode))
      throw noConsent(`solvers[${solvers.findIndex(isCode)}].code`);
  const checkpoint = checkpointFor(signal);
  let loaded: { spec: ProblemSpec; instance: Instance } | undefined;
  for (const cell of cells) {
    const spec = cell.experiment.problem;
    if (!loaded || !isSame(loaded.spec, spec)) {
      // Two large instances must never be held at once.
      loaded = undefined;
      loaded = { spec, instance: await load(spec) };
    }
    for await (const progress of runCell(cell, loaded.instance, options)) {
      yield progress;
      if (signal) await checkpoint();
    }
  }
}
