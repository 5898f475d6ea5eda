// The numbers behind a figure. Formulas that read the same run share one computation of it.
import type { FigureRunner } from "../../lessons/document/answers.ts";
import type { FigureData } from "../../lessons/document/figure-data.ts";
import type { MeasureRequest } from "../../lessons/document/measure.ts";
import { InputError } from "../../problems/input-error.ts";
import { type LessonsApi, spawnLessons } from "../../rpc/lessons.ts";
import { Pool } from "../../rpc/pool.ts";
import { codesOf, hasConsent } from "../editor/consent.ts";
import "../editor/output.ts";
import { experimentOf, namesOfSolvers } from "./experiment.ts";
import { numbersOf } from "./sliders.ts";

const MOST_KEPT = 40;

const pool = new Pool<LessonsApi>(spawnLessons, 2);
const kept = new Map<string, { data: Promise<FigureData>; readers: number; abandon(): void }>();

function start(key: string, request: MeasureRequest) {
  const controller = new AbortController();
  const data = pool.call("measureFigure", request, { signal: controller.signal });
  const forget = () => kept.get(key) === entry && kept.delete(key);
  const entry = {
    data,
    readers: 0,
    abandon() {
      forget();
      controller.abort();
    },
  };
  data.then(() => Object.assign(entry, { abandon() {} }), forget);
  kept.set(key, entry);
  for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest);
  return entry;
}

interface ReadOptions {
  /** The computation ends once all who wait for it have given up. */
  readonly signal?: AbortSignal;
  /** Tells the versions of a data file apart. */
  readonly stamp?: string;
}

export const figureReader =
  ({ signal, stamp }: ReadOptions): FigureRunner =>
  async (figure, answer, names) => {
    const { experiment, sliders } = experimentOf(figure, answer);
    if (!experiment) throw new InputError("Only a figure of the Lab, Path or Sweep can be read here.");
    const settings = {
      ...Object.fromEntries(sliders.map(({ name, value }) => [name, value])),
      ...numbersOf(experiment),
    };
    // A solver's `rank` is that of its iterates, even where it has an option of that name.
    for (const name of namesOfSolvers(experiment)) delete settings[`${name}.rank`];
    // `lambda` is λ itself, even where its slider moves λ/λmax.
    if (typeof experiment.lambda !== "number") delete settings.lambda;
    if (names.every((name) => Object.hasOwn(settings, name))) return { values: settings, columns: {} };

    signal?.throwIfAborted();
    const withOptimum = experiment.sweep && names.some((name) => /error|rate/i.test(name));
    const request = { experiment, names: namesOfSolvers(experiment), withOptimum };
    const key = JSON.stringify([request, codesOf(experiment).map(hasConsent), stamp]);
    const entry = kept.get(key) ?? start(key, request);
    entry.readers++;
    signal?.addEventListener("abort", () => --entry.readers === 0 && entry.abandon());
    const data = await entry.data;
    return { ...data, values: { ...data.values, ...settings } };
  };

export const readFigure = figureReader({});
