import { parseExperiment } from "../src/experiment/schema.ts";
import {
  button,
  column,
  expectResultsOf,
  exportedExperiment,
  field,
  openAtFullSpeed,
  SMALL,
  type,
  unfolded,
} from "./lab/support.ts";
import { expect, panel, plotted, test } from "./support/index.ts";

const small = (synthetic = {}, changes = {}) =>
  parseExperiment({
    version: 1,
    problem: {
      kind: "completion",
      data: { synthetic: { rows: 24, cols: 20, rank: 2, theta: 0.6, ...synthetic } },
    },
    lambda: { ofMax: 0.2 },
    solvers: [{ method: "pgm" }, { method: "egm", L0: 2 }, { method: "agm" }],
    ...changes,
  });

test("a link, reload and back all give the experiment that they name", async ({ page }) => {
  await openAtFullSpeed(page);
  await expectResultsOf(page, small());
  await (await unfolded(page, "button", "Draw another problem")).click();
  await type(page, "Rank r", 3);
  await expectResultsOf(page, small({ seed: 2, rank: 3 }));
  await page.reload();
  await expectResultsOf(page, small({ seed: 2, rank: 3 }));
  await page.goBack();
  await expect(field(page, "Rank r")).toHaveValue("2");
  await expectResultsOf(page, small({ seed: 2 }));
});

test("a damaged link says what is wrong and keeps the rest", async ({ page }) => {
  await openAtFullSpeed(page, `${SMALL}&noise=loud&agm.gamma=0.5&colour=%E0%A4`);
  await expect(page.locator(".experiment-faults li")).toHaveText([
    /"colour": unknown/,
    /noise: .*"loud"/,
    /gamma: .*0\.5/,
  ]);
  await expectResultsOf(page, small());
});

test("sizes past the limits are refused, in a link and in a field", async ({ page }) => {
  await openAtFullSpeed(page, SMALL.replace("rows=24&cols=20", "rows=900000&cols=900000"));
  await expect(
    page.getByText(/observations comes to 486,000,000,000, and the limit is 20,000,000/),
  ).toBeVisible();
  await page.goto(SMALL.replace("cols=20", "cols=60"));
  await type(page, "Rows", 1000000);
  await expect(page.getByText(/comes to 36,000,000, and the limit is 20,000,000/)).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(field(page, "Rows")).toHaveValue("24");
  await expectResultsOf(page, small({ cols: 60 }));
});

test("the experiment is saved and opened as JSON", async ({ page }) => {
  await openAtFullSpeed(page);
  expect(await exportedExperiment(page)).toEqual(small());
  const open = (content) =>
    page.getByLabel("Experiment file").setInputFiles({
      name: "mine.json",
      mimeType: "application/json",
      buffer: Buffer.from(JSON.stringify(content)),
    });
  await open({ ...small(), lambda: -1 });
  await expect(page.getByText(/lambda: must be above 0, but is -1/)).toBeVisible();
  const inline = {
    kind: "regression",
    data: {
      x: [
        [1, 2],
        [3, 1],
        [0, 1],
      ],
      y: [
        [1, 0],
        [2, 1],
        [0, 3],
      ],
    },
  };
  await open(small({}, { problem: inline }));
  await expectResultsOf(page, small({}, { problem: inline }));
});

test("the Lab and the Path view keep the problem between them", async ({ page }) => {
  const tab = (name) => page.getByRole("navigation").getByRole("link", { name, exact: true });
  await openAtFullSpeed(page);
  await expect(column(page, "Status").first()).toHaveText("converged");
  await tab("Path").click();
  await expect(page).toHaveURL(/#\/path\?.*rows=24/);
  await type(page, "Rows", 30);
  await tab("Lab").click();
  await expectResultsOf(page, small({ rows: 30 }));
});

test("a link can hide and lock controls, and embed one panel", async ({ page }) => {
  await openAtFullSpeed(page, `${SMALL}&hide=solvers&lock=lambda,transport`);
  await expect(field(page, "λ")).toBeDisabled();
  await expect(button(page, "Step")).toBeDisabled();
  await expect(button(page, "Options of PGM")).toBeHidden();
  await page.goto(`${SMALL}&embed=gap`);
  await expect.poll(async () => (await plotted(page, "gap"))[0]?.y.at(-1)).toBeLessThan(1e-3);
  await expect(panel(page, "objective")).toBeHidden();
});
