import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { expect, plotted } from "./support/index.ts";

/** Drops files, given as text or bytes by name, as from a file manager. */
export async function drop(page: Page, files: Record<string, string | Uint8Array>): Promise<void> {
  await expect(page.getByRole("button", { name: "Samples", includeHidden: true })).toBeAttached();
  const encoded = Object.entries(files).map(([name, body]) => [name, Buffer.from(body).toString("base64")]);
  await page.evaluate((contents) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of contents)
      dataTransfer.items.add(
        new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name),
      );
    for (const type of ["dragenter", "dragover", "drop"])
      document.body.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
  }, encoded);
}

export async function choose(button: Locator, name: string, body: string): Promise<void> {
  const [chooser] = await Promise.all([button.page().waitForEvent("filechooser"), button.click()]);
  await chooser.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(body) });
}

export async function run(page: Page): Promise<void> {
  await page.getByRole("dialog").getByRole("button", { name: "Run" }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

export async function downloaded(page: Page, act: () => Promise<unknown>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return readFile(await download.path());
}

/** Waits until the Lab has drawn Auto's objective error falling. */
export async function expectFalling(page: Page): Promise<void> {
  const fall = async () => {
    const { y = [] } = (await plotted(page, "objective")).find(({ name }) => name === "Auto") ?? {};
    return y[0] / y[y.length - 1];
  };
  await expect.poll(fall).toBeGreaterThan(10);
}

/** A small problem, so that the opening run is soon over. */
export const QUIET_LAB = "#/lab?v=1&kind=completion&rows=10&cols=10&rank=1&theta=0.8&lambda=1&solvers=pgm";

/** A table of rank two with a hole in every seventh cell. */
export const truth = (i: number, j: number) => 10 + ((i % 5) - 2) * ((j % 4) - 1.5) + 0.25 * j;
export const isHole = (i: number, j: number) => (3 * i + j) % 7 === 0;

export function cleanTable(rows = 24, cols = 8): string {
  const places = Array.from({ length: cols }, (_, j) => j);
  const lines = Array.from({ length: rows }, (_, i) => [
    `r${i}`,
    ...places.map((j) => (isHole(i, j) ? "" : truth(i, j))),
  ]);
  return [["name", ...places.map((j) => `c${j}`)], ...lines].join("\n");
}
