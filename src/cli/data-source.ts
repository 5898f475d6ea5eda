import type { DataSource } from "../experiment/load.ts";
import { InputError } from "../problems/input-error.ts";

/** Files on disk, named relative to `folder`. */
export function diskSource(folder: string): DataSource {
  return async ({ file }) => {
    throw new InputError(`problem.data.file: no reader knows "${file}" in ${folder}`);
  };
}
