import Papa from "papaparse";
import { choose, downloaded, drop, QUIET_LAB, run } from "./data-support.ts";
import { expect, panel, test } from "./support/index.ts";

const dialogOf = (page) => page.getByRole("dialog");
async function saved(page) {
  const press = () => page.getByRole("button", { name: "Download the completed table" }).click();
  return Papa.parse((await downloaded(page, press)).toString().trimEnd(), { delimiter: "," }).data;
}
async function enter(field, text) {
  await field.fill(text);
  await field.press("Enter");
}

/** The best pupil has no mark for the exam, and the line through the others passes 100. */
const MARKS = [
  "Class 4b,,,",
  "pupil,essay,oral,exam",
  "-Top,60,30,",
  ...Array.from({ length: 14 }, (_, i) => `P${i},${20 + 2 * i},${10 + i},${i === 1 ? "" : 45 + 4 * i}`),
  "Draft,,,",
].join("\n");

test("the table's edges move, and its fills are marked, bounded and rounded", async ({ page }) => {
  await page.goto(QUIET_LAB);
  await drop(page, { "marks.csv": MARKS });
  await expect(dialogOf(page)).toContainText("Not read: Class 4b");
  await expect(dialogOf(page)).toContainText("16 rows and 3 columns");
  await enter(dialogOf(page).getByLabel("to line"), "17");
  await expect(dialogOf(page)).toContainText("Not read: Draft");
  await expect(dialogOf(page)).toContainText("15 rows and 3 columns");
  await run(page);

  const completed = panel(page, "completed");
  await completed.scrollIntoViewIfNeeded();
  await expect(completed.getByTitle("outside the observed range")).toContainText(/^1\d\d/);
  await expect(completed).toContainText('1 fill lies outside the range of the known values, in "exam"');
  await expect(completed).toContainText("1 cell of text gets a leading apostrophe");
  await completed.getByLabel("Bound the fills of").selectOption("exam");
  await enter(completed.getByLabel("At most"), "100");
  await completed.getByLabel("Round the fills").check();
  await page.reload();
  await completed.scrollIntoViewIfNeeded();
  await expect(completed).toContainText("In force: exam at most 100");
  await expect(completed.getByTitle("outside the observed range")).toContainText("100");
  await expect(completed).toContainText("1 fill lies outside");
  await completed.getByLabel("For a program").check();
  const expected = MARKS.replace("30,\n", "30,100\n");
  expect((await saved(page)).join("\n").replace(/11,(4[5-9]|5[0-3])\n/, "11,\n")).toBe(expected);

  const newRow = panel(page, "new-row");
  await newRow.getByLabel("essay").fill("400");
  await newRow.getByRole("button", { name: "Predict the row" }).click();
  await expect(newRow).toContainText('This row lies far outside the data, in "essay"');
  await choose(
    newRow.getByRole("button", { name: "Many rows" }),
    "new.csv",
    "pupil,essay,oral\nNew,30,150\n",
  );
  await expect(newRow).toContainText('1 new row lies far outside the data, in "oral"');
});

test("towns get their own levels, and ratings with blanks keep their lines", async ({ page }) => {
  const towns = [20, 300, 2500].flatMap((level, t) =>
    [0, 1, 2, 3, 4, 5].map(
      (k) => `T${t},${2010 + k},${t + k === 0 ? "," : [level * (1 + k / 50), level * (6 + (k % 2) / 9)]}`,
    ),
  );
  await page.goto(QUIET_LAB);
  await drop(page, { "towns.csv": ["town,year,sales,listings", ...towns].join("\n") });
  await run(page);
  await expect(page.getByLabel("Give each group")).toBeChecked();
  expect(Math.abs((await saved(page))[1][2] - 20)).toBeLessThan(3);

  await drop(page, { "ratings.csv": "user,item,rating\nal,x,1\nal,y,\nbo,x,2\nbo,y,4\ncy,x,3\n" });
  await run(page);
  await expect(page.getByLabel("Write the table as")).toHaveValue("lines");
  expect((await saved(page)).map((cells) => cells.slice(0, 2).join()).join(" ")).toBe(
    "user,item al,x al,y bo,x bo,y cy,x",
  );
});
