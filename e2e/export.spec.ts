import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { exportedPanel, openPreview, savedAs } from "./support/export.ts";
import { expect, expectAccessible, panel, plotted, test } from "./support/index.ts";
import { expectFallingCurves, SMALL_LAB } from "./support/lab.ts";

const hasPoppler = !spawnSync("pdftotext", ["-v"]).error;

/** Each line of text in an SVG, with whether its letters lie on the sheet and clear of the other lines. */
function labelsOf(page, svg) {
  return page.evaluate((text) => {
    const sheet = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    document.body.append(sheet);
    const edge = sheet.getBoundingClientRect();
    const labels = [...sheet.querySelectorAll(".label")].map((label) => {
      const words = label.lastChild.textContent;
      label.lastChild.remove();
      return { words, box: label.getBoundingClientRect() };
    });
    sheet.remove();
    const overlap = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const isOnSheet = (box) =>
      box.width > 0 &&
      box.left >= edge.left &&
      box.right <= edge.right &&
      box.top >= edge.top &&
      box.bottom <= edge.bottom;
    return labels.map(({ words, box }) => ({
      words,
      isWhole: isOnSheet(box) && !labels.some((other) => overlap(box, other.box)),
    }));
  }, String(svg));
}

const wordsOf = async (page, svg) => (await labelsOf(page, svg)).map(({ words }) => words);

const HEAVY_BALL = `function* solve({ start, gradient, shrink, lambda, L, Matrix }) {
  let [X, before] = [start, start];
  for (;;) {
    yield X;
    const Y = Matrix.sub(X, Matrix.mul(gradient(X), 1 / L)).add(Matrix.sub(X, before).mul(0.5));
    [X, before] = [shrink(Y, lambda / L), X];
  }
}`;
const OURS = "Ours (β = 0.5) & <b>";

test("a race of ten seeds with a user's own method is saved as PDF and SVG, with every label whole", async ({
  page,
}, testInfo) => {
  const own = `custom.label=${encodeURIComponent(OURS)}&custom.code=${encodeURIComponent(HEAVY_BALL)}`;
  await page.goto(
    `#/sweep?v=1&kind=completion&rows=30&cols=30&rank=2&theta=0.5&lambda=1&solvers=pgm+agm+admm+custom&${own}&stop.maxIterations=120&sweep.seeds=[1,2,3,4,5,6,7,8,9,10]`,
  );
  await page.getByRole("button", { name: /^Run/ }).first().click();
  await expect(panel(page, "race")).toContainText("10 seeds", { timeout: 60_000 });
  await openPreview(page, "race");
  await expect(page.getByLabel("Caption")).toHaveValue(
    /30 × 30.*λ = 1.*seeds 1–10.*PGM: .*step 1\/L.*median/,
  );
  const expected = ["PGM", "AGM", "ADMM", OURS, "iteration k"];

  const svg = await savedAs(page, "SVG");
  const labels = await labelsOf(page, svg);
  expect(labels.map(({ words }) => words)).toEqual(expect.arrayContaining([...expected, "F(Xₖ) − F*"]));
  expect(labels.filter(({ isWhole }) => !isWhole)).toEqual([]);
  expect(String(svg).match(/data-series="[^"]*, band"/g)).toHaveLength(4);

  const pdf = testInfo.outputPath("race.pdf");
  writeFileSync(pdf, await savedAs(page, "PDF"));
  writeFileSync(testInfo.outputPath("race.tex"), await savedAs(page, "LaTeX"));
  expect(readFileSync(pdf, "latin1")).toMatch(/MediaBox \[0 0 240 .*FontFile2/s);
  test.skip(!hasPoppler, "Poppler is not installed, so the PDF's words were not read");
  const read = (tool, ...more) => execFileSync(tool, [pdf, ...more], { encoding: "utf8" });
  for (const label of expected) expect(read("pdftotext", "-")).toContain(label);
  expect(read("pdfinfo")).toMatch(/Subject: .*#\/sweep\?.*custom\.code=/);
});

test("the preview keeps the screen's zoom and series, takes new labels, and every file has the link", async ({
  page,
}) => {
  await page.goto(SMALL_LAB);
  await expectFallingCurves(page);
  await expect.poll(async () => (await plotted(page, "objective"))[0].x.at(-1)).toBe(25);
  const plot = panel(page, "objective");
  expect(await wordsOf(page, await exportedPanel(page, "objective", "SVG"))).toEqual(
    expect.arrayContaining(["EGM", "0"]),
  );
  await plot.getByRole("button", { name: /^EGM/ }).click();
  await plot.getByRole("button", { name: /Zoom in/ }).click();

  await openPreview(page, "objective");
  await page.getByLabel("Label for PGM").fill("ISTA, 100% $plain$");
  await page.getByLabel("Title").fill("A race");
  await page.getByLabel("Greyscale").check();
  await expectAccessible(page);
  const svg = await savedAs(page, "SVG");
  const words = await wordsOf(page, svg);
  expect(words).toEqual(expect.arrayContaining(["ISTA, 100% $plain$", "AGM", "A race"]));
  for (const gone of ["EGM", "0"]) expect(words).not.toContain(gone);
  expect(String(svg)).not.toMatch(/"#(?!(\w\w)\1\1)[\da-f]{6}"/);

  const link = /#\/lab\?v=1&kind=completion.*theta=0\.6/;
  const [png, tex, csv] = [
    await savedAs(page, "PNG"),
    await savedAs(page, "LaTeX"),
    await savedAs(page, "CSV"),
  ];
  for (const file of [svg, png, tex, csv, await savedAs(page, "PDF")]) expect(String(file)).toMatch(link);
  // 240 pt at 300 dpi, which is 11,811 pixels a metre.
  expect([png.readUInt32BE(16), png.readUInt32BE(png.indexOf("pHYs") + 4)]).toEqual([1000, 11_811]);
  expect(String(tex)).toContain(String.raw`ISTA, 100\% \$plain\$`);
  expect(String(csv)).toMatch(/^\ufeffiteration k,PGM,EGM,AGM,link\n/);
});

test("the opening example's files name it in full, and it goes to NumPy", async ({ page }) => {
  await page.goto("#/lab");
  await expect.poll(async () => (await plotted(page, "objective")).length).toBeGreaterThan(0);
  expect(String(await exportedPanel(page, "objective", "SVG"))).toMatch(/#\/lab\?v=1.*&kind=/);
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const saved = page.waitForEvent("download");
  await page.getByRole("button", { name: "Take it to NumPy" }).click();
  const files = unzipSync(readFileSync(await (await saved).path()));
  expect(Object.keys(unzipSync(files["problem.npz"]))).toEqual(
    expect.arrayContaining(["X_star.npy", "F_star.npy", "y.npy"]),
  );
  await expect(page.getByRole("dialog")).toContainText("python redraw.py");
});
