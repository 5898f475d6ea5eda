// Where a user's iterates leave those of a built-in method, and which slip would explain it.
import { distance, type Factored } from "../../linalg/factored.ts";
import { norm } from "../../linalg/vector.ts";
import { regulariserOf } from "../../problems/regulariser.ts";
import { startingPoint, type Task, type WrittenForm } from "../method.ts";
import { methodNamed, type Solver } from "../registry.ts";
import { compile, failureOf } from "./compile.ts";
import { codeOf, FORMS, type Form } from "./forms.ts";
import { factorsOf } from "./iterates.ts";
import type { Slip } from "./slips.ts";
import { stepper } from "./steps.ts";
import { TEMPLATES } from "./templates.ts";
import { toolsFor } from "./tools.ts";

export const COMPARED_ITERATIONS = 30;
/** Of the larger norm. Rounding and inner solves stay far below it. */
const TOLERANCE = 1e-6;
/** Two slips can give the same first wrong iterate, so a few more are followed. */
const FOLLOWED = 3;
/** Enough iterates to tell a method from each of its slips, the last of which shows in a second pass. */
const RECOGNISED = 14;

interface Explanation {
  readonly hint?: string;
  /** The hint names a mistake. Otherwise it says how the two differ, and blames neither. */
  readonly isSlip?: boolean;
}

export interface Agreement {
  /** Iterations after the start at which the two are equal. */
  readonly agreed: number;
  /** The user's method ended first. */
  readonly isCutShort: boolean;
  /** `share` is the Frobenius distance over the larger norm. */
  readonly parting?: { readonly k: number; readonly distance: number; readonly share: number } & Explanation;
}

const shareApart = (a: Factored, b: Factored) => distance(a, b) / (Math.max(norm(a.s), norm(b.s)) || 1);
const isSame = (a: Factored | undefined, b: Factored) => a !== undefined && shareApart(a, b) <= TOLERANCE;
const objectiveOf = (task: Task, x: Factored) =>
  regulariserOf(task).admits(x)
    ? task.problem.objective(task.problem.at(x), task.lambda)
    : Number.POSITIVE_INFINITY;
const shown = (value: number) => Number(value.toPrecision(3));

/** The user's iterates, and what the lab's own code makes of the same task. */
class Diagnosis {
  private readonly task: Task;
  private readonly own: readonly Factored[];
  private readonly rival: WrittenForm | undefined;
  private readonly isInBall: boolean;
  private readonly descends: boolean;

  constructor(task: Task, own: readonly Factored[], rival: WrittenForm | undefined) {
    [this.task, this.own, this.rival] = [task, own, rival];
    this.isInBall = task.radius !== undefined;
    const objective = (x: Factored) => objectiveOf(task, x);
    this.descends =
      own.length > 2 && objective(own[own.length - 1]) < Math.min(...own.slice(0, 2).map(objective));
  }

  private run(code: string): () => Factored | undefined {
    const next = stepper(() => compile(code), toolsFor(this.task), failureOf);
    return () => {
      const step = next();
      return step.type === "iterate" ? factorsOf(step.x) : undefined;
    };
  }

  /** How many of the user's first `count` iterates this code gives too. */
  private followed(code: string, count: number): number {
    const [next, seen] = [this.run(code), this.own.slice(0, count)];
    const missed = seen.findIndex((x) => !isSame(next(), x));
    return missed < 0 ? seen.length : missed;
  }

  private follows(code: string): boolean {
    return this.followed(code, RECOGNISED) === Math.min(RECOGNISED, this.own.length);
  }

  /** The template's constants, and the rival's if it has this form. */
  private constantsOf(form: Form) {
    return this.rival && FORMS[this.rival.form] === form ? [this.rival.constants, {}] : [{}];
  }

  /** From 0, the first iterate of a proximal method is in proportion to its step. */
  private otherSteps(): number[] {
    const { lipschitz } = this.task.problem;
    const next = this.run(codeOf(FORMS.ista, { isInBall: this.isInBall }));
    const [, first] = [next(), next()];
    const fitted = first && this.own[1] ? norm(this.own[1].s) / norm(first.s) / lipschitz : 0;
    return [fitted, lipschitz, 1].filter((step) => step > 0 && (step * lipschitz < 2 || this.descends));
  }

