// Nothing moves under the pointer: what a change sets off takes no room that it did not have before.
import { button, openAtFullSpeed } from "./lab/support.ts";
import { expect, panel, test } from "./support/index.ts";

const slider = (page, name) => page.getByRole("slider", { name, exact: true });

/** The furthest that a part strays, in any frame while `act` runs. */
async function travelOf(part, act) {
  const watch = await part.evaluateHandle((element) => {
    const [start, seen] = [element.getBoundingClientRect(), { travel: 0 }];
    const look = () => {
      const { x, y } = element.getBoundingClientRect();
      seen.travel = Math.max(seen.travel, Math.hypot(x - start.x, y - start.y));
      requestAnimationFrame(look);
    };
    look();
    return seen;
  });
  await act();
  return watch.evaluate(
    (seen) => new Promise((resolve) => requestAnimationFrame(() => resolve(seen.travel))),
  );
}

test("the Lab's progress bar takes no room, on a projector, a tablet or a phone", async ({ page }) => {
  const slow = "#/lab?v=1&kind=completion&rows=1000&cols=1000&rank=2&theta=0.05&lambda=1&solvers=pgm";
  const heights = async () => {
    const found = [];
    for (const width of [1280, 900, 390]) {
      await page.setViewportSize({ width, height: 720 });
      found.push((await page.locator(".lab-bar").boundingBox()).height);
      await expect(button(page, "Over 10 seeds")).toBeInViewport({ ratio: 0.99 });
    }
    return found;
  };
  await page.goto(`${slow}&present=1`);
  await expect(button(page, "Cancel")).toBeVisible();
  const working = await heights();
  await button(page, "Cancel").click();
  await expect(button(page, "Cancel")).toBeHidden();
  expect(await heights()).toEqual(working);
});

test("a photo's sliders stay while its captions change, and its remedy appears", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  const photo = "data.file=samples/boats.jpg&data.photo.size=64&data.photo.remove=0";
  await openAtFullSpeed(page, `#/lab?v=1&kind=completion&${photo}&solvers=auto&lambda=1`);
  await expect(panel(page, "photo")).toContainText("PSNR");
  await page.evaluate(() => document.fonts.ready);
  const travel = await travelOf(slider(page, "Scratches"), async () => {
    await slider(page, "% gone at random").fill("30");
    await slider(page, "Scratches").fill("10");
    await expect(panel(page, "photo")).toContainText("on the removed and scratched pixels");
    await expect(button(page, "Remove the scratches")).toBeVisible();
  });
  expect(travel).toBe(0);
});

test("a sweep's plots stay while its readings and its progress come and go", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  const over = JSON.stringify([
    { field: "solvers.0.step", values: [0.5, 1] },
    { field: "solvers.0.momentum", values: [0, 0.2] },
  ]);
  const problem = "v=1&kind=completion&rows=12&cols=12&rank=1&theta=0.7&lambda.ofMax=0.1&solvers=pgm";
  await page.goto(`#/sweep?${problem}&sweep.over=${encodeURIComponent(over)}&view.measure=rate`);
  await expect(page.getByText("All 4 cells are done")).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  const travel = await travelOf(panel(page, "heatmap-2"), async () => {
    await slider(page, "Seeds").fill("2");
    await expect(page.getByText("All 8 cells are done")).toBeVisible();
  });
  expect(travel).toBe(0);
});

test("λ has the same room for any value", async ({ page }) => {
  const widthAt = async (lambda, shown) => {
    await page.goto(`#/lab?v=1&kind=completion&rows=6&cols=6&rank=1&theta=1&solvers=auto&lambda=${lambda}`);
    await expect(page.locator(".experiment-lambda")).toContainText(shown);
    return (await page.locator(".experiment-lambda").boundingBox()).width;
  };
  expect(await widthAt(1.234e-7, "1.234×10")).toBe(await widthAt(2, "λ = 2"));
});
