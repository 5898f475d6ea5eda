import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { collect } from "../../src/experiment/collect.ts";
import type { Reference } from "../../src/experiment/reference.ts";
import { type Experiment, parseExperiment } from "../../src/experiment/schema.ts";
import { labelOf } from "../../src/solvers/registry.ts";
import { expect, panel, plotted, reach } from "../support/index.ts";

export const SMALL =
  "#/lab?v=1&kind=completion&loss=squared&rows=24&cols=20&rank=2&theta=0.6&seed=1" +
  "&lambda.ofMax=0.2&solvers=pgm+egm+agm&egm.L0=2";

export const field = (page: Page, name: string) =>
  page.getByRole("textbox", { name, exact: true, includeHidden: true });
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
/** A button, checkbox or slider, once the fold or the menu that holds it is open. */
export const unfolded = (page: Page, role: "button" | "checkbox" | "slider", name: string) =>
  reach(page.getByRole(role, { name, exact: true, includeHidden: true }));
const COLUMNS = { Status: 2, Iterations: 3, Objective: 6 };
/** The objective needs all columns. */
export const column = (page: Page, title: keyof typeof COLUMNS) =>
  panel(page, "results").locator(`tbody tr > :nth-child(${COLUMNS[title]})`);

export const namesIn = async (page: Page, id: string) => (await plotted(page, id)).map(({ name }) => name);
export const seriesIn = async (page: Page, id: string, name: string) =>
  (await plotted(page, id)).find((series) => series.name === name);

export async function type(page: Page, name: string, value: number | string): Promise<void> {
  await (await reach(field(page, name))).fill(String(value));
  await field(page, name).press("Enter");
}

/** Reduced motion makes the Lab run at full speed. */
export async function openAtFullSpeed(page: Page, address = SMALL): Promise<void> {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(address);
}

export async function exportedExperiment(page: Page): Promise<Experiment> {
  const download = page.waitForEvent("download");
  await button(page, "Export").click();
  await page.getByText("Experiment as JSON").click();
  return parseExperiment(JSON.parse(await readFile(await (await download).path(), "utf8")));
}

/** The experiment as the command line runs it. */
export async function solveInNode(experiment: Experiment) {
  const references: Reference[] = [];
  const [{ runs }] = await collect(experiment, {
    reference: true,
    onEvent: (event) => event.type === "reference" && references.push(event.reference),
  });
  return { runs, reference: references[0] };
}

/** The table and every drawn point of the error curves agree with the core, run in Node. */
export async function expectResultsOf(page: Page, experiment: Experiment): Promise<void> {
  const { runs, reference } = await solveInNode(experiment);
  await expect(column(page, "Iterations")).toHaveText(
    runs.map((run) => run.iterations.toLocaleString("en-US")),
  );
  await expect(async () => {
    const drawn = await plotted(page, "objective");
    for (const [i, { trace }] of runs.entries()) {
      const errors = trace.objective.map((value) => value - reference.objective);
      const { x, y } = drawn.find(({ name }) => name === labelOf(experiment.solvers[i])) ?? { x: [], y: [] };
      const misfit = Math.max(...x.map((k, at) => Math.abs(y[at] - errors[k])));
      expect(x.at(-1)).toBeGreaterThanOrEqual(
        errors.findLastIndex((error) => error > 1e-10 * reference.objective),
      );
      expect(misfit).toBeLessThan(1e-11 * trace.objective[0]);
    }
  }).toPass({ timeout: 30_000 });
}

/** Gives the page `killWorker(i)`, which ends a live worker as the browser would: with no word to the page. */
export function exposeWorkers(page: Page) {
  return page.addInitScript(() => {
    const live = new Set<Worker>();
    globalThis.Worker = class extends Worker {
      constructor(...parameters: ConstructorParameters<typeof Worker>) {
        super(...parameters);
        live.add(this);
      }
      override terminate() {
        live.delete(this);
        super.terminate();
      }
    };
    Object.assign(globalThis, { killWorker: (i: number) => [...live][i % live.size]?.terminate() });
  });
}
