import { useMemo } from "react";
import { DEFAULT_SWEEP, PRESETS } from "../../lessons/examples/sweeps.ts";
import { axesOf, seedCount } from "../../plots/sweep-grid.ts";
import { MEASURES, type Measure } from "../../plots/sweep-measures.ts";
import { runsTable } from "../../plots/sweep-plots.ts";
import { useQueryValue } from "../address/route.ts";
import { OwnMethods } from "../editor/index.ts";
import { ExampleNote, withoutStaleNotes } from "../experiment/Examples.tsx";
import { ExperimentFile } from "../experiment/ExperimentFile.tsx";
import { LinkNotices } from "../experiment/LinkNotices.tsx";
import { PanelGrid, Workspace } from "../kit/layout.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Panel } from "../kit/Panel.tsx";
import { PanelChooser, usePanelChoice } from "../kit/PanelChooser.tsx";
import { Select } from "../kit/Select.tsx";
import { useTitle } from "../kit/title.ts";
import { useLinkedExperiment } from "../link/useLinkedExperiment.ts";
import { AxesControl } from "../race/AxesControl.tsx";
import {
  MEASURE_FIELD,
  MEASURE_NAMES,
  measureFor,
  PLACE_FIELD,
  placeFor,
  setMeasure,
  setPlace,
} from "../sweep-results/choices.ts";
import { MedianPlots, SweepPlots } from "../sweep-results/SweepPlots.tsx";
import { SweepStatus } from "../sweep-results/SweepStatus.tsx";
import { type LiveSweep, useSweep } from "../sweep-results/useSweep.ts";
import { ChosenCell } from "./ChosenCell.tsx";
import { Sidebar } from "./Sidebar.tsx";
import "./sweep.css";

const PANELS = [
  { id: "race", title: "The solvers’ median curves" },
  { id: "curves", title: "Family of curves" },
  { id: "runs", title: "Every run" },
];

const MEASURE_CHOICES = MEASURE_NAMES.map((value) => ({ value, label: MEASURES[value].label }));

function RunsTable({ sweep: { experiment, outcomes, cells } }: { sweep: LiveSweep }) {
  const table = useMemo(() => runsTable({ experiment, outcomes }, cells), [experiment, outcomes, cells]);
  return <Panel id="runs" panel={table} wide />;
}

function Failures({ sweep: { outcomes } }: { sweep: LiveSweep }) {
  const messages = new Set(outcomes.flatMap((runs) => runs?.flatMap(({ message }) => message ?? []) ?? []));
  return messages.size === 0 ? null : (
    <Notice kind="warning" title="Some runs failed.">
      {[...messages].slice(0, 3).join(" ")}
    </Notice>
  );
}

export default function View() {
  useTitle("Sweep");
  const linked = withoutStaleNotes({ linked: useLinkedExperiment("sweep", DEFAULT_SWEEP), presets: PRESETS });
  const { experiment } = linked;
  const fields = axesOf(experiment).length;
  const name = measureFor(experiment, useQueryValue(MEASURE_FIELD));
  const measure: Measure = MEASURES[name];
  const askedPlace = useQueryValue(PLACE_FIELD);
  const place = useMemo(() => placeFor(experiment, askedPlace), [experiment, askedPlace]);
  const panels = usePanelChoice(PANELS, fields > 1 ? [] : fields === 1 ? ["curves"] : ["race", "runs"]);
  const withCurves = panels.has("curves");
  const hasCurves = withCurves || panels.has("race");
  const sweep = useSweep(experiment, { withOptimum: measure.needsOptimum || hasCurves });
  const against = !experiment.path && <AxesControl />;
  return (
    <Workspace sidebar={<Sidebar linked={linked} />}>
      <h1 className="visually-hidden">Sweep</h1>
      <ExampleNote linked={linked} presets={PRESETS} />
      <LinkNotices {...linked} />
      <ExperimentFile experiment={experiment} onOpen={linked.open} />
      <OwnMethods experiment={experiment} onChange={linked.change} />
      <div className="sweep-row">
        <Select label="Measure" name="measure" value={name} options={MEASURE_CHOICES} onChange={setMeasure} />
        {!sweep.refusal && <ChosenCell {...{ sweep, measure, place }} />}
        <SweepStatus sweep={sweep} />
      </div>
      <Failures sweep={sweep} />
      {fields === 0 && seedCount(experiment) === 1 && (
        <Notice kind="info">
          Choose a setting under “Vary”, and the experiment is run at each of its values.
        </Notice>
      )}
      {!sweep.refusal && (
        <>
          <PanelGrid>
            {fields > 0 && (
              <SweepPlots {...{ sweep, measure, place, withCurves }} choices={against} onPlace={setPlace} />
            )}
            {panels.has("race") && <MedianPlots {...{ sweep, place }} choices={against} />}
            {panels.has("runs") && <RunsTable sweep={sweep} />}
          </PanelGrid>
          <PanelChooser choice={panels} />
        </>
      )}
    </Workspace>
  );
}
