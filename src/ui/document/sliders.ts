// A slider for any number of an experiment, by the name that a link gives it.

import { type Field, fromFields, solverNames, toFields } from "../../experiment/link/fields.ts";
import { tryParse } from "../../experiment/link/repair.ts";
import type { Experiment } from "../../experiment/schema.ts";
import type { SliderSpec } from "../../lessons/document/types.ts";
import { fieldLabel } from "../../plots/sweep-grid.ts";
import { InputError } from "../../problems/input-error.ts";
import type { Setting } from "./settings.ts";

/** By their names in a link, defaults included. */
export const numbersOf = (experiment: Experiment): Record<string, number> =>
  Object.fromEntries(
    toFields(experiment).flatMap(([name, text]) =>
      /^-?\d[\d.e+-]*$/.test(text) ? [[name, Number(text)]] : [],
    ),
  );

export function withFields(
  experiment: Experiment,
  names: readonly string[],
  value: number,
): Experiment | InputError {
  const read = fromFields([...toFields(experiment), ...names.map((name): Field => [name, String(value)])]);
  return read.faults.length > 0 ? new InputError(read.faults[0]) : tryParse(read.value);
}

function labelOf(experiment: Experiment, field: string): string {
  const [head, ...rest] = field.split(".");
  const solver = solverNames(experiment.solvers.map(({ method }) => method)).indexOf(head);
  return fieldLabel(experiment, solver < 0 ? field : ["solvers", solver, ...rest].join("."));
}

/** As wide as the experiment allows, around its own value. */
function usualRange(field: string, value: number, integer: boolean, accepts: (value: number) => boolean) {
  const first = (...candidates: number[]) =>
    candidates.map((each) => Number(each.toPrecision(3))).find(accepts) ?? value;
  if (integer) return { min: first(1, Math.ceil(value / 2)), max: first(Math.max(10, 2 * value), value + 1) };
  if (value <= 0) return { min: first(value - 1), max: first(1, 0.95, 0.4) };
  if (value <= 1 && !accepts(1.5)) return { min: first(Math.min(0.1, value)), max: first(1, 0.95) };
  const top = field.endsWith(".ofMax") ? Math.max(1, value) : 10 * value;
  return { min: first(value / 10, value / 2), max: first(top, 2 * value), log: true };
}

/** Where a slider may start if the link has no number for it: the middle of its range, or a whole number near that. */
function middlesOf({ range, log, step }: SliderSpec): number[] {
  if (!range) return [];
  const [min, max] = range;
  const middle = log && min > 0 ? Math.sqrt(min * max) : (min + max) / 2;
  const onStep = step ? min + step * Math.round((middle - min) / step) : middle;
  return [Number(onStep.toPrecision(step ? 12 : 3)), Math.round(middle)];
}

/** Or why there can be none. */
export function sliderOf(
  spec: SliderSpec,
  experiment: Experiment,
): (Setting & Pick<SliderSpec, "fields">) | string {
  const numbers = numbersOf(experiment);
  // `lambda` moves λ in whichever way the link gives it.
  const fields = spec.fields.map((field) =>
    Object.hasOwn(numbers, `${field}.ofMax`) ? `${field}.ofMax` : field,
  );
  const [field] = fields;
  const accepts = (value: number) => !(withFields(experiment, fields, value) instanceof InputError);
  const initial = Object.hasOwn(numbers, field) ? numbers[field] : middlesOf(spec).find(accepts);
  if (initial === undefined) {
    const offered = Object.keys(numbers).filter((name) => name !== "v");
    return accepts(1)
      ? `The link gives no number for the slider “${field}”. Add one, as in &${field}=1, or give a range, as in “slider: ${field}, 1 to 10”.`
      : `There can be no slider “${field}”. Take one of: ${offered.join(", ")}.`;
  }
  const integer = Number.isInteger(initial) && !accepts(initial + 0.5) && !accepts(initial - 0.5);
  const range = spec.range
    ? { min: spec.range[0], max: spec.range[1] }
    : usualRange(field, initial, integer, accepts);
  const [min, max] = [Math.min(initial, range.min), Math.max(initial, range.max)];
  const log = min > 0 && (spec.log ?? ("log" in range && spec.step === undefined));
  return {
    name: spec.name,
    label: spec.label ?? labelOf(experiment, field),
    step: spec.step,
    ...{ fields, initial, integer, min, max, log },
  };
}
