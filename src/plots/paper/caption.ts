// A first draft of a figure's caption: what is drawn, on which problem, and with which settings.
import type { Experiment } from "../../experiment/schema.ts";
import { pathOfField } from "../../experiment/sweep.ts";
import { formatNumber } from "../format.ts";
import { legendOf, namesOf, settingsOf } from "../legend.ts";
import { listOf, problemWords, settingsIn } from "../problem-words.ts";
import { axesOf, fieldLabel, valueText } from "../sweep-grid.ts";
import { letterOf } from "./layout.ts";
import { listedIn } from "./legend.ts";
import type { PaperOptions, PaperPanel } from "./sheet.ts";

const sentence = (text = "") => (text && !/[.?!]$/.test(text) ? `${text}.` : text);

/** A swept field's value in the experiment is never run, so it is not stated. */
function problemSentences(experiment: Experiment): string[] {
  const { problem, lambda, radius, path, stop, sweep } = experiment;
  const swept = axesOf(experiment).map(({ field }) => pathOfField(field));
  const isSwept = (name: string) => swept.some((parts) => parts[0] !== "solvers" && parts.includes(name));
  const weight =
    typeof lambda === "object" ? `${formatNumber(lambda.ofMax)} λₘₐₓ` : lambda && formatNumber(lambda);
  const facts = [
    problemWords(problem, (name) => (name === "seed" && Boolean(sweep?.seeds)) || isSwept(name)),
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
