import { collect } from "../src/experiment/collect.ts";
import { parseExperiment } from "../src/experiment/schema.ts";
import { exportedPanel } from "./support/export.ts";
import { expect, expectAccessible, panel, plotted, test } from "./support/index.ts";

const PROBLEM =
  "v=1&kind=completion&loss=squared&rows=15&cols=15&rank=2&theta=0.6&seed=1&lambda.ofMax=0.1&solvers=pgm";
const link = (over, more = "") =>
  `#/sweep?${PROBLEM}&sweep.over=${encodeURIComponent(JSON.stringify(over))}${more}`;
const finished = (page) =>
  expect(page.getByText(/All [\d,]+ cells are done/)).toBeVisible({ timeout: 90_000 });
const named = async (page, id, name) => (await plotted(page, id)).find((series) => series.name === name);

test("one field gives curves and a median with its band, and diverged runs are marked", async ({ page }) => {
  const [steps, seeds] = [
    [0.5, 1, 1.5, 4],
    [1, 2, 3],
  ];
  const over = [{ field: "solvers.0.step", values: steps }];
  await page.goto(link(over, `&sweep.seeds=[${seeds}]`));
  await finished(page);
  const problem = { kind: "completion", data: { synthetic: { rows: 15, cols: 15, rank: 2, theta: 0.6 } } };
  const cells = await collect(
    parseExperiment({
      version: 1,
      problem,
      lambda: { ofMax: 0.1 },
      solvers: [{ method: "pgm" }],
      sweep: { over, seeds },
    }),
  );
  const medians = [0, 1, 2].map(
    (at) =>
      cells
        .slice(3 * at, 3 * at + 3)
        .map(({ runs }) => runs[0].iterations)
        .sort((a, b) => a - b)[1],
  );
  await expect.poll(() => named(page, "summary", "PGM")).toMatchObject({ x: [0.5, 1, 1.5], y: medians });
  expect((await named(page, "summary", "diverged")).x).toEqual([4]);
  expect((await named(page, "summary", "PGM: band")).x).toHaveLength(6);
  await expect
    .poll(async () => (await plotted(page, "curves")).map(({ name }) => name))
    .toEqual(steps.map((step) => `step = ${step}`));
  await expectAccessible(page);

  await page.getByLabel("Measure").selectOption("rate");
  await expect.poll(() => named(page, "summary", "PGM, predicted")).toBeDefined();
  const [fitted, predicted] = [
    await named(page, "summary", "PGM"),
    await named(page, "summary", "PGM, predicted"),
  ];
  expect(fitted.y).toEqual(predicted.y.slice(0, 3).map((rate) => expect.closeTo(rate, 1)));
});

test("a button beside a control sweeps it, a second gives a heatmap, and a cell opens in the Lab", async ({
  page,
}) => {
  await page.goto(`#/lab?${PROBLEM}`);
  await page.locator('[data-field="problem.data.synthetic.theta"]').click();
  await expect(page).toHaveURL(/#\/sweep\?/);
  await finished(page);
  await page.locator('[data-field="problem.data.synthetic.rank"]').click();
  await page.getByLabel("Measure").selectOption("recovery");
  await expect(panel(page, "heatmap")).toContainText("Recovery error");
  await finished(page);
  await plotted(page, "heatmap");
  const area = panel(page, "heatmap").locator(".chart-area");
  const { width } = await area.boundingBox();
  await area.click({ position: { x: width - 25, y: 20 } });
  await expect(page.getByLabel("At θ").locator(":checked")).toHaveText("1");

  const csv = await exportedPanel(page, "heatmap", "CSV");
  const rank = await page.getByLabel("and true rank").locator(":checked").innerText();
  expect(String(csv)).toContain(`\n1,${rank},0.`);

  await page.getByRole("link", { name: "Open this cell in the Lab" }).click();
  await expect(page).toHaveURL(new RegExp(`#/lab\\?.*rank=${rank}&theta=1&`));
  expect(page.url()).not.toContain("sweep");
});

test("a cancelled sweep keeps its cells and carries on, and a wrong field is explained", async ({ page }) => {
  const seeds = Array.from({ length: 100 }, (_, i) => i);
  await page.goto(
    link([{ field: "solvers.0.step", values: seeds.map((i) => 0.01 + i / 1e4) }], `&sweep.seeds=[${seeds}]`),
  );
  const count = async () =>
    Number(/(\d+) of 10,000/.exec(await page.locator(".job-status").innerText())?.[1] ?? 0);
  await expect.poll(count).toBeGreaterThan(1);
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByText(/Cancelled with/)).toBeVisible();
  const kept = await count();
  await page.getByRole("button", { name: "Continue" }).click();
  expect(await count()).toBeGreaterThanOrEqual(kept);
  await expect.poll(count).toBeGreaterThan(kept);

  await page.goto(link([{ field: "solvers.0.stepp", values: [1] }]));
  await expect(page.getByRole("alert")).toContainText("stepp: unknown field");
});

test("one button races the Lab's solvers over seeds, against work, and a reading opens its own seed", async ({
  page,
}) => {
  await page.goto(`#/lab?${PROBLEM}+egm&egm.L0=0.01`);
  await page.getByRole("button", { name: "Over 10 seeds" }).click();
  await finished(page);
  await page.getByLabel("Against", { exact: true }).selectOption("svds");
  // EGM rejects seven trials in its first iteration.
  await expect.poll(async () => (await named(page, "race", "EGM"))?.x[1]).toBeGreaterThan(5);
  expect((await named(page, "race", "PGM")).x.slice(0, 3)).toEqual([0, 1, 2]);
  expect(await named(page, "race", "PGM: band")).toBeDefined();

  const reading = page.locator(".sweep-reading").first();
  const [, median, seed, own = median] = /: ([\d.]+) open seed (\d+)(?: \((\d+)\))?/.exec(
    await reading.innerText(),
  );
  await reading.getByRole("link").click();
  await expect(page).toHaveURL(new RegExp(`#/lab\\?.*seed=${seed}&`));
  await expect(panel(page, "results").getByRole("row", { name: /PGM/ })).toContainText(`converged${own}`);
});

test("the Sweep tab takes the Lab's race along, and typing one end of a range leaves the other", async ({
  page,
}) => {
  await page.goto(`#/lab?${PROBLEM}`);
  await plotted(page, "objective");
  await page.getByRole("link", { name: "Sweep", exact: true }).click();
  await expect(page).toHaveURL(/#\/sweep\?.*rows=15/);
  await page.goto(link([{ field: "solvers.0.step", values: [0.5, 0.75, 1] }]));
  for (const from of ["1", "1.5"]) {
    await page.getByLabel("From").fill(from);
    await page.getByLabel("From").press("Enter");
    await expect(page.getByLabel("To", { exact: true })).toHaveValue("1");
  }
  await expect.poll(() => decodeURIComponent(page.url())).toContain("[1.5,1.25,1]");
});

test("a third swept setting, which only a file or a link can bring, has its controls too", async ({
  page,
}) => {
  await page.goto(
    link([
      { field: "solvers.0.step", values: [0.5, 1] },
      { field: "solvers.0.momentum", values: [0, 0.2] },
      { field: "lambda.ofMax", values: [0.1, 0.2] },
    ]),
  );
  const to = page.getByRole("group", { name: "Swept setting 3" }).getByLabel("To", { exact: true });
  await to.fill("0.3");
  await to.press("Enter");
  await expect.poll(() => decodeURIComponent(page.url())).toContain("[0.1,0.3]");
});
