import type { Distances, LaneReport } from "../../../workers/lab/protocol.ts";
import type { Solver } from "../../solvers/registry.ts";
import { legendOf } from "../experiment/legend.ts";
import type { Lane } from "./state.ts";

export function emptyLanes(solvers: readonly Solver[]): Lane[] {
  return legendOf(solvers).map((entry) => ({ ...entry, samples: [] }));
}

export function withReport(lane: Lane, { samples, status, bound }: LaneReport): Lane {
  const kept = samples[0].k < lane.samples.length ? lane.samples.slice(0, samples[0].k) : lane.samples;
  return { ...lane, samples: kept.concat(samples), status, bound };
}

export function withDistances(lane: Lane, { byIteration }: Distances): Lane {
  const samples = lane.samples.map((sample) =>
    byIteration.has(sample.k) ? { ...sample, distance: byIteration.get(sample.k) } : sample,
  );
  return { ...lane, samples };
}
