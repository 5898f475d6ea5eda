import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, expect, test } from "vitest";
import { parseExperiment } from "../schema.ts";
import { numpyArchive } from "./archive.ts";

const python = ["python3", "python"].find((name) => spawnSync(name, ["-c", "import numpy"]).status === 0);
const folder = mkdtempSync(join(tmpdir(), "tracelab-numpy-"));
afterAll(() => rmSync(folder, { recursive: true }));

const race = (problem, more = {}) =>
  parseExperiment({
    version: 1,
    problem: { data: { synthetic: { rows: 9, cols: 7, rank: 2, theta: 0.8, noise: 0.1 } }, ...problem },
    lambda: { ofMax: 0.1 },
    solvers: [{ method: "agm" }],
    stop: { maxIterations: 30 },
    ...more,
  });

const CASES = {
  "a centred completion": race({ kind: "completion", centre: "biases", scale: 2 }),
  "tasks under Huber's loss": race({ kind: "multitask", loss: "huber", delta: 0.5, intercept: true }),
  "a completion in a ball": race({ kind: "completion" }, { lambda: undefined, radius: 8 }),
  "a logistic classification": race({ kind: "classification", loss: "logistic" }),
  "a regression with momentum and a start": race(
    { kind: "regression" },
    { solvers: [{ method: "pgm", step: 0.01, momentum: 0.4, start: { random: 1 } }] },
  ),
};

test.for(Object.keys(CASES))("NumPy redraws PGM's curve for %s", async (name, { skip }) => {
  skip(!python, "no Python with NumPy was found");
  for (const [file, bytes] of Object.entries(unzipSync(await numpyArchive(CASES[name], "#/lab?λ"))))
    writeFileSync(join(folder, file), bytes);
  const said = execFileSync(python, [join(folder, "redraw.py")], { encoding: "utf8" });
  const [, lab, numpy, difference] = /F\* = (\S+), .* = (\S+)\s+30 iterations.*: (\S+)/
    .exec(said)
    .map(Number);
  expect(numpy / lab).toBeCloseTo(1, 9);
  expect(difference).toBeLessThan(1e-8);
});

test("a matrix too large to hold whole is refused before it is solved", async () => {
  const data = { synthetic: { rows: 3000, cols: 3000, rank: 1, observations: 100 } };
  await expect(numpyArchive(race({ kind: "completion", data }), "")).rejects.toThrow("3000 × 3000");
});
