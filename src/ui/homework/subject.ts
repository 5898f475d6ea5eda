// What a pin is of: all that is needed to compute its plots again.
import * as z from "zod";
import { queryOf, VIEW_PREFIX } from "../../experiment/link/codec.ts";
import { experimentSchema } from "../../experiment/schema.ts";
import { isCode } from "../../solvers/own/custom.ts";
import { formatAddress, type Route } from "../address/address.ts";
import { shownExperiment } from "../link/carry.ts";
import { viewFor } from "../link/links.ts";
import { HOMEWORK_KEY } from "./active.ts";

/** The view's own part of the address. */
const settings = z.string().max(5000);

/** Only a pin from the first release has `validation`. */
export const subjectSchema = z.union([
  z.strictObject({ experiment: experimentSchema, settings, validation: z.unknown().optional() }),
  z.strictObject({ figure: z.string().max(100), settings }),
]);

export type Subject = z.output<typeof subjectSchema>;

export const showsExperiment = ({ view }: Route) => ["lab", "path", "sweep"].includes(view);
export const canPin = (route: Route) =>
  showsExperiment(route) || (route.view === "figures" && route.id !== undefined);

/** What the address holds beside the experiment and the homework. */
export function settingsIn(route: Route): [string, string][] {
  return [...route.query].filter(
    ([name]) =>
      name !== HOMEWORK_KEY &&
      (showsExperiment(route) ? name.startsWith(VIEW_PREFIX) : !name.startsWith("note.")),
  );
}

export function subjectOnShow(route: Route): Subject {
  const settings = String(new URLSearchParams(settingsIn(route)));
  if (!showsExperiment(route)) return { figure: route.id ?? "", settings };
  const { note: _task, ...experiment } = shownExperiment();
  return { experiment, settings };
}

export function addressOf(subject: Subject): string {
  if ("figure" in subject)
    return formatAddress({ view: "figures", id: subject.figure, query: subject.settings });
  const query = [queryOf(subject.experiment), subject.settings].filter(String).join("&");
  return formatAddress({ view: viewFor(subject.experiment), query });
}

const VIEW_WORDS = { lab: "Race", path: "Path", sweep: "Sweep" };

export const titleOf = (subject: Subject) =>
  "figure" in subject
    ? `Figure ${subject.figure}`
    : VIEW_WORDS[viewFor(subject.experiment)] + (subject.validation ? " and validation" : "");

const LONGEST_VALUE = 300;

/** Every setting but the code, by the names that a link gives them. */
export function settingsText(subject: Subject): string {
  const fields = "figure" in subject ? [] : [...queryOf(subject.experiment)];
  return [...fields, ...new URLSearchParams(subject.settings)]
    .filter(([name]) => name !== "v" && !name.endsWith(".code"))
    .map(
      ([name, text]) =>
        `${name} = ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}`,
    )
    .join(", ");
}

export const codesIn = (subject: Subject): string[] =>
  "figure" in subject ? [] : subject.experiment.solvers.filter(isCode).map(({ code }) => code);
