import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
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
