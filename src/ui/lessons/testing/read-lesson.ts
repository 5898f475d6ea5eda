import { expect } from "vitest";
import { LESSONS } from "../../../lessons/course/index.ts";
import { valueOfFormula } from "../../../lessons/document/answers.ts";
import { measureFigure } from "../../../lessons/document/measure.ts";
import { parseDocument } from "../../../lessons/document/parse.ts";
import type { LessonDocument, Part, PartAnswer } from "../../../lessons/document/types.ts";
import { runCode } from "../../../solvers/own/testing/run-code.ts";
import { runnerOver } from "../../document/runner.ts";

/** Reads figures in this thread, and runs each experiment once. */
export function localRunner() {
  const measured = new Map<string, ReturnType<typeof measureFigure>>();
  return runnerOver((request) => {
    const key = JSON.stringify(request);
    const data = measured.get(key) ?? measureFigure(request, { runCode });
    measured.set(key, data);
    return data;
  });
}

/** Evaluates formulas on one figure of one of our lessons, as its text has it but for the seed. */
export function readLesson(
  id: string,
  figure: string,
  { seed = 1, ...answer }: PartAnswer & { seed?: number } = {},
) {
  const { source } = LESSONS.find((lesson) => lesson.id === id) as LessonDocument;
  const document = parseDocument(source.replace(/&seed=\d+/g, `&seed=${seed}`));
  const reader: Part = { type: "prose", id: "", line: 0, markdown: "", figure };
  const runner = localRunner();
  return (formula: string) => valueOfFormula(document, reader, formula, { [figure]: answer }, runner);
}

/** Each claim is a formula that must be true. */
export async function expectAll(read: (formula: string) => Promise<number>, ...claims: string[]) {
  for (const claim of claims) expect.soft(await read(claim), claim).toBe(1);
}
