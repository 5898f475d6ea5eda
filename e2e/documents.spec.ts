import { readFileSync } from "node:fs";
import { fencedBlock as block } from "../src/lessons/document/write.ts";
import { documentLink, unpackDocument } from "../src/ui/document/link.ts";
import { unfolded } from "./lab/support.ts";
import { expect, expectAccessible, panel, plotted, test } from "./support/index.ts";

// A race then runs at full speed.
const CALM = { reducedMotion: "reduce" } as const;
test.use({ contextOptions: CALM });

const PROBLEM = "v=1&kind=completion&rows=20&cols=20&rank=2&theta=0.6";
const RACE = `#/lab?${PROBLEM}&lambda=1&solvers=pgm+agm`;

const button = (within, name) => within.getByRole("button", { name, exact: true });
const source = (page) => page.getByRole("textbox", { name: "The document’s text" });
const verdict = (page) => page.locator(".lesson-answer").first();
const lengthOf = (page, id) => async () => (await plotted(page, id))[0]?.x.length;
const printedIn = (guide) => /````text\n(.*?)\n````/s.exec(readFileSync(guide, "utf8"))[1];

async function drop(page, name, text) {
  await expect(page.getByRole("heading", { level: 1 })).toBeAttached();
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  for (const type of ["dragover", "drop"]) await page.dispatchEvent("main", type, { dataTransfer });
}

async function setTo(page, name, value) {
  await page.getByRole("textbox", { name, exact: true }).fill(value);
  await page.keyboard.press("Enter");
}

test("the guide's ten lines work as printed, and a slider opens a second vote", async ({ page }) => {
  const lesson = printedIn("docs/teaching.md");
  expect(lesson.split("\n")).toHaveLength(10);
  await page.goto("#/lab");
  await drop(page, "momentum.md", lesson);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Why momentum?");
  await page.getByRole("radio", { name: "AGM" }).check();
  await expect.poll(lengthOf(page, "objective")).toBe(1);
  await button(page, "Run it").click();
  await expect(verdict(page)).toContainText("As you predicted");
  const settled = async () =>
    (await plotted(page, "objective")).map(({ y }) => y.findLastIndex((error) => error > 1e-3));
  await expect.poll(async () => settled().then(([pgm, agm]) => agm > 0 && agm < pgm)).toBe(true);

  await drop(page, "momentum.md", lesson.replace("pgm+agm", "$&\nsliders: lambda, theta"));
  await page.getByRole("slider", { name: "θ" }).waitFor();
  await button(page, "Run it").click();
  await expect(verdict(page)).toContainText("The answer: AGM");
  await setTo(page, "θ, the share observed", "1");
  await expect(verdict(page)).toBeEmpty();
  await expect.poll(lengthOf(page, "objective")).toBe(1);
  await page.getByRole("radio", { name: "AGM" }).check();
  await button(page, "Run it").click();
  // With every entry seen, one step is exact, and the first of equals wins.
  await expect(verdict(page)).toContainText("Not as you predicted. The answer: PGM");
});