  /** The right method whose steps these are, if the lab knows it. */
  recognised(): { form: Form; words: string } | undefined {
    const { isInBall } = this;
    const named = (form: Form, more = "") => ({
      form,
      words: `Yours are the steps of ${(isInBall && form.nameInBall) || form.name}${more}.`,
    });
    for (const form of Object.values(FORMS))
      if (this.constantsOf(form).some((constants) => this.follows(codeOf(form, { isInBall, constants }))))
        return named(form);
    if (this.follows(TEMPLATES.frankWolfeInFactors.code)) return named(FORMS.frankWolfe);
    for (const step of this.otherSteps())
      for (const form of [FORMS.ista, FORMS.fista])
        if (this.follows(codeOf(form, { isInBall, constants: { step } })))
          return named(form, `, with a step of ${shown(step)}`);
  }

  /** The change to this form that takes the user's steps furthest past iteration k. */
  likeliestSlip(form: Form, k: number, mustExplainAll: boolean): Slip | undefined {
    const { isInBall } = this;
    const count = Math.min(this.own.length, Math.max(RECOGNISED, k + 1 + FOLLOWED));
    const slips = form.slips.filter(
      ({ isSound }) => !(isSound === "if it descends" && (this.descends || mustExplainAll)),
    );
    const reach = (slip?: Slip) =>
      Math.max(
        ...this.constantsOf(form).map((constants) =>
          this.followed(codeOf(form, { isInBall, constants, slip }), count),
        ),
      );
    const counts = slips.map(reach);
    const best = Math.max(...counts);
    if (mustExplainAll && best < count) return undefined;
    // A change that explains no more than the right code does is not what went wrong.
    return best > Math.max(k, reach()) ? slips[counts.indexOf(best)] : undefined;
  }
}

const blame = (hint: string): Explanation => ({ hint, isSlip: true });

function explain(
  task: Task,
  own: readonly Factored[],
  other: readonly Factored[],
  solver: Solver,
  k: number,
) {
  const method = methodNamed(solver.method);
  const rival = method.writtenAs?.(task.problem, solver);
  const form = rival && FORMS[rival.form];
  const diagnosis = new Diagnosis(task, own, rival);
  const known = diagnosis.recognised();
  if (known && known.form === form)
    return {
      hint: `${known.words} The built-in method is set otherwise: it has other constants, or does more, such as a line search.`,
    };
  if (known?.form === FORMS.ista && (form === FORMS.fista || form === FORMS.momentum))
    return {
      hint: `${known.words} If you meant to have momentum: is the old X overwritten before the difference is taken, is t never updated, or does the step start from X?`,
    };
  if (known) return { hint: `${known.words} Choose that to compare with.` };
  if (k === 0) {
    if (isSame(other[1], own[0]))
      return blame("Your first yield is already one step on. Yield the start first.");
    if (form?.sharing && !isSame(other[0], startingPoint(task).x)) return { hint: form.sharing };
    return { hint: "The two start from different matrices. The lab's start is in start: yield it first." };
  }
  if (own.length > 2 && own.every((x) => isSame(x, own[0])))
    return blame(
      "Your iterate never moves. Is the new X kept, and is the threshold too high? Its level is λ times the step.",
    );
  // A right method that the lab does not know, such as one with a line search, may begin as some slip does.
  const last = Math.min(own.length, other.length) - 1;
  const doesAsWell = objectiveOf(task, own[last]) <= objectiveOf(task, other[last]) * (1 + TOLERANCE);
  const slip = form && diagnosis.likeliestSlip(form, k, doesAsWell);
  if (slip) return slip.isSound === true ? { hint: slip.hint } : blame(slip.hint);
  const outside = own.findIndex((x) => !regulariserOf(task).admits(x));
  if (outside > 0) return { hint: `Your iterate ${outside} lies outside the ball.` };
  return {
    hint:
      form &&
      `It is none of the common slips. ${form.sharing ?? "If it should be the same method, check its constants, and that A.add(B), which changes A, is not used for Matrix.add(A, B)."}`,
  };
}

export function compareIterates(
  task: Task,
  own: readonly Factored[],
  other: readonly Factored[],
  solver: Solver,
): Agreement {
  const shares = own.slice(0, other.length).map((x, k) => shareApart(x, other[k]));
  const k = shares.findIndex((share) => !(share <= TOLERANCE));
  const isCutShort = own.length < other.length;
  if (k < 0) return { agreed: shares.length - 1, isCutShort };
  return {
    agreed: Math.max(0, k - 1),
    isCutShort,
    parting: {
      k,
      distance: distance(own[k], other[k]),
      share: shares[k],
      ...explain(task, own, other, solver, k),
    },
  };
}
