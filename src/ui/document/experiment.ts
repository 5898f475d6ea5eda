// A figure's link, with the reader's settings and code put in.

import { decodeExperiment, queryOf, VIEW_PREFIX } from "../../experiment/link/codec.ts";
import { solverNames } from "../../experiment/link/fields.ts";
import { tryParse } from "../../experiment/link/repair.ts";
import type { Experiment } from "../../experiment/schema.ts";
import type { FigurePart, PartAnswer, PartOf } from "../../lessons/document/types.ts";
import { DEFAULT_PATH } from "../../lessons/examples/paths.ts";
import { DEFAULT_EXPERIMENT } from "../../lessons/examples/races.ts";
import { DEFAULT_SWEEP } from "../../lessons/examples/sweeps.ts";
import { InputError } from "../../problems/input-error.ts";
import { TEXTBOOK, type Textbook } from "../../rpc/sandbox-compare.ts";
import { isCode } from "../../solvers/own/custom.ts";
import type { Solver } from "../../solvers/registry.ts";
import { formatAddress, parseAddress } from "../address/address.ts";
import { type ExperimentView, suitedTo } from "../link/links.ts";
import { readSetting, type Setting } from "./settings.ts";
import { sliderOf, withFields } from "./sliders.ts";

const EXAMPLES: Record<ExperimentView, Experiment> = {
  lab: DEFAULT_EXPERIMENT,
  path: DEFAULT_PATH,
  sweep: DEFAULT_SWEEP,
};

export const isExperimentView = (view: string): view is ExperimentView => Object.hasOwn(EXAMPLES, view);

export const namesOfSolvers = ({ solvers }: Experiment) => solverNames(solvers.map(({ method }) => method));

export interface SetFigure {
  /** Missing for a paper's figure and for a drawing. */
  readonly experiment?: Experiment;
  readonly sliders: readonly (Setting & { readonly value: number })[];
  /** Opens it as it is set, in its own view. */
  readonly link: string;
  /** What could not be used. The rest stands. */
  readonly faults: readonly string[];
}

/** In place of the link's first method in code, or beside the others. */
function withCode({ solvers, ...rest }: Experiment, code: string) {
  const at = solvers.findIndex(isCode);
  const own = { ...(at < 0 ? {} : solvers[at]), method: "custom", code };
  return tryParse({
    ...rest,
    solvers: at < 0 ? [...solvers, own] : solvers.map((each, i) => (i === at ? own : each)),
  });
}

export function experimentOf(part: FigurePart, answer: PartAnswer = {}): SetFigure {
  const { route, options } = parseAddress(part.link);
  const { view, query } = route;
  if (!isExperimentView(view))
    return {
      sliders: [],
      link: part.link,
      faults: part.sliders.length > 0 ? ["A paper’s figure takes no sliders."] : [],
    };
  const decoded = decodeExperiment(query, EXAMPLES[view]);
  const faults = [...decoded.faults];
  let experiment: Experiment = { ...decoded.experiment, note: undefined };
  function adopt(next: Experiment | InputError): boolean {
    if (next instanceof InputError) faults.push(next.message);
    else experiment = next;
    return !(next instanceof InputError);
  }
  adopt(tryParse(suitedTo(view, experiment)));
  const linked = experiment;
  const sliders = part.sliders.flatMap((spec) => {
    const slider = sliderOf(spec, linked);
    if (typeof slider === "string") {
      faults.push(slider);
      return [];
    }
    const { value, fault } = readSetting(slider, answer.settings?.[slider.name]);
    if (fault) faults.push(fault);
    return { ...slider, value: adopt(withFields(experiment, slider.fields, value)) ? value : slider.initial };
  });
  if (part.type === "code") {
    adopt(withCode(experiment, answer.code ?? part.code));
    const known = [...Object.keys(TEXTBOOK), ...namesOfSolvers(linked)];
    if (part.reference && !known.includes(part.reference))
      faults.push(`The reference “${part.reference}” is none of: ${known.join(", ")}.`);
  }
  const shown = [...query].filter(([name]) => name.startsWith(VIEW_PREFIX));
  const link = formatAddress(
    { view, query: new URLSearchParams([...queryOf(experiment), ...shown]) },
    options,
  );
  return { experiment, sliders, link, faults };
}

/** The method that a student's code should follow. */
export function referenceOf(part: PartOf<"code">, answer?: PartAnswer): Textbook | Solver | undefined {
  const { experiment } = experimentOf(part, answer);
  const { reference = "" } = part;
  const raced = experiment?.solvers[namesOfSolvers(experiment).indexOf(reference)];
  return raced ?? (Object.hasOwn(TEXTBOOK, reference) ? (reference as Textbook) : undefined);
}
