// A paper's figure as a figure in a document.
import { figureWithId, requireFigure } from "../../figures/catalogue.ts";
import type { FigureViewProps } from "../document/figure-views.ts";
import { useReport } from "../document/progress.ts";
import { Panel } from "../kit/Panel.tsx";
import { Notices, Status } from "./Notices.tsx";
import { typesetPanel } from "./prose.ts";
import { useFigure } from "./useFigure.ts";
import "./figures.css";

export const panelsOf = (id = "") => figureWithId(id) && [..."abcdefgh"].map((letter) => `${id}-${letter}`);

export function Figure({ name = "", panels }: FigureViewProps) {
  const live = useFigure(requireFigure(name));
  const ids = panelsOf(name) ?? [];
  useReport(live.job.status !== "running");
  return (
    <>
      <div className="lesson-panels">
        {live.report.panels.slice(0, panels.length > 0 ? ids.length : 1).map((panel, k) => (
          <Panel key={ids[k]} id={ids[k]} panel={typesetPanel(panel)} wide={panel.kind === "table"} />
        ))}
      </div>
      <Notices {...live} />
      <Status {...live} />
    </>
  );
}
