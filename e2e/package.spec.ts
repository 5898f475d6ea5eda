// The package as a user gets it: packed, and installed outside the checkout.
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, test } from "@playwright/test";
import { expectFallingCurves, SMALL_LAB } from "./support/lab.ts";

let cwd: string;
const BIN = "node_modules/trace-norm-lab/dist/node/tracelab.js";
const node = (...words) => spawnSync(process.execPath, words, { cwd, encoding: "utf8", timeout: 60_000 });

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

test("the manual's library example runs, and the types check it", () => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync("docs/installing.md", "utf8"));
  writeFileSync(join(cwd, "example.js"), example);
  expect(stripVTControlCharacters(node("example.js").stdout)).toMatch(/^converged 3 /);

  const check = (source) => {
    writeFileSync(join(cwd, "example.ts"), source);
    return node(
      resolve("node_modules/typescript/bin/tsc"),
      ..."--noEmit --strict --module nodenext example.ts".split(" "),
    ).stdout;
  };
  expect(check(example)).toBe("");
  expect(check(example.replace('"agm"', '"newton"'))).toContain('"newton"');
});
