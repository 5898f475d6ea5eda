import { seededRandom } from "../src/linalg/random.ts";
import { drop, QUIET_LAB } from "./data-support.ts";
import { expect, panel, plotted, test } from "./support/index.ts";

const CO2 = "v=1&kind=completion&data.file=samples/co2.csv&problem.centre=biases&solvers=auto";
const validated = (page) =>
  expect(panel(page, "validation")).toContainText("The least error is", { timeout: 90_000 });

test("links that embed a table's validation, by any of its names, show the path's", async ({ page }) => {
  for (const link of [
    `lab?${CO2}&lambda=1&embed=validation`,
    `lab?${CO2}&lambda=1&embed=preparations`,
    `path?${CO2}&path.count=5&embed=choose`,
    `path?${CO2}&path.count=4&embed=validation`,
  ]) {
    await page.goto(`#/${link}&lock=data`);
    await expect(page).toHaveURL(/#\/path\?.*co2.*folds=auto.*lock=data&embed=validation$/);
    await validated(page);
    await expect(page.locator("[data-panel]")).toHaveCount(1);
  }
});

test("the Lab's panel that chooses λ can be embedded or hidden, and passes on what is hidden", async ({
  page,
}) => {
  const choose = page.getByRole("link", { name: "Choose λ by validation" });
  await page.goto(`#/lab?${CO2}&lambda=1&hide=panel.choose,panel.preparations`);
  await expect(panel(page, "completed")).toBeVisible();
  await expect(choose).toHaveCount(0);
  await page.goto(`#/lab?${CO2}&lambda=1&hide=panel.validation`);
  await choose.click();
  await expect(panel(page, "values")).toBeVisible();
  await expect(panel(page, "validation")).toHaveCount(0);
  await page.goto(`#/lab?${CO2}&lambda=1&embed=choose`);
  await choose.click();
  await validated(page);
  await expect(page.locator("[data-panel]")).toHaveCount(1);
});

test("sparse likes dropped in the Lab open on a validated path, under the logistic loss too @slow", async ({
  page,
}) => {
  const random = seededRandom(1, "likes").uniform;
  const lines = ["user,item,rating"];
  for (let user = 1; user <= 100; user++)
    for (let item = 1; item <= 100; item++)
      if (random() < 0.09)
        lines.push(`${user},${item},${random() < ((user + item) % 2 ? 0.95 : 0.05) ? 1 : -1}`);
  await page.goto(QUIET_LAB);
  await drop(page, { "likes.csv": lines.join("\n") });
  await page.getByRole("dialog").getByLabel("What is predicted").selectOption("logistic");
  await page.getByRole("dialog").getByRole("button", { name: "Run" }).click();
  await validated(page);
  await expect(page).toHaveURL(/#\/path\?.*logistic/);
  await expect(panel(page, "matrices")).toHaveCount(0);
  // One label in twenty is flipped, and a guess gets half wrong.
  const [{ y: wrong }] = await plotted(page, "validation");
  expect(Math.min(...wrong)).toBeGreaterThan(0.03);
  expect(Math.min(...wrong)).toBeLessThan(0.3);
});
