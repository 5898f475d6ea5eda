import type { ZodType } from "zod";
import { valueAt } from "../experiment/tree.ts";
import { DASHES, type LineStyle } from "../solvers/method.ts";
import { labelOf, METHODS, type MethodName, methodNamed, type Solver } from "../solvers/registry.ts";
import type { Start } from "../solvers/start-schema.ts";
import { formatNumber } from "./format.ts";

export interface LegendEntry {
  readonly solver: Solver;
  readonly label: string;
  readonly style: LineStyle;
}

/** First those that are least like the colours of PGM, EGM and AGM. */
const SPARE_COLOURS = ["vermilion", "purple", "sky", "grey", "olive", "orange", "green", "blue"] as const;

/** A method that runs again is told apart by a number, the next dash pattern, and a colour that no other has. */
export function legendOf(solvers: readonly Solver[]): LegendEntry[] {
  const taken = solvers.map(({ method }) => methodNamed(method).style.colour);
  const spare = SPARE_COLOURS.filter((colour) => !taken.includes(colour));
  return solvers.map((solver, i) => {
    const before = solvers.slice(0, i);
    const namesakes = before.filter((other) => labelOf(other) === labelOf(solver)).length;
    const repeats = before.filter((other) => other.method === solver.method).length;
    const { colour, dash } = methodNamed(solver.method).style;
    return {
      solver,
      label: namesakes === 0 ? labelOf(solver) : `${labelOf(solver)} ${namesakes + 1}`,
      style: {
        colour: (repeats > 0 && spare.shift()) || colour,
        dash: DASHES[(DASHES.indexOf(dash) + repeats) % DASHES.length],
      },
    };
  });
}

/** "proximal gradient (ISTA)". Empty for a method whose label says it all. */
export function namesOf({ method }: { method: MethodName }): string {
  const { fullName = "", textbookName } = methodNamed(method);
  return textbookName ? `${fullName} (${textbookName})` : fullName;
}

function optionWords(title: string, value: unknown): string[] {
  const name = title.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
  if (value === true) return [name];
  if (!value) return [];
  return [`${name} ${name.length > 2 ? "" : "= "}${typeof value === "number" ? formatNumber(value) : value}`];
}

function startWords(start: Start): string {
  if ("random" in start) return `random start of size ${formatNumber(start.random)}`;
  return "spectral" in start ? `spectral start of rank ${start.spectral}` : "a given start";
}

/** All that shapes this solver's curve: "step 1/L, momentum 0.5". Options that are off or 0 are left out. */
export function settingsOf(solver: Solver): string {
  const [{ options }] = METHODS.filter(({ name }) => name === solver.method);
  const words = Object.entries<ZodType>(options).flatMap(([name, schema]) => {
    const value =
      valueAt(solver, [name]) ?? schema.meta()?.unlessGiven ?? (name === "step" ? "1/L" : undefined);
    return name === "code" ? [] : optionWords(schema.meta()?.title ?? name, value);
  });
  if (solver.start) words.push(startWords(solver.start));
  if (solver.stop) words.push("its own stopping rule");
  return words.join(", ");
}
