// A table's way from the preview, through the user's corrections, into the experiment.

import { type Doubt, type Fix, type ReadError, withFix } from "../../../data/advice.ts";
import type { ReadOptions } from "../../../data/options.ts";
import { isAbort, messageOf } from "../../../rpc/errors.ts";
import type { Reading } from "../../../storage/reading.ts";
import { arrivalOf } from "../stored-files.ts";
import { nameOf, rereadExperiment, tableExperiment } from "./defaults.ts";
import { currentExperiment, finish, latest, reader } from "./session.ts";
import { currentDraft, show, updateDraft } from "./state.ts";

/** An error from a worker keeps its fields, though not its class. */
export function faultOf(error: unknown): Doubt {
  return { text: messageOf(error), fixes: (error as Partial<ReadError>).fixes ?? [] };
}

function fail(error: unknown): void {
  if (!isAbort(error)) updateDraft({ fault: faultOf(error), isAccepted: false });
}

async function keep(): Promise<void> {
  const draft = currentDraft();
  if (!draft?.contents || !draft.isAccepted) return;
  const signal = latest.next();
  const { reading, contents, isRereading } = draft;
  const next =
    (isRereading && rereadExperiment(currentExperiment(), reading)) ||
    tableExperiment(currentExperiment(), reading, contents, await reader.call("start", reading, { signal }));
  if (reading.names) await reader.call("keepNames", { reading, names: reading.names }, { signal });
  await reader.call("keepTable", reading, { signal });
  await finish(next, signal);
}

async function read(asked: Reading, guess = false): Promise<void> {
  const signal = latest.next();
  updateDraft({ reading: asked, progress: undefined, contents: undefined, fault: undefined });
  const { reading, preview } = await reader.call("preview", { reading: asked, guess }, { signal });
  updateDraft({ reading, preview });
  const onUpdate = (progress: number) => updateDraft({ progress });
  updateDraft({ contents: await reader.call("check", reading, { signal, onUpdate }) });
  await keep();
}

/** Shows a new table, as the kind of problem that it looks like. */
export function startDraft(
  files: Pick<Reading, "file" | "test" | "names" | "read">,
  isAccepted = false,
): void {
  const reading: Reading = { ...files, kind: "completion", loss: "squared" };
  show({ step: "draft", draft: { reading, isRereading: false, isAccepted } });
  read(reading, true).catch(fail);
}

export function startRereading(fix?: Fix): void {
  const { kind, loss, data } = currentExperiment().problem;
  if (!("file" in data)) return;
  const reading = {
    kind,
    loss,
    file: data.file,
    test: data.test,
    names: data.names,
    read: fix ? withFix(data.read ?? {}, fix) : data.read,
  };
  show({ step: "draft", draft: { reading, isRereading: true } });
  read(reading).catch(fail);
}

export function correct(change: Partial<Reading>): void {
  const draft = currentDraft();
  if (!draft) return;
  updateDraft({ isAccepted: false });
  read({ ...draft.reading, ...change }).catch(fail);
}

export function correctOptions(change: ReadOptions): void {
  correct({ read: { ...currentDraft()?.reading.read, ...change } });
}

export function applyFix(fix: Fix): void {
  correct({ read: withFix(currentDraft()?.reading.read ?? {}, fix) });
}

export function addTestFile(file: File): void {
  const draft = currentDraft();
  // Files are stored by name, and train/data.csv must not be replaced by test/data.csv.
  const clashes = draft && nameOf(draft.reading.file) === file.name;
  try {
    correct({ test: arrivalOf(clashes ? new File([file], `test-${file.name}`) : file) });
  } catch (error) {
    fail(error);
  }
}

export function accept(): void {
  updateDraft({ isAccepted: true, fault: undefined });
  keep().catch(fail);
}
