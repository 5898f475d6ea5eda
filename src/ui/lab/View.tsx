import { useDeferredValue, useEffect, useLayoutEffect } from "react";
import { useStore } from "zustand";
import type { Experiment } from "../../experiment/schema.ts";
import { DEFAULT_EXPERIMENT, PRESETS } from "../../lessons/examples/races.ts";
import { frameCaption } from "../../plots/race/spectrum.ts";
import { DataResults, isPhoto, PhotoPanel, useDataStamp } from "../data/index.ts";
import { useCodeStamp } from "../editor/index.ts";
import { ExampleNote, withoutStaleNotes } from "../experiment/Examples.tsx";
import { ExperimentFile } from "../experiment/ExperimentFile.tsx";
import { KIND_WORDS } from "../experiment/kinds.ts";
import { Objective } from "../experiment/Objective.tsx";
import { useAccess } from "../kit/access.ts";
import { Workspace } from "../kit/layout.tsx";
import { useShortcuts } from "../kit/shortcuts.ts";
import { useTitle } from "../kit/title.ts";
import { onEdit, useLinkedExperiment } from "../link/useLinkedExperiment.ts";
import type { Lab } from "../race/lab.ts";
import { useLab } from "../race/useLab.ts";
import { useLabState } from "../race/useLabState.ts";
import { LongWork } from "./LongWork.tsx";
import { Plots } from "./Plots.tsx";
import { SeedsButton } from "./SeedsButton.tsx";
import { Sidebar } from "./Sidebar.tsx";
import { Transport } from "./Transport.tsx";
import "./first-screen.css";

function Keys({ lab }: { lab: Lab }) {
  const { playing } = useLabState(lab, "playing");
  const { locked } = useAccess("transport");
  const keys = [
    { key: " ", label: "Play or pause", icon: playing ? "pause" : "play", run: () => lab.toggle() },
    { key: "s", label: "Step", icon: "step", run: () => lab.step() },
    { key: "r", label: "Reset", icon: "reset", run: () => lab.reset() },
    { key: "c", label: "Pin the run to compare, or unpin it", run: () => lab.togglePin() },
  ] as const;
  useShortcuts(locked ? [] : [...keys]);
  return null;
}

/** The experiment's λ, or for a ball the one with the same optimum, once that is certified. */
function useLambdaInForce(lab: Lab, { radius }: Experiment) {
  return useStore(lab.store, ({ summary, reference }) =>
    radius ? (reference?.done ? reference.equivalentLambda : undefined) : summary?.lambda,
  );
}

function ObjectiveInForce({ lab, experiment }: { lab: Lab; experiment: Experiment }) {
  const { summary } = useLabState(lab, "summary");
  const lambda = useLambdaInForce(lab, experiment);
  const { problem, radius } = experiment;
  return <Objective problem={problem} radius={radius} lambda={lambda} lambdaMax={summary?.lambdaMax} />;
}

function FittedData({ lab, experiment }: { lab: Lab; experiment: Experiment }) {
  const inForce = useLambdaInForce(lab, experiment);
  if (experiment.radius && !inForce) return null;
  const lambda = experiment.radius ? inForce : undefined;
  return <DataResults experiment={experiment} lambda={lambda} />;
}

function LivePhoto({
  lab,
  ...photo
}: {
  lab: Lab;
  experiment: Experiment;
  onChange(next: Experiment): void;
}) {
  const state = useLabState(lab, "frame", "experiment");
  return <PhotoPanel {...photo} x={state.frame?.factors} caption={frameCaption(state)} />;
}

export default function View() {
  useTitle("Lab");
  const linked = withoutStaleNotes({
    linked: useLinkedExperiment("lab", DEFAULT_EXPERIMENT),
    presets: PRESETS,
  });
  const { experiment, isEdit, open } = linked;
  const { problem } = experiment;
  const [stamp, consent] = [useDataStamp(problem), useCodeStamp(experiment)];
  const lab = useLab(experiment, { stamp, consent, withFactors: isPhoto(problem) });
  // The workers take their first steps while the controls are drawn.
  useEffect(
    () => onEdit((next) => lab.load(next, { stamp, consent, withFactors: isPhoto(next.problem) })),
    [lab, stamp, consent],
  );
  // The plots draw from the lab’s store, so a slider need not wait for their frames.
  const settled = useDeferredValue(linked);
  useLayoutEffect(() => (isEdit ? undefined : lab.unpinUnless(problem)), [lab, isEdit, problem]);
  return (
    <Workspace sidebar={<Sidebar lab={lab} linked={linked} />}>
      <Keys lab={lab} />
      <div className="lab-head">
        <h1>{KIND_WORDS[problem.kind].task}</h1>
        <ObjectiveInForce lab={lab} experiment={experiment} />
        <ExampleNote linked={linked} presets={PRESETS} />
      </div>
      <div className="lab-bar">
        <Transport lab={lab} pins={false} />
        <div className="lab-bar-end">
          <LongWork lab={lab} />
          <SeedsButton experiment={experiment} />
        </div>
      </div>
      <ExperimentFile experiment={experiment} onOpen={open} />
      {isPhoto(problem) && <LivePhoto lab={lab} experiment={experiment} onChange={open} />}
      <Plots lab={lab} linked={settled} />
      <FittedData lab={lab} experiment={experiment} />
    </Workspace>
  );
}
