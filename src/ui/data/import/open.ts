// The ways in: files from the user, samples, and files that are stored already.

import type { Experiment } from "../../../experiment/schema.ts";
import { sampleNamed } from "../../../samples/catalogue.ts";
import type { Source } from "../../../storage/files.ts";
import { baseName } from "../../../storage/storage.ts";
import { arrivalOf, localFiles, missingFiles, useStoredFiles } from "../stored-files.ts";
import { isArchive, isExperimentFile, isPhotoFile, readExperiment, tableAndTest } from "./arrivals.ts";
import { photoExperiment } from "./defaults.ts";
import { startDraft } from "./draft.ts";
import { attempt, currentExperiment, finish, reader } from "./session.ts";
import { isClaimed } from "./stray-drops.ts";

async function openPhoto(source: Source, signal: AbortSignal): Promise<void> {
  await reader.call("keepPhoto", source, { signal });
  await finish(photoExperiment(currentExperiment(), source), signal);
}

/** Stores those of the files that the experiment names, and opens it. */
async function openWith(experiment: Experiment, files: readonly File[], signal: AbortSignal): Promise<void> {
  const wanted = localFiles(experiment.problem);
  for (const file of files.filter(({ name }) => wanted.includes(name)))
    await reader.call("keepFile", arrivalOf(file), { signal });
  await finish(experiment, signal);
}

async function route(files: readonly File[], signal: AbortSignal): Promise<void> {
  const current = currentExperiment();
  const missing = missingFiles(current.problem, useStoredFiles.getState().files);
  const description = files.find(isExperimentFile);
  if (description) return openWith(await readExperiment(description), files, signal);
  if (files.some(({ name }) => missing.includes(name))) return openWith(current, files, signal);
  const mayHaveNames = files.length > 1 && !files.some(isPhotoFile);
  const names = mayHaveNames ? files[await reader.call("namesAmong", files, { signal })] : undefined;
  const tables = files.filter((each) => each !== names);
  const { file, test } = tableAndTest(tables) ?? {
    file: await reader.call("join", tables, { signal }),
    test: undefined,
  };
  const arrival = arrivalOf(file);
  if (isPhotoFile(file)) return openPhoto(arrival, signal);
  const members = isArchive(file) ? await reader.call("unbundle", file, { signal }) : undefined;
  if (members) return route(members, signal);
  startDraft({ file: arrival, test: test && arrivalOf(test), names: names && arrivalOf(names) });
}

export async function openFiles(files: readonly File[]): Promise<void> {
  if (files.length > 0 && !(await isClaimed(files)))
    attempt(files.map(({ name }) => name).join(", "), (signal) => route(files, signal));
}

/** A sample or a stored file. A sample needs no preview. */
export function openNamed(name: string): void {
  if (isPhotoFile({ name })) attempt(name, (signal) => openPhoto(name, signal));
  else startDraft({ file: name, read: sampleNamed(name)?.read }, sampleNamed(name) !== undefined);
}

/** Gives the experiment the file that it asks for, which may have been renamed since. */
export function supplyFile(wanted: string, file: File): void {
  const current = currentExperiment();
  const { problem } = current;
  if (!("file" in problem.data)) return;
  const { data } = problem;
  const renamed = (path: string) => (baseName(path) === wanted ? file.name : path);
  const paths = {
    file: renamed(data.file),
    ...(data.test && { test: renamed(data.test) }),
    ...(data.names && { names: renamed(data.names) }),
    ...(data.draw?.join && { draw: { ...data.draw, join: data.draw.join.map(renamed) } }),
  };
  const next = { ...current, problem: { ...problem, data: { ...data, ...paths } } };
  attempt(file.name, (signal) => openWith(next, [file], signal));
}
