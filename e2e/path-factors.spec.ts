import Papa from "papaparse";
import { seededRandom } from "../src/linalg/random.ts";
import { cleanTable, downloaded, drop, run } from "./data-support.ts";
import { expect, expectAccessible, panel, plotted, test } from "./support/index.ts";

const QUIET_PATH = "#/path?v=1&kind=completion&rows=8&cols=8&rank=1&theta=0.8&path.count=3&solvers=auto";
const settled = (page) =>
  expect(page.locator(".path-status [data-status=done]")).toBeVisible({ timeout: 90_000 });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const rankField = (page) => page.getByLabel("rank on show");
const saved = async (page, name) =>
  Papa.parse((await downloaded(page, () => button(page, name).click())).toString().trim()).data;
const ends = (page, side) =>
  Promise.all(
    ["Most negative", "Most positive"].map((end) =>
      panel(page, "factor")
        .locator(`[data-side=${side}]`)
        .getByLabel(end)
        .locator("span[title]")
        .allInnerTexts(),
    ),
  );

/** Odd users like the westerns, which have odd IDs, and even ones the musicals. Ten more films have one rating each. */
function ratings() {
  const random = seededRandom(1, "ratings").uniform;
  const lines = [];
  for (let user = 1; user <= 150; user++)
    for (let film = 1; film <= 60; film++)
      if (random() < 0.2) lines.push([user, film, ((user + film) % 2 ? 1 : 3) + Math.floor(3 * random())]);
  for (let film = 61; film <= 70; film++) lines.push([film - 60, film, film % 2 ? 5 : 1]);
  const title = (id) => `${id > 60 ? "Rarity" : id % 2 ? "Western" : "Musical"}, <b>The</b> (${1900 + id})`;
  const films = Array.from({ length: 70 }, (_, k) => [k + 1, title(k + 1), "Drama"]);
  return {
    lines,
    files: {
      "movies.csv": Papa.unparse([["movieId", "title", "genres"], ...films]),
      "ratings.csv": Papa.unparse([["userId", "movieId", "rating"], ...lines]),
    },
  };
}

/** How many values the stored parse of a file holds, which spares each worker its own. */
const parsedValues = (page, name) =>
  page.evaluate(async (key) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("trace-norm-lab"));
    return (await done(database.transaction("files").objectStore("files").get(key)))?.value.train.y.length;
  }, `derived/${name}`);

test("a dropped table is parsed once, before any solver asks for it", async ({ page }) => {
  const { lines, files } = ratings();
  await page.goto(QUIET_PATH);
  await settled(page);
  await drop(page, { "ratings.csv": files["ratings.csv"] });
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      const method = message.argumentList?.[1]?.value;
      if (!["trace", "planFolds"].includes(method)) postMessage.call(this, message, ...rest);
    };
  });
  await run(page);
  expect(await parsedValues(page, "ratings.csv")).toBe(lines.length);
});

test("dropped ratings and names lead to a factor's titles, a user's films, and a download at the chosen λ", async ({
  page,
}) => {
  const { lines, files } = ratings();
  await page.goto(QUIET_PATH);
  await drop(page, files);
  await run(page);
  await expect(panel(page, "validation")).toContainText(/The least error is .* centred by/);
  await settled(page);
  await expect(panel(page, "validation").locator(".chart-area")).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("slider", { name: "λ on show" })).toBeInViewport();
  await expect(page.locator('[data-panel="matrices"], [data-panel="trust"]')).toHaveCount(0);

  const curves = (await plotted(page, "validation")).filter(({ name }) => /undone$|fitted$/.test(name));
  expect(curves.length).toBe(2);
  const [{ x, y }] = curves;
  const at = y.indexOf(Math.min(...y));
  expect(Math.min(at, y.length - 1 - at)).toBeGreaterThan(0);
  const best = String(Number(x[at].toPrecision(3)));
  await expect(page.locator(".path-lambda")).toHaveText(best);

  const genres = (await ends(page, "cols")).map((titles) => [
    ...new Set(titles.map((title) => title.split(",")[0])),
  ]);
  expect(genres.toSorted()).toEqual([["Musical"], ["Western"]]);
  await expect(page.locator("main b", { hasText: "The" })).toHaveCount(0);

  const unseen = panel(page, "unseen");
  await unseen.getByLabel("User’s ID").fill("141");
  await expect(panel(page, "completed")).toContainText(`From the path at λ = ${best}`);
  await expect(unseen.locator("[aria-busy=false]")).toBeVisible();
  const listed = await unseen
    .getByLabel("Unseen, by prediction")
    .locator("li > :first-child")
    .allInnerTexts();
  expect(listed.map((title) => title.split(",")[0])).toEqual(Array(10).fill("Western"));
  await expectAccessible(page);

  const [header, ...top] = await saved(page, "Download the top 10 for everyone");
  expect(header).toEqual(["userId", "place", "movieId", "name", "prediction"]);
  expect(top.length).toBe(1500);
  expect(top.filter(([user]) => user === "141").map((cells) => cells[3])).toEqual(listed);
  const seen = new Set(lines.map(([user, film]) => `${user} ${film}`));
  expect(top.filter(([user, , film]) => seen.has(`${user} ${film}`))).toEqual([]);

  // At λmax only the biases are left, so the tastes vanish from the file too.
  const liked = (rows) => rows.filter(([user, , film]) => user % 2 === film % 2).length / rows.length;
  expect(liked(top)).toBeGreaterThan(0.95);
  await page.getByRole("slider", { name: "λ on show" }).press("End");
  await expect(rankField(page)).toHaveValue("0");
  expect(liked((await saved(page, "Download the top 10 for everyone")).slice(1))).toBeLessThan(0.6);
  await button(page, "Best λ").click();
  await page.reload();
  await settled(page);
  expect((await saved(page, "Download the top 10 for everyone")).slice(1)).toEqual(top);
  expect((await saved(page, "Download the factors")).at(-1).at(-1)).toBe("Rarity, <b>The</b> (1970)");
});

