import type { Doubt } from "../data/advice.ts";
import type { DataFile } from "../data/options.ts";
import { type Loaded, readData } from "../data/read.ts";
import { observedColumns } from "../experiment/validation/observed.ts";
import { hasEntries } from "../problems/dataset.ts";
import { takesLabels } from "../problems/losses/index.ts";
import type { OpenFile } from "./files.ts";
import { lastOne } from "./last.ts";
import { openReading, type Reading, type TableFacts } from "./reading.ts";
import { derivedOnce } from "./storage.ts";

/** The part of a loaded file that can be stored and sent. */
export type Parsed = Omit<Loaded, "source">;

const lastLoaded = lastOne<Loaded>();
const lastParsed = lastOne<Parsed>();

export async function contentsOf({ name, bytes }: OpenFile): Promise<DataFile> {
  return { name, bytes: await bytes() };
}

/** Reads the files in full, as the exports need them. */
export async function loadTable(reading: Reading, onProgress?: (share: number) => void): Promise<Loaded> {
  const { file, test, key } = await openReading(reading);
  return lastLoaded(key, async () => {
    const files = { file: await contentsOf(file), test: test && (await contentsOf(test)) };
    return readData(files, reading, reading.read, onProgress);
  });
}

/** The numbers and names alone. A large file is parsed once, for all workers and later visits. */
export async function parsedTable(reading: Reading): Promise<Parsed> {
  const { file, key } = await openReading(reading);
  const parse = async () => {
    const { source: _source, ...parsed } = await loadTable(reading);
    return parsed;
  };
  return lastParsed(key, () => derivedOnce(file.name, key, parse));
}

/** Kept apart from the numbers, so that showing them does not load a large table once more. */
export async function doubtsAbout(reading: Reading): Promise<Doubt[]> {
  const { file, key } = await openReading(reading);
  return derivedOnce(file.name, key, async () => (await parsedTable(reading)).doubts, "doubts");
}

export async function factsAbout(reading: Reading): Promise<TableFacts> {
  const { file, key } = await openReading(reading);
  const find = async (): Promise<TableFacts> => {
    const { train, blanks = 0 } = await parsedTable(reading);
    if (!hasEntries(train)) return { groups: [], blanks };
    const observed = takesLabels(reading.loss) ? undefined : observedColumns(train);
    return { groups: train.groups?.map(({ column }) => column) ?? [], observed, blanks };
  };
  return derivedOnce(file.name, key, find, "facts");
}
