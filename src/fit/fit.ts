import { coverageOf, coverageWarnings } from "../data/coverage.ts";
import { nameAt } from "../data/names.ts";
import type { Loaded } from "../data/read.ts";
import type { Split } from "../experiment/load.ts";
import { prepare, prepareFor } from "../experiment/preparation/prepare.ts";
import { STATUS_WORDS, type Status, type Stop } from "../experiment/stopping.ts";
import { commonBounds } from "../experiment/validation/bounds.ts";
import { foldsOf } from "../experiment/validation/folds.ts";
import { type Scoring, scorer, scoringOf } from "../experiment/validation/score.ts";
import { unshrunk } from "../experiment/validation/unshrink.ts";
import type { Factored } from "../linalg/factored.ts";
import { leadingPair } from "../linalg/lanczos.ts";
import { seededRandom } from "../linalg/random.ts";
import { isCausedByRankLimit } from "../linalg/rank-limit.ts";
import { type CompletionData, type Dataset, hasEntries } from "../problems/dataset.ts";
import { InputError } from "../problems/input-error.ts";
import { kindOf } from "../problems/kinds/index.ts";
import { lossOf } from "../problems/losses/index.ts";
import { Problem } from "../problems/problem.ts";
import { baselineLabel, baselineScore } from "./baseline.ts";
import { type Compared, type Search, search } from "./choose.ts";
import type { ValidationPoint } from "./curve.ts";
import type { Model } from "./model.ts";
import { occupied } from "./occupied.ts";
import type { FitOptions, Metric } from "./options.ts";
import { solve } from "./solve.ts";
import { type ColumnTrust, columnTrust } from "./trust.ts";
import { type FitProgress, type Trial, validate } from "./validate.ts";

export type { ColumnTrust, FitProgress, ValidationPoint };

export interface Validation {
  readonly folds: number;
  readonly points: readonly ValidationPoint[];
  /** The index of the chosen point. */
  readonly best: number;
  readonly baseline: number;
  /** At the chosen point. */
  readonly columns: readonly ColumnTrust[];
  /** The preparations that were compared, if any were. */
  readonly compared: readonly Compared[];
}

/** What a fit is judged by, and what validation found if it ran. */
export interface Judgement {
  /** With what validation chose, and the bounds that hold for every column. */
  readonly options: FitOptions;
  readonly lambda: number;
  readonly metric: Metric;
  /** Whether errors are counted in each column's standard deviations. */
  readonly inDeviations: boolean;
  readonly baselineLabel: string;
  readonly warnings: string[];
  readonly validation?: Validation;
}

export type Validated = Required<Judgement>;

/** Plain data, so it crosses threads. */
export interface Fit extends Judgement {
  readonly model: Model;
  readonly rank: number;
  readonly status: Status;
  readonly test?: { readonly score: number; readonly baseline: number };
}

export type NamedSplit = Split & Partial<Pick<Loaded, "names" | "layout">>;

const STOP: Stop = { relativeGap: 1e-4, maxIterations: 2000 };

function judgementOf(data: Dataset, options: FitOptions, lambda: number, scoring: Scoring): Judgement {
  const { metric, units, bounds } = scoring;
  return {
    // Stated even when off, so that the fields of a result do not depend on which preparation won.
    options: { ...options, standardise: options.standardise ?? false, ...commonBounds(bounds) },
    lambda,
    metric,
    inDeviations: units !== undefined && metric !== "accuracy",
    baselineLabel: baselineLabel(data, options, metric),
    warnings: [],
  };
}

function warningsOf({ curve, baseline, isCutShort }: Trial, { metric, baselineLabel }: Judgement): string[] {
  const { points, best } = curve;
  if (isCutShort && best === points.length - 1)
    return ["A smaller λ may predict better, but its fit has too many components to hold in memory."];
  const { score } = points[best];
  const helps = metric === "accuracy" ? score > baseline : score < baseline;
  if (helps) return [];
  return [
    `On held-out data no λ did better than ${baselineLabel}: the data shows no further low-rank structure to use.`,
  ];
}

/** Chooses λ, and what else `open` leaves to it. With `given.lambda` it only scores that λ. */
export async function* crossValidate(
  { train, names = {} }: NamedSplit,
  given: FitOptions,
  open: Search = {},
): AsyncGenerator<FitProgress, { trial: Trial; validated: Validated }> {
  const { data, columnOf } = occupied(train);
  const folds = foldsOf(data, given);
  const { trial, compared } =
    open.preparations && hasEntries(data)
      ? yield* search(data, folds, given, open)
      : { trial: yield* validate(data, folds, given, open), compared: [] };
  const { options, scoring, curve, baseline } = trial;
  const { points, best, errors } = curve;
  const columns = columnTrust(folds, errors, options.loss ?? "squared", scoring).map((trust) => {
    const column = columnOf(trust.column);
    return { ...trust, column, name: kindOf(data).hasMatrixSamples ? "label" : nameAt(names.cols, column) };
  });
  const judgement = judgementOf(data, options, points[best].lambda, scoring);
  const warnings = warningsOf(trial, judgement);
  const validation = { folds: folds.length, points, best, baseline, columns, compared };
  return { trial, validated: { ...judgement, warnings, validation } };
}

