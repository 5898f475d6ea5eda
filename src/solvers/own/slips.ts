// Common slips, each as the change to a template that makes it. A hint is given only when the changed
// template takes the user's steps, so it does not matter how the user's code is written.

export interface Slip {
  readonly hint: string;
  /** Pairs of a template's text and what stands in its place. */
  readonly changes: readonly (readonly [string, string])[];
  /** A right method too, or one whose step is right on some problems. */
  readonly isSound?: true | "if it descends";
}

const slip = (hint: string, ...changes: [string, string][]): Slip => ({ hint, changes });

const sound = (variant: Slip, isSound: Slip["isSound"] = true): Slip => ({ ...variant, isSound });

const LEVEL = "lambda * step";
const MOVE = "gradient(Z), step";
const WEIGHT = "(t - 1) / tNext";
const AHEAD = "Matrix.add(next, Matrix.sub(next, X)";
const STEP_HINT = "The step should be 1/L.";

export const NO_MOMENTUM = [WEIGHT, "0"] as const;

const LEVEL_SLIPS = [
  slip("You seem to threshold at λ. The level is λ times the step.", [LEVEL, "lambda"]),
  slip("You seem to threshold at λ·L. The level is λ times the step.", [LEVEL, "lambda / step"]),
  slip("The threshold seems to lack λ. The level is λ times the step.", [LEVEL, "step"]),
  slip("The singular values seem never to be lowered: shrink the result of the gradient step.", [LEVEL, "0"]),
];

const UPHILL = "The sign seems wrong: your step goes up the gradient. Subtract it.";

/** Of the FISTA template, which is ISTA once its momentum is taken out. */
export const PROXIMAL_SLIPS = [
  ...LEVEL_SLIPS,
  slip(UPHILL, [MOVE, "gradient(Z), -step"]),
  slip(
    "The sign seems wrong: you subtract X from the gradient step, where it should be the other way round.",
    ["shrink(Y,", "shrink(Y.neg(),"],
  ),
  slip(`You seem to multiply the gradient by L. ${STEP_HINT}`, [MOVE, "gradient(Z), L"]),
  sound(
    slip(`You seem to take L as the step. ${STEP_HINT}`, ["const step = 1 / L", "let step = L"]),
    "if it descends",
  ),
  slip(`You seem to subtract the whole gradient. ${STEP_HINT}`, [MOVE, "gradient(Z), 1"]),
  sound(
    slip(`You seem to take a step of 1. ${STEP_HINT}`, ["const step = 1 / L", "let step = 1"]),
    "if it descends",
  ),
  slip(
    "You seem to yield the matrix before its threshold. The iterate is the one after.",
    ["yield X;", "yield shown;"],
    ["let t = 1;", "let t = 1, shown = X;"],
    ["X = next;", "X = next; shown = Y;"],
  ),
];

export const MOMENTUM_SLIPS = [
  slip(
    "Momentum from the wrong point: you seem to take the gradient at X. Take it at the point carried ahead.",
    ["gradient(Z)", "gradient(X)"],
  ),
  slip(
    "Momentum from the wrong point: the step seems to start from X. Start it where you take the gradient.",
    ["Matrix.sub(Z,", "Matrix.sub(X,"],
  ),
  slip(
    "Momentum from the wrong point: you seem to subtract the last point carried ahead. Use the difference of the last two iterates.",
    ["Matrix.sub(next, X)", "Matrix.sub(next, Z)"],
  ),
  slip("Momentum from the wrong point: you seem to add it to the old iterate. Add it to the new one.", [
    AHEAD,
    "Matrix.add(X, Matrix.sub(next, X)",
  ]),
  slip("The momentum seems to have the wrong sign: it is the new iterate minus the old.", [
    "Matrix.sub(next, X)",
    "Matrix.sub(X, next)",
  ]),
  slip("The momentum's weight seems one iteration early: it is (old t − 1) / new t.", [
    WEIGHT,
    "(tNext - 1) / tNext",
  ]),
  slip("The momentum's weight seems to lack its − 1: it is (old t − 1) / new t.", [WEIGHT, "t / tNext"]),
  sound(
    slip(
      "Your weights are (k − 1)/(k + 2). That is a sound form of FISTA too, with slightly different steps.",
      ["(1 + Math.sqrt(1 + 4 * t * t)) / 2", "t + 0.5"],
    ),
  ),
  slip("You seem to yield the point carried ahead. The iterate is the result of the threshold.", [
    "yield X",
    "yield Z",
  ]),
  slip("A.sub(B) changes A, and so seems to spoil your new iterate. Matrix.sub(A, B) makes a new matrix.", [
    "Matrix.sub(next, X)",
    "next.sub(X)",
  ]),
];

