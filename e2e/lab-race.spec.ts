import {
  button,
  column,
  expectResultsOf,
  exportedExperiment,
  exposeWorkers,
  field,
  namesIn,
  openAtFullSpeed,
  SMALL,
  seriesIn,
  solveInNode,
  type,
  unfolded,
} from "./lab/support.ts";
import { expect, panel, reach, test } from "./support/index.ts";

test("keys reset, step and play, and the scrubber shows a past iterate", async ({ page }) => {
  await openAtFullSpeed(page);
  await expect(column(page, "Status").first()).toHaveText("converged");
  await page.keyboard.press("r");
  await expect(column(page, "Iterations")).toHaveText(["0", "0", "0"]);
  await page.keyboard.press("s");
  await page.keyboard.press("s");
  await expect(column(page, "Iterations")).toHaveText(["2", "2", "2"]);
  await expect(column(page, "Status").first()).toHaveText("paused");
  await page.keyboard.press(" ");
  await expect(column(page, "Status")).toHaveText(["converged", "converged", "converged"]);

  await page.getByRole("slider", { name: "Iteration" }).fill("3");
  await panel(page, "matrices").getByLabel("Solver on show").selectOption("AGM");
  await expect(panel(page, "matrices")).toContainText("AGM, iteration 3,");
  const { runs } = await solveInNode({ ...(await exportedExperiment(page)), stop: { maxIterations: 3 } });
  await expect
    .poll(async () => (await seriesIn(page, "spectrum", "after the threshold"))?.y)
    .toEqual(runs[2].singularValues.map((value) => expect.closeTo(value, 8)));
  expect(await namesIn(page, "spectrum")).toEqual(["after the threshold", "before the threshold", "truth"]);
});

test("a limit can be continued, and a pinned run stays for comparison", async ({ page }) => {
  await openAtFullSpeed(page, `${SMALL}&stop.maxIterations=6`);
  await expect(column(page, "Status").first()).toHaveText("reached the iteration limit");
  await button(page, "Continue").click();
  await expect(field(page, "Most iterations")).toHaveValue("12");
  await expectResultsOf(page, await exportedExperiment(page));

  const before = await seriesIn(page, "objective", "PGM");
  await (await unfolded(page, "button", "Pin run")).click();
  await type(page, "λ", 1);
  await expectResultsOf(page, await exportedExperiment(page));
  expect((await seriesIn(page, "objective", "PGM, pinned"))?.y).toEqual(before?.y);
  await page.getByLabel("Against", { exact: true }).selectOption("time");
  await expect(panel(page, "objective")).toContainText("solver time");
});

test("a run that diverges says why, and the defaults mend it", async ({ page }) => {
  await openAtFullSpeed(page);
  await button(page, "Options of PGM").click();
  await type(page, "Step", 8);
  await expect(column(page, "Status")).toHaveText(["diverged", "converged", "converged"]);
  await expect(page.getByText("Its step of 8 is not below 2/L = 2")).toBeVisible();
  await button(page, "Use its default options").click();
  await expect(column(page, "Status").first()).toHaveText("converged");
  await button(page, "Options of EGM").click();
  await type(page, "L₀", 1);
  await expect(panel(page, "objective")).toContainText("PGM and EGM coincide");
});

test("a method with no λ joins on the loss, and one that declines gives its reason", async ({ page }) => {
  await openAtFullSpeed(page, SMALL.replace("squared", "huber"));
  await page.getByLabel("Add").selectOption("geco");
  await page.getByLabel("Add").selectOption("svt");
  await expect(column(page, "Status")).toHaveText([...Array(4).fill("converged"), "declined"]);
  await expect(page.getByText(/no place for the huber loss/)).toBeVisible();
  await expect(page.getByText(/compared on the loss, the test error and the recovery error/)).toBeVisible();
  await expect.poll(() => namesIn(page, "loss")).toContain("GECO, rank increase");
  await expect.poll(() => namesIn(page, "recoveryError")).toContain("GECO");
  expect(await namesIn(page, "objective")).not.toContain("GECO");
});

