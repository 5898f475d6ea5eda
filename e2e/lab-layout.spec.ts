// What is in view together, on a laptop, a projector and a phone, and that nothing moves under the pointer.
import { button, column, field, namesIn, openAtFullSpeed, SMALL, type, unfolded } from "./lab/support.ts";
import { expect, expectAccessible, panel, test } from "./support/index.ts";

const slider = (page, name) => page.getByRole("slider", { name, exact: true });
const plotOf = (page, id) => panel(page, id).locator(".chart-area");
const example = (page, name) => page.getByLabel("Example").selectOption(name);

async function expectInView(...parts) {
  for (const part of parts) await expect(part).toBeInViewport({ ratio: 0.99 });
}

/** A menu has room for the option on show, and for its arrow. */
async function expectUncut(menu) {
  const spare = await menu.evaluate((select) => {
    const pen = document.createElement("canvas").getContext("2d");
    const { fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(select);
    pen.font = `${fontSize} ${fontFamily}`;
    const padding = Number.parseFloat(paddingLeft) + Number.parseFloat(paddingRight);
    return select.clientWidth - padding - pen.measureText(select.selectedOptions[0].text).width;
  });
  expect(spare).toBeGreaterThan(15);
}

async function expectFirstScreen(page) {
  await expect(column(page, "Status")).toHaveText(["converged", "converged", "converged"]);
  await expectInView(
    ...["objective", "matrices", "spectrum"].map((id) => panel(page, id)),
    panel(page, "spectrum").getByText("threshold", { exact: true }),
    ...["λ/λmax", "Sampling ratio θ", "Rank r", "Iteration"].map((name) => slider(page, name)),
  );
  const areas = await page
    .locator("[data-panel]")
    .evaluateAll((panels) =>
      panels
        .filter((each) => each.getBoundingClientRect().top < innerHeight)
        .map((each) => [each.clientWidth * each.clientHeight, each.dataset.panel]),
    );
  expect(areas.sort((a, b) => b[0] - a[0])[0][1]).toBe("objective");
  expect((await plotOf(page, "objective").boundingBox()).height).toBeGreaterThan(300);
}

const controlsInView = (page) =>
  page
    .locator("a[href], button, input, select, summary, [tabindex='0']")
    .evaluateAll(
      (controls) =>
        controls.filter(
          (each) =>
            each.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
            each.getBoundingClientRect().top < innerHeight,
        ).length,
    );

test.describe("on a laptop", () => {
  test.use({ viewport: { width: 1366, height: 768 } });

  test("the race leads, among at most 45 controls, and the rest come on request", async ({ page }) => {
    await openAtFullSpeed(page, "");
    await expectFirstScreen(page);
    await expectInView(panel(page, "results"), button(page, "Over 10 seeds"));
    expect(await controlsInView(page)).toBeLessThanOrEqual(45);
    await expect(panel(page, "results").getByRole("columnheader")).toHaveCount(5);
    await expect(page.locator(".experiment-solvers li")).toHaveText(["PGM", "EGM", "AGM"], {
      useInnerText: true,
    });
    await expect(page.getByLabel("Add").locator("optgroup[label=Stochastic] option")).toHaveCount(2);

    await expect(field(page, "λ")).toBeHidden();
    const sweep = page.locator('[data-field="problem.data.synthetic.rank"]');
    for (const tool of [sweep, button(panel(page, "spectrum"), "Export this panel")]) {
      const shows = () => tool.evaluate((each) => each.checkVisibility({ opacityProperty: true }));
      expect(await shows()).toBe(false);
      await tool.focus();
      expect(await shows()).toBe(true);
    }
    await button(page, "Options of AGM").click();
    await expect(page.getByText("accelerated gradient (FISTA)")).toBeVisible();
  });

  test("the examples with a panel of their own keep to 45 controls too", async ({ page }) => {
    await openAtFullSpeed(page, "");
    for (const [name, id] of [
      ["Two unknowns", "landscape"],
      ["A scratched photo", "photo"],
    ]) {
      await example(page, name);
      await expect(panel(page, id)).toBeInViewport();
      await page.mouse.move(0, 0);
      const passing = await button(page, "Cancel").count();
      expect(await controlsInView(page), name).toBeLessThanOrEqual(45 + passing);
    }
  });

  test("the code and its curve are in view together", async ({ page }) => {
    await openAtFullSpeed(page, "");
    await page.getByLabel("Add").selectOption("custom");
    await expect(column(page, "Status").last()).toHaveText("converged");
    await expectInView(page.locator(".cm-editor"), button(page, "Run this code"), panel(page, "objective"));
  });

  test("a notice, and the mark on a changed example, move no slider", async ({ page }) => {
    await openAtFullSpeed(page, "");
    await example(page, "Two unknowns");
    const step = slider(page, "PGM's step × L");
    await expect(page.locator("[data-verdict]")).toBeVisible();
    await page.evaluate(() => document.fonts.ready);
    await expectInView(step, panel(page, "objective"));
    const places = () => Promise.all([step, slider(page, "Iteration")].map((each) => each.boundingBox()));
    const before = await places();
    await step.fill("2.5");
    await expectInView(button(page, "Use its default options"), page.getByText("Before your change."));
    expect(await places()).toEqual(before);

    await button(page, "Use its default options").click();
    await expect(column(page, "Status").first()).toHaveText("converged");
    await expect(page).toHaveURL(/pgm\.start\.matrix/);
    await expect(page).not.toHaveURL(/pgm\.step/);
  });
});

test("on a projector the race and its controls are on the screen", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await openAtFullSpeed(page, "#/lab?present=1");
  await expectFirstScreen(page);
  await expectUncut(page.getByLabel("Example"));
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test("the race stays in view above whichever slider moves", async ({ page }) => {
    await openAtFullSpeed(page, "");
    await expect(column(page, "Status").first()).toHaveText("converged");
    const [first, bar] = await Promise.all(
      [plotOf(page, "objective"), button(page, "Settings")].map((each) => each.boundingBox()),
    );
    expect(first.y + first.height).toBeLessThanOrEqual(bar.y);
    await page.getByLabel("Speed").selectOption("Normal speed");
    await expectUncut(page.getByLabel("Speed"));
    await button(page, "Settings").tap();
    for (const name of ["λ/λmax", "Rank r", "Noise"]) {
      const control = await unfolded(page, "slider", name);
      await control.press("ArrowRight");
      await expectInView(control, plotOf(page, "objective"));
      const [plot, sheet] = await Promise.all(
        [plotOf(page, "objective"), page.getByRole("complementary")].map((each) => each.boundingBox()),
      );
      expect(plot.y + plot.height).toBeLessThanOrEqual(sheet.y);
    }
    await expect(panel(page, "objective").locator(".frame-tools")).toHaveCSS("opacity", "1");
    await expectAccessible(page);
  });
});

