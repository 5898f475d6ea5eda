// How fast the reader's machine is, for estimating waits.
import { collect } from "../experiment/collect.ts";
import { parseExperiment } from "../experiment/schema.ts";
import type { Figure, Settings } from "./figure.ts";
import { DEFAULT_SETTINGS } from "./settings.ts";
import { Study } from "./study.ts";

/** What a round of the probe takes on the machine where the figures' `fullSeconds` were measured. */
const REFERENCE_SECONDS = 0.02;
const ROUNDS = 8;

/** This machine's time over that machine's. The quickest round counts, as the first ones are still compiling. */
export async function measureSlowness(): Promise<number> {
  const synthetic = { rows: 80, cols: 80, rank: 3, theta: 0.3, test: 0 };
  const probe = parseExperiment({
    version: 1,
    problem: { kind: "completion", data: { synthetic } },
    lambda: 1,
    solvers: Array(ROUNDS).fill({ method: "pgm" }),
    stop: { maxIterations: 8 },
  });
  const [{ runs }] = await collect(probe);
  return Math.min(...runs.map(({ seconds }) => seconds)) / REFERENCE_SECONDS;
}

/** The seconds that these settings would take at full size on the reference machine. */
export function fullWait(figure: Figure, settings: Settings, workers: number): number {
  const [asked, usual] = [settings, DEFAULT_SETTINGS].map(
    (one) => new Study(figure, { ...one, full: true }).parts,
  );
  // A job that runs only once takes most of the time, and has one worker.
  if (asked.some(({ job }) => job.runsOnce)) return figure.fullSeconds;
  return (figure.fullSeconds * asked.length) / usual.length / Math.min(workers, asked.length);
}
