// What passes between the page and the data worker about how plausible a table's fills are.
import type { Written } from "../fit/export.ts";
import type { FitProgress } from "../fit/fit.ts";
import type { Reading, TableFacts } from "../storage/reading.ts";
import type { Call } from "./protocol.ts";
import type { Export, FitRequest } from "./results.ts";

export type FillingApi = {
  facts(reading: Reading): Promise<TableFacts>;
  /** What there is to say of a completed table, or of completed new rows. */
  remarks(request: FitRequest & Export, call: Call<FitProgress>): Promise<Written>;
};
