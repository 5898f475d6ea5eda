// Reads the executor's stream into a job's outcome.
import { checkpointFor } from "../experiment/checkpoint.ts";
import { execute } from "../experiment/execute.ts";
import { type DataSource, loadInstance } from "../experiment/load.ts";
import { predictRate } from "../experiment/predicted-rate.ts";
import type { ProblemSpec } from "../experiment/problem-schema.ts";
import { setRow } from "../experiment/record.ts";
import { type Experiment, parseExperiment } from "../experiment/schema.ts";
import { finish } from "../fit/finish.ts";
import { fitModel } from "../fit/fit.ts";
import type { Factored } from "../linalg/factored.ts";
import { norm, sum } from "../linalg/vector.ts";
import type { Instance, Problem } from "../problems/problem.ts";
import { methodNamed, takesLambda } from "../solvers/registry.ts";
import { condense } from "./condense.ts";
import { emptyOutcome, emptyRacer, type FigureJob, type Outcome } from "./job.ts";

export interface JobOptions {
  readonly signal?: AbortSignal;
  /** Gets one growing outcome, after every iteration. */
  onUpdate?(outcome: Outcome): void;
}

/** The trace norm of the values' mean, if it is still in them, and of a share of their deviation. */
function radiusOf(problem: Problem, share: number): number | undefined {
  const values = problem.slopes(new Float64Array(problem.count), 1 / problem.scale);
  const centre = sum(values) / values.length;
  const deviation = norm(values.map((value) => value - centre)) / Math.sqrt(values.length);
  return (Math.abs(centre) + share * deviation) * Math.sqrt(problem.rows * problem.cols) || undefined;
}

function remembered<Value>(known: Map<string, Value>, key: unknown, make: () => Value): Value {
  const text = JSON.stringify(key);
  if (!known.has(text)) known.set(text, make());
  return known.get(text) as Value;
}

/** Runs the jobs of one figure, which share files, data and cross-validation. */
export class JobRunner {
  private readonly source: DataSource | undefined;
  private readonly validated = new Map<string, Promise<number>>();
  private last: { key: string; instance: Instance } | undefined;

  constructor(source?: DataSource) {
    const files = new Map<string, ReturnType<DataSource>>();
    this.source = source && ((data, spec) => remembered(files, [data, spec.loss], () => source(data, spec)));
  }

  async load(spec: ProblemSpec): Promise<Instance> {
    const key = JSON.stringify(spec);
    if (this.last?.key !== key) {
      // Two large instances must never be held at once.
      this.last = undefined;
      const instance = await loadInstance(spec, this.source);
      this.last = { key, instance: { ...instance, problem: condense(instance.problem) } };
    }
    return this.last.instance;
  }

  async run(job: FigureJob, { signal, onUpdate }: JobOptions = {}): Promise<Outcome> {
    const outcome = emptyOutcome(job);
    const { traces } = outcome;
    const report = (activity: string) => onUpdate?.(Object.assign(outcome, { activity }));
    report("preparing the data");
    const experiment = await this.settled(job, signal);
    outcome.experiment = experiment;
    const { gap, errors, reference, distance, predictedRate } = job.measures ?? {};
    const load = (spec: ProblemSpec) => this.load(spec);
    let optimum: Factored | undefined;
    for await (const event of execute(experiment, {
      load,
      signal,
      reference,
      distance,
      measures: { gap, errors },
    })) {
      if (event.type === "problem") {
        const { problem } = event.instance;
        outcome.problem = { rows: problem.rows, cols: problem.cols, count: problem.count };
        for (const [k, solver] of experiment.solvers.entries())
          traces[k] = emptyRacer(solver, methodNamed(solver.method).bound?.(problem, solver));
      } else if (event.type === "certifying") report("certifying the optimum");
      else if (event.type === "reference") {
        const { x, objective, accuracy } = event.reference;
        [optimum, outcome.reference] = [x, { objective, accuracy, norm: norm(x.s) }];
        for (const [k, trace] of traces.entries())
          if (takesLambda(trace.solver)) traces[k] = { ...trace, optimum: { objective, accuracy } };
      } else {
        const [trace, { run }] = [traces[event.solver], event];
        if (event.type === "point") setRow(trace, event.point);
        else if (event.type === "end") {
          const status = event.points?.find(({ status }) => status !== "converged")?.status ?? run.status;
          const prediction =
            predictedRate && optimum
              ? predictRate(run.instance.problem, run.lambda, optimum, run.solver, run.last.step)
              : undefined;
          traces[event.solver] = { ...trace, status, prediction };
        } else if (!experiment.path) setRow(trace, run.last);
        report(
          experiment.path ? `${trace.lambda.length} values of λ` : `${trace.label}, iteration ${run.last.k}`,
        );
      }
    }
    return { ...outcome, activity: undefined, isDone: true };
  }

  private async settled({ experiment: given, settle }: FigureJob, signal?: AbortSignal): Promise<Experiment> {
    const experiment = parseExperiment(given);
    if (!settle) return experiment;
    const { problem } = await this.load(experiment.problem);
    if ("radiusShare" in settle) {
      const radius = radiusOf(problem, settle.radiusShare);
      return { ...experiment, solvers: experiment.solvers.map((solver) => ({ ...solver, radius })) };
    }
    const validate = async () => {
      const fitting = fitModel({ train: problem.data }, { loss: problem.lossName, folds: settle.folds });
      return (await finish(fitting, undefined, checkpointFor(signal))).lambda / problem.lambdaMax;
    };
    const ofMax = await remembered(this.validated, [experiment.problem, settle], validate);
    return { ...experiment, lambda: { ofMax } };
  }
}
