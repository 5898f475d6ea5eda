import type { Page } from "@playwright/test";
import { expect, expectAccessible, panel, plotted, test } from "./support/index.ts";

const PROBLEM = "v=1&kind=completion&loss=squared&rows=20&cols=20&rank=2&theta=0.7&noise=0.5&seed=1";
const SMALL = `#/path?${PROBLEM}&path.count=12&solvers=trust-region&view.panels=errors,rank,by-rank,iterations`;

const series = async (page: Page, id: string, name: string) =>
  (await plotted(page, id)).find((each) => each.name === name) ?? { x: [], y: [] };
const scrubber = (page: Page) => page.getByRole("slider", { name: "λ on show" });
const rankOnShow = async (page: Page) => Number(await page.getByLabel("rank on show").inputValue());
const finished = (page: Page) =>
  expect(page.locator(".path-status [data-status=done]")).toBeVisible({ timeout: 90_000 });

test("opens on a certified path with a clear best λ, and dragging λ changes the rank", async ({ page }) => {
  await page.goto("#/path");
  await finished(page);
  await expect(page.locator("[data-panel]")).toHaveCount(4);
  await expect(panel(page, "errors")).toContainText("The test part has no noise");
  for (const name of ["Rank", "Spectrum", "Duality gap", "Iterations"])
    await page.getByRole("button", { name, exact: true }).click();
  await expect.poll(async () => (await series(page, "iterations", "warm restart")).x.length).toBe(60);
  const ranks = await series(page, "rank", "rank");
  const errors = (await series(page, "errors", "test, without noise")).y;
  const least = Math.min(...errors);
  expect(Math.min(errors[0], errors[errors.length - 1])).toBeGreaterThan(1.15 * least);
  expect(await rankOnShow(page)).toBe(ranks.y[errors.indexOf(least)]);
  expect(Math.max(...(await series(page, "gap", "converged")).y)).toBeLessThanOrEqual(1e-5);
  expect((await plotted(page, "iterations")).map(({ name }) => name)).toEqual(["warm restart", "predictor"]);

  expect((await plotted(page, "values")).length).toBe(Math.max(...ranks.y));
  await panel(page, "values").scrollIntoViewIfNeeded();
  const box = await panel(page, "values").locator(".chart-area").boundingBox();
  const picture = () =>
    panel(page, "matrices")
      .locator("canvas")
      .nth(1)
      .evaluate((canvas) => canvas.toDataURL());
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width - 1, box.y + box.height / 2, { steps: 3 });
  await expect.poll(() => rankOnShow(page)).toBe(0);
  const blank = await picture();
  await page.mouse.move(box.x + 1, box.y + box.height / 2, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => rankOnShow(page)).toBe(ranks.y.at(-1));
  await expect.poll(async () => (await series(page, "spectrum", "estimate")).y.length).toBe(ranks.y.at(-1));
  await expect.poll(picture).not.toBe(blank);
  await expectAccessible(page);
});

