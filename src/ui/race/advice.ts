// What went wrong with a run, in words, and the way on.

import { scratchRemoval } from "../../data/photo/scratch-removal.ts";
import { rowCount } from "../../experiment/record.ts";
import type { ExperimentInput } from "../../experiment/schema.ts";
import { isSame, valueAt } from "../../experiment/tree.ts";
import { isAtLimit, type Racer } from "../../plots/race/results.ts";
import { isInBall } from "../../problems/regulariser.ts";
import { auto } from "../../solvers/auto/auto.ts";
import { isCode } from "../../solvers/own/custom.ts";
import { sharesOptimum, solvedInstead } from "../../solvers/registry.ts";
import { formatNumber } from "../kit/format.ts";
import { freshSolver, optionFields, type Suggested } from "../link/option-fields.ts";
import { extendedLimits } from "./limits.ts";
import type { Halt, LabState } from "./state.ts";

export interface Advice {
  readonly kind: "error" | "warning" | "info";
  readonly title: string;
  readonly text: string;
  /** A change of the experiment. Without a patch it is run again as it is. */
  readonly remedy?: { readonly label: string; readonly patch?: Partial<ExperimentInput> };
}

type State = Pick<LabState, "experiment" | "solverRuns" | "summary" | "reference" | "halt" | "deltaAdvice">;

const list = (solverRuns: readonly Racer[]) =>
  new Intl.ListFormat("en-GB").format(solverRuns.map(({ label }) => label));

function onHalt({ cause, message }: Halt): Advice {
  const remedy = { label: "Run again" };
  if (cause === "cancelled")
    return { kind: "info", title: "Cancelled", text: "The curves stand as they were.", remedy };
  if (cause === "input") return { kind: "error", title: "This experiment cannot run", text: message };
  const text = `${message} The curves so far are sound. If it happens again the browser may be short of memory: try a smaller problem or fewer solvers.`;
  return { kind: "error", title: "A worker stopped", text, remedy };
}

function removal(run: Racer, { solverRuns }: State): Advice["remedy"] {
  const others = solverRuns.filter((other) => other !== run).map(({ solver }) => solver);
  if (others.length > 0) return { label: `Remove ${run.label}`, patch: { solvers: others } };
  const solvers = [{ method: auto.name }];
  return isSame([run.solver], solvers) ? undefined : { label: `Use ${auto.label}`, patch: { solvers } };
}

function onFailure(run: Racer, failure: string, state: State): Advice {
  const reason = failure.replace(/^solvers: .*? cannot solve this problem: /, "");
  const title = `${run.label} ${rowCount(run) > 0 ? "could not go on" : "declines this problem"}`;
  return {
    kind: "warning",
    title,
    text: `${reason[0]?.toUpperCase()}${reason.slice(1).replace(/\.?$/, ".")}`,
    remedy: removal(run, state),
  };
}

function onOvershoot(run: Racer, state: State): Advice {
  const { solver, label } = run;
  const [step, safe] = [valueAt(solver, ["step"]), 2 / (state.summary?.lipschitz ?? 0)];
  const isBounded = run.status === "oscillating";
  const text =
    typeof step === "number" && step >= safe * (1 - 1e-9)
      ? `Its step of ${formatNumber(step)} is not below 2/L = ${formatNumber(safe)}, so the iterates overshoot and ${isBounded ? "bounce for ever" : "grow without bound"}.`
      : `${isBounded ? "Its iterates jump to and fro and get no nearer" : "Its objective grew without bound"}, which usually means that a step is too long for this problem.`;
  const isTuned = optionFields(solver.method).some(
    ({ name, usual, isRequired }) => !isRequired && !isSame(valueAt(solver, [name]), usual),
  );
  // Its start, its name and its stopping rule are no options of the method, and stay.
  const fresh = freshSolver(solver.method, solver as Suggested);
  const defaults = optionFields(solver.method)
    .filter(({ isRequired }) => !isRequired)
    .map(({ name }) => [name, valueAt(fresh, [name])]);
  const solvers = state.solverRuns.map((other) =>
    other === run ? { ...solver, ...Object.fromEntries(defaults) } : other.solver,
  );
  const remedy = isTuned ? { label: "Use its default options", patch: { solvers } } : removal(run, state);
  return { kind: "warning", title: `${label} ${isBounded ? "oscillates" : "diverged"}`, text, remedy };
}

