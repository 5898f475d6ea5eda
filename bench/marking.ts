// A class of 120 is marked on the first assignment. No two students have the same code, so none shares a run.
import { readFileSync } from "node:fs";
import type { Browser } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { assignment, button, downloaded, solvedStorage } from "../e2e/homework-support.ts";
import { experimentOf } from "../src/ui/document/experiment.ts";
import { inTab, type Tab } from "./browser.ts";
import type { Row } from "./processes.ts";
import { rounded } from "./turns.ts";

const ID = "ista-fista";
const NAME = "Student 000";
/** How many students hand in each kind of first method. */
const KINDS = [
  { count: 97, change: (code: string) => code },
  { count: 20, change: (code: string) => code.replace("lambda / L", "lambda") },
  { count: 3, change: (code: string) => code.replace("yield X;", "yield X; for (;;) {}") },
];

async function reportOf({ page, address }: Tab, change: (code: string) => string): Promise<string> {
  const { experiment } = experimentOf(assignment(ID).parts.find(({ id }) => id === "race") as never);
  const subject = { experiment: { ...experiment, lambda: { ofMax: 0.2 } }, settings: "" };
  const storage = solvedStorage([ID], NAME, {
    edit: (code: string, id: string) => `// ${NAME}\n${id === "ista" ? change(code) : code}`,
    pins: [{ id: 1, part: "larger", subject, answer: "" }],
  });
  await page.goto(`${address}#/nowhere`);
  await page.evaluate((kept) => void Object.assign(localStorage, kept), storage);
  await page.goto(`${address}#/homework/${ID}`);
  await page.reload();
  return downloaded(page, "Download the report");
}

/** Of all the browser's processes, since sandboxes may have their own. Shared pages count once. Only Linux tells. */
async function watchMemory(browser: Browser): Promise<() => number> {
  if (process.platform !== "linux") return () => Number.NaN;
  const session = await browser.newBrowserCDPSession();
  const megabytesOf = ({ id }: { id: number }) => {
    try {
      return Number(/^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))?.[1] ?? 0) / 1000;
    } catch {
      return 0;
    }
  };
  let peak = 0;
  async function sample() {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    peak = Math.max(
      peak,
      processInfo.map(megabytesOf).reduce((total, each) => total + each, 0),
    );
  }
  const timer = setInterval(() => sample().catch(() => {}), 1000).unref();
  return () => {
    clearInterval(timer);
    return peak;
  };
}

export async function markClass(): Promise<Row[]> {
  const files: Record<string, Uint8Array> = {};
  await inTab(".", async (tab) => {
    for (const { count, change } of KINDS) {
      const report = await reportOf(tab, change);
      for (let i = 0; i < count; i++) {
        const name = `Student ${Object.keys(files).length + 101}`;
        files[`${name}.html`] = strToU8(report.replaceAll(NAME, name));
      }
    }
  });
  const total = Object.keys(files).length;
  const zip = { name: "class.zip", mimeType: "application/zip", buffer: Buffer.from(zipSync(files)) };
  return inTab(".", async ({ page, address }) => {
    await page.goto(`${address}#/homework`);
    const peak = await watchMemory(page.context().browser() as Browser);
    const started = performance.now();
    await page.locator("main [type=file]").setInputFiles(zip);
    await button(page, "Run the code of the class").click();
    await page.getByText(`${total} of ${total} reports checked`).waitFor({ timeout: 0 });
    const [seconds, megabytes] = [(performance.now() - started) / 1000, peak()];
    const found = [
      await page.getByRole("cell", { name: "Yes", exact: true }).count(),
      await page.getByText("Q1: Follows").count(),
    ];
    if (String(found) !== String([total, KINDS[0].count]))
      throw new Error(`${found[0]} reports recomputed, and ${found[1]} followed ISTA.`);
    return [
      [`${total} reports, from the zip to the last row`, `${rounded(seconds)} s`],
      ["  the whole browser's peak", `${rounded(megabytes)} MB`],
    ];
  });
}
