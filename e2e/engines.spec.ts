import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { staticServer } from "../src/cli/static-server.ts";
import { listen, NOTHING_REACHED, probeOutside, probingRace, raceOf } from "./own-method/support.ts";
import { inEngine, OTHER_ENGINES } from "./support/engines.ts";
import { SMALL_LAB } from "./support/lab.ts";

const FALLING_CURVES = `(document.querySelector('[data-panel="objective"] .chart-plot')?.data ?? [])
  .filter(({ y }) => y.findLast(Number.isFinite) < y[0] / 2).map(({ meta }) => meta.slice(0, 3))`;

for (const engine of OTHER_ENGINES)
  test(`the Lab runs in ${engine}, every view opens, and the sandbox holds`, async ({
    baseURL,
  }, testInfo) => {
    await inEngine(engine, async (send) => {
      const evaluate = (expression) => send("ExecuteScript", { script: `return ${expression}`, args: [] });
      await send("Navigate", { url: `${baseURL}#/nowhere` });
      await evaluate(`void window.eval(\`
      window.faults = [];
      onerror = (message) => faults.push(message);
      onunhandledrejection = ({ reason }) => faults.push(String(reason));\`)`);

      await send("Navigate", { url: baseURL + SMALL_LAB });
      await expect
        .poll(() => evaluate(FALLING_CURVES))
        .toEqual(expect.arrayContaining(["PGM", "EGM", "AGM"]));
      await expect.poll(() => evaluate('document.querySelectorAll(".katex").length')).toBeGreaterThan(0);
      writeFileSync(testInfo.outputPath("lab.png"), await send("TakeScreenshot", { full: false }), "base64");

      for (const view of ["Path", "Sweep", "Figures", "Lessons"]) {
        await send("Navigate", { url: `${baseURL}#/${view.toLowerCase()}` });
        await expect.poll(() => send("GetTitle")).toMatch(new RegExp(view, "i"));
      }
      expect(await evaluate("window.faults")).toEqual([]);

      const textOf = (selector) => () => evaluate(`document.querySelector("${selector}")?.textContent`);
      async function runCode(link) {
        await send("Navigate", { url: baseURL + link });
        await expect.poll(textOf(".own-side")).toContain("has not run");
        await evaluate('document.querySelector(".own-head > .primary").click()');
      }
      await runCode(raceOf(["function* solve({ start }) {\n  yield start;\n  start.nothing();\n}"]));
      await expect.poll(textOf(".own-side")).toContain("Line 3");

      await evaluate('caches.open("of-the-page").then(() => true)');
      const listener = await listen();
      await runCode(probingRace(listener.host));
      await expect.poll(textOf(".own-console pre")).toBe(NOTHING_REACHED);
      expect(listener.connections).toBe(0);
      expect(await evaluate(`window.eval(${JSON.stringify(probeOutside(listener.host))})`)).toContain(
        "indexedDB",
      );
      expect(listener.connections).toBeGreaterThan(5);
      listener.close();
    });
  });

/** The bits of the data that seeds draw, through each function whose last bit an engine could choose. */
async function drawnBy(library) {
  const { loadInstance, parseExperiment } = await import(library);
  const shape = { rows: 30, cols: 30, rank: 7, theta: 0.2, noise: 0.3, seed: 5 };
  const problems = [
    ["completion", { design: "ratings" }],
    ["completion", { condition: 37, outliers: 0.1 }],
    ["regression", { correlation: 0.7 }],
    ["classification", { design: "wishart", condition: 3 }],
  ];
  const sums = [];
  for (const [kind, more] of problems) {
    const problem = { kind, data: { synthetic: { ...shape, ...more } } };
    const experiment = parseExperiment({ version: 1, problem, lambda: 1, solvers: [{ method: "pgm" }] });
    const { y } = (await loadInstance(experiment.problem)).problem.data;
    sums.push(new Uint32Array(y.slice().buffer).reduce((sum, word) => (Math.imul(sum, 31) + word) | 0, 0));
  }
  return sums;
}

test.describe("a seed draws the same data to the bit", () => {
  const server = staticServer(resolve("dist"));
  const address = (path) => `http://127.0.0.1:${server.address().port}/${path}`;
  const inNode = () => drawnBy(pathToFileURL(resolve("dist/node/index.js")).href);
  test.beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
  test.afterAll(() => server.close().closeAllConnections());

  test("in Chromium", async ({ page }) => {
    await page.goto(address("page/#/nowhere"));
    expect(await page.evaluate(`(${drawnBy})("${address("node/index.js")}")`)).toEqual(await inNode());
  });

  for (const engine of OTHER_ENGINES)
    test(`in ${engine}`, () =>
      inEngine(engine, async (send) => {
        await send("Navigate", { url: address("page/#/nowhere") });
        const work = `(${drawnBy})("${address("node/index.js")}").catch(String).then((sums) => { window.sums = String(sums); })`;
        await send("ExecuteScript", { script: `window.eval(${JSON.stringify(work)})`, args: [] });
        const found = () => send("ExecuteScript", { script: 'return window.eval("window.sums")', args: [] });
        await expect.poll(found).toBe(String(await inNode()));
      }));
});
