// Links as the first release wrote them, with the objectives that it computed for them.
import { readFileSync } from "node:fs";
import { column, exportedExperiment, openAtFullSpeed } from "./lab/support.ts";
import { expect, plotted, test } from "./support/index.ts";

const LINKS = JSON.parse(readFileSync("e2e/fixtures/release-links.json", "utf8"));

test("links of version 1 open whole, and give what they gave", async ({ page }) => {
  for (const { link, experiment, objectives, ranks } of LINKS) {
    await openAtFullSpeed(page, ranks ? `${link}&view.panels=spectrum` : `${link}&view.columns=true`);
    await expect.poll(() => exportedExperiment(page)).toMatchObject(experiment);
    await expect(page.locator(".experiment-faults")).toHaveCount(0);
    if (ranks)
      await expect.poll(async () => (await plotted(page, "spectrum"))[0]?.y.length).toBe(ranks.at(-1));
    else
      await expect
        .poll(async () =>
          (await column(page, "Objective").allInnerTexts()).map((text, i) => Number(text) / objectives[i]),
        )
        .toEqual(objectives.map(() => expect.closeTo(1, 4)));
  }
});
