import { type ReactNode, useState } from "react";
import { type Claim, IN_WORDS, isOfPaper, NOT_STATED } from "../../figures/claim.ts";
import {
  basisText,
  conclusionText,
  rangeName,
  sourceText,
  type Tally,
  tallyOf,
  tellingRanges,
  tellingSeeds,
  togetherText,
  WORDS,
} from "../../figures/claim-text.ts";
import { CONCLUSIONS, type Conclusion } from "../../figures/conclusion.ts";
import { Checkbox } from "../kit/Checkbox.tsx";
import { Icon, type IconName } from "../kit/Icon.tsx";
import { Disclosure } from "../kit/Section.tsx";
import { typeset } from "./prose.ts";
import type { LiveFigure } from "./useFigure.ts";
import "./claims.css";

const ICONS: Record<Conclusion, IconName> = {
  reproduced: "check",
  "in-direction": "right",
  depends: "warning",
  varies: "dice",
  "too-close": "info",
  "not-reproduced": "close",
  consistent: "check",
  "no-verdict": "minus",
};

function Mark({ conclusion, children }: { conclusion: Conclusion; children: string }) {
  return (
    <span className="figures-verdict" data-conclusion={conclusion}>
      <Icon name={ICONS[conclusion]} />
      {children}
    </span>
  );
}

export function Counts({ tally }: { tally: Tally }) {
  return (
    <span className="figures-tally">
      {tally.map(({ conclusion, count }) => (
        <Mark key={conclusion} conclusion={conclusion}>{`${count} ${WORDS[conclusion].short}`}</Mark>
      ))}
    </span>
  );
}

export function Glossary({
  title = "What the verdicts mean",
  children,
}: {
  title?: string;
  children?: ReactNode;
}) {
  return (
    <div className="figures-glossary">
      <Disclosure title={title}>
        {children}
        <dl>
          {CONCLUSIONS.map((conclusion) => (
            <div key={conclusion}>
              <dt>
                <Mark conclusion={conclusion}>{WORDS[conclusion].label}</Mark>
              </dt>
              <dd>{typeset(WORDS[conclusion].meaning)}</dd>
            </div>
          ))}
        </dl>
      </Disclosure>
    </div>
  );
}

interface Run {
  readonly label: string;
  readonly conclusion: Conclusion;
  readonly measured: string;
}

function Across({ name, runs }: { name: string; runs: readonly Run[] }) {
  return (
    <details className="figures-range">
      <summary>
        {typeset(name)}
        {runs.map(({ label, conclusion }) => (
          <Mark key={label} conclusion={conclusion}>
            {typeset(label)}
          </Mark>
        ))}
      </summary>
      <ul className="numeric">
        {runs.map(({ label, conclusion, measured }) => (
          <li key={label}>{typeset(`At ${label}, ${WORDS[conclusion].ofRuns}: ${measured}`)}</li>
        ))}
      </ul>
    </details>
  );
}

function Judged({ claim, seeds }: { claim: Claim; seeds: readonly number[] }) {
  const bySeed = tellingSeeds(claim).map((run, k) => ({ ...run, label: `${seeds[k]}` }));
  const { text, source, paper, means, conclusion, holds, ranges } = claim;
  const { measured, work } = means ?? claim;
  const telling = tellingRanges(claim);
  const rows = {
    Paper: paper === IN_WORDS || paper === NOT_STATED ? undefined : paper,
    [means ? "Means" : "This run"]: measured,
    Work: work,
  };
  return (
    <li data-holds={holds}>
      <Mark conclusion={conclusion}>{conclusionText(claim)}</Mark>
      <p>{typeset(text)}</p>
      <dl className="numeric">
        {Object.entries(rows).map(
          ([name, value]) =>
            value && (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{typeset(value)}</dd>
              </div>
            ),
        )}
      </dl>
      {bySeed.length > 0 && <Across name="Seed" runs={bySeed} />}
      {telling.map((range) => (
        <Across key={range.setting} name={rangeName(range)} runs={range.values} />
      ))}
      <p className="figures-basis figures-source muted">
        {typeset(`${sourceText(source)}. ${basisText(claim)}`)}
        {ranges.length > 0 && telling.length === 0 && " No setting, changed alone, changes the answer."}
      </p>
    </li>
  );
}

function List({ claims, seeds }: { claims: readonly Claim[]; seeds: readonly number[] }) {
  return (
    <ul className="figures-claims">
      {claims.map((claim) => (
        <Judged key={claim.text} claim={claim} seeds={seeds} />
      ))}
    </ul>
  );
}

export function Claims({ report: { claims, together }, study: { seeds }, job }: LiveFigure) {
  const isFinal = job.status === "done";
  const ours = claims.filter((claim) => !isOfPaper(claim));
  const inSum = isFinal && togetherText({ together, claims });
  const [showsSources, setShowsSources] = useState(false);
  return (
    <aside className="stack" aria-label="Claims" data-sources={showsSources}>
      <div className="figures-claims-head">
        <h2>{isFinal || claims.length === 0 ? "The paper’s claims" : "The paper’s claims, so far"}</h2>
        <span role="status">{isFinal && <Counts tally={tallyOf(claims)} />}</span>
        {inSum && <p className="figures-basis">{typeset(inSum)}</p>}
        <Checkbox label="What each verdict rests on" checked={showsSources} onChange={setShowsSources} />
      </div>
      {claims.length === 0 && !isFinal && (
        <p className="muted">They are judged once every run on the first seed has ended.</p>
      )}
      {claims.length > 0 && <List claims={claims.filter(isOfPaper)} seeds={seeds} />}
      {ours.length > 0 && (
        <>
          <h2 className="figures-own-checks">Our own checks, not counted above</h2>
          <List claims={ours} seeds={seeds} />
        </>
      )}
      <Glossary />
    </aside>
  );
}
