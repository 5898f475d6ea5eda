// A problem in a line, for a caption or a note.
import type { ProblemSpec } from "../experiment/problem-schema.ts";
import type { Kind } from "../problems/dataset.ts";
import { valueText } from "./sweep-grid.ts";

const KIND_NAMES: Record<Kind, string> = {
  completion: "Matrix completion",
  multitask: "Multi-task learning",
  classification: "Matrix classification",
  regression: "Multivariate regression",
};

export const listOf = (parts: readonly unknown[], between = ", ") => parts.filter(Boolean).join(between);
const inWords = (name: string) => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

/** Such as "max iterations 500". What is absent, off or 0 is left out. */
export function settingsIn(group: object, isSwept: (name: string) => boolean): string {
  return listOf(
    Object.entries(group).map(([name, value]) => {
      if (!value || typeof value === "object" || isSwept(name)) return undefined;
      if (value === true) return inWords(name);
      return `${name === "theta" ? "share observed θ =" : inWords(name)} ${valueText(value)}`;
    }),
  );
}

/** A swept setting's own value is never run, so it is not stated. */
export function problemWords(problem: ProblemSpec, isSwept = (_name: string) => false): string {
  const { kind, loss, scale, data, ...preparation } = problem;
  let source = "file" in data ? `the file ${data.file}` : "data given inline";
  if ("synthetic" in data) {
    const { rows, cols, seed, design, test: _test, ...rest } = data.synthetic;
    const side = (name: string, count: number) => (isSwept(name) ? name.replace("cols", "columns") : count);
    const stated = {
      ...rest,
      design: design !== "gaussian" && design,
      seed: !isSwept("seed") && String(seed),
    };
    source = `synthetic data (${listOf([`${side("rows", rows)} × ${side("cols", cols)}`, settingsIn(stated, isSwept)])})`;
  }
  return listOf([
    `${KIND_NAMES[kind]} on ${source}`,
    !isSwept("loss") && `${loss === "huber" ? "Huber" : loss} loss`,
    settingsIn({ scale: scale !== 1 && scale, ...preparation }, isSwept),
  ]);
}
