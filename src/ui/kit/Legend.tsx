import { lineShade, RAMP, spanOf } from "../../plots/chart/cells.ts";
import { dashPattern, isFaint, strokeOf } from "../../plots/chart/strokes.ts";
import type { Cells, Series } from "../../plots/panel.ts";
import type { LineStyle } from "../../solvers/method.ts";
import { formatNumber } from "./format.ts";

interface SwatchProps {
  readonly style: LineStyle;
  readonly mark?: Series["mark"];
  readonly faint?: boolean;
  readonly symbol?: Series["symbol"];
  readonly shade?: number;
}

const SYMBOLS = {
  cross: "M10 2l8 8M18 2l-8 8",
  ring: "M10 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  triangle: "M14 2l4.5 8h-9z",
};

/** A sample of a series' line or mark. */
export function Swatch({ style, mark = "line", faint = false, symbol, shade }: SwatchProps) {
  const colour = shade === undefined ? `var(--${style.colour})` : lineShade(shade);
  const { width, opacity } = strokeOf(faint, 2.2);
  return (
    <svg className="swatch" viewBox="0 0 28 12" aria-hidden="true" fill={colour} opacity={opacity}>
      {mark === "bars" && <rect x="8" y="1" width="12" height="10" rx="1" />}
      {symbol && <path d={SYMBOLS[symbol]} fill="none" stroke={colour} strokeWidth="1.5" />}
      {!symbol && mark.endsWith("points") && <circle cx="14" cy="6" r="3.4" />}
      {mark !== "bars" && mark !== "points" && (
        <path
          d="M0 6h28"
          stroke={colour}
          strokeWidth={width}
          strokeDasharray={dashPattern(style.dash, 1.7).join(" ") || undefined}
        />
      )}
    </svg>
  );
}

interface LegendProps {
  readonly series: readonly Series[];
  readonly hidden: readonly string[];
  onToggle(name: string): void;
}

/** Such as "step = ", if a long list of names differ only in its value. */
function sharedSetting(names: readonly string[]): string {
  const [setting = ""] = /^.* = /.exec(names[0]) ?? [];
  return names.length > 4 && names.every((name) => name.startsWith(setting)) ? setting : "";
}

/** In the flow of the page, where it wraps and can cover nothing. A click hides or shows a series. */
export function Legend({ series, hidden, onToggle }: LegendProps) {
  const listed = new Map(series.filter((each) => each.inLegend !== false).map((each) => [each.name, each]));
  if (listed.size === 0) return null;
  const setting = sharedSetting([...listed.keys()]);
  return (
    <ul className={setting ? "legend family" : "legend"} aria-label="Series">
      {setting && <li aria-hidden="true">{setting}</li>}
      {[...listed].map(([name, each]) => (
        <li key={name}>
          <button type="button" aria-pressed={!hidden.includes(name)} onClick={() => onToggle(name)}>
            <Swatch {...each} faint={isFaint(each)} />
            <span>
              {setting && <span className="visually-hidden">{setting}</span>}
              {name.slice(setting.length)}
              {each.detail && <span className="legend-detail"> {each.detail}</span>}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

/** What the colours of a plot's cells mean. */
export function ColourScale({ cells }: { cells: Cells }) {
  const [low, high] = (spanOf(cells) ?? [undefined, undefined]).map((end) => formatNumber(end, 3));
  return (
    <div className="colour-scale numeric">
      {low}
      <span style={{ background: `linear-gradient(to right, ${RAMP})` }} />
      {high}
      {cells.scale.log && <i className="muted">log scale</i>}
    </div>
  );
}
