// Names for IDs, and the questions about ratings that are answered with them.
import { namesIdsOf, readLabels } from "../../src/data/labels.ts";
import { type NamedSides, namedSides } from "../../src/experiment/factors/sides.ts";
import { requireUnseen } from "../../src/fit/factors/named.ts";
import { favouritesOf } from "../../src/fit/factors/unseen.ts";
import type { ResultsApi } from "../../src/rpc/results.ts";
import { openFile } from "../../src/storage/files.ts";
import { labelsOf } from "../../src/storage/labels.ts";
import { lastOne } from "../../src/storage/last.ts";
import { contentsOf, loadTable, parsedTable } from "../../src/storage/tables.ts";
import { fitted, readingOf } from "./fitted.ts";
import { importing } from "./importing.ts";

const lastSides = lastOne<NamedSides>();

export const naming: Pick<ResultsApi, "namesAmong" | "keepNames" | "favourites"> = {
  async namesAmong(files) {
    const all = await Promise.all(files.map(async (file) => contentsOf(await openFile({ file, stamp: "" }))));
    return all.findIndex((file) => all.some((table) => table !== file && namesIdsOf(file, table)));
  },

  async keepNames({ reading, names }) {
    readLabels(await loadTable(reading), await contentsOf(await openFile(names)));
    await importing.keepFile(names);
  },

  async favourites({ row, count, ...request }, call) {
    const { problem, stamp } = request;
    const reading = readingOf(problem);
    const parsed = await parsedTable(reading);
    const sides = await lastSides(JSON.stringify([reading, problem.data.names, stamp]), async () =>
      namedSides(parsed.train, parsed.names, await labelsOf(reading, problem.data.names)),
    );
    return favouritesOf((await fitted(request, call)).model, requireUnseen(parsed), sides, row, count);
  },
};
