import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { downloaded, drop, QUIET_LAB } from "./data-support.ts";
import { expect, expectAccessible, panel, test } from "./support/index.ts";

const SMALL_PHOTO =
  "v=1&kind=completion&data.file=samples/boats.jpg&data.photo.size=64&solvers=auto&stop.relativeGap=0.001";

const numberIn = (page, pattern: RegExp) => async () =>
  Number(pattern.exec(await panel(page, "photo").innerText())?.[1]);
const PSNR = /([\d.]+) dB on the removed/;

test("a dropped photo comes back in colour", async ({ page }) => {
  await page.goto(QUIET_LAB);
  const png = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 48, height: 32 });
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    for (const [k, colour] of ["rgb(200 40 40)", "rgb(40 40 200)"].entries()) {
      context.fillStyle = colour;
      context.fillRect(24 * k, 0, 24, 32);
    }
    return canvas.toDataURL().split(",")[1];
  });
  await drop(page, { "flag.png": Buffer.from(png, "base64") });
  await expect.poll(numberIn(page, PSNR)).toBeGreaterThan(35);
  const pixels = await page
    .getByRole("img", { name: "The restored photo" })
    .evaluate((canvas: HTMLCanvasElement) =>
      [10, 40].flatMap((x) => [...(canvas.getContext("2d")?.getImageData(x, 10, 1, 1).data ?? [])]),
    );
  expect(pixels.map((level) => Math.round(level / 40))).toEqual([5, 1, 1, 6, 1, 1, 5, 6]);
  await expectAccessible(page);
});

test("a photo is painted by pointer and by keyboard, and its export runs on the command line", async ({
  page,
}, info) => {
  await page.goto(`#/lab?${SMALL_PHOTO}&data.photo.remove=0&lambda=0.1`);
  const gone = numberIn(page, /(\d+)% gone/);
  const painter = page.getByRole("application");
  await painter.dragTo(painter, { sourcePosition: { x: 10, y: 20 }, targetPosition: { x: 250, y: 200 } });
  await expect.poll(gone).toBeGreaterThan(0);
  const byPointer = await gone();
  await page.keyboard.down("Shift");
  for (let k = 0; k < 50; k++) await page.keyboard.press(k < 25 ? "ArrowUp" : "ArrowRight");
  await page.keyboard.up("Shift");
  await expect.poll(gone).toBeGreaterThan(byPointer);
  await expect.poll(numberIn(page, PSNR)).toBeGreaterThan(15);

  await page.getByRole("banner").getByRole("button", { name: "Export" }).click();
  const zip = await downloaded(page, () => page.getByText("Experiment as JSON").click());
  mkdirSync(info.outputDir, { recursive: true });
  for (const [name, bytes] of Object.entries(unzipSync(zip))) writeFileSync(info.outputPath(name), bytes);
  const printed = execFileSync(process.execPath, [
    "dist/node/tracelab.js",
    "run",
    info.outputPath("experiment.json"),
    "--json",
  ]);
  const decibels = -20 * Math.log10(JSON.parse(String(printed)).runs[0].testError);
  await expect.poll(numberIn(page, PSNR)).toBeCloseTo(decibels, 0);

  await drop(page, { "experiment.zip": zip });
  await expect(page).toHaveURL(/boats\.ppm/);
  await expect.poll(numberIn(page, PSNR)).toBeCloseTo(decibels, 0);
});

test("a photo sharpens along the path", async ({ page }) => {
  await page.goto(`#/path?${SMALL_PHOTO}&path.count=5`);
  await expect.poll(numberIn(page, PSNR)).toBeGreaterThan(17);
});

test("the Huber loss takes scratches out of a photo, as the squared loss cannot", async ({ page }) => {
  const scratched = `#/lab?${SMALL_PHOTO}&data.photo.remove=0&data.photo.scratches=15`;
  const overall = numberIn(page, /PSNR ([\d.]+) dB/);
  await page.goto(`${scratched}&lambda=1`);
  await expect.poll(overall).toBeGreaterThan(15);
  const bySquares = await overall();
  await expect(page.getByRole("img", { name: "The sparse part" })).toHaveCount(0);

  await page.goto(`${scratched}&loss=huber&problem.delta=0.02&lambda=0.25`);
  await expect(page.getByRole("img", { name: "The sparse part" })).toBeVisible();
  await expect.poll(overall).toBeGreaterThan(bySquares + 2);
  const share = numberIn(page, /(\d+)% scratched/);
  const before = await share();
  const painter = page.getByRole("application");
  await painter.dragTo(painter, { sourcePosition: { x: 5, y: 10 }, targetPosition: { x: 200, y: 160 } });
  await expect(page).toHaveURL(/scratchStrokes/);
  await expect.poll(share).toBeGreaterThan(before);
});

test("one press takes the scratches out of a photo, which the Export menu then saves", async ({ page }) => {
  await page.goto(`#/lab?${SMALL_PHOTO}&lambda.ofMax=0.005&data.photo.scratches=15`);
  const overall = numberIn(page, /PSNR ([\d.]+) dB/);
  const status = panel(page, "results").locator("[data-status]");
  await expect(status).toHaveText("converged");
  const scratched = await overall();
  await page.getByRole("button", { name: "Remove the scratches" }).click();
  await expect(page.getByRole("img", { name: "The sparse part" })).toBeVisible();
  await expect(status).toHaveText("converged");
  await expect.poll(overall).toBeGreaterThan(scratched + 3);
  await expect(page.getByRole("button", { name: "Remove the scratches" })).toBeHidden();

  const header = page.getByRole("banner");
  await header.getByRole("button", { name: "Export" }).click();
  const png = await downloaded(page, () => header.getByText("Restored photo as PNG").click());
  expect(Buffer.from(png).toString("latin1", 1, 4)).toBe("PNG");
});
