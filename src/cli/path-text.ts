// What `tracelab run` prints of a path.
import type { ChosenLambdas } from "../experiment/path/choice.ts";
import type { PathNumbers } from "../experiment/path/point.ts";
import type { SolverResult } from "../experiment/result.ts";
import { type Cell, formatCell, formatTable } from "./terminal.ts";

type PointColumn = [heading: string, value: (point: PathNumbers) => Cell];

const ALWAYS: PointColumn[] = [
  ["λ", (point) => point.lambda],
  ["objective", (point) => point.objective],
  ["gap", (point) => point.gap],
  ["rank", (point) => point.rank],
  ["iterations", (point) => point.iterations],
  ["test error", (point) => point.testError],
];

const IF_ASKED: PointColumn[] = [
  ["validation", (point) => point.validation?.error],
  ["±", (point) => point.validation?.standardError],
  ["unshrunk", (point) => point.validation?.unshrunk?.error],
  ["degrees of freedom", (point) => point.degreesOfFreedom],
];

const choiceLine = (lead: string, { best, oneStandardError }: ChosenLambdas) =>
  `${lead}: best λ = ${formatCell(best)}; the largest within one standard error is ${formatCell(oneStandardError)}\n`;

export function pathText({ label, path, knots, chosen }: SolverResult): string[] {
  if (!path) return [];
  const columns = [...ALWAYS, ...IF_ASKED.filter(([, value]) => value(path[0]) !== undefined)];
  const table = formatTable(
    columns.map(([heading]) => heading),
    path.map((point) => columns.map(([, value]) => value(point))),
  );
  const knotRows = knots?.map(({ lambda, before, after }) => [lambda, before, after]);
  const undone = chosen?.unshrunk ? choiceLine("With the shrinkage undone", chosen.unshrunk) : "";
  return [
    `${formatCell(label)}\n${table}`,
    ...(chosen ? [choiceLine("Validation", chosen) + undone] : []),
    ...(knotRows ? [formatTable(["knot at λ", "rank above", "rank below"], knotRows)] : []),
  ];
}
