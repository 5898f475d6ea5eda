// A problem, its optimum and PGM's curve, with a script that computes that curve again in NumPy.
import { strToU8, zipSync } from "fflate";
import { toDense } from "../../linalg/factored.ts";
import type { Matrix } from "../../linalg/matrix.ts";
import { rowIndices } from "../../linalg/sparse.ts";
import { type Dataset, hasEntries, hasTasks } from "../../problems/dataset.ts";
import { InputError } from "../../problems/input-error.ts";
import { requireWithin } from "../../problems/limits.ts";
import { pgm } from "../../solvers/proximal/pgm.ts";
import { type ExecuteOptions, execute } from "../execute.ts";
import type { Reference } from "../reference.ts";
import { type Experiment, parseExperiment } from "../schema.ts";
import { DEFAULT_STOP } from "../stopping.ts";
import { valueAt } from "../tree.ts";
import { type NumpyArray, npzOf } from "./npz.ts";
import script from "./redraw.py?raw";

/** The script holds X whole, and takes its full SVD at every step. */
const MOST_ENTRIES = 4_000_000;
const MOST_SECONDS = 20;

const scalar = (value: number): NumpyArray => ({ shape: [], values: Float64Array.of(value) });
const vector = (values: NumpyArray["values"]): NumpyArray => ({ shape: [values.length], values });
const matrix = ({ rows, cols, data }: Matrix): NumpyArray => ({ shape: [rows, cols], values: data });

function operatorArrays(data: Dataset): Record<string, NumpyArray> {
  if (hasEntries(data)) return { i: vector(rowIndices(data.pattern)), j: vector(data.pattern.columns) };
  if (!hasTasks(data)) return { A: matrix(data.x) };
  const task = new Int32Array(data.y.length);
  for (let t = 0; t < data.cols; t++) task.fill(t, data.starts[t], data.starts[t + 1]);
  return { A: matrix(data.x), task: vector(task) };
}

/** The race's own PGM if it has one with a fixed step, and otherwise PGM with the step 1/L. */
function withPgmAlone(experiment: Experiment): Experiment {
  const own = experiment.solvers.find(
    (solver) => solver.method === pgm.name && typeof valueAt(solver, ["step"]) !== "string",
  );
  const stop = { maxSeconds: MOST_SECONDS, ...(own?.stop ?? experiment.stop ?? DEFAULT_STOP) };
  return parseExperiment({ ...experiment, solvers: [{ method: pgm.name, ...own, stop }] });
}

/** A zip file of problem.npz and redraw.py, for a race. */
export async function numpyArchive(experiment: Experiment, link: string, options: ExecuteOptions = {}) {
  const { radius } = experiment;
  if (experiment.sweep || !(experiment.lambda ?? radius))
    throw new InputError("It takes one race, with a λ or a radius.");
  let reference: Reference | undefined;
  let start: Matrix | undefined;
  for await (const progress of execute(withPgmAlone(experiment), { ...options, reference: true })) {
    if (progress.type === "problem") {
      const { rows, cols } = progress.instance.problem;
      requireWithin(`The size of X, ${rows} × ${cols},`, rows * cols, MOST_ENTRIES);
    }
    if (progress.type === "reference") ({ reference } = progress);
    if (progress.type === "iteration") start ??= toDense(progress.run.iterate.x);
    if (progress.type !== "end" || !reference || !start) continue;
    const { instance, solver, lambda, rows } = progress.run;
    const { data, lossName, loss, scale, lipschitz } = instance.problem;
    const numbers = {
      scale,
      delta: loss.delta ?? Infinity,
      lam: lambda,
      radius: radius ?? Infinity,
      L: lipschitz,
      step: Number(valueAt(solver, ["step"]) ?? 1 / lipschitz),
      momentum: Number(valueAt(solver, ["momentum"])),
      F_star: reference.objective,
      accuracy: reference.accuracy,
    };
    const arrays = npzOf({
      link,
      kind: data.kind,
      loss: lossName,
      ...operatorArrays(data),
      y: vector(data.y),
      offset: data.offset ? vector(data.offset) : scalar(0),
      X_start: matrix(start),
      X_star: matrix(toDense(reference.x)),
      lab_objective: vector(Float64Array.from(rows.objective)),
      ...Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, scalar(value)])),
    });
    return zipSync({ "problem.npz": arrays, "redraw.py": strToU8(script) }, { level: 1 });
  }
  throw new InputError("The problem has no optimum to take, as λ is 0.");
}
