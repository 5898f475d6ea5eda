import type { FrameLocator, Page } from "@playwright/test";
import { expect, plotted } from "./index.ts";

/** A race that ends in a moment, for tests of what surrounds the Lab. */
export const SMALL_LAB =
  "#/lab?v=1&kind=completion&rows=20&cols=20&rank=2&theta=0.6&lambda=1&solvers=pgm+egm+agm&stop.maxIterations=25";

export async function expectFallingCurves(page: Page | FrameLocator): Promise<void> {
  const falling = async () =>
    (await plotted(page, "objective"))
      .filter(({ y }) => y[y.length - 1] < y[0] / 2)
      .map(({ name }) => name.slice(0, 3));
  await expect.poll(falling).toEqual(expect.arrayContaining(["PGM", "EGM", "AGM"]));
}
