// What the factors mean: the rows and columns at their ends, and a map of two of them.
import { endsOf, type Loadings, loadingsOf, rotatedLoadings } from "../../experiment/factors/loadings.ts";
import type { NamedSide, NamedSides } from "../../experiment/factors/sides.ts";
import type { Plot, Series, Table } from "../panel.ts";
import type { DrawnPoint, TracedPath } from "./points.ts";
import { sentences, solid } from "./series.ts";

export const AT_EACH_END = 6;
const MOST = { points: 600, labelled: 30, letters: 24, text: 380, sectors: 12 };
export const WEIGHT_NAMES = { cols: "loading", rows: "score" } as const;

/**
 * The factors at a point, the first `rotated` of them turned by varimax. Rotations are lined up with the one at the
 * first point that has so many factors, so that they too keep their signs and places as λ moves.
 */
export function loadingsAt(
  point: DrawnPoint | undefined,
  { main, outline, sides }: Pick<TracedPath, "main" | "outline" | "sides">,
  rotated = 0,
): Loadings | undefined {
  if (!point?.isWhole || !outline || !sides || point.status === "diverged") return undefined;
  const plain = ({ x, lambda }: DrawnPoint) => loadingsOf(x, lambda * outline.shrinkage);
  if (rotated < 2) return plain(point);
  const anchor =
    main.find(({ rank, isWhole }) => isWhole && rank >= rotated) ?? main.findLast(({ isWhole }) => isWhole);
  return rotatedLoadings(
    plain(point),
    rotated,
    sides,
    anchor && rotatedLoadings(plain(anchor), rotated, sides),
  );
}

export const factorName = (k: number, loadings: Loadings | undefined) =>
  `${k < (loadings?.rotated ?? 0) ? "rotated " : ""}factor ${k + 1}`;

export const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);

export function supportWords({ supported, ids, noun, least }: NamedSide): string | false {
  return (
    supported.length < ids.length && `${capitalised(noun)}s with fewer than ${least} values are left out.`
  );
}

export function factorTable(loadings: Loadings, sides: NamedSides, k: number): Table {
  const rows = (["cols", "rows"] as const).flatMap((side) => {
    const { high, low } = endsOf(loadings[side], k, sides[side], AT_EACH_END);
    return [...high, ...low.toReversed()].map(({ label, weight }) => [sides[side].noun, label, weight]);
  });
  const title = `The ends of ${factorName(k, loadings)}`;
  return { kind: "table", title, columns: ["Side", "Name", "Loading or score"], rows };
}

interface Spot {
  readonly label: string;
  readonly x: number;
  readonly y: number;
}

/** From the outside in, taking every direction in turn, so that no arm of the map goes unnamed. */
function byProminence(spots: readonly Spot[]): Spot[] {
  const [wide, high] = (["x", "y"] as const).map(
    (axis) => spots.reduce((most, spot) => Math.max(most, Math.abs(spot[axis])), 0) || 1,
  );
  const seen = new Map<number, number>();
  return spots
    .map((spot) => ({ spot, reach: Math.hypot(spot.x / wide, spot.y / high) }))
    .sort((a, b) => b.reach - a.reach)
    .slice(0, 5 * MOST.labelled)
    .map(({ spot, reach }) => {
      const sector = Math.floor((Math.atan2(spot.y / high, spot.x / wide) / (2 * Math.PI)) * MOST.sectors);
      seen.set(sector, (seen.get(sector) ?? 0) + 1);
      return { spot, priority: reach / Math.sqrt(seen.get(sector) ?? 1) };
    })
    .sort((a, b) => b.priority - a.priority)
    .map(({ spot }) => spot);
}

const shortened = (label: string) =>
  label.length > MOST.letters ? `${label.slice(0, MOST.letters - 1).trimEnd()}…` : label;

/** A factor that has yet to enter leaves every point at 0 along its axis. */
export function mapPlot(
  loadings: Loadings | undefined,
  sides: NamedSides | undefined,
  side: keyof NamedSides,
  [across, up]: readonly [number, number],
): Plot {
  const axis = (k: number) => ({ label: `${WEIGHT_NAMES[side]} on ${factorName(k, loadings)}` });
  const frame = { kind: "plot", title: "Map of two factors", x: axis(across), y: axis(up) } as const;
  if (!loadings || !sides || loadings.cols.cols === 0) return { ...frame, series: [] };
  const { supported, labels, noun } = sides[side];
  const { cols: rank, data } = loadings[side];
  const weight = (i: number, k: number) => (k < rank ? data[i * rank + k] : 0);
  const spots = Array.from(supported, (i) => ({
    label: shortened(labels[i]),
    x: weight(i, across),
    y: weight(i, up),
  }));
  const prominent = byProminence(spots).slice(0, MOST.labelled);
  // Long names leave room for fewer.
  const length = prominent.reduce((total, { label }) => total + label.length, 0);
  const named = prominent.slice(0, Math.ceil((prominent.length * MOST.text) / length));
  const stride = Math.ceil(spots.length / MOST.points);
  const rest = spots.filter((spot, at) => at % stride === 0 && !named.includes(spot));
  const seriesOf = (
    some: readonly Spot[],
    look: Pick<Series, "name" | "style" | "faint" | "pointLabels">,
  ): Series => ({
    ...look,
    x: some.map(({ x }) => x),
    y: some.map(({ y }) => y),
    mark: "points",
    inLegend: false,
  });
  const absent = [across, up].find((k) => k >= rank);
  // Without the origin, loadings that are all but equal would look far apart.
  const rangeOf = (name: "x" | "y") => {
    const [low, high] = [Math.min, Math.max].map((end) =>
      spots.reduce((most, spot) => end(most, spot[name]), 0),
    );
    const margin = 0.07 * (high - low) || 1;
    return [low - margin, high + margin] as const;
  };
  return {
    ...frame,
    x: { ...frame.x, range: rangeOf("x") },
    y: { ...frame.y, range: rangeOf("y") },
    series: [
      seriesOf(rest, { name: `other ${noun}s`, style: solid("grey"), faint: true }),
      seriesOf(named, {
        name: `${noun}s`,
        style: solid("blue"),
        pointLabels: named.map(({ label }) => label),
      }),
    ].filter(({ x }) => x.length > 0),
    rules: [
      { axis: "x", at: 0 },
      { axis: "y", at: 0 },
    ],
    note: sentences(
      absent === undefined
        ? `${capitalised(noun)}s that lie together are alike in these two factors.`
        : `Factor ${absent + 1} has not entered at this λ.`,
      rest.length > 0 &&
        `The outermost are named${stride > 1 ? `, and one in ${stride} of the others is drawn` : ""}.`,
      supportWords(sides[side]),
    ),
  };
}