test("a pin names its problem and λ, and neither it nor a note outlives its example", async ({ page }) => {
  await openAtFullSpeed(page, "");
  await expect(column(page, "Status").first()).toHaveText("converged");
  await page.keyboard.press("c");
  await type(page, "Rank r", 3);
  await expect(panel(page, "objective")).toContainText(/Pinned, at λ = 1\.468: Matrix completion.*rank 2/);
  await expect(page.getByText("Before your change.")).toBeVisible();

  const problem = { kind: "completion", data: { synthetic: { rows: 9, cols: 9, rank: 1, theta: 0.9 } } };
  await page.getByLabel("Experiment file").setInputFiles({
    name: "mine.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify({ version: 1, problem, lambda: 1, solvers: [{ method: "agm" }] })),
  });
  await expect.poll(() => namesIn(page, "objective")).toEqual(["AGM"]);
  await expect(page.getByText("Before your change.")).toBeHidden();
});

test("a number that the experiment cannot take is refused at its field", async ({ page }) => {
  await openAtFullSpeed(page, SMALL);
  await button(page, "Options of PGM").click();
  await type(page, "Step", -1);
  await expect(field(page, "Step")).toHaveAccessibleDescription(/^Step must be above 0/);
  await expect(page.getByRole("alert")).toHaveCount(1);
});
