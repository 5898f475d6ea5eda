// A picture of the iterates, as plain data: the contours of F on a plane through X*, and each solver's path.
import type { PredictedRate } from "../../experiment/predicted-rate.ts";
import type { Experiment } from "../../experiment/schema.ts";
import type { Status } from "../../experiment/stopping.ts";

/** Coordinates on the plane. */
export type Place = readonly [across: number, up: number];
/** An entry of X, from 0. */
export type Entry = readonly [row: number, col: number];

export interface Box {
  readonly low: Place;
  readonly high: Place;
}

/** The page widens the box of an exact picture to its screen, up to this width over height. */
export const WIDEST = 2;

export interface Contour {
  /** F − F* along it. */
  readonly height: number;
  /** A closed curve. */
  readonly places: readonly Place[];
}

/** What stays put while the start, the step and the momentum move. */
export interface Ground {
  /** Set where the iterates move in these two entries alone, which are then the axes. The picture is exact. */
  readonly entries?: readonly [Entry, Entry];
  readonly shape: readonly [rows: number, cols: number];
  /** What must be on show. */
  readonly box: Box;
  readonly optimum: Place;
  readonly rank: number;
  /** From the lowest. */
  readonly contours: readonly Contour[];
  readonly lipschitz: number;
  /** Whether a start can be put anywhere on the plane. It takes a dense matrix. */
  readonly takesStart: boolean;
  /** The solvers whose iterates the plane was fitted to. */
  readonly fittedTo: Experiment["solvers"];
}

export interface Trail {
  /** places[k] is the iterate after k iterations, projected on the plane. */
  readonly places: Place[];
  /** Of the path, and of its projection. */
  length: number;
  drawnLength: number;
  /** The last iterate's distance to X*, over the first's. */
  remaining: number;
  /** "arrived" is within ARRIVAL of X*. Undefined while it is being followed. */
  end?: Status | "arrived";
}

/** As a share of the start's distance to X*. Nothing nearer can be seen. */
export const ARRIVAL = 1e-3;

export interface Picture {
  readonly ground: Ground;
  /** One for each of these solvers. */
  readonly trails: readonly Trail[];
  readonly solvers: Experiment["solvers"];
  /** Of the solver whose step and momentum are on the sliders, once its trail has ended. */
  readonly rate?: PredictedRate;
}

/** Why there is nothing to draw, as a sentence. */
export interface NoPicture {
  readonly reason: string;
}

export interface PictureRequest {
  readonly experiment: Experiment;
  /** Changes when the data file does. */
  readonly stamp: string;
  /** A new number has the plane fitted again. */
  readonly fitting: number;
  /** On a fitted plane, where every solver starts in place of its own start. */
  readonly start?: Place;
}

/** The place of the solver whose step and momentum are on the sliders, or −1. */
export const steeredIn = (solvers: Experiment["solvers"]): number =>
  solvers.findIndex((solver) => "momentum" in solver);

/** The share of the paths' length that the plane holds. */
export function shareHeld(trails: readonly Trail[]): number {
  const total = (name: "length" | "drawnLength") => trails.reduce((sum, trail) => sum + trail[name], 0);
  return total("length") > 0 ? Math.min(1, total("drawnLength") / total("length")) : 1;
}

export function boxAround(places: readonly Place[], margin: number): Box {
  const [across, up] = [0, 1].map((axis) => {
    const values = places.map((place) => place[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return [least - margin * (most - least), most + margin * (most - least)];
  });
  return { low: [across[0], up[0]], high: [across[1], up[1]] };
}

export const sizeOf = ({ low, high }: Box): Place => [high[0] - low[0], high[1] - low[1]];

export const holds = ({ low, high }: Box, place: Place): boolean =>
  place.every((value, axis) => low[axis] <= value && value <= high[axis]);

/** The box, widened about its middle until its width over its height is `aspect`. */
export function widened(box: Box, aspect: number): Box {
  const [width, height] = sizeOf(box);
  const [across, up] = [Math.max(0, height * aspect - width) / 2, Math.max(0, width / aspect - height) / 2];
  return { low: [box.low[0] - across, box.low[1] - up], high: [box.high[0] + across, box.high[1] + up] };
}
