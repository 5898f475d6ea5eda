import { readFileSync } from "node:fs";
import { parseDocument } from "../src/lessons/document/parse.ts";
import { expect, expectAccessible, panel, plotted, test } from "./support/index.ts";

// A playback then goes straight to its end.
test.use({ contextOptions: { reducedMotion: "reduce" }, viewport: { width: 1280, height: 720 } });

const STARTER = parseDocument(readFileSync("src/lessons/course/fista.md", "utf8")).parts.find(
  ({ code }) => code,
).code;

const task = (page, name) => page.getByRole("region", { name, exact: true });
const button = (within, name) => within.getByRole("button", { name, exact: true });
const answer = (page, nth = 0) => page.locator(".lesson-answer").nth(nth);
const lastOf = ({ y }) => y.at(-1);

/** A figure is drawn only once it is in view. */
const reach = (page, id) =>
  expect(async () => {
    for (const figure of await page.locator("[data-figure]").all()) {
      if (await panel(page, id).count()) break;
      await figure.scrollIntoViewIfNeeded();
      await expect(figure.locator(".frame").first()).toBeVisible({ timeout: 5000 });
    }
    await panel(page, id).scrollIntoViewIfNeeded({ timeout: 1000 });
  }).toPass();

/** A panel's curves, once the first has at least this many points. */
async function curves(page, id, points) {
  await reach(page, id);
  await expect.poll(async () => (await plotted(page, id))[0]?.x.length).toBeGreaterThanOrEqual(points);
  return plotted(page, id);
}

async function predict(page, choice, nth = 0) {
  await page.getByRole("radio", { name: choice }).check();
  await expect(answer(page, nth)).toBeEmpty();
  await button(page, "Run it").nth(nth).click();
}

/** On a projector the question, the plot that decides it and the answer share the screen. */
async function expectOnOneScreen(page, id, verdict = "As you predicted", nth = 0) {
  await expect(answer(page, nth)).toContainText(verdict, { timeout: 90_000 });
  for (const part of [task(page, "Predict").nth(nth), panel(page, id), answer(page, nth)])
    await expect(part).toBeInViewport({ ratio: 0.99 });
}

/** The numbers that the exercise's question gives. */
async function givens(page, pattern) {
  const question = task(page, "Exercise").locator(".document-question");
  await question.scrollIntoViewIfNeeded();
  await expect(question).toHaveText(pattern);
  return (await question.textContent()).match(pattern).slice(1).map(Number);
}

async function handIn(page, typed, feedback = "Right.") {
  await page.getByLabel("Your answer").fill(String(typed));
  await page.keyboard.press("Enter");
  await expect(task(page, "Exercise").getByRole("status")).toContainText(feedback);
}

/** The lessons share their styles, so only those with parts of their own are audited, each in one theme. */
async function expectUsableOnPhone(page, colorScheme = undefined) {
  await expect(page.locator(".katex-error")).toHaveCount(0);
  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  if (!colorScheme) return;
  await page.emulateMedia({ colorScheme });
  await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
  await expectAccessible(page);
}

test("a photo is cut to a rank, and filled in as λ falls", async ({ page }) => {
  await page.goto("#/lessons?present=1");
  await page.getByRole("link", { name: "Filling in a matrix" }).click();
  await reach(page, "layers");
  await page.getByRole("slider", { name: "Rank r" }).press("Home");
  await expect(panel(page, "layers")).toContainText("need 0.99% as many numbers");
  await predict(page, "levels off");
  await expectOnOneScreen(page, "trade");
  const [seen, missing] = (await curves(page, "trade", 18)).map(lastOf);
  expect(seen).toBeLessThan(missing / 5);
  await reach(page, "rival");
  await expect(panel(page, "rival")).toContainText(
    `The trace norm has an error of ${Number(missing.toPrecision(3))}.`,
  );
  await handIn(page, 15);
  await expectUsableOnPhone(page, "light");
});

