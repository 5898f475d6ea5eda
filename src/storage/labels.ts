import { readLabels } from "../data/labels.ts";
import type { Names } from "../data/names.ts";
import { openFile } from "./files.ts";
import type { Reading } from "./reading.ts";
import { contentsOf, loadTable } from "./tables.ts";

/** What a table's file of names calls its rows and columns. Nothing without such a file. */
export async function labelsOf(reading: Reading, names: string | undefined): Promise<Names> {
  return names ? readLabels(await loadTable(reading), await contentsOf(await openFile(names))) : {};
}
