import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { panel } from "./index.ts";

export const openPreview = (page: Page, id: string) =>
  panel(page, id).getByRole("button", { name: "Export this panel" }).click();

/** From the preview that is open. */
export async function savedAs(page: Page, format: string): Promise<Buffer> {
  const saved = page.waitForEvent("download");
  await page.getByRole("dialog").getByRole("button", { name: format, exact: true }).click();
  return readFile(await (await saved).path());
}

/** Opens a panel's preview, saves one file, and closes it. */
export async function exportedPanel(page: Page, id: string, format: string): Promise<Buffer> {
  await openPreview(page, id);
  const file = await savedAs(page, format);
  await page.keyboard.press("Escape");
  return file;
}
