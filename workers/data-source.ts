import type { DataSource } from "../src/experiment/load.ts";
import { InputError } from "../src/problems/input-error.ts";
import { openFile } from "./data/files.ts";

/** The files that the browser has stored, and the samples. */
export const storedSource: DataSource = async ({ file }) => {
  throw new InputError(`problem.data.file: no reader knows "${(await openFile(file)).name}"`);
};
