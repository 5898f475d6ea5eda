import type { Doubt } from "../data/advice.ts";
import type { DataFile, ReadOptions } from "../data/options.ts";
import { type Loaded, readData } from "../data/read.ts";
import type { ProblemSpec } from "../experiment/problem-schema.ts";
import { type Observed, observedColumns } from "../experiment/validation/observed.ts";
import { hasEntries } from "../problems/dataset.ts";
import { takesLabels } from "../problems/losses/index.ts";
import { type OpenFile, openFile, type Source } from "./files.ts";
import { lastOne } from "./last.ts";
import { derivedOnce } from "./storage.ts";

/** Everything that decides what comes out of a file. */
export interface Reading extends Pick<ProblemSpec, "kind" | "loss"> {
  readonly file: Source;
  readonly test?: Source;
  /** Names for the IDs. They only label, and change no number. */
  readonly names?: Source;
  readonly read?: ReadOptions;
}

/** The part of a loaded file that can be stored and sent. */
export type Parsed = Omit<Loaded, "source">;

/** Raise it whenever `Parsed` changes its form, or the readers their results. */
const PARSED_VERSION = 4;

const lastLoaded = lastOne<Loaded>();
const lastParsed = lastOne<Parsed>();

export async function contentsOf({ name, bytes }: OpenFile): Promise<DataFile> {
  return { name, bytes: await bytes() };
}

async function open({ file, test, kind, loss, read = {} }: Reading) {
  const files = { file: await openFile(file), test: test ? await openFile(test) : undefined };
  const identities = [files.file, files.test].map((opened) => opened && [opened.name, opened.stamp]);
  const options = Object.entries(read)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => a.localeCompare(b));
  // Only the logistic loss changes what is read: it turns classes into ±1.
  return { ...files, key: JSON.stringify([PARSED_VERSION, identities, kind, takesLabels(loss), options]) };
}

/** Reads the files in full, as the exports need them. */
export async function loadTable(reading: Reading, onProgress?: (share: number) => void): Promise<Loaded> {
  const { file, test, key } = await open(reading);
  return lastLoaded(key, async () => {
    const files = { file: await contentsOf(file), test: test && (await contentsOf(test)) };
    return readData(files, reading, reading.read, onProgress);
  });
}

/** The numbers and names alone. A large file is parsed once, for all workers and later visits. */
export async function parsedTable(reading: Reading): Promise<Parsed> {
  const { file, key } = await open(reading);
  const parse = async () => {
    const { source: _source, ...parsed } = await loadTable(reading);
    return parsed;
  };
  return lastParsed(key, () => derivedOnce(file.name, key, parse));
}

/** Kept apart from the numbers, so that showing them does not load a large table once more. */
export async function doubtsAbout(reading: Reading): Promise<Doubt[]> {
  const { file, key } = await open(reading);
  return derivedOnce(file.name, key, async () => (await parsedTable(reading)).doubts, "doubts");
}

/** What the controls of a table need to know of it. */
export interface TableFacts {
  /** The columns that group the rows. */
  readonly groups: string[];
  /** Of each column of a completion, unless its values are labels. */
  readonly observed?: Observed[];
  /** Lines of triplets that give no value. */
  readonly blanks: number;
}

export async function factsAbout(reading: Reading): Promise<TableFacts> {
  const { file, key } = await open(reading);
  const find = async (): Promise<TableFacts> => {
    const { train, blanks = 0 } = await parsedTable(reading);
    if (!hasEntries(train)) return { groups: [], blanks };
    const observed = takesLabels(reading.loss) ? undefined : observedColumns(train);
    return { groups: train.groups?.map(({ column }) => column) ?? [], observed, blanks };
  };
  return derivedOnce(file.name, key, find, "facts");
}
