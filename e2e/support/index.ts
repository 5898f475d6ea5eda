import { test as base, expect, type FrameLocator, type Locator, type Page } from "@playwright/test";
import axe from "axe-core";

export { expect };

/** Every test fails on an uncaught error, a console error, or a request to another origin. */
export const test = base.extend<{ faults: string[] }>({
  faults: [
    async ({ context, baseURL }, use) => {
      const faults: string[] = [];
      // The oldest Safari that the page supports lacks it.
      await context.addInitScript("delete AbortSignal.any");
      context.on("weberror", (fault) => faults.push(`uncaught: ${fault.error().stack}`));
      context.on("console", (message) => {
        if (message.type() === "error") faults.push(`console: ${message.text()} (${message.location().url})`);
      });
      context.on("request", (request) => {
        const { protocol, origin } = new URL(request.url());
        if (/^(http|ws)/.test(protocol) && origin !== new URL(baseURL ?? "").origin) {
          faults.push(`another origin: ${request.url()}`);
        }
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export const panel = (page: Page | FrameLocator, id: string) => page.locator(`[data-panel="${id}"]`);

export interface Plotted {
  name: string;
  x: number[];
  y: number[];
}

/** The points that Plotly has drawn in a panel, without the breaks. Empty before the first drawing, so poll it. */
export function plotted(page: Page | FrameLocator, id: string): Promise<Plotted[]> {
  return panel(page, id)
    .locator(".chart-plot")
    .first()
    .evaluate(async (chart: HTMLElement & { data?: (Plotted & { meta: string })[] }) => {
      chart.scrollIntoView({ block: "nearest" });
      // A chart that has just changed, or just come into view, is still waiting for its turn.
      const drawn = () => chart.dataset.state === "drawn";
      const before = chart.data;
      for (let frame = 0; frame < 120 && !drawn() && chart.data === before; frame++)
        await new Promise(requestAnimationFrame);
      return (chart.data ?? []).map(({ meta, x, y }) => ({
        name: meta,
        x: x.filter((_, i) => y[i] !== null),
        y: y.filter((value) => value !== null),
      }));
    });
}

/** No violation of WCAG 2.1 at level A or AA that axe can find. */
export async function expectAccessible(page: Page): Promise<void> {
  await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => {
    const { run } = (globalThis as unknown as { axe: typeof axe }).axe;
    const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];
    const results = await run({ runOnly, resultTypes: ["violations"], preload: false });
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.target}: ${node.failureSummary}`),
    );
  });
  expect(violations).toEqual([]);
}

/** Unfolds whatever hides a control, as a reader would. A locator by role needs `includeHidden`. */
export async function reach(control: Locator): Promise<Locator> {
  await control.waitFor({ state: "attached" });
  const openers = control.locator(
    "xpath=ancestor::aside[contains(@class, 'folded')]/button | ancestor::details[not(@open)]/summary" +
      " | ancestor::*[contains(@class, 'menu-list')][@hidden]/preceding-sibling::button",
  );
  for (const opener of await openers.elementHandles()) if (await opener.isVisible()) await opener.click();
  return control;
}
