import * as z from "zod";
import { auto } from "./auto/auto.ts";
import { classroomMethods } from "./classroom/methods.ts";
import { comparisonMethods } from "./comparison/methods.ts";
import { factoredMethods } from "./factored/methods.ts";
import { withLambdaSearch } from "./lambda-search.ts";
import { lowRankMethods } from "./low-rank/methods.ts";
import type { Method } from "./method.ts";
import { custom } from "./own/custom.ts";
import { proximalMethods } from "./proximal/methods.ts";
import { stochasticMethods } from "./stochastic/methods.ts";

const automatic = withLambdaSearch(auto);

/** The schema, the page's controls and the command line all follow from these lists. */
export const METHODS = [
  automatic,
  ...proximalMethods,
  ...classroomMethods,
  ...stochasticMethods,
  ...factoredMethods,
  ...lowRankMethods,
  ...comparisonMethods,
  custom,
] as const;

/** The same methods, as a menu groups them. */
export const FAMILIES: readonly { title: string; methods: readonly (typeof METHODS)[number][] }[] = [
  { title: "Automatic, or written by you", methods: [automatic, custom] },
  { title: "Proximal gradient and its kin", methods: proximalMethods },
  { title: "Splitting and projection", methods: classroomMethods },
  { title: "Stochastic", methods: stochasticMethods },
  { title: "On two factors", methods: factoredMethods },
  { title: "Low rank: greedy and Riemannian", methods: lowRankMethods },
  { title: "The papers’ rivals", methods: comparisonMethods },
];

type Schemas<Methods> = {
  [K in keyof Methods]: Methods[K] extends { schema: infer Schema } ? Schema : never;
};

export const solverSchema = z.discriminatedUnion(
  "method",
  METHODS.map((method) => method.schema) as unknown as Schemas<typeof METHODS>,
);

/** A method's name with its options, defaults filled in. */
export type Solver = z.output<typeof solverSchema>;
export type SolverInput = z.input<typeof solverSchema>;
export type MethodName = Solver["method"];

export function methodNamed(name: MethodName): Method {
  return METHODS.find((method) => method.name === name) as Method;
}

/** What a solver that takes no λ solves in place of F. A bare name stands for the method's defaults. */
export function solvedInstead(solver: { method: MethodName }): string | undefined {
  const method = methodNamed(solver.method);
  return method.solvesInstead ?? method.solvesInsteadWith?.(solver);
}

export function takesLambda(solver: { method: MethodName }): boolean {
  return solvedInstead(solver) === undefined;
}

/** Whether a solver seeks the optimum of an experiment with this radius, or with none, and so is measured against it. */
export function sharesOptimum({
  solver,
  radius,
}: {
  solver: { method: MethodName };
  radius?: number;
}): boolean {
  if (radius === undefined) return takesLambda(solver);
  const own = "radius" in solver ? solver.radius : undefined;
  return methodNamed(solver.method).takesRadius === true && (own ?? radius) === radius;
}

export function labelOf(solver: { method: MethodName; label?: string }): string {
  return solver.label ?? methodNamed(solver.method).label;
}