test("a lesson with each kind of block is written, survives a reload, and opens in a fresh profile", async ({
  page,
  browser,
}) => {
  await page.goto("#/lessons");
  await page.getByRole("link", { name: "Write a lesson" }).click();
  await source(page).fill(
    `${printedIn("docs/reference/documents.md")}\n\n${block("number", "Broken?", "anwser: 1")}\n`,
  );
  const preview = page.getByRole("region", { name: "Preview" });
  await expect(preview.getByRole("alert")).toContainText("Line 24“anwser” is no field");
  await expect(preview).toContainText("We see 50% of the entries");
  await expect.poll(lengthOf(page, "rank")).toBeGreaterThan(20);
  await source(page).fill(printedIn("docs/reference/documents.md"));
  for (const kind of ["A prediction", "A live figure", "A written answer", "Code with gaps", "A drawing"]) {
    await button(page, "Insert").click();
    await page.getByRole("button", { name: kind }).click();
  }
  await page.reload();
  await expect(preview.locator("[data-figure]")).toHaveCount(4);
  await expect(preview.getByRole("alert")).toHaveCount(0);
  await expectAccessible(page);
  await button(page, "Hand it out").click();
  const link = await page.getByLabel("Link for students", { exact: true }).inputValue();

  const student = await (await browser.newContext(CALM)).newPage();
  await student.goto(link);
  await expect(student.getByRole("heading", { level: 1 })).toHaveText("Linear convergence");
  await expect(student.getByText("Shown only here")).toHaveCount(0);
  await expect(student.locator("[data-figure=lab-1]")).not.toHaveAttribute("data-pending");
  await expect.poll(async () => (await plotted(student, "rank"))[0]?.y.at(-1)).toBe(2);
  const [{ y: ranks }] = await plotted(student, "rank");
  const exercise = student.getByRole("region", { name: "Exercise" });
  await setTo(student, "Your answer", `${3 * (ranks.findLastIndex((rank) => rank !== 2) + 1)}/3`);
  await expect(exercise).toContainText("Right.");
  await exercise.getByRole("textbox").press("0");
  await expect(exercise).not.toContainText("Right.");

  await student.getByRole("radio", { name: "PGM" }).check();
  await button(student, "Run it").click();
  await expect(verdict(student)).toContainText(/Not as you predicted.*PGM needs \d+ iterations/);
  await student.getByLabel("Your written answer").fill("As $\\mu < 1$.");
  await expect(student.locator(".document-typeset .katex")).toBeVisible();
  const code = student.getByRole("textbox", { name: "Code of Your method" });
  await code.fill(`function* solve({ start: X, gradient, shrink, lambda, L, Matrix }) {
    for (;;) { yield X; X = shrink(Matrix.sub(X, Matrix.mul(gradient(X), 1 / L)), lambda / L); } }`);
  await button(student, "Run this code").click();
  await expect(student.getByText("It agrees with ISTA for all")).toBeVisible();
  await student.locator("[data-figure=drawing-1]").scrollIntoViewIfNeeded();
  await expect(student.getByRole("slider", { name: "The unit ball" })).toBeVisible();
  await student.reload();
  await expect(student.getByLabel("Your written answer")).toHaveValue("As $\\mu < 1$.");
  await student.close();
});

