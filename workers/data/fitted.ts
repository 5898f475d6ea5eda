// Fits the data of an experiment, and keeps the last model for the questions that follow.

import { nameAt } from "../../src/data/names.ts";
import { loadInstance } from "../../src/experiment/load.ts";
import { validationOptionsOf } from "../../src/experiment/path/validation.ts";
import { preparationOf } from "../../src/experiment/preparation/options.ts";
import { lambdaOf } from "../../src/experiment/schema.ts";
import { foldsOf } from "../../src/experiment/validation/folds.ts";
import { scoringOf } from "../../src/experiment/validation/score.ts";
import { choosePreparation } from "../../src/fit/choose.ts";
import { withFillRules } from "../../src/fit/fill-rules.ts";
import { finish } from "../../src/fit/finish.ts";
import {
  crossValidate,
  type Fit,
  type FitProgress,
  fitModel,
  fitOf,
  type Validated,
} from "../../src/fit/fit.ts";
import { occupied } from "../../src/fit/occupied.ts";
import type { Choices, FitOptions } from "../../src/fit/options.ts";
import { planFit } from "../../src/fit/plan.ts";
import { columnTrust } from "../../src/fit/trust.ts";
import { hasEntries } from "../../src/problems/dataset.ts";
import { kindOf } from "../../src/problems/kinds/index.ts";
import { LOSSES } from "../../src/problems/losses/index.ts";
import {
  type ColumnScores,
  type FileProblem,
  type FitRequest,
  fitKeyOf,
  type Start,
  type TrustRequest,
} from "../../src/rpc/results.ts";
import type { Call } from "../../src/rpc/serve.ts";
import { throttle } from "../../src/rpc/throttle.ts";
import { lastOne } from "../../src/storage/last.ts";
import type { Reading } from "../../src/storage/reading.ts";
import { parsedTable } from "../../src/storage/tables.ts";

export type Fitting = Call<FitProgress>;

const REPORT_MILLISECONDS = 100;
/** Up to this many values, a new table is validated before it opens. */
const MOST_VALIDATED_AT_ONCE = 10_000;
const lastFit = lastOne<Fit>();

export function readingOf({ kind, loss, data: { file, test, read } }: FileProblem): Reading {
  return { kind, loss, file, test, read };
}

async function reported<Result>(steps: AsyncGenerator<FitProgress, Result>, call: Fitting): Promise<Result> {
  const emit = throttle((step: FitProgress) => call.emit(step), REPORT_MILLISECONDS);
  try {
    return await finish(steps, emit, () => call.checkpoint());
  } finally {
    emit.cancel();
  }
}

/** Exactly the experiment's own preparation. */
function optionsOf(problem: FileProblem): FitOptions {
  const { loss, delta } = problem;
  // A change of loss in the Lab should not fail on a setting that only the squared loss has.
  const unshrink = problem.unshrink && LOSSES[loss].isQuadratic;
  return { ...preparationOf(problem), unshrink, loss, delta, clip: true };
}

/** The preparation that `tracelab complete` would choose, and for a small table its λ too. */
export async function startFor(reading: Reading, call: Fitting): Promise<Start> {
  const parsed = await parsedTable(reading);
  const [suggested, open] = planFit(parsed, { loss: reading.loss });
  const { data } = occupied(parsed.train);
  const isLarge = data.y.length > MOST_VALIDATED_AT_ONCE;
  if (!hasEntries(data) || data.y.length < 2 || (isLarge && !open.preparations))
    return { preparation: preparationOf(suggested), compared: [] };
  if (isLarge) {
    const choosing = choosePreparation(data, foldsOf(data, suggested), suggested, open);
    const { preparation, compared } = await reported(choosing, call);
    return { preparation: preparationOf({ ...suggested, ...preparation }), compared };
  }
  const { options, lambda, validation } = (await reported(crossValidate(parsed, suggested, open), call))
    .validated;
  return {
    preparation: { ...preparationOf(options), unshrink: options.unshrink },
    share: Number((lambda / validation.points[0].lambda).toPrecision(3)),
    compared: validation.compared,
  };
}

export async function validated(
  { problem, choices, lambda }: { problem: FileProblem; choices: Choices; lambda?: number },
  call: Fitting,
): Promise<Validated> {
  const parsed = await parsedTable(readingOf(problem));
  const { choosesPreparation, ...how } = choices;
  const [options, open] = choosesPreparation
    ? planFit(parsed, { loss: problem.loss, delta: problem.delta })
    : [optionsOf(problem)];
  return (await reported(crossValidate(parsed, { ...options, ...how, lambda }, open), call)).validated;
}

export async function columnScores(asked: TrustRequest, call: Fitting): Promise<ColumnScores> {
  const { problem } = asked;
  if ("lambda" in asked) {
    const { validation, metric } = await validated({ problem, choices: {}, lambda: asked.lambda }, call);
    return { columns: validation.columns, metric };
  }
  const { train, names } = await parsedTable(readingOf(problem));
  const options = validationOptionsOf(problem, asked.choices);
  const scoring = scoringOf(train, options);
  const nameOf = (column: number) => (kindOf(train).hasMatrixSamples ? "label" : nameAt(names.cols, column));
  const columns = columnTrust(foldsOf(train, options), asked.errors, problem.loss, scoring);
  return {
    columns: columns.map((trust) => ({ ...trust, name: nameOf(trust.column) })),
    metric: scoring.metric,
  };
}

async function valueOfLambda({ problem, lambda }: FitRequest): Promise<number> {
  if (typeof lambda === "number") return lambda;
  const instance = await loadInstance(problem, () => parsedTable(readingOf(problem)));
  // Data that the preparation explains fully has λmax = 0, and any λ will do.
  return lambdaOf({ lambda }, instance.problem) || 1;
}

/** A fit takes the loss as it is, so its λ is the experiment's over the experiment's scale. */
function fittedFreely(request: FitRequest, call: Fitting): Promise<Fit> {
  const { problem, solution } = request;
  return lastFit(fitKeyOf(request), async () => {
    const options = { ...optionsOf(problem), lambda: (await valueOfLambda(request)) / problem.scale };
    const parsed = await parsedTable(readingOf(problem));
    return solution
      ? fitOf(parsed, options, solution.x, solution.status)
      : reported(fitModel(parsed, options), call);
  });
}

/** The owner's bounds change only the fills, so they cost no new fit. */
export async function fitted(request: FitRequest, call: Fitting): Promise<Fit> {
  const { fills, ...problem } = request.problem;
  const fit = await fittedFreely({ ...request, problem }, call);
  const { names } = await parsedTable(readingOf(problem));
  return { ...fit, model: withFillRules(fit.model, names, fills) };
}
