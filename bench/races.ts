import { readFileSync } from "node:fs";
import { readData } from "../src/data/read.ts";
import { sum } from "../src/linalg/vector.ts";
import type { CompletionData } from "../src/problems/dataset.ts";
import {
  baseline,
  type Measured,
  NO_PYTHON,
  outcome,
  type Row,
  rounded,
  save,
  synthetic,
  tracelab,
} from "./processes.ts";

/** A race counts only if both sides end at the same objective. */
function verdict(ours: Measured, peer: ReturnType<typeof baseline>, tolerance: number): string {
  if (!peer) return NO_PYTHON;
  if (!(Math.abs(ours.objective / (peer.objective ?? 0) - 1) <= tolerance)) {
    throw new Error(`The objectives differ: ${ours.objective} against ${peer.objective}`);
  }
  return `${rounded(peer.seconds)} s: the lab is ${rounded(peer.seconds / ours.wall)}× as fast`;
}

export function pgmRace(): Row[] {
  const file = save(synthetic({ rows: 300, cols: 300, rank: 3, theta: 0.2 }));
  const ours = tracelab({
    problem: { kind: "completion", data: { file } },
    lambda: 1,
    solvers: [{ method: "pgm", step: 1 }],
    stop: { maxIterations: 380 },
  });
  return [
    ["PGM, n = 300, 380 iterations", outcome(ours)],
    ["the same on LAPACK's SVD", verdict(ours, baseline("pgm", file, 1, 380), 1e-8)],
  ];
}

function ratingsRows(name: string, data: CompletionData, lambda: number): Row[] {
  const mean = sum(data.y) / data.y.length;
  const file = save({ ...data, y: data.y.map((value) => value - mean) });
  const ours = tracelab({
    problem: { kind: "completion", data: { file } },
    lambda,
    solvers: [{ method: "auto" }],
    stop: { relativeGap: 1e-4 },
  });
  // The peer is told the answer's rank, with a little room.
  const peer = baseline("als", file, lambda, Math.ceil(1.2 * ours.rank) + 5, 1e-4);
  return [
    [`auto, ${name}, λ = ${lambda}`, outcome(ours)],
    ["softImpute-ALS on SciPy", verdict(ours, peer, 2e-4)],
  ];
}

export function ratingsRace(file: string | undefined): Row[] {
  const standIn = (rows: number, cols: number) =>
    synthetic({ rows, cols, rank: 10, observations: 100_000, design: "ratings", noise: 1 });
  const rows = [
    ...ratingsRows("synthetic 610 × 9,724", standIn(610, 9724), 15),
    ...ratingsRows("synthetic 943 × 1,682", standIn(943, 1682), 15),
  ];
  if (!file) return rows;
  const { train } = readData(
    { file: { name: file, bytes: readFileSync(file) } },
    { kind: "completion", loss: "squared" },
  );
  return [...rows, ...ratingsRows("your ratings", train as CompletionData, 15)];
}
