// A plot or a table as plain data. The page draws it, and the command line prints it.
import type { LineStyle } from "../solvers/method.ts";

export interface Axis {
  /** Plain text, never markup. */
  readonly label: string;
  readonly log?: boolean;
  /** In data units. */
  readonly range?: readonly [number, number];
  readonly reversed?: boolean;
  readonly integer?: boolean;
  /** Words in place of numbers. Plain text. */
  readonly ticks?: readonly { readonly at: number; readonly label: string }[];
}

export interface Series {
  /** Plain text, never markup. */
  readonly name: string;
  readonly x: readonly number[];
  /** A value that is not finite leaves a break. */
  readonly y: readonly number[];
  readonly style: LineStyle;
  /** "line" unless given. */
  readonly mark?: "line" | "steps" | "points" | "line+points" | "bars";
  /** Of its points. A dot unless given. */
  readonly symbol?: "cross" | "ring" | "triangle";
  /** Its points only mark places, and their height is no value. */
  readonly isMarking?: boolean;
  /** From 0 to 1: its place in a family of curves, which gives its colour. */
  readonly shade?: number;
  /** Drawn thin and faint: a bound or a fitted line. It does not stretch the axes. */
  readonly guide?: boolean;
  /** Drawn like a guide, but the axes make room for it: a pinned run. */
  readonly faint?: boolean;
  readonly inLegend?: boolean;
  /** Follows the name in the legend, in lighter type: the settings that shape this curve. */
  readonly detail?: string;
  /** Written on the line itself. */
  readonly lineLabel?: string;
  /** Plain text beside each point, or "". Where there is no room for all, the earlier ones are written. */
  readonly pointLabels?: readonly string[];
  /** A half-height for each point. */
  readonly errorBars?: readonly number[];
  /** Shaded around the line, a value for each x: the spread over seeds. */
  readonly band?: { readonly low: readonly number[]; readonly high: readonly number[] };
}

/** A labelled straight line across the plot: a threshold, a floor, the best λ. */
export interface Rule {
  readonly axis: "x" | "y";
  readonly at: number;
  readonly label?: string;
}

/** A heatmap under a plot's series. */
export interface Cells {
  /** The centres of the cells, increasing. */
  readonly x: readonly number[];
  readonly y: readonly number[];
  /** A row for each y. A value that is not finite leaves its cell empty. */
  readonly values: readonly (readonly number[])[];
  /** What the colours mean. */
  readonly scale: Axis;
}

export interface Plot {
  readonly kind: "plot";
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Words along the top edge, at values of x. Those that would collide are left out. */
  readonly top?: { readonly label: string; readonly ticks: NonNullable<Axis["ticks"]> };
  readonly series: readonly Series[];
  readonly cells?: Cells;
  readonly rules?: readonly Rule[];
  /** Width over height of the rectangle between the axes, where shapes must keep their proportions on paper. */
  readonly aspect?: number;
  /** A remark or a warning, shown with the plot. */
  readonly note?: string;
}

export interface Table {
  readonly kind: "table";
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | number | null)[])[];
  readonly note?: string;
}

export type Panel = Plot | Table;
