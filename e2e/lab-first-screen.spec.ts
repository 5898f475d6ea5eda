import { DEFAULT_EXPERIMENT } from "../src/lessons/examples/races.ts";
import {
  button,
  column,
  expectResultsOf,
  exportedExperiment,
  field,
  namesIn,
  openAtFullSpeed,
  SMALL,
  seriesIn,
  type,
  unfolded,
} from "./lab/support.ts";
import { expect, expectAccessible, panel, test } from "./support/index.ts";

test("the opening race agrees with the core, and its rates with the theory", async ({ page }) => {
  await page.goto("");
  await page.getByLabel("Speed").selectOption("Full speed");
  await expectResultsOf(page, DEFAULT_EXPERIMENT);
  expect(await namesIn(page, "objective")).toEqual(["PGM", "EGM", "AGM"]);

  await button(page, "All columns").click();
  const rates = (name) => panel(page, "results").getByRole("row", { name }).locator("td:nth-child(n+8)");
  await expect(rates("PGM").nth(1)).toHaveText(/^0\.\d+$/);
  const [fitted, predicted] = (await rates("PGM").allInnerTexts()).map(Number);
  expect(Math.abs(fitted - predicted)).toBeLessThan(0.03);
  await rates("AGM").getByText("none").focus();
  await expect(page.getByText(/momentum keeps growing/)).toBeVisible();
  await expect(page.getByRole("link", { name: "To the lesson" }).first()).toHaveAttribute(
    "href",
    /linear-conv/,
  );

  for (const name of ["Bounds", "Predicted"]) await (await unfolded(page, "checkbox", name)).check();
  await expect(panel(page, "objective")).toContainText(`PGM predicted rate ${predicted.toFixed(3)}`);
  await expect(panel(page, "objective")).toContainText("AGM bound, 1/k²");
  await button(page, "Duality gap").click();
  await expect.poll(async () => (await seriesIn(page, "gap", "PGM"))?.y.at(-1)).toBeLessThan(1e-2);
  await expectAccessible(page);
});

test("a change takes an example's note out of the link, and leaves a teacher's", async ({ page }) => {
  await page.goto("");
  await type(page, "λ/λmax", 0.5);
  await expect(page.getByText("Before your change.")).toBeVisible();
  expect((await exportedExperiment(page)).note).toBeUndefined();
  await button(page, "Restore").click();
  await expect(field(page, "λ/λmax")).toHaveValue("0.05");

  await openAtFullSpeed(page, `${SMALL}&note.text=Find+the+best+step`);
  await expect(field(page, "λ/λmax")).toHaveValue("0.2");
  await type(page, "λ/λmax", 0.5);
  await expect(page).toHaveURL(/ofMax=0.5/);
  await expect(page.getByText("Find the best step")).toBeVisible();
});

test("a zoom stays while the run streams in, until it is reset", async ({ page }) => {
  await page.goto(`${SMALL}&stop.maxIterations=100000&pgm.step=0.001`);
  const chart = panel(page, "objective").locator(".chart-plot");
  const range = () => chart.evaluate(({ layout }) => layout.xaxis.range);
  const reached = async () => Number((await column(page, "Iterations").first().innerText()).replace(",", ""));
  await expect.poll(async () => (await seriesIn(page, "objective", "PGM"))?.x.length).toBeGreaterThan(5);
  const { x, y, width, height } = await chart.boundingBox();
  await page.mouse.move(x + 0.3 * width, y + 0.1 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.6 * width, y + 0.6 * height, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await range())[0]).toBeGreaterThan(1);
  const [zoomed, then] = [await range(), await reached()];
  await expect.poll(reached).toBeGreaterThan(then + 20);
  expect(await range()).toEqual(zoomed);
  await panel(page, "objective").locator(".chart-area").dblclick();
  await expect.poll(async () => (await range())[1]).toBeGreaterThan(then + 20);
});

test("a running race is sketched where Plotly then draws it", async ({ page }) => {
  await page.goto(`${SMALL}&stop.maxIterations=100000&pgm.step=0.001`);
  const plot = panel(page, "objective");
  await expect.poll(async () => (await seriesIn(page, "objective", "PGM"))?.x.length).toBeGreaterThan(40);
  await expect(plot.locator(".chart-sketch")).toBeVisible();
  await button(page, "Pause").click();
  await expect(plot.locator(".chart-sketch")).toBeHidden();
  const opacitiesUnderLine = () =>
    plot.evaluate((frame) => {
      const [canvas, line] = [".chart-sketch", ".js-line"].map((part) => frame.querySelector(part));
      const { left, top } = frame.querySelector(".chart-plot").getBoundingClientRect();
      return [0.2, 0.5, 0.8].map((share) => {
        const { x, y } = line
          .getPointAtLength(share * line.getTotalLength())
          .matrixTransform(line.getScreenCTM());
        return canvas.getContext("2d").getImageData(x - left, y - top, 1, 1).data[3];
      });
    });
  await expect.poll(async () => Math.min(...(await opacitiesUnderLine()))).toBeGreaterThan(200);
});
