import { useStore } from "zustand";
import type { Experiment } from "../../experiment/schema.ts";
import { DEFAULT_EXPERIMENT, PRESETS } from "../../lessons/examples/races.ts";
import { frameCaption } from "../../plots/race/spectrum.ts";
import { DataResults, isPhoto, PhotoPanel, useDataStamp } from "../data/index.ts";
import { OwnMethods, useCodeStamp } from "../editor/index.ts";
import { ExampleNote, withoutStaleNotes } from "../experiment/Examples.tsx";
import { ExperimentFile } from "../experiment/ExperimentFile.tsx";
import { LinkNotices } from "../experiment/LinkNotices.tsx";
import { Objective, ProblemSentence } from "../experiment/Objective.tsx";
import { useAccess } from "../kit/access.ts";
import { Workspace } from "../kit/layout.tsx";
import { useShortcuts } from "../kit/shortcuts.ts";
import { useTitle } from "../kit/title.ts";
import { useLinkedExperiment } from "../link/useLinkedExperiment.ts";
import type { Lab } from "../race/lab.ts";
import { useLab } from "../race/useLab.ts";
import { useLabState } from "../race/useLabState.ts";
import { LabNotices } from "./LabNotices.tsx";
import { LongWork } from "./LongWork.tsx";
import { Plots } from "./Plots.tsx";
import { SeedsButton } from "./SeedsButton.tsx";
import { Sidebar } from "./Sidebar.tsx";
import { Transport } from "./Transport.tsx";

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
  const { experiment, change, open } = linked;
  const { problem } = experiment;
  const lab = useLab(experiment, {
    stamp: useDataStamp(problem),
    consent: useCodeStamp(experiment),
    withFactors: isPhoto(problem),
  });
  return (
    <Workspace sidebar={<Sidebar lab={lab} linked={linked} />}>
      <h1 className="visually-hidden">Lab</h1>
      <Keys lab={lab} />
      <div className="lab-head">
        <ProblemSentence problem={problem} />
        <ObjectiveInForce lab={lab} experiment={experiment} />
      </div>
      <ExampleNote linked={linked} presets={PRESETS} />
      <div className="row">
        <Transport lab={lab} />
        <SeedsButton experiment={experiment} />
        <LongWork lab={lab} />
      </div>
      <LinkNotices {...linked} />
      <ExperimentFile experiment={experiment} onOpen={open} />
      <LabNotices lab={lab} onChange={change} />
      {isPhoto(problem) && <LivePhoto lab={lab} experiment={experiment} onChange={open} />}
      <OwnMethods experiment={experiment} onChange={change} />
      <Plots lab={lab} linked={linked} />
      <FittedData lab={lab} experiment={experiment} />
    </Workspace>
  );
}
