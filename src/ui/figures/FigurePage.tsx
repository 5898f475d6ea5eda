import { FIGURES } from "../../figures/catalogue.ts";
import { type Figure, panelId } from "../../figures/figure.ts";
import { PAPERS } from "../../figures/papers.ts";
import { hrefTo, useLinkOptions } from "../address/route.ts";
import { Page, PanelGrid } from "../kit/layout.tsx";
import { Panel } from "../kit/Panel.tsx";
import { useTitle } from "../kit/title.ts";
import { Claims } from "./Claims.tsx";
import { Controls } from "./Controls.tsx";
import { Exports } from "./Exports.tsx";
import { Notices } from "./Notices.tsx";
import { typeset, typesetPanel } from "./prose.ts";
import { RealData } from "./RealData.tsx";
import { type LiveFigure, useFigure } from "./useFigure.ts";

function Panels({ figure, report }: LiveFigure) {
  const lettered = report.panels.map((panel, k) => ({
    panel: typesetPanel(panel),
    id: panelId(figure.id, k),
  }));
  return (
    <PanelGrid>
      {lettered.map(({ panel, id }) => (
        <Panel key={id} id={id} panel={panel} wide={panel.kind === "table"} />
      ))}
    </PanelGrid>
  );
}

function Notes({ setup, chosen }: Figure) {
  return (
    <div className="figures-notes">
      <section>
        <h2>From the paper</h2>
        <p>{typeset(setup)}</p>
      </section>
      <section>
        <h2>What we chose</h2>
        <ul>
          {chosen.map((choice) => (
            <li key={choice}>{typeset(choice)}</li>
          ))}
        </ul>
      </section>
    </div>
  );
}

function Neighbours({ figure }: { figure: Figure }) {
  const at = FIGURES.indexOf(figure);
  const link = (other: Figure | undefined, rel: "prev" | "next") =>
    other && (
      <a rel={rel} href={hrefTo({ view: "figures", id: other.id })}>
        {rel === "prev" ? `← ${other.title}` : `${other.title} →`}
      </a>
    );
  return (
    <nav className="figures-neighbours" aria-label="Other figures">
      {link(FIGURES[at - 1], "prev")}
      {link(FIGURES[at + 1], "next")}
    </nav>
  );
}

export function FigurePage({ figure }: { figure: Figure }) {
  const live = useFigure(figure);
  const { embed } = useLinkOptions();
  const { authors, year } = PAPERS[figure.paper];
  useTitle(figure.title);
  if (embed) return <Panels {...live} />;
  return (
    <Page>
      <header className="figures-head">
        <p className="eyebrow">
          <a href={hrefTo({ view: "figures" })}>All figures</a> · {authors}, {year} · {figure.label}
        </p>
        <h1>{figure.title}</h1>
        <p className="figures-caption">{typeset(figure.caption)}</p>
      </header>
      <Controls {...live} />
      <Notices {...live} />
      <div className="figures-body" data-status={live.job.status}>
        <div className="stack">
          <Panels {...live} />
        </div>
        <Claims {...live} />
      </div>
      {figure.realSets && <RealData {...live} />}
      <Notes {...figure} />
      <Neighbours figure={figure} />
      <Exports {...live} />
    </Page>
  );
}
