import { useMemo } from "react";
import { type Backdrop, type Picture, reordered } from "../../plots/pictures.ts";
import type { FrameProps } from "../kit/Frame.tsx";
import { formatCount, formatNumber } from "../kit/format.ts";
import { HeatmapPanel } from "../kit/HeatmapPanel.tsx";

interface Pictures {
  readonly backdrop: Backdrop | undefined;
  readonly estimate: Picture | undefined;
  readonly sparse?: Picture;
  /** Adds the truth, where it is known, and the estimate's error. */
  readonly withError?: boolean;
  readonly isSorted?: boolean;
  /** Of the columns that are drawn. */
  readonly columnNames?: readonly string[];
}

interface Props extends Pictures, Pick<FrameProps, "controls" | "choices" | "options" | "wide"> {
  /** Which estimate it is: "AGM, iteration 12". */
  readonly caption?: string;
}

/** Holds a picture's place, so that nothing moves when it arrives. */
function blank(like?: Picture): Picture {
  const { rows, cols } = like ?? { rows: 1, cols: 1 };
  return { rows, cols, data: new Float32Array(rows * cols).fill(Number.NaN) };
}

function rootMeanSquare(picture?: Picture): number {
  let [total, count] = [0, 0];
  for (const value of picture?.data ?? []) {
    if (Number.isNaN(value)) continue;
    total += value * value;
    count++;
  }
  return Math.sqrt(total / count);
}

/** A few times the typical entry: the largest would leave the rest pale. */
function rangeOf(picture?: Picture): [number, number] {
  const limit = Number((2.5 * rootMeanSquare(picture)).toPrecision(2)) || 1;
  return [-limit, limit];
}

function mapsOf({ backdrop, estimate, sparse, withError, isSorted, columnNames }: Pictures) {
  const { truth, observed, order, isCompletion = true, hasSparsePart } = backdrop ?? {};
  const target = truth ?? (isCompletion ? observed : undefined);
  const shared = rangeOf(target ?? estimate);
  const map = (label: string, given: Picture | undefined, range = shared) => {
    const picture = given && isSorted && order ? reordered(given, order) : given;
    const { rows, cols, data } = picture ?? blank(observed);
    return { label, grid: { rows, cols, values: data }, range, columnNames };
  };
  const maps = [
    isCompletion ? map("Observed", observed) : map("The data, as −∇f(0)", observed, rangeOf(observed)),
  ];
  if (hasSparsePart) maps.push(map("≈ Low rank X", estimate), map("+ Sparse", sparse));
  else maps.push(map("Estimate X", estimate));
  if (!withError) return maps;
  const isKnown = truth || !backdrop;
  const error = target &&
    estimate && { ...estimate, data: estimate.data.map((x, at) => x - target.data[at]) };
  if (isKnown) maps.push(map("Truth", truth));
  if (isKnown || target) maps.push(map(isKnown ? "Error" : "Error where observed", error, rangeOf(error)));
  return maps;
}

function remarksOn(
  { rows, cols, observed, observedShare, order }: Backdrop,
  { withError, isSorted }: Pictures,
) {
  const size = `${formatCount(rows)} × ${formatCount(cols)}`;
  const isSampled = observed && observed.rows * observed.cols < rows * cols;
  return [
    isSampled && `${observed.rows} × ${observed.cols} evenly spaced entries of ${size}.`,
    observedShare !== undefined && `${formatNumber(100 * observedShare, 2)}% observed.`,
    isSorted && order && "Rows and columns sorted.",
    withError && "The error has its own scale.",
  ];
}

export function MatrixPictures({ backdrop, estimate, sparse, withError = true, isSorted, ...frame }: Props) {
  const { columnNames } = frame;
  const maps = useMemo(
    () =>
      mapsOf({
        backdrop,
        ...(backdrop ? { estimate, sparse } : { estimate: undefined }),
        withError,
        isSorted,
        columnNames,
      }),
    [backdrop, estimate, sparse, withError, isSorted, columnNames],
  );
  const { caption, controls, choices, options, wide = true } = frame;
  const remarks = backdrop ? remarksOn(backdrop, { backdrop, estimate, withError, isSorted }) : [];
  const note = [caption && `${caption}.`, ...remarks].filter(Boolean).join(" ");
  return (
    <HeatmapPanel id="matrices" title="Matrices" {...{ maps, note, controls, choices, options, wide }} />
  );
}