export const ADMM_SLIPS = [
  slip("You seem to threshold at λ. In ADMM the level is λ/ρ.", ["lambda / rho", "lambda"]),
  slip("You seem to threshold at λ·ρ. The level is λ/ρ.", ["lambda / rho", "lambda * rho"]),
  slip("The sign in the update of U seems wrong: U grows by X − Z.", ["U.add(X).sub(Z)", "U.sub(X).add(Z)"]),
  slip("U seems never to change. It grows by X − Z.", ["U.add(X).sub(Z)", ""]),
  slip("The sign of U seems wrong in the X-step, which stays near Z − U.", [
    "Matrix.sub(Z, U)",
    "Matrix.add(Z, U)",
  ]),
  slip("The sign of U seems wrong in the threshold, which is of X + U.", [
    "Matrix.add(X, U)",
    "Matrix.sub(X, U)",
  ]),
  slip(
    "You seem to yield X. The iterate of low rank is Z.",
    ["yield Z;", "yield shown;"],
    ["let Z = start;", "let Z = start, shown = Z;"],
    ["U.add(X)", "shown = X; U.add(X)"],
  ),
];

export const PROJECTION_SLIPS = [
  slip("The result of the gradient step seems never to be projected, so it leaves the ball.", [
    "project(Y)",
    "Y",
  ]),
  slip(
    "You seem to scale the matrix down to the radius. The nearest point of the ball lowers every singular value by the same amount: use project.",
    ["project(Y)", "Y.mul(Math.min(1, radius / svd(Y).s.reduce((a, b) => a + b, 0)))"],
    ["{ start,", "{ start, svd, radius,"],
  ),
];

const GAMMA = "2 / (k + 2)";

export const FRANK_WOLFE_SLIPS = [
  slip("The sign seems wrong: S is −radius · uvᵀ, the point of the ball furthest down the gradient.", [
    "mul(-radius)",
    "mul(radius)",
  ]),
  slip("S seems to lack the radius: it is −radius · uvᵀ.", ["mul(-radius)", "mul(-1)"]),
  slip("You seem to scale uvᵀ by the singular value. Only its vectors matter: S is −radius · uvᵀ.", [
    "mul(-radius)",
    "mul(-s)",
  ]),
  slip("You seem to scale S by the singular value too. Only its vectors matter: S is −radius · uvᵀ.", [
    "mul(-radius)",
    "mul(-radius * s)",
  ]),
  slip("You seem to add γS without shrinking X, and so leave the ball. The step is (1 − γ)X + γS.", [
    "1 - gamma",
    "1",
  ]),
  slip("The two weights seem swapped. The step is (1 − γ)X + γS.", [GAMMA, "k / (k + 2)"]),
  slip("Your first γ seems to be 2, which leaves the ball. It is 2/(k + 2), with k from 0.", [
    GAMMA,
    "2 / (k + 1)",
  ]),
  sound(slip("k seems never to grow, so each step jumps all the way to S.", [GAMMA, "1"]), "if it descends"),
  sound(
    slip("Your k starts at 1, so your first γ is 2/3. That converges too, by slightly different steps.", [
      GAMMA,
      "2 / (k + 3)",
    ]),
  ),
  sound(
    slip("Your γ is 1/(k + 1), which averages the points S. That converges too, a little more slowly.", [
      GAMMA,
      "1 / (k + 1)",
    ]),
  ),
];

