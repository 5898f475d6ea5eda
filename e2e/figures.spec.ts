import type { Page } from "@playwright/test";
import { savedAs } from "./support/export.ts";
import { expect, expectAccessible, panel, plotted, test } from "./support/index.ts";

const body = (page: Page) => page.locator(".figures-body");
const finished = (page: Page) =>
  expect(body(page)).toHaveAttribute("data-status", "done", { timeout: 90_000 });
const lastOf = async (page: Page, id: string) => (await plotted(page, id))[0]?.y.at(-1);

async function exported(page: Page, format: string): Promise<Buffer> {
  await page.getByRole("button", { name: "Export", exact: true }).click();
  await page.getByRole("button", { name: "The whole figure" }).click();
  const file = await savedAs(page, format);
  await page.keyboard.press("Escape");
  return file;
}

test("a figure opens from the gallery, is judged, exported, reseeded and opened in the Lab", async ({
  page,
}) => {
  await page.goto("#/figures");
  await expect(page.locator("a.figures-card")).toHaveCount(18);
  await expectAccessible(page);
  await page.getByRole("link", { name: /Climbing to the optimal rank/ }).click();
  await finished(page);
  await expect(page.getByText("5 reproduced")).toBeVisible();
  const basis = page.getByText(/claim, §4. Holds on 3 of 3 seeds/);
  await expect(basis).toBeHidden();
  await page.getByLabel("What each verdict rests on").check();
  await expect(basis).toBeVisible();
  await expect(page.getByText("One setting gives all 5 claims.")).toBeVisible();
  await expect.poll(() => lastOf(page, "mishra-6.2-d")).toBeLessThan(1e-6);
  const error = await lastOf(page, "mishra-6.2-d");
  await expectAccessible(page);

  expect(String(await exported(page, "CSV"))).toContain(`,${error}`);
  expect(String(await exported(page, "SVG"))).toMatch(/The duality gap.*Recovery.*seed 1/s);
  expect(String((await exported(page, "PNG")).subarray(1, 4))).toBe("PNG");

  await page.getByRole("button", { name: "Seeds" }).click();
  await page.getByRole("button", { name: "Another seed" }).click();
  await expect(page).toHaveURL(/seed=2/);
  await finished(page);
  await expect.poll(() => lastOf(page, "mishra-6.2-d")).not.toBe(error);

  await page.getByRole("button", { name: "Open in the Lab" }).click();
  await page.getByRole("link", { name: /^λ = / }).click();
  await expect(page).toHaveURL(/#\/lab\?.*seed=2.*trust-region/);
  await expect(page.getByText("Descent-restart + TR").first()).toBeVisible();
});

test("a full-size run fills in, and cancelling keeps its curves and frees the workers", async ({ page }) => {
  await page.goto("#/figures/hou-2?size=full");
  await expect(page.getByText("Reduced", { exact: true })).toHaveCount(0);
  await expect
    .poll(async () => (await plotted(page, "hou-2-a"))[0]?.y.length, { timeout: 90_000 })
    .toBeGreaterThan(2);
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByText("There are no verdicts.")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);
  expect((await plotted(page, "hou-2-a"))[0].y.length).toBeGreaterThan(2);
  await page.getByText("Quick", { exact: true }).click();
  await expect(page.getByText("n is 16 in place of 40.")).toBeVisible();
});

test("a wrong or broken file is refused by name, and stands in only when asked to", async ({ page }) => {
  const drop = (name: string, text: string) =>
    page.evaluate(
      ([fileName, content]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], fileName));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, text],
    );
  const rows = Array.from({ length: 400 }, (_, i) => {
    const [a, b] = [Math.sin(i), Math.cos(3 * i)];
    return [a, b, Math.sin(7 * i), +(a + b > 0), +(a > b)].join();
  });
  await page.goto("#/figures/ji-1?seeds=1");
  await expect(panel(page, "ji-1-a")).toContainText("Stand-in for yeast");
  await drop("broken.csv", "");
  await expect(page.getByRole("alert")).toContainText(/broken.csv.*empty/);
  await expect(page.getByRole("button", { name: "Use it as a stand-in" })).toHaveCount(0);

  await drop("genes.csv", ["x1,x2,x3,y1,y2", ...rows].join("\n"));
  await expect(page.getByRole("alert")).toContainText("genes.csv is not yeast: it has 3 features");
  await expect(page.getByText("Standing in: synthetic data")).toBeVisible();
  expect(page.url()).not.toContain("genes");
  await page.getByRole("button", { name: "Use it as a stand-in" }).click();
  await expect(panel(page, "ji-1-a")).toContainText("genes.csv, 5%");
  await page.reload();
  await finished(page);
  await expect(page.getByText(/Synthetic data stands/)).toHaveCount(0);
  await expect(page.getByText("Standing in: genes.csv")).toBeVisible();
  await expect(page.getByText(/In use|Not reproduced$/).locator("visible=true")).toHaveCount(0);
  // At X = 0 the objective is half the number of labels: two tasks of 20 samples.
  await expect.poll(async () => (await plotted(page, "ji-1-a"))[0]?.y[0]).toBe(20);

  await page.getByLabel("Line search", { exact: true }).selectOption("slep");
  await expect(page).toHaveURL(/set.search=slep/);
  await finished(page);
  await page.getByRole("button", { name: "Open in the Lab" }).click();
  const link = page.getByRole("link", { name: "yeast, 5%" });
  await expect(link).toHaveAttribute("href", /draw.share=0.05.*lambda.ofMax=0\.\d+.*agm.L0=100/);
});

test("a wrong link says what is wrong, and a path figure opens in the Path view", async ({ page }) => {
  await page.goto("#/figures/nothing");
  await expect(page.getByText(/no figure called “nothing”/)).toBeVisible();
  await page.goto("#/figures/mishra-6.3?seed=many");
  await expect(page.getByText(/seed: must be a whole number/)).toBeVisible();
  await page.getByRole("button", { name: "Open in the Path view" }).click();
  await expect(page.getByRole("link", { name: "Warm restart" })).toHaveAttribute("href", /#\/path\?.*warm/);
  await page.goto("#/figures/mishra-table-6.1");
  await expect(page.getByRole("link", { name: "Open as a sweep" })).toHaveAttribute(
    "href",
    /#\/sweep\?.*sweep.seeds/,
  );
});
