// The worker behind "Compare with…".
import type { Experiment } from "../experiment/schema.ts";
import type { Regularisation } from "../problems/regulariser.ts";
import type { Agreement } from "../solvers/own/compare.ts";
import { TEXTBOOK, type Textbook } from "../solvers/own/textbook.ts";
import type { Solver } from "../solvers/registry.ts";
import type { Call } from "./protocol.ts";

export { TEXTBOOK, type Textbook };

export interface CompareRequest extends Pick<Experiment, "problem" | "lambda" | "radius"> {
  readonly own: Solver;
  readonly against: Textbook | Solver;
}

export type Compared = Agreement & Regularisation;

export type CompareApi = { compare(request: CompareRequest, call: Call): Promise<Compared> };

export const spawnCompare = () =>
  new Worker(new URL("../../workers/sandbox-compare.ts", import.meta.url), { type: "module" });
