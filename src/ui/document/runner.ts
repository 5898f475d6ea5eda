import type { FigureRunner } from "../../lessons/document/answers.ts";
import type { FigureData } from "../../lessons/document/figure-data.ts";
import type { MeasureRequest } from "../../lessons/document/measure.ts";
import { InputError } from "../../problems/input-error.ts";
import { experimentOf, namesOfSolvers } from "./experiment.ts";
import { numbersOf } from "./sliders.ts";

/** Reads a figure's settings from its link, and has it measured only if more than those is asked for. */
export const runnerOver =
  (measure: (request: MeasureRequest) => Promise<FigureData>): FigureRunner =>
  async (figure, answer, asked) => {
    const { experiment, sliders } = experimentOf(figure, answer);
    if (!experiment) throw new InputError("Only a figure of the Lab, Path or Sweep can be read here.");
    const names = namesOfSolvers(experiment);
    const settings = {
      ...Object.fromEntries(sliders.map(({ name, value }) => [name, value])),
      ...numbersOf(experiment),
    };
    // A solver's `rank` is that of its iterates, even where it has an option of that name.
    for (const name of names) delete settings[`${name}.rank`];
    // `lambda` is λ itself, even where its slider moves λ/λmax.
    if (typeof experiment.lambda !== "number") delete settings.lambda;
    if (asked.every((name) => Object.hasOwn(settings, name))) return { values: settings, columns: {} };
    const withOptimum = experiment.sweep && asked.some((name) => /error|rate/i.test(name));
    const data = await measure({ experiment, names, withOptimum });
    return { ...data, values: { ...data.values, ...settings } };
  };
