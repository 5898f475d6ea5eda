// From a slider to the first point of the new run, and how smoothly a slider drags.
import { setTimeout } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { inTab } from "./browser.ts";
import { beside } from "./builds.ts";
import type { Row } from "./processes.ts";
import { inTurns, median, rounded } from "./turns.ts";

type Chart = HTMLElement & { data?: { x: number[] }[] };

const RACE =
  "#/lab?v=1&kind=completion&loss=squared&rows=100&cols=100&rank=3&theta=0.3&seed=1" +
  "&lambda.ofMax=0.05&solvers=pgm+egm+agm&egm.L0=2";
const CHART = '[data-panel="objective"] .chart-plot';
/** The first keeps the data, and the others make new data. */
const SLIDERS = ["λ/λmax", "Sampling ratio θ", "Rank r", "Noise"];
const NUDGES = 9;
const DRAG = { moves: 120, milliseconds: 16 };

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

export async function drag(page: Page, name: string) {
  const box = await page.getByRole("slider", { name, exact: true }).boundingBox();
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
  return watch.evaluate((seen) => ({
    rate: (1000 * seen.frames) / (performance.now() - seen.from),
    longest: seen.longest,
  }));
}

function timeSliders(root: string) {
  return inTab(root, async ({ page, address }) => {
    await page.goto(address + RACE, { waitUntil: "commit" });
    const opening = await curvesReach(page, 1);
    const nudges: number[][] = [];
    for (const name of SLIDERS) {
      const slider = page.getByRole("slider", { name, exact: true });
      if (!(await slider.isVisible())) await page.getByText("More about the problem").click();
      await slider.focus();
      const times: number[] = [];
      for (let i = 0; i < NUDGES; i++) times.push(await timeNudge(page, i % 2 ? "ArrowLeft" : "ArrowRight"));
      nudges.push(times);
    }
    return { opening, nudges, ...(await drag(page, SLIDERS[0])) };
  });
}

export async function sliders(builds: string[], turns = 2): Promise<Row[]> {
  const results = await inTurns(builds, turns, timeSliders);
  const overAllTurns = (k: number) => results.map((runs) => median(runs.flatMap(({ nudges }) => nudges[k])));
  return [
    ...SLIDERS.flatMap((name, k): Row[] => [
      beside(`${name}: first new point, median`, results, ({ nudges }) => median(nudges[k]), "ms"),
      ["  over the release's, all turns together", rounded(overAllTurns(k)[0] / overAllTurns(k)[1])],
    ]),
    beside("The worst of all", results, ({ nudges }) => Math.max(...nudges.flat()), "ms"),
    beside("Dragging λ", results, ({ rate }) => rate, "frames a second"),
    beside("  longest task, or 0 if under 50 ms", results, ({ longest }) => longest, "ms"),
    beside("From the request to three curves", results, ({ opening }) => opening, "ms"),
  ];
}
