import type { CDPSession, Page } from "@playwright/test";
import { seededRandom } from "../src/linalg/random.ts";
import {
  button,
  column,
  expectResultsOf,
  exportedExperiment,
  exposeWorkers,
  openAtFullSpeed,
  SMALL,
  type,
} from "./lab/support.ts";
import { expect, test } from "./support/index.ts";

const MEGABYTE = 2 ** 20;
const random = seededRandom(1, "soak");

/** Each control that is moved, with the positions that keep the problem small. */
const MOVES = [
  ['input[aria-label="λ/λmax"]', 60, 90],
  ['input[aria-label="Rows"]', 35, 50],
  ['input[aria-label="Columns"]', 35, 50],
  ['input[aria-label="Rank r"]', 1, 4],
  ['input[aria-label="Iteration"]', 0, 5],
  ['button[aria-label="Draw another problem"]'],
  ['button[aria-label="Reset"]'],
  ['button[aria-label="Step"]'],
  ['button[aria-label="Take Auto out"], option[value="auto"]'],
  ['button[aria-label="Take EGM out"], option[value="egm"]'],
] as const;

/** The scrubber, Reset and Step come on top of the `count` changes of the experiment. */
async function storm(page: Page, count: number, killsOneIn: number): Promise<void> {
  const moves = [];
  for (let changes = 0; changes < count; ) {
    const [selector, low = 0, high = 0] = MOVES[random.integer(MOVES.length)];
    if (!/Iteration|Reset|Step/.test(selector)) changes++;
    const kill = killsOneIn > 0 && random.integer(killsOneIn) === 0 ? random.integer(6) : undefined;
    moves.push({
      selector,
      position: low + random.integer(high - low + 1),
      kill,
      wait: random.integer(10) ? 0 : 40,
    });
  }
  await page.evaluate(async (script) => {
    const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value")?.set;
    for (const { selector, position, kill, wait } of script) {
      const control = document.querySelector(selector) as HTMLInputElement;
      if (control.type === "range") {
        setValue?.call(control, control.valueAsNumber === position ? position + 1 : position);
        control.dispatchEvent(new Event("input", { bubbles: true }));
      } else if (control instanceof HTMLOptionElement) {
        control.selected = true;
        control.closest("select").dispatchEvent(new Event("change", { bubbles: true }));
      } else control.click();
      if (kill !== undefined) globalThis.killWorker(kill);
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }, moves);
}

/** Ends on a change of its own, since the last move may have paused the run or killed its worker. */
async function settle(page: Page, seed: number): Promise<void> {
  await expect(async () => {
    await type(page, "Seed", seed);
    if (await button(page, "Run again").isVisible()) await button(page, "Run again").click();
    await expect(column(page, "Status").filter({ hasNotText: "converged" })).toHaveCount(0, {
      timeout: 5000,
    });
    await expect(page.getByText("Certifying F*")).toBeHidden({ timeout: 5000 });
  }).toPass();
  await expectResultsOf(page, await exportedExperiment(page));
}

let questions = 0;

/** Asks a worker through the page's debugging session. One that is closing down answers with nothing. */
function askWorker(client: CDPSession, sessionId: string, method: string) {
  const id = ++questions;
  return new Promise((resolve) => {
    client.on("Target.receivedMessageFromTarget", ({ message }) => {
      const answer = JSON.parse(message);
      if (answer.id === id) resolve(answer.result);
    });
    client.on("Target.detachedFromTarget", (target) => target.sessionId === sessionId && resolve(undefined));
    client
      .send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id, method }) })
      .catch(() => resolve(undefined));
  });
}

/** What is still held after collecting the garbage, arrays included, with the first experiment on show again. */
async function holdings(page: Page) {
  await page.goto(SMALL);
  await expect(column(page, "Status")).toHaveText(["converged", "converged", "converged"]);
  await expect(page.locator(".chart-plot:not([data-state=drawn])")).toHaveCount(0);
  const client = await page.context().newCDPSession(page);
  const bytesOf = ({ usedSize, backingStorageSize }) => usedSize + backingStorageSize;
  // The first pass only lets the finalisers run.
  for (let pass = 0; pass < 3; pass++) await client.send("HeapProfiler.collectGarbage");
  const pageBytes = bytesOf(await client.send("Runtime.getHeapUsage"));
  const { jsEventListeners } = await client.send("Memory.getDOMCounters");
  const sessions: string[] = [];
  client.on("Target.attachedToTarget", ({ sessionId }) => sessions.push(sessionId));
  await client.send("Target.setAutoAttach", {
    autoAttach: true,
    waitForDebuggerOnStart: false,
    flatten: false,
  });
  const workerBytes = [];
  for (const id of sessions) {
    await askWorker(client, id, "HeapProfiler.collectGarbage");
    const usage = await askWorker(client, id, "Runtime.getHeapUsage");
    if (usage) workerBytes.push(bytesOf(usage));
  }
  await client.detach();
  return { pageBytes, jsEventListeners, workerBytes };
}

test("200 rapid changes, with workers killed on the way, end right and leave nothing behind @slow", async ({
  page,
}) => {
  test.setTimeout(300_000);
  await exposeWorkers(page);
  await openAtFullSpeed(page);
  await expect(column(page, "Status").first()).toHaveText("converged");
  // The first fifty also warm up the compiled code and the caches.
  await storm(page, 50, 20);
  await settle(page, 1000);
  const before = await holdings(page);

  await storm(page, 75, 20);
  // These workers live long enough to show a leak of their own.
  await storm(page, 75, 0);
  await settle(page, 2000);
  const after = await holdings(page);

  const cores = await page.evaluate(() => navigator.hardwareConcurrency);
  expect(after.workerBytes.length).toBeGreaterThan(0);
  expect(after.workerBytes.length).toBeLessThanOrEqual(Math.min(5, Math.max(2, cores) + 1));
  expect(Math.max(...after.workerBytes)).toBeLessThan(Math.max(...before.workerBytes) + 8 * MEGABYTE);
  expect(after.pageBytes).toBeLessThan(before.pageBytes + 5 * MEGABYTE);
  expect(after.jsEventListeners).toBeLessThan(before.jsEventListeners + 50);
});