const BATCH_SLIPS = [
  ...LEVEL_SLIPS,
  slip(UPHILL, ["G, step", "G, -step"]),
  slip("You seem to multiply the batch's gradient by n/b. gradient(X, batch) has done that already.", [
    "G, step",
    "G, (step * samples) / size",
  ]),
  slip(
    "You seem to divide the batch's gradient by b. gradient(X, batch) is scaled to stand for ∇f as it is.",
    ["G, step", "G, step / size"],
  ),
  slip("You seem to use one batch throughout. Draw a new one for each step.", [
    "let X = start;",
    "let X = start; const only = drawBatch(size); drawBatch = () => only;",
  ]),
];

export const SGD_SLIPS = [
  ...BATCH_SLIPS,
  slip(
    "The threshold seems to keep the first step. Its level falls with the step: it is λ times the present one.",
    [LEVEL, "lambda * firstStep"],
  ),
  sound(
    slip(
      "Your step falls with the iterations. That is SGD too, but the lab's falls with the passes, k · b/n.",
      ["decay * passes", "decay * k"],
    ),
  ),
  sound(
    slip("Your step stays the same. That is SGD with a decay of 0, whose error has a floor.", [
      "decay * passes",
      "0",
    ]),
  ),
];

export const SVRG_SLIPS = [
  ...BATCH_SLIPS,
  slip(
    "You seem to draw a second batch for the snapshot. The noise cancels only if both gradients use the same one.",
    ["gradient(S, batch)", "gradient(S, drawBatch(size))"],
  ),
  slip("The correction seems to have the wrong sign. It is ∇f(S) less the batch's gradient at S.", [
    ".sub(gradient(S, batch)).add(whole)",
    ".add(gradient(S, batch)).sub(whole)",
  ]),
  slip("The snapshot seems never to be renewed. Take a new one, with its whole gradient, once a pass.", [
    "const S = X",
    "const S = start",
  ]),
  slip("The snapshot seems to change with X, so the batch's two gradients cancel. Keep a copy: X.clone().", [
    "gradient(S, batch)",
    "gradient(X, batch)",
  ]),
];

const RIDGE = "mul(lambda / L)";
const RIDGE_HINT = "The penalty (λ/2)(‖U‖² + ‖V‖²) adds λ·I to each system, over the loss's scale.";

export const ALS_SLIPS = [
  slip(`You seem to add 2λ·I. ${RIDGE_HINT}`, [RIDGE, "mul((2 * lambda) / L)"]),
  slip(`You seem to add λ/2 · I. ${RIDGE_HINT}`, [RIDGE, "mul(lambda / 2 / L)"]),
  slip(`The systems seem to lack λ. ${RIDGE_HINT}`, [RIDGE, "mul(1)"]),
  slip(
    "You seem to weigh λ by each row's count of entries. That is a known variant, but it minimises another objective.",
    [RIDGE, "mul((lambda / L) * (list.length || 1))"],
  ),
  slip(
    "The right factor seems to be fitted to the old left one. Use the one that you have just found.",
    ["left = fit(byRow, right);", "const old = left; left = fit(byRow, right);"],
    ["fit(byColumn, left)", "fit(byColumn, old)"],
  ),
  sound(
    slip("You yield after each factor. That is ALS too, but the lab counts both as one iteration.", [
      "right = fit(byColumn",
      "yield { left, right }; right = fit(byColumn",
    ]),
  ),
  sound(
    slip(
      "You fit the right factor first. That is ALS too, with different iterates.",
      ["left = fit(byRow, right);", ""],
      ["fit(byColumn, left);", "fit(byColumn, left); left = fit(byRow, right);"],
    ),
  ),
];

export const FACTOR_SLIPS = [
  slip(
    "The gradients seem to lack the penalty's part, λU and λV.",
    ["(U, lambda)", "(U, 0)"],
    ["(V, lambda)", "(V, 0)"],
  ),
  slip(
    "The penalty's part seems doubled. That of (λ/2)‖U‖² is λU.",
    ["(U, lambda)", "(U, 2 * lambda)"],
    ["(V, lambda)", "(V, 2 * lambda)"],
  ),
  slip(UPHILL, ["slopeU.mul(step)", "slopeU.mul(-step)"], ["slopeV.mul(step)", "slopeV.mul(-step)"]),
  slip(
    "V's gradient seems to use the new U with the old ∇f. Compute both gradients before either factor moves.",
    ["mmul(U)", "mmul(Matrix.sub(U, Matrix.mul(slopeU, step)))"],
  ),
];
