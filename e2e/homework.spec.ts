import { zipSync } from "fflate";
import Papa from "papaparse";
import { TEMPLATES } from "../src/solvers/own/templates.ts";
import { button, downloaded, drop, rowOf, runCode } from "./homework-support.ts";
import { expect, expectAccessible, plotted, test } from "./support/index.ts";

const RACE =
  "#/lab?v=1&kind=completion&scale=2&rows=20&cols=20&rank=2&theta=0.6&lambda=2&solvers=pgm+agm&stop.maxIterations=40";
const ASSIGNMENT = `---
assignment: yes
---

# Week 3

We **minimise** $$f(X) + \\lambda \\|X\\|_*$$

~~~predict
Which is ahead after 20 iterations?
- PGM
- AGM
answer: least(pgm.error(20), agm.error(20))
explanation: SECRET momentum
~~~

~~~lab
${RACE}&lock=problem,solvers&hide=templates
~~~

~~~number
What is the step $1/L$?
answer: 1 / L
~~~

~~~answer
Double λ, and say what changes.
pins: yes
key: SECRET rank
~~~

~~~code
Write ISTA.
reference: ista
code:
${TEMPLATES.skeleton.code}key:
// SECRET code
~~~
`;
const MARKUP = '</script><img src=x onerror="alert(1)"> **bold** & $1/k$';
const filled = (step, level) =>
  TEMPLATES.skeleton.code.replace("___", step).replace("___", `shrink(Y, ${level})`);
const STEP = "Matrix.sub(X, gradient(X).div(L))";
const STUDENTS = [
  { name: "Zoë Right", choice: "AGM", number: "1/2", text: MARKUP, code: filled(STEP, "lambda / L") },
  { name: "=Wrong()", choice: "PGM", number: "2", text: "=1+1", code: filled(STEP, "lambda"), rank: 3 },
  { name: "Endless", choice: "AGM", number: "0.5", code: filled("X; for (;;) {}", "lambda") },
];

async function handIn(page, { name, choice, number, text, code, rank }) {
  await page.getByRole("radio", { name: choice }).check();
  await page.getByRole("textbox", { name: "Your answer", exact: true }).fill(number);
  if (text) {
    await page.getByRole("textbox", { name: "Your written answer" }).fill(text);
    await page.getByRole("link", { name: "Open the lab for question 3" }).click();
    await expect(page.getByRole("slider", { name: "Rank r" })).toBeDisabled();
    await page.goto(
      page
        .url()
        .replace("lambda=2", "lambda=4")
        .replace("rank=2", `rank=${rank ?? 2}`),
    );
    await button(page, "Add to report").click();
    await expect(page.getByText("Added to question 3")).toBeVisible();
    await page.getByRole("link", { name: "Back to the assignment" }).click();
    await expect(page.getByRole("region", { name: "Run 1" })).toContainText("How each run ended");
  }
  await runCode(page, code);
  await page.getByLabel("Your name").fill(name);
  return downloaded(page, "Download the report");
}

