import { FIGURES } from "../../figures/catalogue.ts";
import type { Figure } from "../../figures/figure.ts";
import { PAPERS } from "../../figures/papers.ts";
import { reportOf } from "../../figures/report.ts";
import { DEFAULT_SETTINGS } from "../../figures/settings.ts";
import type { Previews } from "../../figures/sketch.ts";
import { Study } from "../../figures/study.ts";
import { hrefTo } from "../address/route.ts";
import { Icon } from "../kit/Icon.tsx";
import { Swatch } from "../kit/Legend.tsx";
import { Page } from "../kit/layout.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Tex } from "../kit/Tex.tsx";
import { useTitle } from "../kit/title.ts";
import { Counts, Glossary } from "./Claims.tsx";
import { typeset } from "./prose.ts";
import { Thumbnail } from "./Thumbnail.tsx";
import { finished } from "./useFigure.ts";
import { usePreviews } from "./usePreviews.ts";
import "./gallery.css";

/** The legend of the figure's first plot, which is known before anything is computed. */
function legendOf(figure: Figure) {
  const { panels } = reportOf(new Study(figure, DEFAULT_SETTINGS), []);
  const series = panels.find((panel) => panel.kind === "plot")?.series ?? [];
  return series.filter(({ guide, mark }) => !guide && mark !== "points");
}

function Card({ figure, preview }: { figure: Figure; preview?: Previews[string] }) {
  const tally = (finished.get(figure.id) ?? preview)?.tally;
  return (
    <a className="figures-card" href={hrefTo({ view: "figures", id: figure.id })}>
      <div className="figures-card-picture">
        {preview && <Thumbnail sketch={preview.sketch} />}
        <span className="figures-card-legend on-request">
          {legendOf(figure).map(({ name, style }) => (
            <span key={name}>
              <Swatch style={style} /> {name}
            </span>
          ))}
        </span>
      </div>
      <h3>{typeset(figure.title)}</h3>
      <p className="muted">
        {figure.label}. {figure.question}
      </p>
      {tally && <Counts tally={tally} />}
    </a>
  );
}

export function Gallery({ unknownId }: { unknownId?: string }) {
  useTitle("Figures");
  const previews = usePreviews();
  return (
    <Page>
      {unknownId && (
        <Notice kind="warning" title={`There is no figure called “${unknownId}”.`}>
          These are the ones that the lab has.
        </Notice>
      )}
      <header className="figures-lead">
        <h1>Four papers, recomputed</h1>
        <p className="prose">
          Your browser computes each figure afresh, and checks the paper’s claims against it.
        </p>
        <Glossary title="The tallies are from a quick run on one seed">
          <p>
            Where that run is smaller than the paper’s, or lacks its data, it can be consistent with a claim
            but gives no verdict against it. A figure that you have run shows your own tally.
          </p>
        </Glossary>
      </header>
      {Object.entries(PAPERS).map(([id, { authors, year, title, idea, formula }]) => (
        <section key={id} className="figures-paper" aria-labelledby={`paper-${id}`}>
          <details className="figures-paper-head disclosure">
            <summary>
              <Icon name="right" />
              <h2 id={`paper-${id}`}>{title}</h2>
              {authors}, {year}
            </summary>
            <p>
              {idea} <Tex>{formula}</Tex>
            </p>
          </details>
          <ul className="cards">
            {FIGURES.filter(({ paper }) => paper === id).map((figure) => (
              <li key={figure.id}>
                <Card figure={figure} preview={previews[figure.id]} />
              </li>
            ))}
          </ul>
        </section>
      ))}
    </Page>
  );
}
