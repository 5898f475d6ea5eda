import Papa from "papaparse";
import { choose, cleanTable, downloaded, drop, isHole, QUIET_LAB, run, truth } from "./data-support.ts";
import { expect, expectAccessible, panel, plotted, test } from "./support/index.ts";

const cellsOf = (csv: Buffer) => Papa.parse<string[]>(csv.toString().trim()).data;
const saveTable = async (page) =>
  cellsOf(
    await downloaded(page, () => page.getByRole("button", { name: "Download the completed table" }).click()),
  );

test.beforeEach(({ page }) => page.goto(QUIET_LAB));

test("a messy CSV comes back completed, with its names and known cells unchanged @slow", async ({ page }) => {
  const gaps = ["", "NA", "#N/A", "?"];
  const table = Array.from({ length: 30 }, (_, i) => [
    `Zürich ${i}`,
    ...Array.from({ length: 8 }, (_, j) =>
      isHole(i, j) ? gaps[i % 4] : truth(i, j).toFixed(2).replace(".", ","),
    ),
  ]);
  const header = ["Städte", ..."ABCDEFGH"];
  const lines = ["Messwerte 2024", "", ...[header, ...table].map((cells) => cells.join(";"))];
  await drop(page, { "messy.csv": Buffer.from(lines.toSpliced(9, 0, "").join("\r\n"), "latin1") });
  await expect(page.getByRole("dialog")).toContainText("30 rows and 8 columns");
  await run(page);

  await page.getByRole("link", { name: "Choose λ by validation" }).click();
  await expect(panel(page, "validation")).toContainText(/The least error is .* for (the mean|biases)/, {
    timeout: 90_000,
  });
  const [{ y: errors }] = await plotted(page, "validation");
  expect(Math.min(...errors)).toBeLessThan(errors[0] / 2);

  const saved = await saveTable(page);
  expect([0, 1, 2, 9].map((line) => saved[line])).toEqual([["Messwerte 2024"], [""], header, [""]]);
  const rows = saved.toSpliced(9, 1).slice(3);
  expect(rows.map(([name]) => name)).toEqual(table.map(([name]) => name));
  for (const [i, [, ...cells]] of rows.entries()) {
    for (const [j, cell] of cells.entries()) {
      if (isHole(i, j)) expect(Number(cell.replace(",", "."))).toBeCloseTo(truth(i, j), 0);
      else expect(cell).toBe(table[i][j + 1]);
    }
  }

  const newRow = panel(page, "new-row");
  for (const j of [0, 1, 2, 3, 4, 5, 6])
    await newRow.getByLabel(header[j + 1], { exact: true }).fill(String(truth(4, j)));
  await newRow.getByRole("button", { name: "Predict the row" }).click();
  const predicted = await panel(page, "new-row-predictions").getByRole("cell").last().textContent();
  expect(Number(predicted)).toBeCloseTo(truth(4, 7), 0);
  await expectAccessible(page);
});

test("names stay text, and unsupported predictions are marked", async ({ page }) => {
  const [markup, formula] = ["<img src=x onerror=alert(1)>", "=SUM(A1:A9)"];
  const table = `${cleanTable(12, 4).replace("c1", markup).replace("r2", formula)}\n<b>nobody</b>,,,,`;
  await drop(page, { "<u>names.csv": table });
  await expect(page.getByRole("dialog")).toContainText(markup);
  await run(page);
  const completed = panel(page, "completed");
  await expect(completed.getByRole("columnheader", { name: markup })).toBeVisible();
  await expect(page.getByText("1 row has no observations")).toContainText("<b>nobody</b>");
  await expect(page.locator("img[src=x], u, .data-results b")).toHaveCount(0);

  const pairs = panel(page, "pairs");
  await pairs.getByLabel("Row", { exact: true }).fill("<b>nobody</b>");
  await pairs.getByRole("button", { name: "Predict the cell" }).click();
  await expect(pairs).toContainText("does not support this (empty row)");
  const button = pairs.getByRole("button", { name: "Many pairs" });
  const answers = cellsOf(await downloaded(page, () => choose(button, "pairs.csv", `r1,c0\n${formula},c2`)));
  expect(answers.map(([row]) => row)).toEqual(["row", "r1", `'${formula}`]);

  const rows = await saveTable(page);
  expect(rows[3][0]).toBe(`'${formula}`);
  expect(rows.at(-1)?.at(-1)).toBe("empty row");
  await completed.getByRole("button", { name: "Later rows" }).click();
  await expect(completed.getByRole("row", { name: "nobody" })).toContainText("†");
});

test("the table samples open with their credit, and fit", async ({ page }) => {
  for (const [title, credit, result] of [
    ["Carbon dioxide at Mauna Loa", "Scripps", "The completed table"],
    ["Unemployment by industry", "Bureau of Labor Statistics", "The fitted model"],
  ]) {
    await page.getByRole("button", { name: "Samples" }).click();
    await page.getByRole("button", { name: `Open ${title}` }).click();
    await expect(page.getByRole("dialog")).toBeHidden();
    await expect(page.getByText(credit)).toBeVisible();
    await panel(page, "completed").scrollIntoViewIfNeeded();
    await expect(panel(page, "completed")).toContainText(new RegExp(`${result}.*Fitted by Auto`));
  }
});

test("a table whose scale varies by row opens prepared, says how far to trust it, and its link gives the same download @slow", async ({
  page,
}) => {
  const sales = (i: number, j: number) => 4 ** i * (20 + j) * (1 + 0.02 * Math.sin(7 * i + 3 * j * j));
  const lines = Array.from({ length: 9 }, (_, i) => [
    `shop ${i}`,
    ...[0, 1, 2, 3].map((j) => (i === 0 && j === 1 ? "" : sales(i, j).toFixed(1))),
  ]);
  await drop(page, { "sales.csv": ["shop,spring,summer,autumn,winter", ...lines].join("\n") });
  await run(page);
  await expect(page.locator(".data-assumed")).toContainText(/Read as .*; fitted as logarithms/);
  const filled = await saveTable(page);
  expect(Math.abs(Number(filled[1][2]) / 21 - 1)).toBeLessThan(0.15);
  await expect(panel(page, "trust").getByRole("row", { name: "autumn" })).toBeVisible();

  await page.getByRole("link", { name: "Path", exact: true }).click();
  await expect(panel(page, "validation")).toContainText("Preparation: as logarithms");
  await page.getByLabel("Take logarithms of positive columns").uncheck();
  await page.getByRole("button", { name: "Choose the preparation" }).click();
  await expect(page.getByText(/the scores were .*standardised/)).toBeVisible();
  await expect(page.getByLabel("Take logarithms of positive columns")).toBeChecked();
  await expect(page).toHaveURL(/logarithms/);
  const chosen = await saveTable(page);
  await page.reload();
  expect(await saveTable(page)).toEqual(chosen);
  await expect(panel(page, "trust").getByRole("row", { name: "autumn" })).toBeVisible();
});
