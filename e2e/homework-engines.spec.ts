// An honest report passes, whichever browser or release wrote it.
import { readdirSync } from "node:fs";
import Papa from "papaparse";
import { button, downloaded, drop, released, solvedStorage } from "./homework-support.ts";
import { inEngine, OTHER_ENGINES } from "./support/engines.ts";
import { expect, test } from "./support/index.ts";

const IDS = readdirSync("src/lessons/assignments").flatMap((name) => /(.*)\.md$/.exec(name)?.[1] ?? []);
const PATIENCE = { timeout: 120_000 };

/** The rows of the marks of one class, by their files' names. */
async function marked(page, files) {
  const count = Object.keys(files).length;
  await drop(page, files);
  await expect(button(page, `Remove ${Object.keys(files)[0]}`)).toBeVisible();
  if (await button(page, "Run the code of the class").isVisible())
    await button(page, "Run the code of the class").click();
  await expect(page.getByText(new RegExp(`^${count} of ${count} report`))).toBeVisible(PATIENCE);
  const { data } = Papa.parse(await downloaded(page, "Download the marks"), {
    header: true,
    skipEmptyLines: true,
  });
  return Object.fromEntries(data.map((row) => [row.file, row]));
}

test("the first release's reports pass, from Chromium and from Firefox, and forged ones fail", async ({
  page,
}) => {
  test.slow();
  await page.goto("#/homework");
  const FORGERIES = {
    "ista-fista": ["lambda * step", "lambda"],
    "step-momentum": ['"values":[362,', '"values":[262,'],
    "choose-lambda": ['"ofMax":0.2', '"ofMax":0.02'],
    figure: ['"values":[1199.0629,', '"values":[1099.0629,'],
  };
  for (const [id, [from, to]] of Object.entries(FORGERIES)) {
    const [chromium, firefox] = ["chromium", "firefox"].map((engine) => released(`${engine}/${id}.html`));
    const rows = await marked(page, {
      [`${id}.html`]: chromium,
      firefox,
      forged: firefox.replaceAll(from, to),
    });
    for (const row of [rows[`${id}.html`], rows.firefox])
      expect.soft(row.recomputes, row.detail).toMatch(/^Yes/);
    expect.soft(rows.forged.recomputes, id).toBe("No");
  }
});

/** Keeps the next report that the page saves in `window.report`. */
const DOWNLOAD = `{
  const create = URL.createObjectURL;
  URL.createObjectURL = (blob) => (blob.type === "text/html" && blob.text().then((text) => { window.report = text; }), create(blob));
  HTMLAnchorElement.prototype.click = () => {};
  window.report = "";
  document.querySelector(".homework-foot .primary").click();
}`;

const [FIRST, FURTHER] = [true, false].map((isFirst) =>
  IDS.filter((id) => (id === "ista-fista") === isFirst),
);
const CASES = OTHER_ENGINES.flatMap((engine) => [
  { engine, ids: FIRST, title: `a report on the first assignment, made in ${engine}, passes in Chromium` },
  { engine, ids: FURTHER, title: `so does one on each other assignment, made in ${engine} @slow` },
]);

for (const { engine, ids, title } of CASES)
  test(title, async ({ page, baseURL }) => {
    const reports = {};
    await inEngine(engine, async (send) => {
      test.setTimeout(600_000);
      const evaluate = (script) =>
        send("ExecuteScript", { script: "return window.eval(arguments[0])", args: [script] });
      await send("Navigate", { url: `${baseURL}icon.svg` });
      await evaluate(`void Object.assign(localStorage, ${JSON.stringify(solvedStorage(ids, engine))})`);
      for (const id of ids) {
        await send("Navigate", { url: `${baseURL}?${id}#/homework/${id}` });
        await expect.poll(() => evaluate('Boolean(document.querySelector(".homework-foot"))')).toBe(true);
        await evaluate(DOWNLOAD);
        await expect.poll(() => evaluate("window.report.length"), PATIENCE).toBeGreaterThan(0);
        reports[id] = await evaluate("window.report");
      }
    });
    await page.goto("#/homework");
    for (const id of ids) {
      const row = (await marked(page, { [`${id}.html`]: reports[id] }))[`${id}.html`];
      expect.soft(row, id).toMatchObject({ recomputes: "Yes", remarks: "", "locked settings changed": "" });
      for (const [column, text] of Object.entries(row)) {
        if (column.endsWith(" code")) expect.soft(text, `${id} ${column}`).toMatch(/^Follows/);
        if (column.endsWith(" computed")) expect.soft(Number(text), `${id} ${column}`).toBeGreaterThan(0);
      }
    }
  });
