// How a stored table is read. It needs none of the readers, so the page itself can recall what a worker found.
import type { Doubt } from "../data/advice.ts";
import type { ReadOptions } from "../data/options.ts";
import type { ProblemSpec } from "../experiment/problem-schema.ts";
import type { Observed } from "../experiment/validation/observed.ts";
import { takesLabels } from "../problems/losses/index.ts";
import { openFile, type Source } from "./files.ts";
import { derivedBefore } from "./storage.ts";

/** Everything that decides what comes out of a file. */
export interface Reading extends Pick<ProblemSpec, "kind" | "loss"> {
  readonly file: Source;
  readonly test?: Source;
  /** Names for the IDs. They only label, and change no number. */
  readonly names?: Source;
  readonly read?: ReadOptions;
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

/** Raise it whenever `Parsed` of tables.ts changes its form, or the readers their results. */
const PARSED_VERSION = 4;

/** Its files, and the key of whatever is derived from them. */
export async function openReading({ file, test, kind, loss, read = {} }: Reading) {
  const files = { file: await openFile(file), test: test ? await openFile(test) : undefined };
  const identities = [files.file, files.test].map((opened) => opened && [opened.name, opened.stamp]);
  const options = Object.entries(read)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => a.localeCompare(b));
  // Only the logistic loss changes what is read: it turns classes into ±1.
  return { ...files, key: JSON.stringify([PARSED_VERSION, identities, kind, takesLabels(loss), options]) };
}

interface Found {
  readonly doubts: Doubt[];
  readonly facts: TableFacts;
}

/** Undefined unless it has been stored. Asking costs far less than starting a worker. */
export async function recalled<Slot extends keyof Found>(slot: Slot, reading: Reading) {
  const opened = await openReading(reading).catch(() => undefined);
  return opened && derivedBefore<Found[Slot]>(opened.file.name, opened.key, slot);
}
