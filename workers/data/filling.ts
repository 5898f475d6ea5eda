import { completedCsv, newRowsCsv, type Written } from "../../src/fit/export.ts";
import type { FillingApi } from "../../src/rpc/filling.ts";
import { openFile } from "../../src/storage/files.ts";
import { contentsOf, factsAbout, loadTable } from "../../src/storage/tables.ts";
import { fitted, readingOf } from "./fitted.ts";

export const filling: FillingApi = {
  facts: (reading) => factsAbout(reading),

  async remarks(request, call) {
    const loaded = await loadTable(readingOf(request.problem));
    const { model } = await fitted(request, call);
    let written: Written = { notes: [] };
    const onWritten = (said: Written) => {
      written = said;
    };
    const pieces =
      request.what === "rows"
        ? newRowsCsv(loaded, model, await contentsOf(await openFile(request.asked)), { onWritten })
        : completedCsv(loaded, model, { onWritten, write: "write" in request ? request.write : undefined });
    for (const _ of pieces) await call.checkpoint();
    return written;
  },
};
