// The values of a swept field, as a range and back.
import { type Experiment, parseExperiment } from "./schema.ts";
import { pathOfField, withField } from "./sweep.ts";
import type { SweepAxis } from "./sweep-schema.ts";
import { valueAt } from "./tree.ts";

export interface AxisRange {
  readonly min: number;
  readonly max: number;
  readonly log?: boolean;
  readonly integer?: boolean;
}

const USUAL_COUNT = 9;

/** Evenly spaced, and rounded to what a person would type. Whole numbers that coincide are given once. */
export function spaced({ min, max, log, integer }: AxisRange, count: number): number[] {
  const values = Array.from({ length: count }, (_, i) => {
    const share = i / Math.max(1, count - 1);
    const value = log ? min * (max / min) ** share : min + (max - min) * share;
    if (integer) return Math.round(value);
    const end = share === 0 ? min : share === 1 ? max : undefined;
    return Number((end ?? value).toPrecision(end !== undefined ? 12 : log ? 3 : 6));
  });
  return [...new Set(values)];
}

/** Whether numbers lie more evenly on a logarithmic axis than on a linear one. */
export function isGeometric(values: readonly number[]): boolean {
  if (values.length < 3 || values.some((value) => value <= 0)) return false;
  const unevenness = (places: number[]) => {
    const gaps = places.slice(1).map((place, i) => place - places[i]);
    return Math.max(...gaps) / (places[places.length - 1] - places[0]);
  };
  const sorted = values.toSorted((a, b) => a - b);
  return unevenness(sorted.map(Math.log)) < unevenness(sorted);
}

function accepts(experiment: Experiment, field: string, value: number): boolean {
  try {
    parseExperiment(withField(experiment, field, value));
    return true;
  } catch {
    return false;
  }
}

/** `value` is one that the field takes. */
export function takesWholeNumbers(experiment: Experiment, field: string, value: number): boolean {
  return Number.isInteger(value) && [0.5, -0.5].every((half) => !accepts(experiment, field, value + half));
}

/** Values around the one in force, or across a short range, as far as the experiment allows them. */
export function suggestedAxis(
  experiment: Experiment,
  field: string,
  hints: Partial<AxisRange> & { value?: number } = {},
): SweepAxis {
  const given = valueAt(experiment, pathOfField(field));
  const value = typeof given === "number" ? given : (hints.value ?? 1);
  const integer = hints.integer ?? takesWholeNumbers(experiment, field, value);
  const { min = 0, max = Number.POSITIVE_INFINITY, log = !integer && max > 2 } = hints;
  const range =
    log && value > 0
      ? { min: Math.max(min, value / 10), max: Math.min(max, 10 * value), log }
      : { min, max: max <= 2 ? max : Math.min(max, Math.max(integer ? 8 : 1, 2 * value)) };
  const values = spaced({ ...range, integer }, USUAL_COUNT).filter((each) =>
    accepts(experiment, field, each),
  );
  return { field, values: values.length > 0 ? values : [value] };
}
