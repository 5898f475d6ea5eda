import type { LossName } from "../../problems/losses/index.ts";
import type { PreparationOptions } from "../preparation/options.ts";

export const METRIC_LABELS = { rmse: "RMSE", mae: "MAE", accuracy: "accuracy" } as const;
export type Metric = keyof typeof METRIC_LABELS;
export const METRIC_NAMES = Object.keys(METRIC_LABELS) as Metric[];

/** How known values are held out, predicted and scored. */
export interface ValidationOptions extends PreparationOptions {
  readonly loss?: LossName;
  readonly delta?: number;
  /** 1 is a single hold-out, of the share `holdOut`. */
  readonly folds?: number;
  readonly holdOut?: number;
  readonly seed?: number;
  readonly metric?: Metric;
  readonly atLeast?: number;
  readonly atMost?: number;
  readonly clip?: boolean;
}
