import { readFileSync } from "node:fs";
import { type Browser, chromium, type Page } from "@playwright/test";
import { preview } from "vite";
import { CHROMIUM_FLAGS, findChromium } from "../e2e/support/browsers.js";

export interface Tab {
  readonly page: Page;
  /** Of the page, to which a route is added. */
  readonly address: string;
  /** The most that the tab's process, workers included, has held. Only Linux tells. */
  peakMegabytes(): Promise<number>;
}

async function peakMegabytes(browser: Browser): Promise<number> {
  if (process.platform !== "linux") return Number.NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]));
  return Math.max(...peaks) / 1000;
}

/** Serves a build's page to a browser of its own, so that the cache is empty and the memory is this work's alone. */
export async function inTab<Result>(root: string, work: (tab: Tab) => Promise<Result>): Promise<Result> {
  const server = await preview({
    root,
    configFile: false,
    appType: "mpa",
    logLevel: "silent",
    build: { outDir: "dist/page" },
    preview: { host: "127.0.0.1", port: 0 },
  });
  let browser: Browser | undefined;
  try {
    const launched = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
    browser = launched;
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
    page.setDefaultTimeout(300_000);
    const address = server.resolvedUrls?.local[0] ?? "";
    return await work({ page, address, peakMegabytes: () => peakMegabytes(launched) });
  } finally {
    await browser?.close();
    await server.close();
  }
}

/**
 * The page's clock, in seconds from its request, at the first frame in which it shows this text. It looks only when
 * the page changes, since to look at every frame would take a tenth of a core from what is being timed.
 */
export function secondsUntil(page: Page, text: RegExp): Promise<number> {
  return page.evaluate(
    (source) =>
      new Promise<number>((resolve, reject) => {
        const look = () => {
          if (!new RegExp(source).test(document.body?.textContent ?? "")) return;
          changes.disconnect();
          requestAnimationFrame(() => resolve(performance.now() / 1000));
        };
        const changes = new MutationObserver(look);
        changes.observe(document, { subtree: true, childList: true, characterData: true });
        setTimeout(() => reject(new Error(`The page never showed ${source}.`)), 300_000);
        look();
      }),
    text.source,
  );
}

/** Waits for the Lab's first solver to end, and reads its row of the table by the columns' titles. */
export async function finishedRow(page: Page): Promise<(title: RegExp) => string> {
  const table = page.locator('[data-panel="results"]');
  await table.locator("[data-status]").first().waitFor();
  // The table opens on five columns. This click takes no frame, so it adds little to a time.
  await table.evaluate((frame) => frame.querySelector<HTMLElement>(".frame-choices button")?.click());
  const titles = await table.locator("thead th").allInnerTexts();
  const cells = await table.locator("tbody tr > *").allInnerTexts();
  return (title) => cells[titles.findIndex((text) => title.test(text))];
}
