// Times the production build in Chromium: the first curves, a dragged slider, and the largest problem.
import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { type Browser, chromium, type Page } from "@playwright/test";
import { preview } from "vite";
import { CHROMIUM_FLAGS, findChromium } from "../e2e/support/browsers.js";
import type { Row } from "./processes.ts";

type Chart = HTMLElement & { data?: { x: number[] }[] };

type Report = (measure: string, value: string) => void;

const CHART = '[data-panel="objective"] .chart-plot';
const SLIDERS = ["λ/λmax", "Sampling ratio θ"];
const NUDGES = 15;
const DRAG = { moves: 120, milliseconds: 16 };

const milliseconds = (time: number) => `${time.toFixed(0)} ms`;

async function open(browser: Browser, address: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  await page.goto(address, { waitUntil: "commit" });
  return page;
}

/** Resolves to the page's clock when all the curves have reached iteration k. */
async function curvesReach(page: Page, k: number): Promise<number> {
  const time = await page.waitForFunction(
    ([selector, least]) => {
      const curves = document.querySelector<Chart>(selector)?.data?.slice(0, 3) ?? [];
      return curves.length === 3 && curves.every(({ x }) => (x.at(-1) ?? 0) >= least) && performance.now();
    },
    [CHART, k] as const,
  );
  return Number(await time.jsonValue());
}

/** From the key's event to the end of the frame that first shows an iteration of the new run. */
async function timeNudge(page: Page, key: string): Promise<number> {
  await curvesReach(page, 20);
  const watch = await page.evaluateHandle((selector) => {
    const time = async () => {
      const event = await new Promise<Event>((resolve) =>
        addEventListener("keydown", resolve, { once: true }),
      );
      const curves = () => document.querySelector<Chart>(selector)?.data?.slice(0, 3) ?? [];
      const isNew = ({ x }: { x: number[] }) => x.length > 1 && x.length < 20;
      const { port1, port2 } = new MessageChannel();
      while (!curves().some(isNew)) {
        await new Promise((resolve) => {
          port1.onmessage = resolve;
          requestAnimationFrame(() => port2.postMessage(null));
        });
      }
      return performance.now() - event.timeStamp;
    };
    return { elapsed: time() };
  }, CHART);
  await page.keyboard.press(key);
  return watch.evaluate(({ elapsed }) => elapsed);
}

async function drag(page: Page, name: string, report: Report): Promise<void> {
  const box = await page.getByRole("slider", { name }).boundingBox();
  if (!box) throw new Error(`The slider "${name}" is not on the page.`);
  const at = (share: number) => ({ x: box.x + share * box.width, y: box.y + box.height / 2 });
  // Playwright's own mouse waits several frames for each move, as no hand does.
  const input = await page.context().newCDPSession(page);
  const watch = await page.evaluateHandle(() => {
    const seen = { frames: 0, longest: 0, from: performance.now() };
    new PerformanceObserver((tasks) => {
      seen.longest = Math.max(seen.longest, ...tasks.getEntries().map(({ duration }) => duration));
    }).observe({ type: "longtask" });
    const count = () => {
      seen.frames++;
      requestAnimationFrame(count);
    };
    requestAnimationFrame(count);
    return seen;
  });
  await page.mouse.move(at(0.5).x, at(0.5).y);
  await page.mouse.down();
  const moves: Promise<unknown>[] = [];
  for (let move = 0; move < DRAG.moves; move++) {
    const place = at(0.5 + 0.2 * Math.sin((2 * Math.PI * move) / DRAG.moves));
    moves.push(input.send("Input.dispatchMouseEvent", { type: "mouseMoved", button: "left", ...place }));
    await setTimeout(DRAG.milliseconds);
  }
  await Promise.all(moves);
  await page.mouse.up();
  const { rate, longest } = await watch.evaluate((seen) => ({
    rate: (1000 * seen.frames) / (performance.now() - seen.from),
    longest: seen.longest,
  }));
  report("  dragged: frames a second", rate.toFixed(0));
  report("  dragged: longest main-thread task", longest > 0 ? milliseconds(longest) : "under 50 ms");
}

async function defaultProblem(browser: Browser, address: string, report: Report): Promise<void> {
  for (const name of SLIDERS) {
    const page = await open(browser, address);
    const first = await curvesReach(page, 1);
    if (name === SLIDERS[0])
      report("From the request to three curves, with an empty cache", milliseconds(first));
    await page.getByRole("slider", { name }).focus();
    const times: number[] = [];
    for (let i = 0; i < NUDGES; i++) times.push(await timeNudge(page, i % 2 ? "ArrowLeft" : "ArrowRight"));
    times.sort((a, b) => a - b);
    report(
      `Slider ${name}: first new point, median and worst`,
      [times[NUDGES >> 1], times[NUDGES - 1]].map(milliseconds).join(", "),
    );
    await drag(page, name, report);
    await page.close();
  }
}

/** The most that the tab's process, workers included, has held. Only Linux tells. */
async function peakMemory(browser: Browser): Promise<string> {
  if (process.platform !== "linux") return "not measured";
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]));
  return `${(Math.max(...peaks) / 1000).toFixed(0)} MB`;
}

async function largestProblem(browser: Browser, address: string, report: Report): Promise<void> {
  const page = await open(browser, address);
  page.setDefaultTimeout(900_000);
  await curvesReach(page, 1);
  const started = performance.now();
  const elapsed = () => `${((performance.now() - started) / 1000).toFixed(1)} s`;
  await page.getByLabel("Example").selectOption("50,000 × 50,000");
  await page.getByText("4,000,000 observations").waitFor();
  report("50,000 × 50,000, rank 5, 4 million entries: generated", elapsed());
  await page.locator('[data-panel="results"] [data-status]').waitFor();
  const [, status, iterations, time, rank, ...rest] = await page
    .locator('[data-panel="results"] tbody tr > *')
    .allInnerTexts();
  report(`  ${status}, from the click`, `${elapsed()} (solver ${time}, ${iterations} iterations)`);
  report("  rank and recovery error", `${rank}, ${rest.at(-1)}`);
  report("  peak memory of the tab", await peakMemory(browser));
  await page.getByText(/^F\* = /).waitFor();
  report("  F* certified, from the click", elapsed());
  report("  peak memory by then", await peakMemory(browser));
}

/** Needs the built page. Each part has a browser of its own, so that the memory measured is its alone. */
export async function pageBench(): Promise<Row[]> {
  const rows: Row[] = [];
  const server = await preview({
    appType: "mpa",
    logLevel: "silent",
    preview: { host: "127.0.0.1", port: 0 },
  });
  try {
    for (const measure of [defaultProblem, largestProblem]) {
      const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
      const address = server.resolvedUrls?.local[0] ?? "";
      await measure(browser, address, (...row) => rows.push(row)).finally(() => browser.close());
    }
  } finally {
    await server.close();
  }
  return rows;
}