/**
 * Chooses λ by validation unless it is given, and fits all the training data. It prepares the data only as
 * `given` says, or as `open` lets validation choose. It yields after every iteration.
 */
export async function* fitModel(
  split: NamedSplit,
  given: FitOptions = {},
  open?: Search,
): AsyncGenerator<FitProgress, Fit> {
  const { loss = "squared", delta } = given;
  if (delta !== undefined && lossOf(loss).delta === undefined)
    throw new InputError(`delta: belongs to the Huber loss, but the loss is ${loss}`);
  if (given.unshrink && !lossOf(loss).isQuadratic)
    throw new InputError(`unshrink: needs the squared loss, but the loss is ${loss}`);
  if (given.lambda) return yield* fitAll(split, prepared(split, given), given);
  // Where validation cannot change the preparation, one serves both it and the fit.
  const settled = open?.preparations ? undefined : prepared(split, given);
  const { trial, validated } = yield* crossValidate(split, given, {
    ...open,
    lambdaMax: settled && gridTopOf(settled.problem),
  });
  try {
    return yield* fitAll(split, settled ?? prepared(split, trial.options), trial.options, {
      validated,
      start: trial.curve.start,
    });
  } catch (error) {
    // All the data, solved exactly, can take more components than validation's share of it did.
    const { rank } = trial.curve.bestPoint;
    if (!isCausedByRankLimit(error) || rank === 0) throw error;
    return yield* fitModel(split, given, { ...open, mostRank: rank - 1 });
  }
}

/** Where Lanczos finds λmax, most of its steps go to proving a bound, which the top of a grid does not need. */
function gridTopOf(problem: Problem): number {
  if (Math.min(problem.rows, problem.cols) <= 1000) return problem.lambdaMax;
  const gradient = problem.gradient(new Float64Array(problem.count));
  return leadingPair(gradient, seededRandom(0, "grid"), { tolerance: 1e-5 }).value;
}

/** The training data as X is fitted to it. */
function prepared({ train }: Split, options: FitOptions) {
  const preparation = prepareFor(train, options.loss ?? "squared", options);
  const { ofPrepared, toWhole, fromWhole } = occupied(train);
  return {
    preparation,
    problem: new Problem(ofPrepared(prepare(train, preparation)), preparation.loss, 1, preparation.delta),
    toWhole,
    fromWhole,
  };
}

type Training = ReturnType<typeof prepared>;

async function* fitAll(
  split: NamedSplit,
  training: Training,
  options: FitOptions,
  { validated, start }: { validated?: Validated; start?: Factored } = {},
): AsyncGenerator<FitProgress, Fit> {
  const lambda = validated?.lambda ?? (options.lambda as number);
  const points = validated?.validation.points ?? [];
  const report = (rank: number) =>
    ({ stage: "fitting", options, lambda, rank, fold: 1, folds: 1, points }) as const;
  const run = yield* solve(training.problem, { lambda, stop: STOP, start }, report);
  const solved = { training, x: run.iterate.x, status: run.status as Status };
  return assembled(split, { ...options, lambda }, solved, validated);
}

/** The fit that a solution at `options.lambda` gives, with no solve. `x` has the shape of the whole data. */
export function fitOf(
  split: NamedSplit,
  options: FitOptions & { lambda: number },
  x: Factored,
  status: Status,
): Fit {
  const training = prepared(split, options);
  return assembled(split, options, { training, x: training.fromWhole(x), status });
}

function assembled(
  { train, test, names = {}, layout }: NamedSplit,
  options: FitOptions & { lambda: number },
  solved: { training: Training; x: Factored; status: Status },
  validated?: Validated,
): Fit {
  const { training, status } = solved;
  if (status === "diverged") throw new InputError("the fit diverged; standardise the data or raise λ");
  const { preparation, problem, toWhole } = training;
  const { lambda, unshrink: isUnshrunk = false } = options;
  const scoring = scoringOf(train, options);
  const judgement = validated ?? judgementOf(train, options, lambda, scoring);
  const x = toWhole(isUnshrunk ? unshrunk(problem.data as CompletionData, solved.x, lambda) : solved.x);
  const coverage = hasEntries(train) ? coverageOf(train) : undefined;
  return {
    model: { kind: train.kind, x, lambda, isUnshrunk, preparation, bounds: scoring.bounds, coverage },
    ...judgement,
    rank: x.s.length,
    status,
    warnings: [
      ...(coverage ? coverageWarnings(coverage, names, layout) : []),
      ...judgement.warnings,
      ...(status === "converged"
        ? []
        : [`The solver ${STATUS_WORDS[status]} before it could certify the optimum.`]),
    ],
    test: test && {
      score: scorer(test, preparation, scoring)(x).score,
      baseline: baselineScore({ train, held: test }, preparation, options, scoring),
    },
  };
}