test("a teacher writes an assignment, three students hand it in, and the marks reach a spreadsheet", async ({
  page,
  browser,
  baseURL,
}) => {
  test.slow();
  await page.goto("#/lessons/write");
  await page.getByRole("textbox", { name: "The document’s text" }).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(ASSIGNMENT);
  await button(page, "Hand it out").click();
  const link = await page.getByRole("textbox", { name: "Link for students" }).inputValue();

  const reports = [];
  for (const student of STUDENTS) {
    const profile = await browser.newContext({ baseURL, serviceWorkers: "block" });
    const tab = await profile.newPage();
    await tab.goto(link);
    const report = await handIn(tab, student);
    reports.push(report);
    expect(report + (await tab.evaluate(() => JSON.stringify(localStorage)))).not.toMatch(/SECRET|least\(/);
    if (student === STUDENTS[0]) {
      await expectAccessible(tab);
      await tab.setContent(report);
      await expect(tab.locator(".answer")).toHaveText(["AGM", "1/2", /^\s*<\/script><img.*> bold &/]);
      await expect(tab.locator("pre")).toHaveText(student.code);
      const widths = await tab
        .locator("img")
        .evaluateAll((all) => all.map((image) => image.naturalWidth > 0));
      expect(widths).toEqual([true, true, true]);
    }
    await profile.close();
  }

  const [right, wrong, endless] = reports;
  // The wrong method's plot under the right method's code.
  const forged = wrong
    .replaceAll("shrink(Y, lambda);", "shrink(Y, lambda / L);")
    .replaceAll("=Wrong()", "Forger");
  const files = { right, wrong, endless, forged, "right again": right, cut: right.slice(0, -500) };
  const zip = zipSync(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`${name}.html`, Buffer.from(text)])),
  );
  await page.goto("#/lessons");
  await drop(page, { "class.zip": zip, "week3.md": ASSIGNMENT });
  await expect(page.getByText("The code in 4 reports has not run.")).toBeVisible();
  await expect(page.locator("iframe")).toHaveCount(0);
  await button(page, "Run the code of the class").click();
  await button(page, "Cancel").click();
  await expect(page.locator("iframe")).toHaveCount(0);
  await button(page, "Continue").click();
  await expect(page.getByText("4 of 4 reports checked")).toBeVisible({ timeout: 90_000 });
  await page.getByLabel("Mark for =Wrong()").fill("4/10");
  await page.getByLabel("Comment for =Wrong()").fill('See "level", again');
  await expectAccessible(page);

  await page.reload();
  await expect(rowOf(page, "wrong.html")).toContainText("Departs from ISTA at iteration 1");
  const { data } = Papa.parse(await downloaded(page, "Download the marks"), {
    header: true,
    skipEmptyLines: true,
  });
  expect(data).toHaveLength(6);
  expect(Object.fromEntries(data.map((row) => [row.file, row]))).toMatchObject({
    "right.html": {
      ...{ student: "Zoë Right", remarks: "", recomputes: "Yes", "locked settings changed": "" },
      ...{
        "Q1 answer": "AGM",
        "Q1 is": "right",
        "Q2 answer": "'1/2",
        "Q2 computed": "0.5",
        "Q2 is": "right",
      },
      ...{ "Q3 answer": MARKUP, "Q4 code": "Follows ISTA." },
    },
    "wrong.html": {
      ...{ student: "'=Wrong()", mark: "'4/10", comment: 'See "level", again', recomputes: "Yes" },
      ...{
        "locked settings changed": "rank: 2 → 3",
        "Q1 is": "wrong",
        "Q2 is": "too high",
        "Q3 answer": "'=1+1",
      },
      "Q4 code": expect.stringMatching(/^Departs from ISTA at iteration 1\..*threshold at λ/),
    },
    "endless.html": { recomputes: "Yes", "Q2 is": "right", "Q4 code": expect.stringMatching(/endless loop/) },
    "forged.html": { recomputes: "No", remarks: "The file was changed after the lab wrote it." },
    "right again.html": { remarks: "Repeated: the same report as right.html.", recomputes: "" },
    "cut.html": { remarks: expect.stringMatching(/^Damaged/) },
  });

  await page.getByLabel("Show", { exact: true }).selectOption("code-1");
  await expect
    .poll(async () => (await plotted(page, "class-1")).map(({ name }) => name))
    .toEqual(expect.arrayContaining(["Your method: Forger, Zoë Right", "Your method: =Wrong()"]));
  await page.getByLabel("Show", { exact: true }).selectOption("answer-1");
  await expect(page.getByRole("region", { name: "Zoë Right" })).toContainText(
    '<img src=x onerror="alert(1)"> bold',
  );
  await expectAccessible(page);
  await page.getByLabel("Show", { exact: true }).selectOption("");
  await button(page, "Forger").click();
  await expect(page.getByAltText("Plot 1 as handed in")).toHaveCount(3);
  await expectAccessible(page);
});
