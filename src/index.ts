// The package's library: the core that the page and the command line run. See docs/library.md.
export type { DataFile } from "./data/options.ts";
export { readData } from "./data/read.ts";
export type { CellResult } from "./experiment/collect.ts";
export { type ExecuteOptions, execute, type Progress } from "./experiment/execute.ts";
export { type DataSource, loadInstance } from "./experiment/load.ts";
export type { SolverResult } from "./experiment/result.ts";
export { Run, type RunOptions, type Sample } from "./experiment/run.ts";
export { type Experiment, type ExperimentInput, lambdaOf, parseExperiment } from "./experiment/schema.ts";
export type { Status, Stop } from "./experiment/stopping.ts";
export { type Completed, type CompleteOptions, complete, type FitProgress } from "./library/complete.ts";
export { type ExperimentOptions, runExperiment, runSweep } from "./library/experiment.ts";
export {
  type Claim,
  type Conclusion,
  computeFigure,
  type FigureOptions,
  type FigureResult,
  type Verdict,
} from "./library/figure.ts";
export { type DefinedMethod, defineMethod, type Solve, type Tools } from "./library/own-method.ts";
export { type Factored, toDense } from "./linalg/factored.ts";
export { type Matrix, toRows } from "./linalg/matrix.ts";
export { InputError } from "./problems/input-error.ts";
export type { Instance, Problem } from "./problems/problem.ts";
export type { MethodName, Solver } from "./solvers/registry.ts";
