import { useEffect, useLayoutEffect, useState } from "react";
import { useStore } from "zustand";
import { pathSchema } from "../../experiment/path/schema.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { useDataStamp } from "../data/index.ts";
import { greedySolver, pathSolver } from "./solvers.ts";
import { GreedyTracer, PathTracer } from "./tracer.ts";

/** A tracer that lives as long as the component, and is reloaded when its job changes by value. */
function useTracer<Job, Tracer extends { load(job: Job): void; dispose(): void }>(
  create: () => Tracer,
  job: Job,
) {
  const [tracer] = useState(create);
  const text = JSON.stringify({ job });
  // Before the paint, so that new settings never stand beside old curves.
  useLayoutEffect(() => tracer.load(JSON.parse(text).job), [tracer, text]);
  useEffect(() => () => tracer.dispose(), [tracer]);
  return tracer;
}

export const gridOf = ({ path }: Experiment) => path ?? pathSchema.parse({});

export function usePath(experiment: Experiment) {
  const { problem, stop } = experiment;
  const stamp = useDataStamp(problem);
  const geco = greedySolver(experiment);
  const job = { problem, stamp, solver: pathSolver(experiment), path: gridOf(experiment), stop };
  const tracer = useTracer(() => new PathTracer(), job);
  const greedyTracer = useTracer(() => new GreedyTracer(), geco && { problem, stamp, solver: geco });
  const [state, greedy] = [useStore(tracer.store), useStore(greedyTracer.store)];
  const hasHalted = (phase: string) => phase === "cancelled" || phase === "failed";
  return {
    state,
    greedy,
    isBusy: state.phase === "main" || state.phase === "rival" || greedy.phase === "running",
    canResume: hasHalted(state.phase) || hasHalted(greedy.phase),
    cancel() {
      tracer.cancel();
      greedyTracer.cancel();
    },
    resume() {
      if (hasHalted(state.phase)) void tracer.resume();
      if (hasHalted(greedy.phase)) void greedyTracer.restart();
    },
  };
}

export type Path = ReturnType<typeof usePath>;