test("the slider steps from knot to knot, and a rank that is asked for fills the table", async ({ page }) => {
  await page.goto(QUIET_PATH);
  await drop(page, {
    "table.csv": cleanTable().replaceAll(/\d+\.\d+/g, (cell, at) => (Number(cell) + Math.sin(at)).toFixed(2)),
  });
  await run(page);
  await expect(panel(page, "validation")).toContainText("The least error is");
  await settled(page);
  const knots = (await plotted(page, "gradient")).find(({ name }) => name === "knots").x;
  await page.getByRole("slider", { name: "λ on show" }).press("End");
  for (const rank of [1, 2, 3]) {
    await button(page, "Next knot, at a smaller λ").click();
    await expect(page.locator(".path-remark")).toContainText(
      `At λ = ${Number(knots[rank - 1].toPrecision(4))}, `,
    );
    await expect(rankField(page)).toHaveValue(String(rank));
  }
  await button(page, "Previous knot, at a larger λ").click();
  await expect(page.locator(".path-remark")).toContainText("rises from 1 to 2");

  await rankField(page).fill("5");
  await rankField(page).press("Enter");
  await expect(page.locator(".path-remark")).toContainText("The rank is 5 for λ from");
  await panel(page, "completed").scrollIntoViewIfNeeded();
  await expect(panel(page, "completed")).toContainText("with rank 5");
  await expect(panel(page, "trust").getByRole("row", { name: "c3" })).toBeVisible();
  const [header] = await saved(page, "Download the factors");
  expect(header.filter((cell) => cell.startsWith("factor")).length).toBe(5);
});

test("the sample's first factor runs from the old speeches to the new, and keeps its sign along the path", async ({
  page,
}) => {
  await page.goto(QUIET_PATH);
  await page.getByLabel("Example").selectOption("What the factors mean");
  await expect(panel(page, "factor")).toContainText("Rows, by score", { timeout: 90_000 });
  const centuries = async () =>
    (await ends(page, "rows")).map((speeches) => [
      ...new Set(speeches.map((name) => name.slice(-4) > "1900")),
    ]);
  const atBest = await centuries();
  expect(atBest.toSorted()).toEqual([[false], [true]]);
  await rankField(page).fill("2");
  await rankField(page).press("Enter");
  await expect(page.locator(".path-remark")).toContainText("The rank is 2");
  expect(await centuries()).toEqual(atBest);

  await settled(page);
  await button(page, "Best λ").click();
  await plotted(page, "values");
  const area = panel(page, "values").locator(".chart-area");
  const { width, height } = await area.boundingBox();
  await area.click({ position: { x: 0.3 * width, y: 0.45 * height } });
  await expect(panel(page, "factor").getByRole("heading", { name: "Factor 2" })).toBeVisible();
  await page.getByLabel("Rotate", { exact: true }).selectOption("3");
  await expect(panel(page, "factor").getByRole("heading", { name: "Rotated factor 2" })).toBeVisible();
  await expect(panel(page, "map")).toContainText("loading on rotated factor 2");
});
