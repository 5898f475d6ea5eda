import * as z from "zod";
import { type Factored, zeroFactored } from "../linalg/factored.ts";
import type { LinearMap } from "../linalg/linear-map.ts";
import type { CountedWork } from "../linalg/work.ts";
import type { Certificate } from "../problems/certificate.ts";
import type { Point, Problem } from "../problems/problem.ts";
import type { Regularisation } from "../problems/regulariser.ts";
import { startSchema } from "./start-schema.ts";
import { stopSchema } from "./stop-schema.ts";

/** What a solver is given. `lambda` is 0 for a method that takes none, and in a ball. See `regulariserOf`. */
export interface Task extends Regularisation {
  readonly problem: Problem;
  /** A warm start, in place of X = 0. */
  readonly start?: Factored;
  /** The stopping rule takes a rough answer. A method that follows no paper may then do less in an iteration. */
  readonly isLoose?: boolean;
}

/** A fresh object for each iteration, with whatever by-products the method has. */
export interface Iterate extends Point {
  /** x is S_level(matrix): the matrix's spectrum is the one "before the threshold". */
  readonly thresholded?: { readonly matrix: LinearMap; readonly level: number };
  /** The step length that was taken, 1/L for the proximal methods. */
  readonly step?: number;
  readonly event?: "rank-increase" | "restart";
  /** A small change of the objective here does not mean convergence: a rejected step, or a stage on the way. */
  readonly provisional?: boolean;
  /** Not an answer even if its gap is small, since its rank may be about to fall. No accuracy is tested here. */
  readonly unsettled?: boolean;
  /** Spares the driver from computing it again. A method without λ may give its own bound as the gap. */
  readonly certificate?: Certificate;
  /** The gap is no smaller than this, so the driver need not test it against a tighter tolerance. */
  readonly gapAtLeast?: number;
  /** Of a splitting method: how far its two copies of X differ, and how far the step moved. */
  readonly primalResidual?: number;
  readonly dualResidual?: number;
  /** What the iteration took, if it was computed where the driver's clock cannot see. */
  readonly seconds?: number;
  /** Likewise its counted work. */
  readonly work?: CountedWork;
}

/**
 * Yields the start and then every iterate. It never times, prints or tests the user's stopping rule.
 * It returns only when it has no step left: "converged" at its own end, "stalled" when rounding stops it,
 * and a limit when a user's code returns, or has to be stopped within an iteration.
 */
export type Iterates = Generator<Iterate, "converged" | "stalled" | "time-limit" | "iteration-limit", void>;

/** A user's method went wrong. Its run ends as "failed" with this message, and the other solvers go on. */
export class MethodFailure extends Error {
  override readonly name = "MethodFailure";
}

/** F(Xₖ) − F* ≤ constant · ‖X₀ − X*‖² / (k + shift)^power */
export interface RateBound {
  readonly constant: number;
  readonly power: 1 | 2;
  readonly shift: 0 | 1;
}

export const COLOURS = ["blue", "orange", "green", "vermilion", "purple", "sky", "olive", "grey"] as const;
export const DASHES = ["solid", "dash", "dot", "dashdot", "longdash", "longdashdot"] as const;

/** No two methods share both. The page maps colour names to its themes. */
export interface LineStyle {
  readonly colour: (typeof COLOURS)[number];
  readonly dash: (typeof DASHES)[number];
}

interface Description {
  /** As in a legend. */
  readonly label: string;
  /** The label spelt out, such as "proximal gradient". */
  readonly fullName?: string;
  /** What the textbooks call it, if that differs, such as "ISTA". */
  readonly textbookName?: string;
  /** One sentence for someone choosing a method. */
  readonly summary: string;
  readonly style: LineStyle;
  /** Set for a method that takes no λ: what it solves instead of F. Its objective is reported as the loss f. */
  readonly solvesInstead?: string;
  /** Set for a method that can minimise f in the experiment's ball. */
  readonly takesRadius?: boolean;
  /** Set for a method whose definition fixes its start. */
  readonly startsAtZero?: boolean;
  /** Set for a splitting method, whose iterates carry a primal and a dual residual. */
  readonly hasResiduals?: boolean;
}

/** One of the iterations in own/forms.ts, with values for the constants that its code declares. */
export interface WrittenForm {
  readonly form:
    | "ista"
    | "fista"
    | "momentum"
    | "admm"
    | "frankWolfe"
    | "sgd"
    | "svrg"
    | "als"
    | "factoredGradient";
  readonly constants?: Readonly<Record<string, number | undefined>>;
}

interface Behaviour<Options> {
  /** `solvesInstead`, for a method whose options can switch λ off. */
  solvesInsteadWith?(options: Options): string | undefined;
  /** The nearest that a student's code comes to it, from which "Compare with…" takes its hints. */
  writtenAs?(problem: Problem, options: Options): WrittenForm;
  /** The reason, if the method's mathematics or its memory rules this problem out. */
  declines?(problem: Problem, options: Options): string | undefined;
  /** The method's convergence theorem, if it covers these options. */
  bound?(problem: Problem, options: Options): RateBound | undefined;
  /** The step and the momentum that its proximal gradient steps keep to in the end, from which a rate is predicted. */
  constants?(
    problem: Problem,
    options: Options,
    lastStep?: number,
  ): { step: number; momentum: number } | { reason: string };
  /** A setting that it has found for itself, for the legend, from the step that it took last. */
  chosen?(options: Options, step: number): { name: string; value: number } | undefined;
  iterate(task: Task, options: Options): Iterates;
}

export type Method<Options = unknown> = Description &
  Behaviour<Options> & { readonly name: string; readonly options: z.ZodRawShape };

/**
 * Each option's `.meta({ title, description })` names and explains its control on the page. Its `unlessGiven`
 * says in a word what stands for a value that is left out, which for a step is otherwise 1/L.
 */
export function defineMethod<const Name extends string, Shape extends z.ZodRawShape>(
  method: Description &
    Behaviour<z.output<z.ZodObject<Shape>>> & { readonly name: Name; readonly options: Shape },
) {
  const common = {
    method: z.literal(method.name),
    label: z.string().max(60).optional().describe("Its name in legends and results."),
    start: startSchema.optional().describe("In place of X = 0."),
    stop: stopSchema.optional().describe("Stands in place of the experiment's, with the same criteria."),
  };
  return { ...method, schema: z.strictObject({ ...common, ...method.options }) };
}

export function startingPoint({ problem, start }: Task): Point {
  if (start) return problem.at(start);
  return { x: zeroFactored(problem.rows, problem.cols), predictions: new Float64Array(problem.count) };
}
