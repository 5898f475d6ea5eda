import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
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

test("--plot writes a race, its seeds, a sweep and a path, and leaves the results as they are", async () => {
  const out = join(folder, "plot.tex");
  const problem = { kind: "completion", data: { synthetic: { rows: 8, cols: 8, rank: 1, theta: 0.7 } } };
  const plotOf = async (more, ...flags) => {
    await run({ ...experiment, problem, lambda: 0.5, ...more }, "--plot", out, ...flags);
    return readFileSync(out, "utf8");
  };
  expect(await plotOf({}, "--axes", "svds", "--size", "page")).toMatch(
    /papersize=\{500bp.*% PGM\n.addplot.*\{SVDs\}/s,
  );
  expect(await plotOf({ sweep: { seeds: [1, 2, 3] } })).toContain("% PGM, band");
  expect(await plotOf({ sweep: { over: [{ field: "lambda", values: [1, 2] }] } })).toContain("{iterations");
  expect(await plotOf({ lambda: undefined, path: { count: 4 } })).toMatch(/xmode=log.*prediction error/s);
  const fields = async (...flags) =>
    Object.keys(JSON.parse(await run(experiment, "--json", ...flags)).runs[0]);
  expect(await fields("--plot", out)).toEqual(await fields());
});

test("a plot that could not be written is refused before the run", async () => {
  await expect(run(experiment, "--plot", "plot.pdf")).rejects.toThrow(/name it .tex, not "plot.pdf"/);
  await expect(run(experiment, "--plot", join(folder, "absent", "p.tex"))).rejects.toThrow(/absent/);
  await expect(run(experiment, "--plot", "p.tex", "--size", "huge")).rejects.toThrow(/--size.*huge/);
  await expect(run(experiment, "--size", "page")).rejects.toThrow("--size goes with --plot");
});

test("broken JSON, a missing file and an unknown flag are named", async () => {
  await expect(run('{\n"version": 1,\n}')).rejects.toThrow(/line 3: not JSON/);
  await expect(command.run([join(folder, "absent.json")])).rejects.toThrow(/absent.json: no such file/);
  await expect(run(experiment, "--jsn")).rejects.toThrow(/--jsn/);
});
