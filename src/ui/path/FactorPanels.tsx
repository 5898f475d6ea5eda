import { type CSSProperties, useDeferredValue, useMemo } from "react";
import { type EndEntry, endsOf, type Loadings } from "../../experiment/factors/loadings.ts";
import type { NamedSides } from "../../experiment/factors/sides.ts";
import {
  AT_EACH_END,
  capitalised,
  factorName,
  factorTable,
  loadingsAt,
  mapPlot,
  supportWords,
  WEIGHT_NAMES,
} from "../../plots/path/factors.ts";
import type { DrawnPoint } from "../../plots/path/points.ts";
import { sentences } from "../../plots/path/series.ts";
import { NamesButton } from "../data/results/NamesButton.tsx";
import { Frame } from "../kit/Frame.tsx";
import { formatNumber } from "../kit/format.ts";
import { Panel } from "../kit/Panel.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { Select } from "../kit/Select.tsx";
import type { LinkedExperiment } from "../link/useLinkedExperiment.ts";
import { useChangeSettings, useSettingNumber, useSettingText } from "./settings.ts";
import type { Path } from "./usePath.ts";

const MOST = { listed: 50, rotated: 12 };

/** From 0. */
export const useChosenFactor = () => (useSettingNumber("factor", true) || 1) - 1;

/** From `first` to `last`, and the one in force. */
const numbersUpTo = (first: number, last: number, own: number) =>
  [...new Set([...Array.from({ length: last - first + 1 }, (_, k) => first + k), own])].filter(
    (k) => k >= first,
  );

function End({
  entries,
  reach,
  sign,
}: {
  entries: readonly EndEntry[];
  reach: number;
  sign: "low" | "high";
}) {
  return (
    <ol className={`path-end ${sign}`} aria-label={sign === "low" ? "Most negative" : "Most positive"}>
      {entries.map(({ label, weight }, place) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two may share a name
        <li key={place} style={{ "--share": `${(100 * Math.abs(weight)) / reach}%` } as CSSProperties}>
          <span title={label}>{label}</span>
          <span className="numeric">{formatNumber(weight, 2)}</span>
        </li>
      ))}
    </ol>
  );
}

function Ends({ loadings, sides, k }: { loadings: Loadings; sides: NamedSides; k: number }) {
  return (["cols", "rows"] as const).map((side) => {
    const { high, low } = endsOf(loadings[side], k, sides[side], AT_EACH_END);
    const reach = Math.max(high[0]?.weight ?? 0, -(low[0]?.weight ?? 0));
    return (
      <div key={side} className="path-ends" data-side={side}>
        <h3>
          {capitalised(sides[side].noun)}s, by {WEIGHT_NAMES[side]}
        </h3>
        <End entries={low} reach={reach} sign="low" />
        <End entries={high} reach={reach} sign="high" />
      </div>
    );
  });
}

function absenceOf(point: DrawnPoint | undefined, k: number): string {
  if (point && !point.isWhole) return "The factors at this λ are too large to keep.";
  return point && k >= point.rank ? `Factor ${k + 1} has not entered at this λ. Move λ to the left.` : "…";
}

interface Props {
  readonly path: Path;
  readonly point: DrawnPoint | undefined;
  readonly linked: LinkedExperiment;
  has(id: string): boolean;
}

export function FactorPanels({ path: { main, outline, sides }, point: latest, linked, has }: Props) {
  const point = useDeferredValue(latest);
  const k = useChosenFactor();
  const changeSettings = useChangeSettings();
  const against = (useSettingNumber("against", true) || (k === 1 ? 1 : 2)) - 1;
  const rotated = Math.min(MOST.rotated, useSettingNumber("rotated", true) ?? 0);
  const side = useSettingText("side") === "rows" ? "rows" : "cols";
  const loadings = useMemo(
    () => loadingsAt(point, { main, outline, sides }, rotated),
    [point, main, outline, sides, rotated],
  );
  const map = useMemo(
    () => mapPlot(loadings, sides, side, [k, against]),
    [loadings, sides, side, k, against],
  );
  const highest = Math.max(1, ...main.map(({ rank }) => rank));
  const factors = (own: number) =>
    numbersUpTo(1, Math.min(highest, MOST.listed), own + 1).map((value) => ({ value, label: String(value) }));
  const rotations = numbersUpTo(2, Math.min(highest, MOST.rotated), rotated).map((value) => ({
    value,
    label: `first ${value}, by varimax`,
  }));
  const isThere = loadings && sides && k < loadings.cols.cols;
  return (
    <>
      {has("factor") && (
        <Frame
          id="factor"
          title={capitalised(factorName(k, loadings))}
          numbers={isThere ? () => factorTable(loadings, sides, k) : undefined}
          controls={
            <div className="path-controls">
              <Select
                label="Factor"
                value={k + 1}
                options={factors(k)}
                onChange={(factor) => changeSettings({ factor })}
              />
              <Select
                label="Rotate"
                explain={{
                  text: "Any rotation of some factors gives the same predictions. Varimax takes the one in which each column loads on few factors, which are then easier to name.",
                }}
                value={rotated < 2 ? 0 : rotated}
                options={[{ value: 0, label: "none" }, ...rotations]}
                onChange={(count) => changeSettings({ rotated: count || undefined })}
              />
              <NamesButton
                problem={linked.experiment.problem}
                ids={sides}
                onChange={(problem) => linked.change({ problem })}
              />
            </div>
          }
          note={
            sides &&
            sentences(
              `The factor raises X where a ${sides.rows.noun} and a ${sides.cols.noun} share an end, and lowers it where they do not. Which end is positive means nothing.`,
              supportWords(sides.cols),
              supportWords(sides.rows),
            )
          }
        >
          <div className="path-factor">
            {isThere ? <Ends {...{ loadings, sides, k }} /> : <p className="muted">{absenceOf(point, k)}</p>}
          </div>
        </Frame>
      )}
      {has("map") && (
        <Panel
          id="map"
          panel={map}
          height={21}
          controls={
            <div className="path-controls">
              <Select
                label={`Factor ${k + 1} against`}
                value={against + 1}
                options={factors(against)}
                onChange={(value) => changeSettings({ against: value })}
              />
              <Segmented
                label="Points"
                hideLabel
                value={side}
                options={(["cols", "rows"] as const).map((value) => ({
                  value,
                  label: `${capitalised(sides?.[value].noun ?? (value === "cols" ? "column" : "row"))}s`,
                }))}
                onChange={(value) => changeSettings({ side: value === "rows" ? value : undefined })}
              />
            </div>
          }
        />
      )}
    </>
  );
}
