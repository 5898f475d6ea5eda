import { choose, cleanTable, drop, expectFalling, QUIET_LAB, run } from "./data-support.ts";
import { expect, expectAccessible, panel, test } from "./support/index.ts";

test.beforeEach(({ page }) => page.goto(QUIET_LAB));

test("a dropped table runs with one click, survives a reload, and is asked for once removed", async ({
  page,
}) => {
  await drop(page, { "marks.csv": cleanTable() });
  await expect(page.getByRole("dialog")).toContainText("24 rows and 8 columns");
  await expectAccessible(page);
  await run(page);
  await expectFalling(page);
  await page.reload();
  await expectFalling(page);

  await page.getByRole("button", { name: "Stored files (1)" }).click();
  await page.getByRole("button", { name: "Remove marks.csv" }).click();
  await expect(page.getByRole("dialog")).toContainText("No files are stored");
  await page.reload();
  const prompt = page.getByRole("dialog", { name: "This experiment needs a file" });
  await expect(prompt).toContainText("marks.csv");
  const link = page.url();
  await choose(prompt.getByRole("button", { name: "Choose the file" }), "marks.csv", cleanTable());
  await expectFalling(page);
  expect(page.url()).toBe(link);

  await drop(page, { "marks.csv": cleanTable(24, 5) });
  await expect(page.getByRole("dialog")).toContainText("replaces the stored file");
  await run(page);
  await expect(panel(page, "completed").getByRole("columnheader")).toHaveCount(5);
});

test("a broken file is refused with its line, and changes nothing", async ({ page }) => {
  const before = page.url();
  const dialog = page.getByRole("dialog");
  await drop(page, { "broken.csv": cleanTable().replace(/^(r19,)[^,]*/m, "$1twelve") });
  await expect(dialog.getByRole("alert")).toContainText(/line 21.*twelve/);
  await expect(dialog.getByRole("button", { name: "Run" })).toBeDisabled();
  await page.keyboard.press("Escape");
  await drop(page, { "photo.png": "not a photo" });
  await expect(dialog.getByRole("alert")).toContainText("not a photo that this browser can open");
  await drop(page, { "saved.json": '{"version": 1, "lambda": -2}' });
  await expect(dialog.getByRole("alert")).toContainText("lambda: must be above 0, but is -2");
  await dialog.getByRole("button", { name: "Back to it" }).click();
  expect(page.url()).toBe(before);
  await expect(page.getByRole("button", { name: "Stored files" })).toHaveCount(0);
});

test("pasted ratings can be corrected, and their duplicates settled", async ({ page }) => {
  await page.getByRole("button", { name: "Paste…" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("textbox").fill("user,item,rating\nann,x,1\nann,y,2\nbob,x,3\nbob,z,5\nann,x,4\n");
  await dialog.getByRole("button", { name: "Preview" }).click();
  await dialog.getByRole("button", { name: "Average them" }).click();
  await expect(dialog).toContainText("2 rows and 3 columns");
  await dialog.getByLabel("Role of column user").selectOption("column");
  await expect(dialog).toContainText("3 rows and 2 columns");
  await run(page);
  await expect(panel(page, "completed").getByRole("row").nth(1).getByRole("cell")).toHaveText(["2.5", "3"]);
});

test("a test file dropped with the table is scored beside the baseline", async ({ page }) => {
  const line = (i: number) => `${i % 7},${(i * i) % 5},${2 * (i % 7) - ((i * i) % 5)}`;
  const samples = (count: number) =>
    ["a,b,y", ...Array.from({ length: count }, (_, i) => line(i))].join("\n");
  await drop(page, { "test.csv": samples(9), "train.csv": samples(40) });
  await page.getByLabel("What to do").selectOption("regression");
  await expect(page.getByRole("dialog")).toContainText("40 samples with 2 features");
  await run(page);
  await page.getByRole("button", { name: "Go to the results" }).click();
  const cells = panel(page, "scores").getByRole("row", { name: "test file" }).getByRole("cell");
  await expect(cells.first()).toBeVisible();
  const [score, baseline] = (await cells.allTextContents()).slice(-2).map(Number);
  expect(score).toBeLessThan(baseline / 10);
});

test("a browser that stores nothing is explained", async ({ page, context }) => {
  await context.route("**/assets/data-*.js", async (route) => {
    const script = await (await route.fetch()).text();
    const refusal =
      'IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError"); };';
    await route.fulfill({ contentType: "text/javascript", body: refusal + script });
  });
  const before = page.url();
  await drop(page, { "marks.csv": cleanTable() });
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("no room left");
  expect(page.url()).toBe(before);
});

test("a file past a private window's largest value is stored, and read back @slow", async ({ page }) => {
  await page
    .locator("input[type=file]")
    .first()
    .evaluate((input, table) => {
      const transfer = new DataTransfer();
      const blankLines = `${" ".repeat(999)}\n`.repeat(135_000);
      transfer.items.add(new File([table, "\n", blankLines], "padded.csv"));
      input.files = transfer.files;
      input.dispatchEvent(new Event("change", { bubbles: true }));
    }, cleanTable());
  await run(page);
  await expectFalling(page);
  await page.reload();
  await page.getByRole("button", { name: "Columns and test file…" }).click();
  await expect(page.getByRole("dialog")).toContainText("24 rows and 8 columns");
});
