import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { command } from "./run.ts";

const folder = mkdtempSync(join(tmpdir(), "tracelab-run-"));
afterAll(() => rmSync(folder, { recursive: true }));

// diag(3, 1), all seen: at λ = 2 the optimum is diag(1, 0), where F = (4 + 1)/2 + 2.
const data = {
  rows: 2,
  cols: 2,
  entries: [
    [0, 0, 3],
    [0, 1, 0],
    [1, 0, 0],
    [1, 1, 1],
  ],
};
const experiment = {
  version: 1,
  problem: { kind: "completion", data },
  lambda: 2,
  solvers: [{ method: "pgm" }],
};

async function run(content, ...flags) {
  const file = join(folder, "experiment.json");
  writeFileSync(file, typeof content === "string" ? content : JSON.stringify(content));
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  try {
    await command.run([file, ...flags]);
    return write.mock.calls.map(([text]) => text).join("");
  } finally {
    write.mockRestore();
  }
}

test("--json prints the runs and nothing else", async () => {
  const { version, runs } = JSON.parse(await run(experiment, "--json", "--solution"));
  expect(version).toBe(1);
  expect(runs).toMatchObject([
    { method: "pgm", status: "converged", iterations: 1, rank: 1, trace: { objective: [5, 4.5] } },
  ]);
  const { u, s, v } = runs[0].solution;
  expect(u[0][0] * s[0] * v[0][0]).toBeCloseTo(1, 12);
});

test("a solution of rank 0 has empty rows", async () => {
  const { runs } = JSON.parse(await run({ ...experiment, lambda: 5 }, "--json", "--solution"));
  expect(runs[0].solution).toEqual({ u: [[], []], s: [], v: [[], []] });
});

test("a data file is found beside the experiment, and the table shows λ beside λmax", async () => {
  writeFileSync(join(folder, "grid.csv"), "3.0,0\n0,1.0\n");
  const table = await run({ ...experiment, problem: { kind: "completion", data: { file: "grid.csv" } } });
  expect(table).toMatch(/λmax = 3, λ = 2 = 0\.666/);
  expect(table).toMatch(/PGM +converged +1 .* 4\.5/);
});

test("broken JSON, a missing file and an unknown flag are named", async () => {
  await expect(run('{\n"version": 1,\n}')).rejects.toThrow(/line 3: not JSON/);
  await expect(command.run([join(folder, "absent.json")])).rejects.toThrow(/absent.json: no such file/);
  await expect(run(experiment, "--jsn")).rejects.toThrow(/--jsn/);
});
