// Tells which of a figure's real sets some files are, by reading them.
import type { DataSource } from "../experiment/load.ts";
import { parseExperiment } from "../experiment/schema.ts";
import { InputError } from "../problems/input-error.ts";
import type { Figure, RealSet, SetShape, Settings } from "./figure.ts";
import type { FigureJob } from "./job.ts";
import { checkFiles, filesLabel } from "./real-sets.ts";
import { JobRunner } from "./run-job.ts";
import { DEFAULT_SETTINGS } from "./settings.ts";
import { differenceFrom, shapeOf } from "./stand-ins.ts";

export interface Recognition {
  /** The files by set. With a refusal, it also holds those that could stand in. */
  readonly data: Settings["data"];
  /** Names each file that is not the set it was taken for. */
  readonly refusal?: string;
}

async function shapeAs(figure: Figure, set: RealSet, files: string[], runner: JobRunner): Promise<SetShape> {
  const { jobs } = figure.plan({ ...DEFAULT_SETTINGS, data: checkFiles(figure, { [set.name]: files }) });
  const job = jobs.find(({ realSet }) => realSet === set.name) as FigureJob;
  try {
    const { problem } = await runner.load(parseExperiment(job.experiment).problem);
    return shapeOf(job, problem) as SetShape;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // What follows the cause is advice on reading options, which a figure does not have.
    const [cause] = error.message.split("; ");
    throw new InputError(`${filesLabel(files)} cannot be read as ${set.label} (${cause}).`);
  }
}

/**
 * A file is taken for the `chosen` set, or the one that its name suggests, or else any whose shape it has. Throws
 * an InputError for one that cannot be read.
 */
export async function recogniseFiles(
  figure: Figure,
  files: readonly string[],
  source: DataSource,
  chosen?: string,
): Promise<Recognition> {
  const sets = figure.realSets ?? [];
  const meant = (file: string) =>
    sets.find(({ name, pattern }) => (chosen ? name === chosen : pattern.test(file)));
  const groups = [
    ...sets.map((set) => ({ names: files.filter((file) => meant(file) === set), candidates: [set] })),
    ...files
      .filter((file) => !meant(file))
      .map((file) => ({ names: [file], candidates: sets.filter(({ published }) => published) })),
  ];
  const runner = new JobRunner(source);
  const data: Record<string, string[]> = {};
  const refusals: string[] = [];
  for (const { names, candidates } of groups.filter(({ names }) => names.length > 0)) {
    const differences: (string | undefined)[] = [];
    for (const set of candidates) {
      const shape = await shapeAs(figure, set, names, runner);
      differences.push(set.published && differenceFrom(set, shape));
    }
    const match = candidates[differences.indexOf(undefined)];
    const set = match ?? (candidates.length === 1 ? candidates[0] : undefined);
    if (set) data[set.name] = [...(data[set.name] ?? []), ...names];
    if (match) continue;
    const labels = candidates.map(({ label }) => label).join(", ");
    refusals.push(
      `${filesLabel(names)} ${set ? `is not ${labels}: ${differences[0]}` : `has the shape of none of ${labels}`}.`,
    );
  }
  return { data: checkFiles(figure, data), refusal: refusals.join(" ") || undefined };
}