test("a worker that dies is explained, and the run can be repeated", async ({ page }) => {
  await exposeWorkers(page);
  await openAtFullSpeed(page);
  await expect(column(page, "Status").first()).toHaveText("converged");
  await button(page, "Reset").click();
  await expect(column(page, "Iterations")).toHaveText(["0", "0", "0"]);
  // In one task: if the page heard of the death first, Play would start afresh and clear the notice.
  await button(page, "Play").evaluate((play) => {
    globalThis.killWorker(0);
    play.click();
  });
  await expect(page.getByText("A worker stopped")).toBeVisible();
  await button(page, "Run again").click();
  await expectResultsOf(page, await exportedExperiment(page));
});

test("long work shows its progress and can be cancelled", async ({ page }) => {
  await openAtFullSpeed(
    page,
    SMALL.replace("rows=24&cols=20", "rows=1500&cols=1500").replace("0.2", "0.0001"),
  );
  await expect(page.getByRole("progressbar", { name: /Preparing|Solving/ })).toBeVisible();
  await button(page, "Cancel").click();
  await expect(column(page, "Status")).toHaveText(["cancelled", "cancelled", "cancelled"]);
  await page.goto(SMALL);
  await expectResultsOf(page, await exportedExperiment(page));
});

test("dropped ratings give a falling curve from Auto", async ({ page }) => {
  await openAtFullSpeed(page);
  await expect(column(page, "Status").first()).toHaveText("converged");
  const dataTransfer = await page.evaluateHandle(() => {
    const cells = Array.from({ length: 1200 }, (_, cell) => [cell % 40, Math.floor(cell / 40)]);
    const lines = cells
      .filter(([i, j]) => (i * i + 7 * j) % 5 < 3)
      .map(([i, j]) => `u${i},m${j},${1 + ((i * j) % 5)}`);
    const transfer = new DataTransfer();
    transfer.items.add(new File([["user,item,rating", ...lines].join("\n")], "ratings.csv"));
    return transfer;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await page.getByRole("dialog").locator("button.primary").click();
  await expect(column(page, "Status")).toHaveText(["converged"]);
  await expect(async () => {
    const y = (await seriesIn(page, "objective", "Auto"))?.y ?? [];
    expect(y[y.length - 1] / y[0]).toBeLessThan(1e-3);
  }).toPass({ timeout: 30_000 });
});

test("Huber's δ is advised and dropped with the loss, and ADMM brings its residuals", async ({ page }) => {
  await openAtFullSpeed(page, `${SMALL.replace("squared", "huber")}&problem.delta=500&solvers=egm+admm`);
  await page.getByRole("button", { name: /^Use δ/ }).click();
  await expect(field(page, "Huber’s δ")).toHaveValue(/^0\./);
  await expect(page.getByRole("img", { name: /Sparse/ })).toBeVisible();
  await expect.poll(() => namesIn(page, "dualResidual")).toEqual(["ADMM"]);
  await (await reach(page.getByLabel("Loss", { exact: true }))).selectOption("squared");
  await expect(page).toHaveURL(/loss=squared(?!.*delta)/);
});

test("own methods race together, and one that fails gives its message", async ({ page }) => {
  const code = encodeURIComponent('function* solve({ start }) { yield start; throw new Error("my slip"); }');
  await openAtFullSpeed(page, `${SMALL}&solvers=custom+egm&custom.code=${code}`);
  await button(page, "Run this code").click();
  await page.getByLabel("Add").selectOption("custom");
  await expect(column(page, "Status")).toHaveText(["failed", "converged", "converged"]);
  await panel(page, "results").getByText("failed").focus();
  await expect(panel(page, "results")).toContainText("my slip");
  await expect.poll(async () => (await seriesIn(page, "rank", "Your method 2"))?.y.length).toBeGreaterThan(9);
});
