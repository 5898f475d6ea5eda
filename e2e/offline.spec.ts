import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { staticServer } from "../src/cli/static-server.ts";
import { exportedPanel } from "./support/export.ts";
import { test as base, expect } from "./support/index.ts";
import { expectFallingCurves, SMALL_LAB } from "./support/lab.ts";

const SUB_PATH = "courses/week 3/";

/** A copy of the build on a plain static host, under a sub-path. */
const test = base.extend({
  site: async ({ browserName: _ }, use, testInfo) => {
    const folder = testInfo.outputPath(SUB_PATH);
    cpSync("dist/page", folder, { recursive: true });
    const server = staticServer(testInfo.outputDir).listen(0, "127.0.0.1");
    await once(server, "listening");
    const stop = () => server.close().closeAllConnections();
    await use({ folder, stop, url: `http://127.0.0.1:${server.address().port}/${SUB_PATH}` });
    stop();
  },
  baseURL: ({ site }, use) => use(site.url),
  serviceWorkers: "allow",
});

/** Waits until the visit has been stored, and then empties the browser's ordinary cache, which could stand in. */
async function visit(page, hash) {
  await page.goto(hash);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
}

async function open(page, tab) {
  await page.getByRole("navigation", { name: "Views" }).getByRole("link", { name: tab }).click();
  await expect(page).toHaveTitle(new RegExp(tab, "i"));
}

/** As a real release does, it changes the address of every script and deletes the old ones. */
function publishUpdate(folder) {
  renameSync(join(folder, "assets"), join(folder, "next"));
  for (const file of ["index.html", "sw.js"].map((name) => join(folder, name))) {
    writeFileSync(
      file,
      readFileSync(file, "utf8").replaceAll("assets/", "next/").replaceAll('revision:"', 'revision:"next'),
    );
  }
}

const release = (page) => page.locator("script[type=module]").getAttribute("src");

test("after one visit under a sub-path, everything works with the host gone", async ({ page, site }) => {
  await visit(page, "#/nowhere");
  site.stop();
  await page.goto(`?from=mail${SMALL_LAB}`);
  await page.reload();
  await expectFallingCurves(page);
  expect(String(await exportedPanel(page, "objective", "PDF"))).toMatch(/^%PDF.*FontFile2/s);
  for (const tab of ["Figures", "Lessons", "Path", "Sweep"]) await open(page, tab);

  const files = readdirSync(site.folder, { recursive: true }).filter(
    (name) => name !== "sw.js" && statSync(join(site.folder, name)).isFile(),
  );
  expect(files.join()).toContain("samples");
  const statuses = await page.evaluate(
    (names) => Promise.all(names.map(async (name) => (await fetch(name)).status)),
    files,
  );
  expect(new Set(statuses)).toEqual(new Set([200]));
});

test("an update breaks no open page, and starts once no other page needs the old version @slow", async ({
  page,
  context,
  site,
}) => {
  await visit(page, "#/nowhere");
  publishUpdate(site.folder);
  const other = await context.newPage();
  await other.goto("#/nowhere");
  await other.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await other.getByRole("button", { name: "Reload" }).click();
  await expect(other.getByText("other tabs")).toBeVisible();

  // The first page has loaded none of the Lab's code yet, and the host no longer has it.
  await page.bringToFront();
  await page.goto(SMALL_LAB);
  await expectFallingCurves(page);
  expect(await release(page)).toContain("assets/");

  await other.close();
  await page.getByRole("button", { name: "Reload" }).click();
  await expect.poll(() => release(page)).toContain("next/");
  await expectFallingCurves(page);
});
