import { once } from "node:events";
import { createServer } from "node:http";
import { exportedPanel } from "./support/export.ts";
import { expect, expectAccessible, panel, reach, test } from "./support/index.ts";
import { expectFallingCurves, SMALL_LAB } from "./support/lab.ts";

const button = (within, name) => within.getByRole("button", { name, exact: true });
const lambdaField = (page) => page.getByRole("textbox", { name: "λ", exact: true, includeHidden: true });

test("an unknown route says so, and a tab returns to its view's experiment", async ({ page }) => {
  await page.goto(SMALL_LAB);
  await expect(lambdaField(page)).toHaveValue("1");
  await page.goto("#/nowhere");
  await expect(page.getByRole("heading", { name: "There is no such page" })).toBeVisible();
  await page.getByRole("link", { name: "Lab", exact: true }).click();
  await expect(page).toHaveURL(/rows=20/);
  await page.goBack();
  await expect(page.getByText("“nowhere”")).toBeVisible();
});

test("presenting by keyboard: larger type, thicker lines, full screen, a theme that lasts", async ({
  page,
}) => {
  await page.goto(SMALL_LAB);
  await expectFallingCurves(page);
  const plot = panel(page, "objective");
  const pixels = (selector, property) =>
    plot.evaluate(
      (frame, [s, p]) => Number.parseFloat(getComputedStyle(frame.querySelector(s))[p]),
      [selector, property],
    );
  await expect(plot.locator(".js-line").first()).toBeVisible();
  const [type, line] = [await pixels(".xtick text", "fontSize"), await pixels(".js-line", "strokeWidth")];
  await page.keyboard.press("p");
  await expect.poll(() => pixels(".xtick text", "fontSize")).toBeGreaterThan(1.2 * type);
  await expect.poll(() => pixels(".js-line", "strokeWidth")).toBeGreaterThan(1.5 * line);

  await page.keyboard.press("f");
  await expect.poll(() => pixels(".main-svg", "width")).toBeGreaterThan(1200);
  await expect(page.getByRole("navigation")).toBeHidden();
  await expect(plot.getByRole("button", { name: /^Step/ })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("navigation")).toBeVisible();

  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText(/Space.*Presenter mode/);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.keyboard.press("t");
  await page.reload();
  await expect(page.locator("html[data-presenting]")).toHaveAttribute("data-theme", "dark");
});

test("a plot gives its numbers as a table, and exports as SVG, PNG, CSV and LaTeX", async ({ page }) => {
  await page.goto(SMALL_LAB);
  await expectFallingCurves(page);
  const exported = async (id, format) => (await exportedPanel(page, id, format)).toString("latin1");
  expect(await exported("objective", "SVG")).toMatch(/^<svg.*data-series="AGM"/s);
  expect(await exported("objective", "CSV")).toMatch(/PGM.*\d\.\d{8}/s);
  expect(await exported("results", "LaTeX")).toMatch(/begin\{tabular\}.*PGM &/s);
  expect(await exported("matrices", "SVG")).toMatch(/^<svg.*data:image\/png.*Estimate/s);
  for (const id of ["objective", "matrices"]) expect(await exported(id, "PNG")).toMatch(/^\x89PNG.{5000}/s);

  await button(panel(page, "objective"), "Show the numbers").click();
  await expect(panel(page, "objective").getByRole("table")).toContainText(/PGM.*\d/);
});

test("a number field refuses a bad value and keeps the experiment", async ({ page }) => {
  await page.goto(SMALL_LAB);
  await (await reach(lambdaField(page))).fill("lots");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("Type a number");
  await page.keyboard.press("Escape");
  await expect(lambdaField(page)).toHaveValue("1");
});

test("the Share dialog makes a link that locks and hides, through changes and reloads", async ({ page }) => {
  await page.goto(SMALL_LAB);
  await expectFallingCurves(page);
  await page.getByRole("button", { name: "Duality gap", exact: true }).last().click();
  await button(page, "Share").click();
  const dialog = page.getByRole("dialog");
  const choose = (name, choice) =>
    dialog.getByRole("group", { name, exact: true }).getByLabel(choice).check();
  await dialog.getByText("Lock or hide controls").click();
  await choose("Problem (all)", "Locked");
  await choose("Solvers (all)", "Hidden");
  await dialog.getByText("Hide panels").click();
  await choose("Rank", "Hidden");
  await expectAccessible(page);
  const link = await dialog.getByRole("textbox", { name: "Link" }).inputValue();
  await page.keyboard.press("Escape");

  await page.goto(link);
  await (await reach(lambdaField(page))).fill("2");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/lambda=2/);
  await page.reload();
  await expect(page.getByRole("slider", { name: "Rank r" })).toBeDisabled();
  await expect(button(page, "Options of PGM")).toBeHidden();
  await expect(panel(page, "gap")).toBeVisible();
  await expect(panel(page, "rank")).toBeHidden();
});

test("the embed code shows one live panel in another site's iframe", async ({ page, faults }) => {
  await page.goto(SMALL_LAB);
  await button(page, "Share").click();
  await page.getByRole("combobox", { name: "Show", exact: true }).selectOption("objective");
  const code = await page.getByRole("textbox", { name: "Code to embed" }).inputValue();
  const notes = `<!doctype html><link rel="icon" href="data:,"><h1>Lecture notes</h1>${code}`;
  const site = createServer((_, response) => response.setHeader("Content-Type", "text/html").end(notes));
  await once(site.listen(0, "127.0.0.1"), "listening");
  const address = `http://127.0.0.1:${site.address().port}/`;
  await page.goto(address).finally(() => site.close());
  expect(faults.splice(0)).toEqual([`another origin: ${address}`]);

  const frame = page.frameLocator("iframe");
  await expectFallingCurves(frame);
  await expect(frame.getByRole("heading")).toHaveText(["Objective error"]);
  await expect(frame.getByRole("navigation")).toBeHidden();
  await expect(frame.getByRole("button", { name: /^Reset/ })).toBeVisible();
});

test("embedding an unknown panel names the known ones", async ({ page }) => {
  await page.goto(`${SMALL_LAB}&embed=objectiv`);
  await expect(page.getByText(/Its panels are: .*objective/)).toBeVisible();
});

test("reduced motion stops transitions", async ({ page }) => {
  await page.goto("#/nowhere");
  await expect(button(page, "Share")).not.toHaveCSS("transition-duration", "0s");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(button(page, "Share")).toHaveCSS("transition-duration", "0s");
});
