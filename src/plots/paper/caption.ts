// A first draft of a figure's caption: what is drawn, on which problem, and with which settings.
import type { Experiment } from "../../experiment/schema.ts";
import { pathOfField } from "../../experiment/sweep.ts";
import type { Kind } from "../../problems/dataset.ts";
import { formatNumber } from "../format.ts";
import { legendOf, namesOf, settingsOf } from "../legend.ts";
import { axesOf, fieldLabel, valueText } from "../sweep-grid.ts";
import { letterOf } from "./layout.ts";
import { listedIn } from "./legend.ts";
import type { PaperOptions, PaperPanel } from "./sheet.ts";

const KIND_NAMES: Record<Kind, string> = {
  completion: "Matrix completion",
  multitask: "Multi-task learning",
  classification: "Matrix classification",
  regression: "Multivariate regression",
};

const listOf = (parts: readonly unknown[], between = ", ") => parts.filter(Boolean).join(between);
const sentence = (text = "") => (text && !/[.?!]$/.test(text) ? `${text}.` : text);
const inWords = (name: string) => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

/** Such as "max iterations 500". What is absent, off or 0 is left out. */
function settingsIn(group: object, isSwept: (name: string) => boolean): string {
  return listOf(
    Object.entries(group).map(([name, value]) => {
      if (!value || typeof value === "object" || isSwept(name)) return undefined;
      if (value === true) return inWords(name);
      return `${name === "theta" ? "share observed θ =" : inWords(name)} ${valueText(value)}`;
    }),
  );
}

/** A swept field's value in the experiment is never run, so it is not stated. */
function problemSentences(experiment: Experiment): string[] {
  const { problem, lambda, radius, path, stop, sweep } = experiment;
  const { kind, loss, scale, data, ...preparation } = problem;
  const swept = axesOf(experiment).map(({ field }) => pathOfField(field));
  const isSwept = (name: string) => swept.some((parts) => parts[0] !== "solvers" && parts.includes(name));
  let source = "file" in data ? `the file ${data.file}` : "data given inline";
  if ("synthetic" in data) {
    const { rows, cols, seed, design, test: _test, ...rest } = data.synthetic;
    const side = (name: string, count: number) => (isSwept(name) ? name.replace("cols", "columns") : count);
    const stated = { ...rest, design: design !== "gaussian" && design, seed: !sweep?.seeds && String(seed) };
    source = `synthetic data (${listOf([`${side("rows", rows)} × ${side("cols", cols)}`, settingsIn(stated, isSwept)])})`;
  }
  const weight =
    typeof lambda === "object" ? `${formatNumber(lambda.ofMax)} λₘₐₓ` : lambda && formatNumber(lambda);
  const facts = [
    `${KIND_NAMES[kind]} on ${source}`,
    !isSwept("loss") && `${loss === "huber" ? "Huber" : loss} loss`,
    settingsIn({ scale: scale !== 1 && scale, ...preparation }, isSwept),
    weight && !isSwept("lambda") && `λ = ${weight}`,
    radius && !isSwept("radius") && `trace norm at most ${formatNumber(radius)}`,
    path && "along a path of λ",
  ];
  const sweeps = axesOf(experiment).map(({ field, values }) => {
    const ends = values.length > 4 ? [values[0], "…", values[values.length - 1]] : values;
    return `${fieldLabel(experiment, field)} (${ends.map(valueText).join(", ")})`;
  });
  const seeds = sweep?.seeds;
  const isRange = seeds && seeds.length > 2 && seeds.every((seed, i) => seed === seeds[0] + i);
  if (seeds) sweeps.push(`seeds ${isRange ? `${seeds[0]}–${seeds.at(-1)}` : seeds.join(", ")}`);
  const stopping = stop && settingsIn(stop, isSwept);
  return [
    listOf(facts),
    sweeps.length > 0 ? `Run over ${sweeps.join(" and ")}` : "",
    stopping ? `Stopping rule: ${stopping}` : "",
  ];
}

/** What the short names of the legend leave out. */
function seriesSentence(
  panels: readonly PaperPanel[],
  experiment?: Experiment,
  labels?: PaperOptions["labels"],
) {
  const solvers = experiment ? legendOf(experiment.solvers) : [];
  const swept = experiment ? axesOf(experiment).map(({ field }) => pathOfField(field)) : [];
  const listed = listedIn(panels.flatMap((panel) => (panel.kind === "plot" ? panel.series : [])));
  const entries = listed.map(({ name, detail }) => {
    const index = solvers.findIndex(({ label }) => label === name);
    const solver = solvers[index]?.solver;
    const isSwept = swept.some(([part, at]) => part === "solvers" && at === index);
    const names = solver && !detail?.includes(namesOf(solver)) && namesOf(solver);
    const words = listOf([names, detail || (solver && !isSwept && settingsOf(solver))]);
    const shown = labels?.get(name) ?? name;
    return words && shown && `${shown}: ${words.replaceAll(" · ", ", ")}`;
  });
  return listOf(entries, "; ");
}

export function captionOf(
  panels: readonly PaperPanel[],
  experiment?: Experiment,
  labels?: PaperOptions["labels"],
): string {
  const titles = panels.map(({ title }, i) =>
    panels.length > 1 ? `${letterOf(i)} ${labels?.get(title) ?? title}` : title,
  );
  const sentences = [
    ...titles,
    ...(experiment ? problemSentences(experiment) : []),
    seriesSentence(panels, experiment, labels),
    ...new Set(panels.map(({ note }) => note)),
  ];
  return listOf(sentences.map(sentence), " ");
}
