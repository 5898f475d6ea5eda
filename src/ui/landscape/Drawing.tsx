import { memo, useId } from "react";
import { dashPattern } from "../../plots/chart/strokes.ts";
import { ticksOf } from "../../plots/chart/ticks.ts";
import type { Ground, Picture, Place } from "../../plots/landscape/picture.ts";
import { type LegendEntry, legendOf } from "../../plots/legend.ts";
import { formatNumber } from "../kit/format.ts";
import { usePalette } from "../theme/palette.ts";
import { pixelsOf, pointsText, type Screen } from "./screen.ts";

const subscript = (index: number) => String(index + 1).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

export function axisNames({ entries }: Ground): string[] {
  return (
    entries?.map(([i, j]) => `X${subscript(i)}${Math.max(i, j) > 8 ? "," : ""}${subscript(j)}`) ?? [
      "along the line from the start to X*",
      "across that line",
    ]
  );
}

interface Layer {
  readonly ground: Ground;
  readonly screen: Screen;
}

/** Many faint layers would do too, but their rounding shifts the hue. */
function blend(from: string, to: string, share: number): string {
  const level = (colour: string, at: number) => Number.parseInt(colour.slice(at, at + 2), 16);
  return `rgb(${[1, 3, 5].map((at) => Math.round((1 - share) * level(from, at) + share * level(to, at)))})`;
}

/** The colour deepens towards X*. */
const Contours = memo(function Contours({ ground: { contours }, screen }: Layer) {
  const { accent, surface } = usePalette();
  return (
    <g data-part="contours" stroke={accent} strokeOpacity={0.35}>
      {contours.toReversed().map(({ height, places }, i) => (
        <polygon
          key={height}
          points={pointsText(places.map(screen.pixelOf))}
          fill={blend(surface, accent, 0.24 * ((i + 1) / contours.length) ** 2)}
        />
      ))}
    </g>
  );
});

/** Where the trace norm of a matrix with two entries, in different rows and columns, has its creases. */
function Creases({ ground: { entries }, screen: { area, pixelOf, fontSize } }: Layer) {
  const { muted } = usePalette();
  if (!entries || entries[0].some((index, side) => index === entries[1][side])) return null;
  const [x, y] = pixelOf([0, 0]);
  return (
    <g fill={muted}>
      <path
        d={`M${area.x} ${y}h${area.width}M${x} ${area.y}v${area.height}`}
        stroke={muted}
        strokeOpacity={0.7}
      />
      <text x={area.x + area.width - 6} y={y + 1.2 * fontSize} textAnchor="end">
        rank 1
      </text>
      <text x={x + 6} y={area.y + 1.2 * fontSize}>
        rank 1
      </text>
    </g>
  );
}

function Axes({ ground, screen: { area, scales, pixelOf, fontSize } }: Layer) {
  const { muted, ink, edge } = usePalette();
  const [across, up] = axisNames(ground);
  const bottom = area.y + area.height;
  return (
    <g fill={muted} textAnchor="middle">
      <rect {...area} fill="none" stroke={edge} />
      {ticksOf(scales[0], area.width / (5 * fontSize)).map(({ value }) => (
        <text key={value} x={pixelOf([value, 0])[0]} y={bottom + 1.2 * fontSize}>
          {formatNumber(value, 3)}
        </text>
      ))}
      {ticksOf(scales[1], area.height / (3.5 * fontSize)).map(({ value }) => (
        <text key={value} x={area.x - 5} y={pixelOf([0, value])[1] + 0.33 * fontSize} textAnchor="end">
          {formatNumber(value, 3)}
        </text>
      ))}
      <text x={area.x + area.width / 2} y={bottom + 2.6 * fontSize} fill={ink}>
        {across}
      </text>
      <text
        transform={`translate(${area.x - 2.7 * fontSize} ${area.y + area.height / 2}) rotate(-90)`}
        fill={ink}
      >
        {up}
      </text>
    </g>
  );
}

interface PathProps {
  readonly entry: LegendEntry;
  readonly places: readonly Place[];
  readonly cursor: number | undefined;
  readonly screen: Screen;
  /** How many paths are drawn over it. Its dots are the larger, so that they show where paths coincide. */
  readonly depth: number;
}

/** A dot for each iterate. Past the cursor the path is faint. */
function Path({
  entry: { label, style },
  places,
  cursor = Number.POSITIVE_INFINITY,
  screen,
  depth,
}: PathProps) {
  const palette = usePalette();
  const [colour, width] = [palette[style.colour], screen.fontSize / 7];
  const whole = pixelsOf(screen, places);
  const done = whole.slice(0, cursor + 1);
  const head = done.at(-1);
  return (
    <g
      data-path={label}
      data-iterations={places.length - 1}
      fill="none"
      stroke={colour}
      strokeWidth={width}
      strokeLinejoin="round"
    >
      {done.length < whole.length && <polyline points={pointsText(whole.slice(cursor))} opacity={0.3} />}
      <polyline
        points={pointsText(done)}
        strokeDasharray={dashPattern(style.dash, width).join(" ") || undefined}
      />
      <path
        d={done.map((pixel) => `M${pointsText([pixel])}h0`).join("")}
        strokeWidth={(2.4 + 1.1 * Math.min(depth, 2)) * width}
        strokeLinecap="round"
      />
      {head && cursor < Number.POSITIVE_INFINITY && (
        <circle cx={head[0]} cy={head[1]} r={3.2 * width} fill={colour} stroke={palette.surface} />
      )}
    </g>
  );
}

function Optimum({ ground, screen: { pixelOf, fontSize } }: Layer) {
  const { ink, surface } = usePalette();
  const [x, y] = pixelOf(ground.optimum);
  const arm = 0.4 * fontSize;
  return (
    <g transform={`translate(${x} ${y})`} fill={ink} stroke={surface} paintOrder="stroke">
      <path d={`M0 ${-arm}L${arm} 0 0 ${arm} ${-arm} 0z`} strokeWidth={2} />
      <text x={1.2 * arm} y={3.4 * arm} strokeWidth={3} fontWeight={600}>
        X*
      </text>
    </g>
  );
}

interface DrawingProps {
  readonly picture: Picture;
  readonly screen: Screen;
  readonly cursor: number | undefined;
  readonly hidden: readonly string[];
}

export function Drawing({ picture: { ground, solvers, trails }, screen, cursor, hidden }: DrawingProps) {
  const clip = useId();
  const { surface } = usePalette();
  const { width, height, fontSize, area } = screen;
  const layer = { ground, screen };
  return (
    <svg
      {...{ width, height, fontSize }}
      role="img"
      aria-label="The contours of F, and each method's path over them"
      fontFamily="'Source Sans 3', Helvetica, Arial, sans-serif"
    >
      <rect {...{ width, height }} fill={surface} />
      <clipPath id={clip}>
        <rect {...area} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        <Contours {...layer} />
        <Creases {...layer} />
        {legendOf(solvers)
          .map(
            (entry, i) =>
              hidden.includes(entry.label) || (
                <Path key={entry.label} places={trails[i].places} depth={i} {...{ entry, cursor, screen }} />
              ),
          )
          .toReversed()}
        <Optimum {...layer} />
      </g>
      <Axes {...layer} />
    </svg>
  );
}
