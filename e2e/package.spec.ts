// The package as a user gets it: packed, and installed outside the checkout.
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "@playwright/test";
import { build } from "vite";
import { staticServer } from "../src/cli/static-server.ts";
import { expectFallingCurves, SMALL_LAB } from "./support/lab.ts";

let cwd: string;
const BIN = "node_modules/trace-norm-lab/dist/node/tracelab.js";
// Playwright forces colour, and Node warns if it is also forbidden.
const env = { ...process.env, NO_COLOR: undefined };
const node = (...words) =>
  spawnSync(process.execPath, words, { cwd, env, encoding: "utf8", timeout: 60_000 });

test.beforeAll(() => {
  cwd = mkdtempSync(join(tmpdir(), "tracelab-"));
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  const packed = execSync(`npm pack --silent --ignore-scripts --pack-destination "${cwd}"`, {
    encoding: "utf8",
  });
  execSync(`npm install --silent --prefer-offline --no-audit ./${packed.trim().split("\n").at(-1)}`, { cwd });
});

test.afterAll(() => rmSync(cwd, { recursive: true }));

test("tracelab serves the lab and nothing else, and explains a busy or bad port", async ({
  page,
  request,
}) => {
  const server = spawn(process.execPath, [BIN, "--port", "0"], { cwd });
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, "data")));
    await page.goto(address + SMALL_LAB);
    await expectFallingCurves(page);
    expect((await request.get(`${address}package.json`)).status()).toBe(404);
    expect(node(BIN, "serve", "--port", port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`port ${port} is already in use`),
    });
    expect(node(BIN, "serve", "--port", "70000")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"70000"'),
    });
  } finally {
    server.kill();
  }
});

test("tracelab runs an experiment", () => {
  // With every entry of diag(3, 1) observed, λ = 2 leaves diag(1, 0), where F = ½(2² + 1²) + 2.
  const entries = [
    [0, 0, 3],
    [0, 1, 0],
    [1, 0, 0],
    [1, 1, 1],
  ];
  const problem = { kind: "completion", data: { rows: 2, cols: 2, entries } };
  writeFileSync(
    join(cwd, "experiment.json"),
    JSON.stringify({ version: 1, problem, lambda: 2, solvers: [{ method: "pgm" }] }),
  );
  const { runs } = JSON.parse(
    execSync("npx --no tracelab run experiment.json --json", { cwd, encoding: "utf8" }),
  );
  expect(runs[0].objective).toBeCloseTo(4.5, 10);
});

/** Each example of the manual, with what its comments say that it prints. */
const EXAMPLES = [...readFileSync("docs/library.md", "utf8").matchAll(/```js\n(.*?)```/gs)].map(
  ([, source]) => ({
    source,
    printed: [...source.matchAll(/^ *console\.log\(.*\); \/\/ (.*)$/gm)].map(([, text]) => text),
  }),
);

test("the manual's library examples print what they say, and the types check them", () => {
  expect(EXAMPLES.length).toBeGreaterThan(5);
  for (const { source, printed } of EXAMPLES) {
    writeFileSync(join(cwd, "example.js"), source);
    const { stdout, stderr } = node("example.js");
    expect(
      stripVTControlCharacters(stdout + stderr)
        .trim()
        .split("\n"),
    ).toEqual(printed);
  }

  const sources = [...EXAMPLES.map(({ source }) => source), EXAMPLES[0].source.replace('"agm"', '"newton"')];
  const names = sources.map((_, i) => `example-${i}.ts`);
  for (const [i, name] of names.entries()) writeFileSync(join(cwd, name), sources[i]);
  const faults = node(
    resolve("node_modules/typescript/bin/tsc"),
    ..."--noEmit --pretty false --strict --module nodenext".split(" "),
    ...names,
  ).stdout;
  expect(faults.match(/^\S+?(?=\()/gm), faults).toEqual([names.at(-1)]);
  expect(faults).toContain('"newton"');
});

test("the library runs in a page that Vite has bundled, and in its worker", async ({ page }) => {
  const files = {
    "index.html": '<script type="module" src="./main.js"></script>',
    "work.js": `import { complete, runExperiment } from "trace-norm-lab";
      const rows = Array.from({ length: 12 }, (_, i) => [1, 2, 3, 4].map((j) => (i === 5 && j === 3 ? null : (i + 1) * j)));
      const code = "function* solve({ start }) { for (;;) yield start; }";
      const problem = { kind: "completion", data: { rows: 1, cols: 1, entries: [[0, 0, 3]] } };
      const experiment = { version: 1, problem, lambda: 1, solvers: [{ method: "pgm" }, { method: "custom", code }], stop: { maxIterations: 2 } };
      export async function work() {
        const runs = await runExperiment(experiment, { allowCode: true });
        return [Math.round((await complete(rows)).values[5][2]), ...runs.map((run) => run.objective)].join();
      }`,
    "worker.js":
      'import { work } from "./work.js"; work().then(postMessage, (error) => postMessage(String(error)));',
    "main.js": `import { work } from "./work.js";
      const own = await work().catch(String);
      new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) => document.body.append(own, " ", data);`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  await build({ root: cwd, configFile: false, logLevel: "error", worker: { format: "es" } });
  const server = staticServer(join(cwd, "dist")).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await expect(page.locator("body")).toHaveText("18,2.5,4.5 18,2.5,4.5");
  } finally {
    server.close().closeAllConnections();
  }
});
