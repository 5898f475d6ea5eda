import { TEMPLATES } from "../src/solvers/own/templates.ts";
import {
  codeBox,
  editor,
  listen,
  NOTHING_REACHED,
  probeOutside,
  probingRace,
  raceOf,
  write,
} from "./own-method/support.ts";
import { expect, expectAccessible, plotted, reach, test } from "./support/index.ts";
import { expectFallingCurves, SMALL_LAB } from "./support/lab.ts";

const ISTA = TEMPLATES.ista.code;
const allow = (page, name?) => editor(page, name).getByRole("button", { name: "Run this code" }).click();
const lengthOf = (page, name) => async () =>
  (await plotted(page, "objective")).find((curve) => curve.name === name)?.y.length ?? 0;

test("code from a link waits for consent, and the editor prints, marks, completes and keeps drafts", async ({
  page,
}) => {
  const scripts = [];
  page.on("request", (request) => scripts.push(request.url()));
  await page.goto(SMALL_LAB);
  await expectFallingCurves(page);
  expect(scripts.filter((url) => /Editors|sandbox-(frame|compare)|\/Bar-/.test(url))).toEqual([]);

  const link = raceOf([
    ISTA.replace("yield X;", "yield X;\n    for (let i = 0; i < 50; i++) console.log('<b>', i);"),
  ]);
  await page.goto(link);
  await expect(editor(page)).toContainText("has not run");
  await expect.poll(lengthOf(page, "PGM")).toBeGreaterThan(20);
  await expect(page.locator("iframe")).toHaveCount(0);
  await allow(page);
  await expect.poll(lengthOf(page, "Your method")).toBeGreaterThan(20);
  await expect(page.getByRole("region", { name: "Console" })).toHaveText(/^<b> 0.*only the first 200/s);

  await write(page, "function* solve({ start }) {\n  yield start;\n  start.nothing();\n}");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(editor(page).getByRole("alert")).toContainText("Line 3");
  await expect(page.locator(".cm-lintRange-error").first()).toContainText("start");
  await expectAccessible(page);

  await page.keyboard.type(" shri");
  await expect(page.getByRole("option", { name: /^shrink/ })).toBeVisible();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(codeBox(page)).not.toBeFocused();
  await page.reload();
  await expect(codeBox(page)).toContainText("} shri");
  await page.goto(link);
  await page.getByRole("button", { name: "Bring back my draft" }).click();
  await expect(codeBox(page)).toContainText("} shri");
});

test("an endless loop and a huge allocation each end that method alone", async ({ page }) => {
  const after = (text) => `function* solve({ start, Matrix }) { yield start; ${text} }`;
  await page.goto(raceOf([ISTA, after("for (;;);"), after("Matrix.zeros(1e6, 1e6);")]));
  await allow(page, "Your method 2");
  await allow(page, "Your method 3");
  await expect(editor(page, "Your method 3").getByRole("alert")).toContainText("memory");
  await expect(editor(page, "Your method 2").getByRole("alert")).toContainText("without a yield");
  for (const name of ["PGM", "Your method"]) await expect.poll(lengthOf(page, name)).toBeGreaterThan(20);
});

test("own code runs along a path and in a sweep, in few sandboxes", async ({ page }) => {
  const race = raceOf([ISTA], "stop.relativeGap=0.001");
  await page.goto(`${race.replace("#/lab", "#/sweep")}&sweep.seeds=[1,2,3,4,5,6,7,8,9,10]`);
  await expect(page.getByText("All 10 cells are done")).toBeVisible();
  await expect(page.getByRole("row", { name: /Your method converged/ })).toHaveCount(10);
  expect(await page.locator("iframe").count()).toBeLessThan(10);
  await page.goto(race.replace("#/lab", "#/path").replace("lambda=2", "path.count=5").replace("+pgm", ""));
  await expect(page.getByText(/5 points in/)).toBeVisible();
  await expect(editor(page).getByRole("alert")).toHaveCount(0);
});

test("the code reaches neither stored data nor the network", async ({ page, faults }) => {
  const listener = await listen();
  await page.goto(probingRace(listener.host));
  await page.evaluate(() => caches.open("of-the-page").then(() => true));
  await allow(page);
  await expect(page.getByRole("region", { name: "Console" })).toHaveText(NOTHING_REACHED);
  expect(listener.connections).toBe(0);

  expect(await page.evaluate(probeOutside(listener.host))).toContain("opened [indexedDB,caches,files]");
  expect(listener.connections).toBeGreaterThan(5);
  listener.close();
  // The browser complains of each attempt.
  faults.length = 0;
});

test("a switch to the ball keeps the optimum, and own Frank–Wolfe is scored and compared there", async ({
  page,
}) => {
  await page.goto(raceOf([ISTA]));
  await expect(page.getByText(/F\* = /)).toBeVisible();
  await (await reach(page.getByText("Radius τ"))).click();
  await expect(page.getByText(/as at λ = (2|1\.99\d|2\.00\d)$/)).toBeVisible();
  await expect(page.getByText("Your method is outside the ball")).toBeVisible();

  await editor(page).getByRole("button", { name: "Start from" }).click();
  await page.getByRole("button", { name: "Frank–Wolfe in factors" }).click();
  await allow(page);
  await page.getByLabel("Compare with…").selectOption("frankWolfe");
  await expect(editor(page)).toContainText("It agrees with Frank–Wolfe for all 30");
  await expect.poll(lengthOf(page, "Your method")).toBeGreaterThan(20);
  await page.getByText("Penalty λ").click();
  await expect(page).toHaveURL(/lambda\.ofMax=/);
  await expect(editor(page).getByRole("alert")).toContainText("needs a ball");
});
