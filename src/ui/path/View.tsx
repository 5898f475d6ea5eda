import { useMemo } from "react";
import type { Experiment } from "../../experiment/schema.ts";
import { DEFAULT_PATH, PRESETS } from "../../lessons/examples/paths.ts";
import { gridOf } from "../../rpc/path-passes.ts";
import { DataResults } from "../data/index.ts";
import type { PointOnShow } from "../data/results/subject.ts";
import { OwnMethods } from "../editor/index.ts";
import { ExampleNote, withoutStaleNotes } from "../experiment/Examples.tsx";
import { ExperimentFile } from "../experiment/ExperimentFile.tsx";
import { LinkNotices } from "../experiment/LinkNotices.tsx";
import { Objective } from "../experiment/Objective.tsx";
import { Workspace } from "../kit/layout.tsx";
import { usePanelChoice } from "../kit/PanelChooser.tsx";
import { useTitle } from "../kit/title.ts";
import { type LinkedExperiment, useLinkedExperiment } from "../link/useLinkedExperiment.ts";
import { Plots } from "./Plots.tsx";
import { applies, isTable, leadingPanels, offeredPanels } from "./panels.ts";
import { Scrubber } from "./Scrubber.tsx";
import { Sidebar } from "./Sidebar.tsx";
import { PathNotices, Status } from "./Status.tsx";
import { type Selection, useSelection } from "./selection.ts";
import { type Path, usePath } from "./usePath.ts";
import "./path.css";

/** Where the link leaves it open, validation decides whether the fills have their shrinkage undone. */
function withUnshrinkSettled(experiment: Experiment, isUnshrunk = false): Experiment {
  if (!isUnshrunk || experiment.problem.unshrink !== undefined) return experiment;
  return { ...experiment, problem: { ...experiment.problem, unshrink: true } };
}

/** The point on show, for the results. While the best λ still moves there is none, or they would slow the path. */
function onShow(
  { job, isTraced, validation, session, request }: Path,
  selection: Selection,
): PointOnShow | undefined {
  const { point, index, isChosen, isPending } = selection;
  if (!point || isPending || !(isChosen || isTraced || job.status !== "running")) return undefined;
  const { lambda, x, status, isWhole } = point;
  return {
    lambda,
    solution: isWhole ? { x, status, key: request.passes.main.key } : undefined,
    held: validation && {
      choices: gridOf(request.experiment),
      lambda: validation.curve[index]?.lambda,
      errors: () => session.foldsOf(request)?.heldErrors(index, validation.isUnshrunk),
    },
  };
}

export default function View() {
  useTitle("Path");
  const linked = withoutStaleNotes({ linked: useLinkedExperiment("path", DEFAULT_PATH), presets: PRESETS });
  return <PathOf linked={linked} />;
}

/** Apart from the link, so that the controls are not drawn again as the path grows. */
function PathOf({ linked }: { linked: LinkedExperiment }) {
  const { experiment } = linked;
  const offered = useMemo(() => offeredPanels(experiment), [experiment]);
  const choice = usePanelChoice(offered, leadingPanels(experiment));
  const path = usePath(experiment, (id) => choice.has(id) && applies(experiment, id));
  const { outline } = path;
  const isBlank = ({ id }: { id: string }) => id === "matrices" && outline?.isSparse && isTable(experiment);
  const panels = {
    ...choice,
    offered: choice.offered.filter((panel) => !isBlank(panel) || choice.has(panel.id)),
  };
  const selection = useSelection(path);
  const lambda = selection.point?.lambda;
  const isUnshrunk = path.validation?.isUnshrunk;
  const settled = useMemo(() => withUnshrinkSettled(experiment, isUnshrunk), [experiment, isUnshrunk]);
  return (
    <Workspace sidebar={<Sidebar linked={linked} settled={settled} outline={outline} />}>
      <h1 className="visually-hidden">Regularisation path</h1>
      <ExampleNote linked={linked} presets={PRESETS} />
      <div className="toolbar">
        <Objective problem={experiment.problem} lambda={lambda} lambdaMax={outline?.lambdaMax} />
        <Status path={path} />
      </div>
      <Scrubber experiment={settled} path={path} selection={selection} />
      <LinkNotices {...linked} />
      <ExperimentFile experiment={experiment} onOpen={linked.open} />
      <OwnMethods experiment={experiment} onChange={linked.change} />
      <PathNotices path={path} />
      <Plots path={path} selection={selection} linked={linked} panels={panels} />
      <DataResults experiment={settled} isOnPath point={onShow(path, selection)} />
    </Workspace>
  );
}
