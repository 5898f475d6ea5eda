// Runs a figure's experiment to its end, for the formulas that read it.
import { type ExecuteOptions, execute } from "../../experiment/execute.ts";
import {
  errorsOf,
  fittedRateOf,
  floorOf,
  predictedRateOf,
  thinned,
  totalOf,
} from "../../experiment/readings.ts";
import type { RunRecord } from "../../experiment/record.ts";
import { type Ending, recordOf } from "../../experiment/record-of.ts";
import type { Reference } from "../../experiment/reference.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { norm, sum } from "../../linalg/vector.ts";
import { axesOf, seedCount } from "../../plots/sweep-grid.ts";
import { MEASURES, PREDICTED_RATE, summarise } from "../../plots/sweep-measures.ts";
import { complementarity } from "../../problems/complementarity.ts";
import type { FigureData } from "./figure-data.ts";

export interface MeasureRequest {
  readonly experiment: Experiment;
  /** What the link calls each solver. */
  readonly names: readonly string[];
  /** Whether the cells of a sweep need F*, which takes a separate solve for each. */
  readonly withOptimum?: boolean;
}

/** In a formula a hyphen subtracts, so frank-wolfe is frank_wolfe. */
const nameInFormulas = (name: string) => name.replaceAll("-", "_");

function under<Value>(name: string, named: Record<string, Value | null | undefined>): Record<string, Value> {
  const owner = nameInFormulas(name);
  return Object.fromEntries(
    Object.entries(named).flatMap(([name, value]) => (value == null ? [] : [[`${owner}.${name}`, value]])),
  );
}

function columnsOf(record: RunRecord, { points }: Ending): Record<string, number[] | undefined> {
  const measured = Object.entries(record).filter(([, column]) => Array.isArray(column) && column.length > 0);
  // `step` is a solver's option.
  const { step: stepSize, k, ...columns } = Object.fromEntries(measured) as Record<string, number[]>;
  if (points) {
    const [validation, degreesOfFreedom] = [
      points.map((point) => point.validation?.error),
      points.map((point) => point.degreesOfFreedom),
    ];
    const ifMeasured = (column: (number | null | undefined)[]) =>
      column.some((value) => value != null) ? column.map((value) => value ?? Number.NaN) : undefined;
    return { ...columns, validation: ifMeasured(validation), degreesOfFreedom: ifMeasured(degreesOfFreedom) };
  }
  const atLeastFloor = (error: number, at: number) =>
    Number.isNaN(error) && Number.isFinite(record.objective[at]) ? floorOf(record) : error;
  return { ...columns, stepSize, iterations: k, error: record.optimum && errorsOf(record).map(atLeastFloor) };
}

function valuesOf(record: RunRecord, { points, findings }: Ending) {
  const ending = {
    converged: Number(record.status === "converged"),
    diverged: Number(record.status === "diverged"),
  };
  if (points)
    return {
      ...ending,
      iterations: totalOf(record, "k"),
      seconds: totalOf(record, "seconds"),
      ...findings?.chosen,
      knots: findings?.knots?.length,
    };
  const rates = {
    rate: fittedRateOf(record).rate ?? Number.NaN,
    predictedRate: predictedRateOf(record).rate ?? Number.NaN,
  };
  return { ...ending, ...rates, boundConstant: record.bound?.constant };
}

async function measureRuns(
  { experiment, names }: MeasureRequest,
  options: ExecuteOptions,
): Promise<FigureData> {
  const data = { values: {}, columns: {}, records: {} as Record<string, RunRecord> };
  let reference: Reference | undefined;
  const measures = { gap: true, errors: true };
  for await (const progress of execute(experiment, {
    ...options,
    measures,
    reference: true,
    distance: true,
  })) {
    if (progress.type === "problem") {
      const { lipschitz, lambdaMax } = progress.instance.problem;
      Object.assign(data.values, { lambda: progress.lambda, lambdaMax, L: lipschitz });
    }
    if (progress.type === "reference") reference = progress.reference;
    if (progress.type !== "end") continue;
    const [name, record] = [names[progress.solver], recordOf(progress, reference)];
    data.records[nameInFormulas(name)] = record;
    Object.assign(data.columns, under(name, columnsOf(record, progress)));
    Object.assign(data.values, under(name, valuesOf(record, progress)));
    if (reference && progress.solver === 0) {
      const { instance, lambda } = progress.run;
      const { x, objective } = reference;
      const margin = lambda > 0 ? complementarity(instance.problem, x, lambda).margin : undefined;
      Object.assign(
        data.values,
        { optimum: objective },
        under("optimum", { rank: x.s.length, norm: norm(x.s), traceNorm: sum(x.s), margin }),
      );
    }
  }
  return data;
}

/** A row for each combination of the swept values, summarised over the seeds as the plots are. */
async function measureSweep(
  { experiment, names, withOptimum }: MeasureRequest,
  options: ExecuteOptions,
): Promise<FigureData> {
  const rows: { values: readonly unknown[]; runs: RunRecord[][] }[] = [];
  let reference: Reference | undefined;
  for await (const progress of execute(experiment, { ...options, reference: withOptimum })) {
    if (progress.type === "reference") reference = progress.reference;
    if (progress.type !== "end") continue;
    const row = Math.floor(progress.cell.index / seedCount(experiment));
    rows[row] ??= { values: progress.cell.values, runs: names.map(() => []) };
    rows[row].runs[progress.solver].push(thinned(recordOf(progress, reference), 2));
  }
  const swept = axesOf(experiment).map((_, axis) => [
    "xyz"[axis],
    rows.map(({ values }) => Number(values[axis])),
  ]);
  const columns = names.map((name, solver) => {
    const measured = Object.entries({ ...MEASURES, predictedRate: PREDICTED_RATE }).map(([key, measure]) => [
      key,
      rows.map(({ runs }) => summarise(runs[solver], measure).value),
    ]);
    return under(name, Object.fromEntries([...swept, ...measured]));
  });
  return { values: {}, columns: Object.assign({}, ...columns) };
}

export const measureFigure = (request: MeasureRequest, options: ExecuteOptions = {}) =>
  (request.experiment.sweep ? measureSweep : measureRuns)(request, options);
