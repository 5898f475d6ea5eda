import { Ball } from "./ball/Lesson.tsx";
import { Duality } from "./duality/Lesson.tsx";
import { Greedy } from "./greedy/Lesson.tsx";
import { Linear } from "./linear/Lesson.tsx";
import { Phase } from "./phase/Lesson.tsx";
import { Rates } from "./rates/Lesson.tsx";
import { Step } from "./step/Lesson.tsx";

export const LESSONS = [
  {
    id: "trace-norm",
    title: "Why the trace norm",
    summary: "Turn its unit ball in your hand, and see why a convex penalty gives matrices of low rank.",
    formula: String.raw`\|X\|_* = \sigma_1 + \dots + \sigma_n`,
    Body: Ball,
  },
  {
    id: "proximal-step",
    title: "One proximal step, slowly",
    summary: "A gradient step, an SVD, a shrink and a test, one line of the algorithm at a time.",
    formula: String.raw`X^+ = S_{\lambda/L}\bigl(X - \tfrac1L \nabla f(X)\bigr)`,
    Body: Step,
  },
  {
    id: "momentum",
    title: "1/√k, 1/k, 1/k²",
    summary: "What momentum gains, why it makes the error ripple, and how a restart calms it.",
    formula: String.raw`Z = X_k + \beta_k (X_k - X_{k-1})`,
    Body: Rates,
  },
  {
    id: "linear-convergence",
    title: "Linear convergence without strong convexity",
    summary: "An error bound explains the straight line on the semi-log plot, until it fails.",
    formula: String.raw`\|X - X^*\|_F \le \eta\, \|R(X)\|_F`,
    Body: Linear,
  },
  {
    id: "duality",
    title: "Duality as a certificate",
    summary: "How a solver proves that it is near an optimum which it has never seen.",
    formula: String.raw`D(W) \le F^* \le F(X)`,
    Body: Duality,
  },
  {
    id: "greedy-and-path",
    title: "Greedy against convex",
    summary: "Add one rank at a time, or lower λ and follow the path of solutions: which predicts better?",
    formula: String.raw`\operatorname{rank} X \le r \quad\text{or}\quad \lambda \|X\|_*`,
    Body: Greedy,
  },
  {
    id: "recovery",
    title: "How many entries are enough",
    summary: "Solve hundreds of completions, and map the sharp edge between recovery and failure.",
    formula: String.raw`\theta n^2 \quad\text{against}\quad r(2n - r)`,
    Body: Phase,
  },
] as const;

export type Lesson = (typeof LESSONS)[number];