test("the ball turns, its rims catch their share, and the threshold is dragged", async ({ page }) => {
  await page.goto("#/lessons/trace-norm?present=1");
  await reach(page, "ball");
  const ball = page.getByRole("slider", { name: "The unit ball" });
  await ball.press("ArrowRight");
  await ball.press("ArrowDown");
  await expect(ball).toHaveAttribute("aria-valuetext", "turned 320°, tilted 32°");
  await ball.dragTo(ball, { sourcePosition: { x: 100, y: 100 }, targetPosition: { x: 140, y: 100 } });
  await expect(ball).toHaveAttribute("aria-valuetext", "turned 340°, tilted 32°");

  await predict(page, "Almost none");
  await expectOnOneScreen(page, "ball", "Not as you predicted. The answer: more than half.");
  const edge = Math.SQRT1_2 / 3;
  expect((await page.locator(".ball-rank-1").count()) / 400).toBeCloseTo(Math.sqrt(1 - edge ** 2) - edge, 2);

  await curves(page, "threshold", 60);
  await panel(page, "threshold").getByRole("slider").click();
  await expect(panel(page, "denoised")).toContainText("the rank is 3,");
  const level = Number(await page.getByRole("textbox", { name: "Threshold λ" }).inputValue());
  await expect(page).toHaveURL(new RegExp(`lambda=${level}`));
  await button(panel(page, "threshold"), "Show the numbers").click();
  const [, before, after] = await panel(page, "threshold")
    .locator("tbody tr")
    .first()
    .locator("td")
    .allTextContents();
  expect(before - after).toBeCloseTo(level, 1);

  await handIn(page, "a half", "“a half” is not a number.");
  await handIn(page, 1, "Too low.");
  await handIn(page, "7/5");
  await expectUsableOnPhone(page, "dark");
  await page.getByRole("link", { name: "Next" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("When is X optimal?");
});

test("the keys walk through a refused step and an accepted one", async ({ page }) => {
  await page.goto("#/lessons/proximal-step?guess=0.8&present=1");
  const lit = page.locator("[aria-current=step]");
  const step = async (times) => {
    for (let i = 0; i < times; i++) await page.keyboard.press("s");
  };
  await reach(page, "algorithm");
  await expect(lit).toContainText("∇");
  await page.getByRole("radio", { name: "but it is refused" }).press("Space");
  await step(4);
  await expect(lit).toContainText("go to 2");
  await expect(answer(page)).toContainText("As you predicted");
  const [before, after] = await curves(page, "spectrum", 12);
  const level = before.y[0] - after.y[0];
  expect(after.y).toEqual(before.y.map((value) => expect.closeTo(Math.max(0, value - level), 8)));
  const room = async () => {
    const [objective, model] = await curves(page, "model", 30);
    return model.y[model.x.indexOf(1)] - objective.y[objective.x.indexOf(1)];
  };
  await expect.poll(room).toBeLessThan(0);
  await step(4);
  await expect(panel(page, "algorithm")).toContainText("L = 1.6.");
  await expect.poll(room).toBeGreaterThan(0);

  const [all, seen] = await givens(page, /up to ([\d.]+), .* seen to ([\d.]+)\./s);
  await handIn(page, seen / all);
  await expectUsableOnPhone(page, "light");
  await button(page, "Check").press("r");
  await expect(lit).toContainText("∇");
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-presenting");
  await button(page, "Run it").click();
  await expectOnOneScreen(page, "model", "refused");
});

test("the curves keep under their bounds, and the keys follow the race in view", async ({ page }) => {
  await page.goto("#/lessons/momentum?present=1");
  await predict(page, "More than 500");
  await expectOnOneScreen(page, "rates");
  const endsAt = async (id) => (await plotted(page, id)).map(({ x }) => x.at(-1));
  await expect.poll(() => endsAt("rates")).toEqual(new Array(7).fill(1000));
  const [subgradient, egm, agm, , egmBound, agmBound] = (await plotted(page, "rates")).map(lastOf);
  expect([agm < egm, egm < subgradient, egm < egmBound, agm < agmBound]).toEqual([true, true, true, true]);

  await reach(page, "tails");
  await expect(panel(page, "tails")).toContainText("AGM, restarted");
  await button(panel(page, "ripples"), "Show the numbers").focus();
  await page.keyboard.press("s");
  await expect(page.getByRole("slider", { name: "Iteration" }).last()).toHaveValue("1");
  await predict(page, "PGM, without", 1);
  await expectOnOneScreen(page, "ripples", "As you predicted", 1);
  const [plain, accelerated, restarted] = await curves(page, "ripples", 40);
  expect([restarted.x.length < plain.x.length, plain.y[45] < accelerated.y[45]]).toEqual([true, true]);

  const [curvature, distance] = await givens(page, /= ([\d.]+) and .*= ([\d.]+)\.\s/s);
  await handIn(page, Math.sqrt(2e6 * curvature) * distance);
  await expectUsableOnPhone(page);
});

test("FISTA is written in two lines, and the link keeps the code", async ({ page }) => {
  await page.goto("#/lessons/fista?present=1");
  await predict(page, "X₃");
  await expectOnOneScreen(page, "first-steps");
  await reach(page, "race");
  await expect(page.getByText("It parts from FISTA at iteration 3.")).toBeVisible();
  const code = STARTER.replace("tNext = 1;", "tNext = (1 + Math.sqrt(1 + 4 * t * t)) / 2;").replace(
    "Z = next;",
    "Z = Matrix.add(next, Matrix.mul(Matrix.sub(next, X), (t - 1) / tNext));",
  );
  await page.getByRole("textbox", { name: "Code of Your method" }).fill(code);
  await button(page, "Run this code").click();
  await expect(page.getByText("It agrees with FISTA for all")).toBeVisible();
  await expect(page).toHaveURL(/code=.*sqrt/);
  await page.reload();
  await reach(page, "race");
  await expect.poll(async () => (await plotted(page, "race"))[3]?.x.length).toBeGreaterThan(100);
  const [ista, fista, , own] = (await curves(page, "race", 100)).map(({ y }) => y[40]);
  expect(own).toBeCloseTo(fista, 7);
  expect(own).toBeLessThan(ista / 10);
  await handIn(page, 0.282);
  await expectUsableOnPhone(page);
});

test("the ratio levels off with a margin, grows without, and the Lab agrees", async ({ page }) => {
  await page.goto("#/lessons/linear-convergence?margin=0.1&present=1");
  await predict(page, "It levels off");
  await expectOnOneScreen(page, "ratio");
  const [distance, residual] = (await curves(page, "residual", 50)).map(lastOf);
  expect(distance).toBeLessThan(1e-5);
  expect(lastOf((await curves(page, "ratio", 50))[0])).toBeCloseTo(distance / residual, 6);
  expect(lastOf((await curves(page, "rank", 50))[0])).toBe(3);

  await page.getByText("Without a margin, the error").scrollIntoViewIfNeeded();
  await expect(page.getByText(/a slope of −2\.0/)).toBeVisible();
  await expect
    .poll(async () => (await plotted(page, "failure-ratio")).map(lastOf))
    .toEqual([expect.closeTo(4000, -3), expect.closeTo(11, 1)]);
  await handIn(page, 100);
  await expectUsableOnPhone(page);
  await page.getByRole("link", { name: "Margin ε in the Lab" }).click();
  await expect
    .poll(async () => (await plotted(page, "objective"))[0]?.y[0])
    .toBeCloseTo(0.1 * 0.3 ** 2 + 0.5 * 0.3 ** 4, 9);
});

test("the gap covers the error at every iteration", async ({ page }) => {
  await page.goto("#/lessons/duality?present=1");
  await predict(page, "Over 1000");
  await expectOnOneScreen(page, "gap");
  await page.keyboard.press("p");
  await expect(page.locator("html")).not.toHaveAttribute("data-presenting");
  const topOf = async (id) => (await panel(page, id).boundingBox()).y;
  await expect.poll(async () => (await topOf("gap")) - (await topOf("bounds"))).toBe(0);
  const [gap, error] = await curves(page, "gap", 50);
  expect(error.y.filter((value, k) => value > gap.y[k])).toEqual([]);
  const [upper, lower] = await curves(page, "bounds", 50);
  expect(lastOf(upper) - lastOf(lower)).toBeCloseTo(lastOf(gap), 9);
  await handIn(page, (2 * 0.2 - 0.2 ** 2) * upper.y[0]);
  await expectUsableOnPhone(page);
});

test("ADMM parts the matrix from its outliers in fewer iterations than PGM", async ({ page }) => {
  await page.goto("#/lessons/splitting?present=1");
  await predict(page, "under half");
  await expectOnOneScreen(page, "race");
  const [admm, plain] = (await curves(page, "race", 30)).map(({ y }) => y[30]);
  expect(admm).toBeLessThan(plain / 100);
  await expect(panel(page, "parts").getByRole("img", { name: "heatmap" })).toHaveCount(4);

  await page.getByRole("slider", { name: "Coupling ρ" }).press("End");
  await expect(page.getByRole("textbox", { name: "Iteration k" })).toHaveValue("0");
  await expect(page.getByRole("radio", { checked: true })).toHaveCount(0);
  await predict(page, "gains little");
  await expect(answer(page)).toContainText("As you predicted");
  await handIn(page, 1 + 0.02 / 0.05);
  await expectUsableOnPhone(page);
});

test("the verdict is that of the curves, and the path can be predicted", async ({ page }) => {
  await page.goto("#/lessons/greedy-and-path?noise=0.1&present=1");
  await predict(page, "The fixed-rank fit");
  await expectOnOneScreen(page, "errors");
  const [greedy, fixed, ...convex] = (await curves(page, "errors", 9)).map(({ y }) => Math.min(...y));
  expect(fixed).toBeLessThan(Math.min(greedy, ...convex));
  await expect(answer(page)).toContainText(`${Number(fixed.toPrecision(3))} for the fixed-rank fit`);
  const [warm, predicted] = (await curves(page, "work", 30)).map(({ y }) => y.reduce((a, b) => a + b));
  expect(predicted).toBeLessThan(warm);

  const [a, atA, b, atB, atC] = await givens(
    page,
    /is ([\d.]+) at .*?= ([\d.]+), and ([\d.]+)\s.*?= ([\d.]+)\. .*?= ([\d.]+),/s,
  );
  await handIn(page, b + ((b - a) * (atC - atB)) / (atB - atA));
  await expectUsableOnPhone(page);
});

test("a sweep fills in the diagram, which opens in the Sweep view, and a cell in the Lab", async ({
  page,
}) => {
  await page.goto("#/lessons/recovery?draws=1&present=1");
  await predict(page, "Up to three times");
  await expectOnOneScreen(page, "phase");
  const [price] = await curves(page, "price", 10);
  expect(Math.min(...price.y)).toBeGreaterThan(1);
  await handIn(page, (0.95 * lastOf(price) * 12 * (80 - 12)) / 1600);
  await panel(page, "phase")
    .locator(".chart-area")
    .click({ position: { x: 120, y: 40 } });
  await expect(page).toHaveURL(/theta=0\.[12]5?&rank=(9|10)/);
  await expectUsableOnPhone(page);

  await expect(page.getByRole("link", { name: "Open in the Sweep view" }).first()).toHaveAttribute(
    "href",
    /^#\/sweep\?/,
  );
  await page.getByRole("link", { name: "Open the cell in the Lab" }).click();
  await expect(page).toHaveURL(/#\/lab\?.*theta=0\.[12]/);
});

for (const [id, choice, plot, exercise] of [
  ["optimality", "More than the rank", "knots", "3.5"],
  ["frank-wolfe", "Projected gradient’s", "ranks", "6"],
  ["stochastic", "hardly changed", "floor", "1/20"],
  ["factors", "At the convex optimum", "gaps", "156000"],
  ["second-order", "At most 4", "digits", "328"],
])
  test(`the vote and the exercise of ${id} are settled by the lab's own figures`, async ({ page }) => {
    await page.goto(`#/lessons/${id}?present=1`);
    await predict(page, choice);
    await expectOnOneScreen(page, plot);
    await handIn(page, exercise);
    await expectUsableOnPhone(page);
  });

test("an embedded panel runs by itself under its own keys, and a bad link is explained", async ({ page }) => {
  await page.goto("#/lessons/momentum?embed=ripples");
  await curves(page, "ripples", 40);
  await expect(page.getByRole("heading", { level: 1 })).toBeHidden();
  await button(panel(page, "ripples"), "Reset").click();
  await expect.poll(async () => (await plotted(page, "ripples"))[0]?.x).toEqual([0]);

  await page.goto("#/lessons/trace-norm?lambda=-3&lock=norm");
  await reach(page, "threshold");
  await expect(page.getByText("lambda must be a number from 0 to 45, but is “-3”")).toBeVisible();
  await reach(page, "ball");
  await expect(page.getByRole("slider", { name: "Their Frobenius norm" })).toBeDisabled();
  await page.goto("#/lessons/eight");
  await expect(page.getByText("There is no lesson called “eight”.")).toBeVisible();
});
