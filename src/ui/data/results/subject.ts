import type { FoldChoices } from "../../../experiment/path/validation.ts";
import type { Bridge } from "../../../rpc/bridge.ts";
import type { DataApi } from "../../../rpc/data.ts";
import type { FitRequest, Outline } from "../../../rpc/results.ts";
import { formatNumber } from "../../kit/format.ts";

/** The data and the λ that the results are about, with the worker that holds their model. */
export interface Subject {
  readonly worker: Bridge<DataApi>;
  readonly request: FitRequest;
  /** Changes with the data, its preparation and λ. */
  readonly fitKey: string;
  readonly outline: Outline;
  readonly isFitted: boolean;
}

/** The point of a path that the results follow. */
export interface PointOnShow {
  readonly lambda: number;
  readonly solution?: FitRequest["solution"];
  /** What the path's folds made of the nearest λ of its grid. */
  readonly held?: {
    readonly choices: FoldChoices;
    readonly lambda: number | undefined;
    errors(): Float64Array | undefined;
  };
}

/** A prediction as it is shown. Under the logistic loss it is a probability. */
export function shownValue(value: number, isChance = false): string {
  if (isChance) return `${(100 * value).toFixed(0)}%`;
  const isPlain = Math.abs(value) >= 1e4 && Math.abs(value) < 1e12;
  return isPlain ? value.toFixed(0) : formatNumber(value, 4);
}
