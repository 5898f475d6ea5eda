import { SKETCH, type Sketch } from "../../figures/sketch.ts";
import { dashPattern } from "../../plots/chart/strokes.ts";

/** Decoration: the card's words name the figure. */
export function Thumbnail({ sketch }: { sketch: Sketch }) {
  const { width, height } = SKETCH;
  return (
    <svg className="figures-thumbnail" viewBox={`-4 -4 ${width + 8} ${height + 8}`} aria-hidden="true">
      <path d={`M-3 -3V${height + 3}H${width + 3}`} stroke="var(--edge)" strokeWidth="0.7" />
      {sketch.map(({ path, style, areDots, isFaint }) => (
        <path
          key={path + style.colour + style.dash}
          d={path}
          stroke={`var(--${style.colour})`}
          strokeWidth={areDots ? 5 : 1.6}
          strokeLinecap={areDots ? "round" : undefined}
          strokeDasharray={areDots ? undefined : dashPattern(style.dash, 1.3).join(" ") || undefined}
          opacity={isFaint ? 0.5 : 1}
        />
      ))}
    </svg>
  );
}
