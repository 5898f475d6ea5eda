import { exportedPanel } from "./support/export.ts";
import { expect, expectAccessible, panel, test } from "./support/index.ts";
import { SMALL_LAB } from "./support/lab.ts";

const START = "[[-2.5,0],[0,1.5]]";
const TWO_UNKNOWNS = `#/lab?${new URLSearchParams({
  v: "1",
  kind: "classification",
  "data.samples": "[[[0.28,0],[0,-0.96]],[[0.24,0],[0,0.07]],[[0,0.7],[0,0]],[[0,0],[0.7,0]]]",
  "data.labels": "[0.2,1.75,0,0]",
  lambda: "0.2",
  solvers: "pgm agm",
  "pgm.start.matrix": START,
  "agm.start.matrix": START,
})}`;

async function open(page, link) {
  await page.goto(link);
  const picture = panel(page, "landscape");
  await picture.scrollIntoViewIfNeeded();
  const handle = picture.getByRole("button", { name: /^The start/ });
  await expect(picture.locator("[data-verdict]")).toBeVisible();
  await handle.scrollIntoViewIfNeeded();
  const handleAt = async () => {
    const { x, y, width, height } = await handle.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  /** How many pixels a path's first point lies from a point of the window. */
  const offBy = (name, point) =>
    picture
      .locator(`[data-path="${name}"] polyline`)
      .last()
      .evaluate((line, { x, y }) => {
        const first = line.points[0].matrixTransform(line.getScreenCTM());
        return Math.hypot(first.x - x, first.y - y);
      }, point);
  return { picture, handle, handleAt, offBy };
}

test("the paths follow the start while it is dragged, and the link takes it on release", async ({ page }) => {
  const { picture, handle, handleAt, offBy } = await open(page, TWO_UNKNOWNS);
  const [from, link] = [await handleAt(), page.url()];
  const to = { x: from.x + 150, y: from.y + 120 };
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 5 });
  for (const name of ["PGM", "AGM"]) await expect.poll(() => offBy(name, to)).toBeLessThan(2);
  expect(page.url()).toBe(link);
  await page.mouse.up();
  await expect(page).not.toHaveURL(link);

  const dragged = page.url();
  await handle.press("ArrowUp");
  await expect(page).not.toHaveURL(dragged);
  await expect.poll(() => offBy("PGM", to)).toBeGreaterThan(5);
  await expect.poll(async () => offBy("PGM", await handleAt())).toBeLessThan(2);

  const verdict = picture.locator("[data-verdict]");
  await picture.getByRole("slider", { name: /momentum/ }).fill("0.6");
  await expect(page).toHaveURL(/pgm\.momentum=0\.6/);
  await expect(verdict).toContainText("factor of 0.75");
  await picture.getByRole("slider", { name: /momentum/ }).press("Home");
  await picture.getByRole("slider", { name: /step/ }).fill("2.5");
  await expect(verdict).toContainText(/PGM diverges.*1 − 2.5 = −1.5/);
  await expectAccessible(page);

  const png = await exportedPanel(page, "landscape", "PNG");
  expect(png.length).toBeGreaterThan(50_000);
});

test("a fitted plane says what it holds, follows the scrubber, and tries a start without changing the link", async ({
  page,
}) => {
  const { picture, handle, handleAt, offBy } = await open(page, SMALL_LAB);
  await expect(picture).toContainText(/holds \d\d% of their motion/);
  const drawn = () =>
    picture
      .locator('[data-path="PGM"] polyline')
      .last()
      .evaluate((line) => line.points.length);
  expect(await drawn()).toBe(26);
  await page
    .getByRole("slider", { name: /iteration/i })
    .first()
    .fill("3");
  await expect.poll(drawn).toBe(4);

  const link = page.url();
  await handle.scrollIntoViewIfNeeded();
  for (let k = 0; k < 3; k++) await handle.press("ArrowUp");
  await expect.poll(async () => offBy("AGM", await handleAt())).toBeLessThan(2);
  await picture.getByRole("button", { name: "Put the start back" }).click();
  await expect(handle).toHaveAccessibleName(/, (0|.*10⁻\S+)\. Drag/);
  expect(page.url()).toBe(link);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true });

  test("a finger drags the start", async ({ page, context }) => {
    const { handleAt, offBy } = await open(page, TWO_UNKNOWNS);
    const [from, link] = [await handleAt(), page.url()];
    const to = { x: from.x + 60, y: from.y + 90 };
    const screen = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", from);
    await touch("touchMove", to);
    await expect.poll(() => offBy("PGM", to)).toBeLessThan(2);
    await touch("touchEnd");
    await expect(page).not.toHaveURL(link);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
