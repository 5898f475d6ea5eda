// The Path view as a figure in a document.
import { useContext, useState } from "react";
import type { ExperimentViewProps } from "../document/figure-views.ts";
import { fixedExperiment } from "../document/fixed.ts";
import { useReport } from "../document/progress.ts";
import { PanelNaming } from "../kit/panels.ts";
import { Plots } from "./Plots.tsx";
import { leadingPanels, PANEL_IDS } from "./panels.ts";
import { PathNotices, Status } from "./Status.tsx";
import { useSelection } from "./selection.ts";
import { OwnSettings } from "./settings.ts";
import { usePath } from "./usePath.ts";
import "./path.css";

export const panelsOf = () => [...PANEL_IDS, "photo", "psnr"];

function PathFigure({ experiment, panels }: ExperimentViewProps) {
  const has = (id: string) => (panels.length > 0 ? panels.includes(id) : id === leadingPanels(experiment)[0]);
  const naming = useContext(PanelNaming);
  const path = usePath(experiment, has);
  const selection = useSelection(path);
  useReport(path.job.status !== "running");
  return (
    <PanelNaming value={(id) => (has(id) ? naming(id) : undefined)}>
      <PathNotices path={path} />
      <Plots
        {...{ path, selection }}
        linked={fixedExperiment(experiment)}
        panels={{ offered: [], has, toggle() {} }}
      />
      <Status path={path} />
    </PanelNaming>
  );
}

export function Figure(props: ExperimentViewProps) {
  const settings = useState({});
  return (
    <OwnSettings value={settings}>
      <PathFigure {...props} />
    </OwnSettings>
  );
}