test("the arrow keys move λ, the link keeps it, and the Lab opens at it", async ({ page }) => {
  await page.goto(SMALL);
  await finished(page);
  const ranks = await series(page, "rank", "rank");
  await scrubber(page).press("End");
  await expect.poll(() => rankOnShow(page)).toBe(0);
  await page.locator("h1").evaluate(() => document.activeElement.blur());
  for (let k = 0; k < 5; k++) await page.keyboard.press("ArrowLeft");
  await expect.poll(() => rankOnShow(page)).toBe(ranks.y[5]);
  const inLink = (name: string) => Number(new URLSearchParams(page.url().split("?")[1]).get(name));
  await expect.poll(() => inLink("view.at") / ranks.x[5]).toBeCloseTo(1, 4);

  await page.reload();
  await finished(page);
  expect(await rankOnShow(page)).toBe(ranks.y[5]);
  await page.getByRole("link", { name: "Open this λ in the Lab" }).click();
  await expect(page).toHaveURL(/#\/lab\?.*rows=20/);
  expect(inLink("lambda") / ranks.x[5]).toBeCloseTo(1, 9);
  await page.goto(`${page.url()}&view.panels=all`);
  await expect.poll(async () => (await series(page, "rank", "Trust region")).y.at(-1)).toBe(ranks.y[5]);
});

test("the grid follows its controls, and GECO is laid over the path", async ({ page }) => {
  await page.goto(SMALL);
  await page.getByText("Grid of λ").click();
  for (const [name, value] of [
    ["First λ", "8"],
    ["Last λ", "1"],
    ["Values of λ", "4"],
  ]) {
    const field = page.getByLabel(name, { exact: true }).first();
    await field.fill(value);
    await field.press("Enter");
  }
  const grid = [8, 4, 2, 1].map((value) => expect.closeTo(value, 9));
  await expect.poll(async () => (await series(page, "rank", "rank")).x).toEqual(grid);
  await page.getByText("Ratio", { exact: true }).click();
  await expect(page).toHaveURL(/path\.ratio=0\.5/);

  await page.getByLabel("Lay GECO over the path").check();
  await expect.poll(async () => (await series(page, "by-rank", "GECO")).x.length).toBe(11);
  const { y } = await series(page, "by-rank", "GECO");
  expect(y[2]).toBeLessThan(Math.min(y[0], y[10]));
  expect((await series(page, "rank", "rank")).x).toEqual(grid);
});

test("a cancelled path keeps its points, and carries on from them", async ({ page }) => {
  await page.goto(`#/path?${PROBLEM.replaceAll("=20", "=200")}&path.count=2000&solvers=trust-region`);
  const count = async () =>
    Number(/(\d+) of 2000/.exec(await page.locator(".path-status").innerText())?.[1] ?? 0);
  await expect.poll(count).toBeGreaterThan(2);
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByText(/Cancelled with/)).toBeVisible();
  const kept = await count();
  expect(kept).toBeLessThan(2000);
  await expect.poll(async () => (await series(page, "errors", "test")).y.length).toBeGreaterThan(2);
  await scrubber(page).press("Home");
  expect(await rankOnShow(page)).toBeGreaterThan(0);
  expect(await count()).toBe(kept);
  await page.getByRole("button", { name: "Continue" }).click();
  await expect.poll(count).toBeGreaterThan(kept);
});

test("a grid that does not fall is explained", async ({ page }) => {
  await page.goto(`${SMALL}&path.to=2`);
  await page.getByText("Grid of λ").click();
  await page.getByLabel("First λ").fill("1");
  await page.getByLabel("First λ").press("Enter");
  await expect(page.getByRole("alert")).toContainText("“First λ” (1) must be above “Last λ” (2)");
  await page.goto(`${SMALL}&path.to=1e6`);
  await expect(page.getByText(/path\.to: must be below the first λ/)).toBeVisible();
});

test("a further solver and a cold start are compared along the path", async ({ page }) => {
  await page.goto(`${SMALL.replace("trust-region", "pgm+agm")}&path.strategy=cold`);
  await finished(page);
  const total = async (name) =>
    (await series(page, "iterations", name)).y.reduce((sum, count) => sum + count, 0);
  await expect.poll(() => total("warm restart")).toBeGreaterThan(0);
  expect(await total("cold start")).toBeGreaterThan(await total("warm restart"));
  const [own, other] = [await series(page, "errors", "test"), await series(page, "errors", "AGM")];
  expect(other.y).toEqual(own.y.map((error) => expect.closeTo(error, 2)));
});

test("the degrees of freedom lead to a λ by SURE, which is nearly the best", async ({ page }) => {
  await page.goto(`#/path?${PROBLEM}&path.count=12&path.degreesOfFreedom=true&solvers=auto`);
  await finished(page);
  const [freedom, parameters] = await plotted(page, "freedom");
  expect(freedom.y.length).toBe(12);
  expect(freedom.y.filter((value, k) => value > parameters.y[k])).toEqual([]);
  const [sure, test] = [await series(page, "criteria", "SURE"), await series(page, "errors", "test")];
  expect(test.y[sure.y.indexOf(Math.min(...sure.y))]).toBeLessThan(1.1 * Math.min(...test.y));
  await expect(panel(page, "criteria")).toContainText("SURE chooses λ");
});