test("Share makes a block of each view, keeps its choices, and an assignment's link has no key @slow", async ({
  page,
}) => {
  const blocks = [];
  const over = JSON.stringify([{ field: "lambda", values: [1, 2, 4] }]);
  for (const [link, shown] of [
    [`#/path?${PROBLEM}&path.count=6&solvers=auto`, "errors"],
    [`#/sweep?${PROBLEM}&lambda=1&solvers=pgm&sweep.over=${over}`, "summary"],
    ["#/figures/ji-rates", "ji-rates-a"],
    [RACE, "spectrum"],
  ]) {
    await page.goto(link);
    await expect(panel(page, shown)).toBeVisible();
    await button(page, "Share").click();
    await page.getByLabel("Show", { exact: true }).selectOption(shown);
    await button(page, "Close").click();
    await button(page, "Share").click();
    await expect(page.getByLabel("As a block")).toHaveValue(new RegExp(`panels: ${shown}\n`));
    blocks.push(await page.getByLabel("As a block").inputValue());
    if (link !== RACE) await button(page, "Close").click();
  }
  await button(page, "Write an assignment from this").click();
  await expect(source(page)).toContainText("assignment: yes");
  await source(page).fill(
    ["---\nassignment: yes\n---", ...blocks, block("number", "Which?", "answer: 31415")].join("\n"),
  );
  for (const [i, id] of ["errors", "lab-2-summary", "lab-3-ji-rates-a", "lab-4-spectrum"].entries()) {
    await page.locator(`[data-figure=lab-${i + 1}]`).scrollIntoViewIfNeeded();
    await expect.poll(lengthOf(page, id)).toBeGreaterThan(1);
    await expect(page.locator(`[data-figure=lab-${i + 1}] [data-panel]`)).toHaveCount(1);
  }
  await button(page, "Hand it out").click();
  const [, packed] = (await page.getByLabel("Link for students", { exact: true }).inputValue()).split(
    "#/homework?doc=",
  );
  expect(unpackDocument(packed)).toMatch(/Which\?\n```$/);
});

test("only figures in view compute, printing computes the rest, and a figure embeds with its slider", async ({
  page,
}) => {
  const text = [
    "# Far",
    block("lab", RACE),
    "Words.\n\n".repeat(80),
    block("lab", RACE, "id: far", "sliders: theta"),
  ].join("\n");
  await page.goto(documentLink(text));
  await expect.poll(lengthOf(page, "objective")).toBeGreaterThan(10);
  await expect(panel(page, "far-objective")).toHaveCount(0);
  await page.evaluate(() => {
    window.print = () => {
      document.title = `${document.querySelectorAll(".chart-plot[data-state=drawn]").length} charts`;
    };
  });
  await (await unfolded(page, "button", "Print")).click();
  await expect(page).toHaveTitle("2 charts");

  await page.goto(`${documentLink(text)}&embed=far`);
  await expect(page.locator("[data-figure]")).toHaveCount(1);
  await expect(page.getByText("Words.")).toHaveCount(0);
  await setTo(page, "θ, the share observed", "1");
  await expect.poll(lengthOf(page, "far-objective")).toBeLessThan(3);
});

test("a stranger's text stays text, and a file that is no lesson is explained", async ({ page }) => {
  const hostile =
    "<img src=x onerror=alert(1)> [a](javascript:alert(1)) ![b](https://example.org/b.png) **bold**";
  await page.goto(documentLink(`# <b>Title</b>\n${hostile}`));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>Title</b>");
  await expect(page.locator(".document-prose strong")).toHaveText("bold");
  await expect(page.locator(".document-prose :is(img, a)")).toHaveCount(0);
  await drop(page, "long.md", "x".repeat(200_001));
  await expect(page.getByRole("alert")).toContainText("long.md has more than the 200000 characters");
  await page.goto(`${RACE}&note.text=${encodeURIComponent(`${hostile} $$x^2$$`)}`);
  await expect(page.locator(".note .katex-display")).toBeVisible();
  await expect(page.locator(".note :is(img, a)")).toHaveCount(0);
  await page.goto(documentLink(hostile).slice(0, -20));
  await expect(page.getByText("The link is damaged or cut short.")).toBeVisible();
  await page.goto("#/lessons?file=//example.org/a.md");
  await expect(page.getByText("is not a .md file in this site’s own folder")).toBeVisible();
});

test("a course in the site's folder has an order, and opens again when its files cannot be fetched", async ({
  browser,
  baseURL,
}) => {
  const files = {
    "index.md": "# Optimisation\n1. [One](one.md)\n2. [Two](two.md)\n3. [Work](work.md)",
    "work.md": "---\nassignment: yes\n---\n# Third",
    "one.md": "# First",
    "two.md": "# Second\n![A dot](dot.svg)",
    "dot.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  };
  const page = await (await browser.newContext({ baseURL, serviceWorkers: "block" })).newPage();
  let isOnline = true;
  await page.route("**/course/*", (route) => {
    const name = route.request().url().split("/").at(-1);
    const contentType = name.endsWith("svg") ? "image/svg+xml" : "text/markdown";
    return isOnline ? route.fulfill({ body: files[name], contentType }) : route.abort();
  });
  await page.goto("#/lessons?file=course/index.md");
  await expect
    .poll(() =>
      page.evaluate(async () =>
        Boolean((await caches.match("course/work.md")) && (await caches.match("course/dot.svg"))),
      ),
    )
    .toBe(true);
  isOnline = false;
  await page.getByRole("link", { name: "One" }).click();
  await expect(page.getByText("Optimisation · 1 of 3")).toBeVisible();
  await page.getByRole("link", { name: "Next" }).click();
  await page.reload();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Second");
  await expect(page.getByRole("img", { name: "A dot" })).toHaveJSProperty("naturalWidth", 7);
  await (await unfolded(page, "button", "Edit a copy")).click();
  await expect(source(page)).toContainText("# Second");
  await page.goBack();
  await page.getByRole("link", { name: "Next" }).click();
  await expect(page).toHaveURL(/#\/homework\?doc=/);
  await page.getByRole("navigation", { name: "Views" }).getByRole("link", { name: "Lessons" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Optimisation");
  await page.close();
});
