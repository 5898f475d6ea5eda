// The experiments that new data starts with.

import { type Experiment, FORMAT_VERSION, parseExperiment } from "../../../experiment/schema.ts";
import { TABLE_PATH } from "../../../lessons/examples/paths.ts";
import { DEFAULT_EXPERIMENT } from "../../../lessons/examples/races.ts";
import { kindOf } from "../../../problems/kinds/index.ts";
import type { Contents } from "../../../rpc/importing.ts";
import type { Start } from "../../../rpc/results.ts";
import type { Source } from "../../../storage/files.ts";
import type { Reading } from "../../../storage/reading.ts";
import { suitedTo } from "../../link/links.ts";

/** Real data is too noisy for more digits to matter. */
const STOP = { maxIterations: 2000, relativeGap: 1e-4 };
const SPARSE = 0.1;
const PATH_POINTS = 20;

/** Shares of λmax. Sparse ratings are mostly noise and want strong shrinking; a photo wants very little. */
const SHARES = { ratings: 0.3, table: 0.1, samples: 0.02, photo: 0.005 };

export function nameOf(source: Source): string {
  return typeof source === "string" ? source : source.file.name;
}

/** A path if the current experiment is one, from λmax to well below the λ that a single run would take. */
function startingWith(current: Experiment, problem: object, share: number): Experiment {
  const ratio = Number(((share / 2) ** (1 / (PATH_POINTS - 1))).toFixed(2));
  const weight = current.path ? { path: { count: PATH_POINTS, ratio } } : { lambda: { ofMax: share } };
  return parseExperiment({
    version: FORMAT_VERSION,
    problem,
    ...weight,
    solvers: [{ method: "auto" }],
    stop: STOP,
  });
}

function fileData({ file, test, names, read = {} }: Reading) {
  const choices = Object.entries(read).filter(([, value]) => value !== undefined);
  return {
    file: nameOf(file),
    ...(test && { test: nameOf(test) }),
    ...(names && { names: nameOf(names) }),
    ...(choices.length > 0 && { read: Object.fromEntries(choices) }),
  };
}

export function tableExperiment(
  current: Experiment,
  reading: Reading,
  contents: Contents,
  start: Start,
): Experiment {
  const { kind, loss } = reading;
  const isSparse = contents.samples < SPARSE * contents.rows * contents.cols;
  const share =
    start.share ?? SHARES[!kindOf(reading).observesEntries ? "samples" : isSparse ? "ratings" : "table"];
  const problem = { kind, loss, data: fileData(reading), ...start.preparation };
  // The Lab's heatmaps of sparse ratings are nearly blank, and the path has pictures for them.
  const opensPath = current.path || (isSparse && kindOf(reading).observesEntries && !current.sweep);
  // One observation leaves nothing to hold out.
  return opensPath && contents.samples > 1
    ? parseExperiment({ version: FORMAT_VERSION, problem, ...TABLE_PATH })
    : startingWith(current, problem, share);
}

/** The same file read another way keeps the user's settings, as long as it is the same kind of problem. */
export function rereadExperiment(current: Experiment, reading: Reading): Experiment | undefined {
  const { problem } = current;
  if (reading.kind !== problem.kind || reading.loss !== problem.loss) return undefined;
  const draw = "file" in problem.data && !reading.test && problem.data.draw;
  return parseExperiment({
    ...current,
    problem: { ...problem, data: { ...fileData(reading), ...(draw && { draw }) } },
  });
}

export function photoExperiment(current: Experiment, source: Source): Experiment {
  return startingWith(
    current,
    { kind: "completion", data: { file: nameOf(source), photo: {} } },
    SHARES.photo,
  );
}

export function syntheticExperiment({ path }: Experiment): Experiment {
  return parseExperiment(suitedTo(path ? "path" : "lab", DEFAULT_EXPERIMENT));
}
