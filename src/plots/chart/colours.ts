import type { LineStyle } from "../../solvers/method.ts";

/** On white, in the light theme and on paper. */
export const LINE_COLOURS: Record<LineStyle["colour"], string> = {
  blue: "#0068a8",
  orange: "#cc8200",
  green: "#00906a",
  vermilion: "#c9480a",
  purple: "#b85c98",
  sky: "#359bd6",
  olive: "#77701a",
  grey: "#6b7078",
};

/** Red, green and blue, from 0 to 255. */
export const channelsOf = (colour: string): number[] =>
  [1, 3, 5].map((first) => Number.parseInt(colour.slice(first, first + 2), 16));

/** The colour at `share`, from 0 to 1, of the way along evenly spaced stops. */
export function colourAlong(stops: readonly string[], share: number): string {
  const at = Math.min(1, Math.max(0, share)) * (stops.length - 1);
  const stop = Math.min(Math.floor(at), stops.length - 2);
  const [from, to] = [stops[stop], stops[stop + 1]].map(channelsOf);
  const channels = from.map((level, c) => Math.round(level + (at - stop) * (to[c] - level)));
  return `#${channels.map((level) => level.toString(16).padStart(2, "0")).join("")}`;
}
