import { parseDocument } from "../document/parse.ts";
import type { LessonDocument } from "../document/types.ts";

/** In the order of the course. Each is the file ID.md here, and its address is #/lessons/ID. */
const IDS = [
  "problem",
  "trace-norm",
  "optimality",
  "proximal-step",
  "momentum",
  "fista",
  "linear-convergence",
  "duality",
  "frank-wolfe",
  "splitting",
  "stochastic",
  "factors",
  "second-order",
  "greedy-and-path",
  "recovery",
];

const SOURCES = import.meta.glob<string>("./*.md", { query: "?raw", import: "default", eager: true });

export const LESSONS: readonly (LessonDocument & { readonly id: string })[] = IDS.map((id) => ({
  id,
  ...parseDocument(SOURCES[`./${id}.md`]),
}));
