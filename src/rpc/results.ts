// What passes between the page and the data worker about a fitted table.
import type { Mark } from "../data/coverage.ts";
import type { Names } from "../data/names.ts";
import type { Layout } from "../data/options.ts";
import type { FoldChoices } from "../experiment/path/validation.ts";
import type { PreparationOptions } from "../experiment/preparation/options.ts";
import type { FileData, ProblemSpec } from "../experiment/problem-schema.ts";
import type { Experiment } from "../experiment/schema.ts";
import type { Status } from "../experiment/stopping.ts";
import type { Compared } from "../fit/choose.ts";
import type { CsvOptions } from "../fit/export.ts";
import type { RowFavourites } from "../fit/factors/unseen.ts";
import type { ColumnTrust, Fit, FitProgress, Validated } from "../fit/fit.ts";
import type { Choices, Metric } from "../fit/options.ts";
import type { Factored } from "../linalg/factored.ts";
import type { Kind } from "../problems/dataset.ts";
import type { Arrival, Source } from "../storage/files.ts";
import type { Reading } from "../storage/reading.ts";
import type { Call } from "./protocol.ts";

export type FileProblem = ProblemSpec & { readonly data: FileData };

/** Every question carries this, so that a fresh worker can answer it too. */
export interface FitRequest {
  readonly problem: FileProblem;
  readonly lambda: NonNullable<Experiment["lambda"]>;
  /** Tells the versions of a file apart. */
  readonly stamp: string;
  /** The solution at this λ, where a path has it already. `key` tells whose it is. */
  readonly solution?: { readonly x: Factored; readonly status: Status; readonly key: string };
}

export const fitKeyOf = ({ problem, lambda, stamp, solution }: FitRequest) =>
  JSON.stringify([problem, lambda, stamp, solution?.key]);

/** What the page needs to know of the data. For a completion, `inputs` are its rows; otherwise, the features. */
export interface Outline {
  readonly kind: Kind;
  readonly layout: Layout;
  /** How the file was read, as half a sentence. */
  readonly assumed: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly observed: number;
  /** Whether it is a completion with few of its cells, as ratings are. */
  readonly isSparse: boolean;
  /** What a file of names calls the rows and the columns. */
  readonly labels: Names;
  readonly warnings: readonly string[];
}

export type FitSummary = Omit<Fit, "model">;

export interface CellView {
  readonly known?: number;
  readonly predicted?: number;
  /** The output leaves it empty. */
  readonly isLeftEmpty?: boolean;
  readonly mark?: Mark;
}

export type Export =
  | ({ readonly what: "completed" } & Pick<CsvOptions, "mark" | "write" | "verbatim">)
  | { readonly what: "factors" }
  | { readonly what: "top"; readonly count: number }
  | { readonly what: "pairs" | "rows"; readonly asked: Arrival };

/** What a new table's experiment starts with. */
export interface Start {
  readonly preparation: PreparationOptions;
  /** The best λ over λmax, if the table is small enough to validate at once. */
  readonly share?: number;
  /** The preparations that were tried, if there was a choice. */
  readonly compared: readonly Compared[];
}

/** The errors that a path's folds made, or else the λ, at a scale of 1, to score now. */
export type TrustRequest = { readonly problem: FileProblem } & (
  | { readonly choices: FoldChoices; readonly errors: Float64Array }
  | { readonly lambda: number }
);

export interface ColumnScores {
  readonly columns: readonly ColumnTrust[];
  readonly metric: Metric;
}

type Fitting = Call<FitProgress>;

export type ResultsApi = {
  outline(problem: FileProblem): Promise<Outline>;
  start(reading: Reading, call: Fitting): Promise<Start>;
  /** As `tracelab complete` does. */
  validate(asked: { problem: FileProblem; choices: Choices }, call: Fitting): Promise<Validated>;
  trust(asked: TrustRequest, call: Fitting): Promise<ColumnScores>;
  /** Which of these files names the IDs of another, or −1. */
  namesAmong(files: readonly File[]): Promise<number>;
  /** Throws unless the file names the table's IDs, and otherwise stores it. */
  keepNames(asked: { reading: Reading; names: Source }): Promise<void>;
  favourites(request: FitRequest & { row: number; count: number }, call: Fitting): Promise<RowFavourites>;
  fit(request: FitRequest, call: Fitting): Promise<FitSummary>;
  cells(
    request: FitRequest & { rows: number[]; cols: number[]; predict: boolean },
    call: Fitting,
  ): Promise<CellView[][]>;
  newRow(request: FitRequest & { values: Float64Array }, call: Fitting): Promise<Float64Array>;
  csv(request: FitRequest & Export, call: Fitting): Promise<Blob>;
};
