// Which λ to take, from the validation error along a path.

export interface HeldOutError {
  /** The RMSE, the mean absolute error, or the share of wrong labels. */
  readonly error: number;
  readonly standardError: number;
}

export interface PointValidation extends HeldOutError {
  /** With the shrinkage undone: for a completion under the squared loss. */
  readonly unshrunk?: HeldOutError;
}

/** A path's validation is a list of these, by decreasing λ. */
export interface ValidatedLambda {
  readonly lambda: number;
  readonly validation: PointValidation;
  /** Of the first fold's solution. */
  readonly rank?: number;
}

export interface ChosenLambdas {
  readonly best: number;
  /** The largest λ whose error is within one standard error of the best. */
  readonly oneStandardError: number;
}

export type ErrorAtLambda = HeldOutError & { readonly lambda: number };

/** One of the two curves. Empty if the shrinkage cannot be undone. */
export function errorCurve(points: readonly ValidatedLambda[], isUnshrunk: boolean): ErrorAtLambda[] {
  return points.flatMap(({ lambda, validation: { unshrunk, ...plain } }) => {
    const held = isUnshrunk ? unshrunk : plain;
    return held ? { lambda, ...held } : [];
  });
}

/** The first of the least. The curve must have a point. */
export const leastError = (curve: readonly ErrorAtLambda[]) =>
  curve.reduce((best, point) => (point.error < best.error ? point : best));

export function chooseLambdas(curve: readonly ErrorAtLambda[]): ChosenLambdas {
  const best = leastError(curve);
  const simplest = curve.find(({ error }) => error <= best.error + best.standardError) ?? best;
  return { best: best.lambda, oneStandardError: simplest.lambda };
}

/** Whether the shrinkage is better undone, each curve taken at its own best λ. */
export function favoursUnshrinking(points: readonly ValidatedLambda[]): boolean {
  const [plain, undone] = [errorCurve(points, false), errorCurve(points, true)];
  return undone.length > 0 && leastError(undone).error < leastError(plain).error;
}

/** What a run reports: the choice on the plain curve, and on the other if there is one. */
export function chosenAlong(
  points: readonly ValidatedLambda[],
): ChosenLambdas & { unshrunk?: ChosenLambdas } {
  const undone = errorCurve(points, true);
  return {
    ...chooseLambdas(errorCurve(points, false)),
    ...(undone.length > 0 && { unshrunk: chooseLambdas(undone) }),
  };
}
