// What the first lesson and the last say of incoherence, on ten seeds.
import { expect, test } from "vitest";
import { collect } from "../experiment/collect.ts";
import { parseExperiment } from "../experiment/schema.ts";
import { seededRandom } from "../linalg/random.ts";
import { RECOVERED } from "../plots/sweep-measures.ts";
import { recovering, SIZE } from "./phase/recovery.ts";
import { completion, follow, startOf } from "./solving.ts";
import { SEEDS } from "./testing/seeds.ts";

const [RANK, THETA] = [2, 0.3];
const INDICES = Array.from({ length: SIZE }, (_, i) => i);
const { lambda, solvers, stop } = recovering({ rank: RANK, theta: THETA });

const drawn = (generator) => completion({ size: SIZE, rank: RANK, ...generator }, { lambda, solvers, stop });

test.each(SEEDS)("seed %i: a row unlike the rest defeats a fit that is told the rank, too", async (seed) => {
  const errorsAt = async (coherence) =>
    (await collect(drawn({ theta: 0.8, coherence, seed })))[0].runs.map((run) => run.recoveryError);
  expect(Math.max(...(await errorsAt(0)))).toBeLessThan(RECOVERED);
  expect(Math.min(...(await errorsAt(1)))).toBeGreaterThan(0.05);
});

/** A random pattern with the same count in every row and column: a band, mixed by swaps that keep the counts. */
function evenPattern(seed) {
  const random = seededRandom(seed, "pattern");
  const seen = INDICES.map((i) => INDICES.map((j) => (i + j) % SIZE < THETA * SIZE));
  for (let swap = 0; swap < 50_000; swap++) {
    const [a, b, c, d] = [0, 0, 0, 0].map(() => random.integer(SIZE));
    if (seen[a][c] && seen[b][d] && !seen[a][d] && !seen[b][c])
      [seen[a][c], seen[b][d], seen[a][d], seen[b][c]] = [false, false, true, true];
  }
  return seen;
}

const entryOf = ({ u, s, v }, i, j) =>
  s.reduce((total, value, k) => total + value * u.data[i * u.cols + k] * v.data[j * v.cols + k], 0);

async function errorWithEvenCounts(seed) {
  const { truth } = (await startOf(drawn({ theta: THETA, seed }))).instance;
  const seen = evenPattern(seed);
  const entries = INDICES.flatMap((i) =>
    INDICES.filter((j) => seen[i][j]).map((j) => [i, j, entryOf(truth, i, j)]),
  );
  const problem = { kind: "completion", data: { rows: SIZE, cols: SIZE, entries } };
  const { runs } = await follow(
    parseExperiment({ version: 1, problem, lambda, solvers: [solvers[0]], stop }),
    () => 0,
  );
  const found = runs[0].iterate.x;
  const misses = INDICES.flatMap((i) => INDICES.map((j) => entryOf(found, i, j) - entryOf(truth, i, j)));
  return Math.hypot(...misses) / Math.hypot(...truth.s);
}

test("even counts rescue some draws, and rows of even weight more", async () => {
  const errorAt = (coherence) => async (seed) =>
    (await collect({ ...drawn({ theta: THETA, coherence, seed }), solvers: [solvers[0]] }))[0].runs[0]
      .recoveryError;
  const counts = [];
  for (const errorOf of [errorAt(0), errorWithEvenCounts, errorAt(-1)]) {
    const errors = [];
    for (const seed of SEEDS) errors.push(await errorOf(seed));
    counts.push(errors.filter((error) => error < RECOVERED).length);
  }
  const [plain, evenCounts, evenRows] = counts;
  expect(evenCounts).toBeGreaterThan(plain);
  expect(evenRows).toBeGreaterThan(evenCounts + 4);
});