function onLimits({ solverRuns, experiment, halt }: State): Advice[] {
  const stopped = solverRuns.filter(isAtLimit);
  if (stopped.length === 0 || halt || !experiment) return [];
  const remedy = { label: "Continue", patch: extendedLimits(experiment, solverRuns) };
  return [
    {
      kind: "info",
      title: `${list(stopped)} reached the limit`,
      text: "Continuing doubles it and runs on from here.",
      remedy,
    },
  ];
}

function onLambda({ summary, solverRuns }: State): Advice[] {
  const usesLambda = solverRuns.some((run) => !run.radius && sharesOptimum(run));
  if (!summary || !usesLambda || summary.lambda < summary.lambdaMax) return [];
  if (solverRuns.some(({ solver }) => solver.start)) return [];
  const text = `From λmax = ${formatNumber(summary.lambdaMax)} upwards the start is already optimal, so there is no curve to draw.`;
  return [{ kind: "info", title: "The solution is X = 0", text }];
}

/** Runs that cannot be the answer as they stand, however well they go. */
function onReach({ solverRuns, reference }: State): Advice[] {
  return solverRuns.flatMap((run): Advice[] => {
    const { solver, radius, label } = run;
    const traceNorm = run.traceNorm.at(-1) ?? 0;
    if (!sharesOptimum(run)) return [];
    if (radius && run.k.length > 1 && !isInBall(traceNorm, radius)) {
      const text = `Its trace norm is ${formatNumber(traceNorm)}, and the radius is ${formatNumber(radius)}. Its loss may fall below F*, but it has no gap and cannot converge there.`;
      return [{ kind: "warning", title: `${label} is outside the ball`, text }];
    }
    if (!("width" in solver && reference?.done && solver.width < reference.rank)) return [];
    const text = `The optimum has rank ${reference.rank}, which factors of width ${solver.width} cannot hold. They come to rest above F*, and the gap says so.`;
    return run.status === "converged" ? [] : [{ kind: "info", title: `${label} is too narrow`, text }];
  });
}

function onDelta({ deltaAdvice, experiment, summary }: State): Advice[] {
  if (!deltaAdvice || !experiment) return [];
  const { problem } = experiment;
  const title = "δ is far from the data’s scale";
  if ("file" in problem.data && problem.data.photo) {
    if (!summary) return [];
    // A smaller δ alone lowers λmax, and a λ that follows it down keeps every scratch.
    const { lambda, ...loss } = scratchRemoval(summary.rows, summary.cols, problem.data.photo);
    const patch = { problem: { ...problem, ...loss }, lambda, radius: undefined };
    const remedy = { label: `Use δ = ${loss.delta} and λ = ${lambda}`, patch };
    return [{ kind: "info", title, text: "A photo’s values lie between 0 and 1.", remedy }];
  }
  const { delta, text } = deltaAdvice;
  const remedy = {
    label: `Use δ = ${formatNumber(delta)}`,
    patch: { problem: { ...problem, delta } },
  };
  return [{ kind: "info", title, text, remedy }];
}

export function adviceOn(state: State): Advice[] {
  const onRuns = state.solverRuns.flatMap((run) => {
    // The editor shows why a reader's own code ended, at its line.
    if (run.message) return isCode(run.solver) && run.status ? [] : [onFailure(run, run.message, state)];
    return run.status === "diverged" || run.status === "oscillating" ? [onOvershoot(run, state)] : [];
  });
  return [
    ...(state.halt ? [onHalt(state.halt)] : []),
    ...onRuns,
    ...onLimits(state),
    ...onLambda(state),
    ...onReach(state),
    ...onDelta(state),
  ];
}

/** Why some methods are missing from the plots of F. Undefined if none is. */
export function comparisonNote(
  entries: readonly Pick<Racer, "solver" | "label">[],
  radius?: number,
): string | undefined {
  const others = entries.flatMap(({ solver, label }) => {
    const solvesInstead = !sharesOptimum({ solver, radius }) && solvedInstead(solver);
    return solvesInstead ? [`${label}: ${solvesInstead.replace(/\.$/, "")}.`] : [];
  });
  if (others.length === 0) return undefined;
  return `Some of these methods take no λ and solve another problem, so their distance from F* would say nothing. They are compared on the loss, the test error and the recovery error. ${others.join(" ")}`;
}
