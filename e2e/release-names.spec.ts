// Every name that the first release's Lab, Path and Sweep gave to `lock=`, `hide=` and `embed=`.
import { openAtFullSpeed } from "./lab/support.ts";
import { expect, panel, test } from "./support/index.ts";

const TINY = "v=1&kind=completion&rows=8&cols=8&rank=1&theta=0.8&stop.maxIterations=3";
const LAB = `#/lab?${TINY}&lambda=1`;

/** For each page, its names with the label of a control that each governs, and its panels. */
const PAGES = {
  "the Lab": {
    link: `${LAB}&solvers=pgm+admm&loss=huber`,
    controls: {
      controls: "Rank r",
      example: "Example",
      data: "Samples",
      solvers: "Options of PGM",
      add: "Add",
      lambda: "λ/λmax",
      problem: "Noise",
      kind: "Kind",
      loss: "Loss",
      delta: "Huber’s δ",
      theta: "Sampling ratio θ",
      rows: "Rows",
      cols: "Columns",
      rank: "Rank r",
      noise: "Noise",
      seed: "Seed",
      advanced: "Held out",
      outliers: "Outliers",
      test: "Held out",
      condition: "Condition number",
      design: "Samples",
      sampling: "Data as",
      scale: "Scale of the loss",
      stop: "Relative gap",
      "stop.relativeGap": "Relative gap",
      "stop.absoluteGap": "Absolute gap",
      "pgm.step": "Step rule",
      "pgm.momentum": "Momentum β",
      "pgm.start": "Start",
      "pgm.stop": "Its own stopping rule",
      transport: "Iteration",
      axes: "Against",
      bounds: "Bounds",
      rates: "Fitted rates",
      predicted: "Predicted",
      focus: "Solver on show",
      error: "Truth and error",
      sorted: "Sorted",
      panels: "Duality gap",
      sweep: "Sweep it",
    },
    panels:
      "objective matrices results spectrum landscape distance gap rank loss testError recoveryError primalResidual dualResidual",
  },
  "a regression with a method of one's own": {
    link: `#/lab?v=1&kind=regression&rows=4&cols=4&rank=1&oversampling=3&lambda=1&solvers=custom&custom.code=x`,
    controls: {
      oversampling: "Oversampling",
      correlation: "Correlation",
      templates: "Start from",
      compare: "Compare with…",
    },
    panels: "",
  },
  "the Path view": {
    link: `#/path?${TINY}&solvers=auto&path.count=3`,
    controls: {
      path: "Values of λ",
      "path.count": "Values of λ",
      spacing: "Space them by",
      "path.strategy": "Start each λ from",
      solver: "Add",
    },
    panels: "errors values matrices spectrum rank by-rank trade-off gap iterations inaccuracy points",
  },
  "a path spaced by a ratio": {
    link: `#/path?${TINY}&solvers=auto&path.to=1&path.ratio=0.5&view.panels=by-rank`,
    controls: { "path.ratio": "Each over the last", geco: "Lay GECO over the path" },
    panels: "",
  },
  "the Sweep view": {
    link: `#/sweep?${TINY}&lambda=1&solvers=pgm`,
    controls: { sweep: "Vary", seeds: "Seeds", measure: "Measure" },
    panels: "runs",
  },
};

/** How many controls of this label are on offer, folded or not, and how many of those can be used. */
const countOf = (page, label) =>
  page.locator("main").evaluate((main, label) => {
    const offered = [...main.querySelectorAll("input, select, button, fieldset[aria-labelledby]")].filter(
      (each) =>
        !each.closest("[hidden]:not(.menu-list)") &&
        [
          each.ariaLabel,
          each.labels?.[0]?.textContent,
          each.textContent,
          document.getElementById(each.getAttribute("aria-labelledby"))?.textContent,
        ].includes(label),
    );
    return { offered: offered.length, free: offered.filter((each) => !each.matches(":disabled")).length };
  }, label);

for (const [title, { link, controls, panels }] of Object.entries(PAGES))
  test(`${title} obeys every released name`, async ({ page }) => {
    test.slow();
    const go = (options = "") =>
      page.evaluate((hash) => {
        location.hash = hash;
      }, link + options);
    await openAtFullSpeed(page, link);
    if ("pgm.step" in controls) await page.getByRole("button", { name: "Options of PGM" }).click();
    const count = (label, what, message) =>
      expect.poll(async () => (await countOf(page, label))[what], { message, intervals: [20] });
    for (const [name, label] of Object.entries(controls)) {
      await go();
      await count(label, "free", name).toBeGreaterThan(0);
      const { offered, free } = await countOf(page, label);
      await go(`&lock=${name}`);
      await count(label, "free", `lock=${name}`).toBeLessThan(free);
      await go(`&hide=${name}`);
      await count(label, "offered", `hide=${name}`).toBeLessThan(offered);
    }
    for (const id of panels.split(" ").filter(Boolean)) {
      await go(`&embed=${id}`);
      await expect(panel(page, id)).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator("[data-panel]")).toHaveCount(1);
      await go(`&view.panels=${id}&hide=header,panel.${id}`);
      await expect(panel(page, id)).toHaveCount(0);
      await expect(page.getByRole("banner")).toHaveCount(0);
    }
  });
