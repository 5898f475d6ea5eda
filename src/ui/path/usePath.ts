import { useEffect, useMemo, useState } from "react";
import type { Experiment } from "../../experiment/schema.ts";
import { knotsOf } from "../../plots/path/knots.ts";
import { type PathActivity, PathSession, pathRequest } from "../../rpc/path-session.ts";
import { useDataStamp } from "../data/index.ts";
import { useCodeStamp } from "../editor/index.ts";
import { useJob } from "../kit/useJob.ts";
import { wantsOf } from "./panels.ts";

/** The same object for as long as its parts are the same, so that moving λ redraws no plot of the whole path. */
function useSteady<Value>(value: Value, parts: readonly unknown[]): Value {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the parts stand for the value
  return useMemo(() => value, parts);
}

/** The experiment's path, with what the panels on show need of it. */
export function usePath(experiment: Experiment, shows: (panel: string) => boolean) {
  const [session] = useState(() => new PathSession());
  useEffect(() => () => session.dispose(), [session]);
  const stamp = useDataStamp(experiment.problem) + useCodeStamp(experiment);
  const wanted = wantsOf(experiment, shows);
  const wants = useSteady(wanted, [JSON.stringify(wanted)]);
  const request = useMemo(() => pathRequest(experiment, stamp, wants), [experiment, stamp, wants]);
  const job = useJob<void, PathActivity>(request.key, (running) => session.run(request, running));

  const now = session.read(request);
  const { main, spectra, knots, validation, outline, others } = now;
  return {
    ...now,
    outline: useSteady(outline, [outline?.backdrop, outline?.lambdas]),
    others: useSteady(others, [request, others.map(({ points }) => points.length).join()]),
    validation: useSteady(validation, [validation?.curve, validation?.isDone, validation?.isUnshrunk]),
    allKnots: useMemo(() => knotsOf({ main, spectra, knots }), [main, spectra, knots]),
    job,
    session,
    request,
  };
}

export type Path = ReturnType<typeof usePath>;
