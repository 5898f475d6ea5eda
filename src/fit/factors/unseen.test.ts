import { expect, test } from "vitest";
import { read } from "../../data/testing/files.ts";
import { predictRow } from "../model.ts";
import { fitted, lowRankTable, rowsOf } from "../testing/fits.ts";
import { topCsv } from "./named.ts";

test("each row's top items are unseen and its best, in the same order under a bound that ties them", async () => {
  const { text, seen } = lowRankTable({ rows: 12, cols: 20 });
  const loaded = read(text);
  const { model } = await fitted(loaded, { lambda: 0.5 });
  const labels = { cols: seen[0].map((_, j) => `=film ${j}`) };
  const [header, ...lines] = rowsOf(topCsv(loaded, model, labels, 3));
  expect(header).toEqual(["row", "place", "column", "name", "prediction"]);
  const wanted = seen.flatMap((values, i) => {
    const predictions = predictRow(model, i);
    const unseen = [...values.keys()].filter((j) => values[j] === null);
    const best = unseen.sort((a, b) => predictions[b] - predictions[a]).slice(0, 3);
    return best.map((j, k) => [
      `r${i}`,
      String(k + 1),
      `c${j}`,
      `'=film ${j}`,
      expect.closeTo(predictions[j], 5),
    ]);
  });
  expect(lines.map((cells) => cells.with(4, Number(cells[4])))).toEqual(wanted);

  const capped = (await fitted(loaded, { lambda: 0.5, atMost: -5 })).model;
  expect(rowsOf(topCsv(loaded, capped, labels, 3)).slice(1)).toEqual(
    lines.map((cells) => cells.with(4, "-5")),
  );
});
