// Links and stored work of the first release, and what must hold while a student moves about.
import { TEMPLATES } from "../src/solvers/own/templates.ts";
import { button, downloaded, drop, released, runCode } from "./homework-support.ts";
import { codeBox, write } from "./own-method/support.ts";
import { expect, expectAccessible, panel, test } from "./support/index.ts";
import { SMALL_LAB } from "./support/lab.ts";

const [ISTA_LINK, SWEEP_LINK] = JSON.parse(released("links.json"));
const bar = (page) => page.getByRole("region", { name: "Homework" });
const tab = (page, name) => page.getByRole("navigation", { name: "Views" }).getByRole("link", { name });

test("a released link brings back its stored work, under locks that hold in every view", async ({ page }) => {
  await page.goto("#/nowhere");
  await page.evaluate(
    (kept) => Object.assign(localStorage, kept),
    JSON.parse(released("chromium/storage.json")),
  );
  await page.goto(ISTA_LINK);
  await page.reload();
  async function expectLocks() {
    await expect(page.getByRole("slider", { name: "Rank r" })).toBeDisabled();
    await expect(page.getByLabel("Example")).toBeDisabled();
    await expect(codeBox(page)).toBeVisible();
    await expect(page.getByRole("menuitem", { name: "FISTA", includeHidden: true })).toHaveCount(0);
    await expect(button(page, "Start from")).toBeHidden();
  }
  await expectLocks();
  await tab(page, "Lessons").click();
  await tab(page, "Lab").click();
  await expectLocks();

  await button(page, "Your report (3)").click();
  await expect(page.getByRole("textbox", { name: "Your answer" }).nth(1)).toHaveValue("ISTA ends first.");
  await expectAccessible(page);
  const report = await downloaded(page, "Download the report");
  await page.getByRole("link", { name: "Open it again" }).first().click();
  await page.reload();
  await expectLocks();

  await write(page, TEMPLATES.admm.code);
  await button(page, "Add to report").click();
  await expect(page.getByText("the editor has changes that have not run")).toBeVisible();
  await expect(button(page, "Your report (3)")).toBeVisible();

  await page.goto(SWEEP_LINK);
  await expect(bar(page)).toContainText("Find the best step");
  await tab(page, "Lab").click();
  await expect(page.getByRole("slider", { name: "Rank r" })).toBeEnabled();
  await expect(bar(page)).toContainText("Find the best step");

  await drop(page, { "report.html": report });
  await button(page, "Run the code of the class").or(page.getByText("1 of 1 report checked")).first().click();
  await expect(page.getByRole("row").last()).toContainText(/Student C.*Yes.*Part 1: Follows The lab’s ISTA/s);
});

test("the landscape's sliders and the examples keep to a link's locks", async ({ page }) => {
  await page.goto(`${SMALL_LAB}&lock=solvers`);
  await panel(page, "landscape").scrollIntoViewIfNeeded();
  await expect(page.getByRole("slider", { name: /step × L/ })).toBeDisabled();
  await expect(page.getByLabel("Example")).toBeDisabled();
});

test("a report of one's own holds a path and a sweep @slow", async ({ page }) => {
  const problem = "v=1&kind=completion&rows=15&cols=15&rank=2&theta=0.6&solvers=pgm&stop.relativeGap=0.001";
  for (const link of [
    `#/path?${problem}&path.count=4&path.folds=3&note.title=Mixed&view.homework=mixed`,
    `#/sweep?${problem}&lambda=1&sweep.over=[{"field":"solvers.0.step","values":[1,3]},{"field":"lambda","values":[1,2]}]`,
  ]) {
    await page.goto(link);
    await expect(page.locator(".chart-plot").first()).toBeVisible();
    await button(page, "Add to report").click();
    await expect(page.getByRole("textbox", { name: "Your answer" }).last()).toBeFocused();
    await button(page, "Back to work").click();
  }
  await button(page, "Your report (2)").click();
  await expect(page.getByRole("dialog")).toContainText(/Validation error.*Iterations to the tolerance/s);
  await drop(page, { "report.html": await downloaded(page, "Download the report") });
  await expect(page.getByRole("cell", { name: "Yes", exact: true })).toBeVisible();
});

test("a report waits for code that has not run, and brings the work to another browser", async ({ page }) => {
  await page.goto("#/homework/ista-fista");
  const editor = await runCode(page, TEMPLATES.ista.code);
  await editor.locator(".cm-content").press("Enter");
  await button(page, "Download the report").click();
  await expect(page.getByText("The code of question 1 has not run as it now stands.")).toBeVisible();
  await button(editor, "Run this code").click();
  await page.getByRole("textbox", { name: "Your written answer" }).first().fill("Divide by L.");
  const report = await downloaded(page, "Download the report");

  await page.goto("#/nowhere");
  await page.evaluate(() => [localStorage, sessionStorage].map((storage) => storage.clear()));
  await page.reload();
  await page.goto("#/homework/ista-fista");
  const file = { name: "report.html", mimeType: "text/html", buffer: Buffer.from(report) };
  await page.getByRole("region", { name: "Hand in" }).locator("[type=file]").setInputFiles(file);
  await expect(page.getByRole("textbox", { name: "Your written answer" }).first()).toHaveValue(
    "Divide by L.",
  );
  await expect(codeBox(page).first()).toContainText("lambda * step");
});
