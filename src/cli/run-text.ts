// What `tracelab run` prints for a person.
import type { CellResult } from "../experiment/collect.ts";
import type { SolverResult } from "../experiment/result.ts";
import { STATUS_WORDS } from "../experiment/stopping.ts";
import type { Sweep } from "../experiment/sweep-schema.ts";
import type { Problem } from "../problems/problem.ts";
import { pathText } from "./path-text.ts";
import { type Cell, formatCell, formatTable } from "./terminal.ts";

type Column = [heading: string, value: (run: SolverResult) => Cell];

const COLUMNS: Column[] = [
  ["solver", (run) => run.label],
  ["status", (run) => run.status && STATUS_WORDS[run.status]],
  ["iterations", (run) => run.iterations],
  ["seconds", (run) => Number(run.seconds.toFixed(3))],
  ["objective", (run) => (run.lambda === null && !run.radius ? null : run.objective)],
  ["loss", (run) => run.loss],
  ["gap", (run) => run.gap],
  ["rank", (run) => run.rank],
  ["test error", (run) => run.testError],
];

const RATE_COLUMNS: Column[] = [
  ["fitted rate", (run) => run.fittedRate],
  ["predicted rate", (run) => run.predictedRate],
];

/** A row for each run, after the cells that say where it belongs, and then what there is to say of the runs. */
function runsTable(headings: string[], rows: { place: Cell[]; run: SolverResult }[]): string {
  const columns = rows[0].run.predictedRate === undefined ? COLUMNS : [...COLUMNS, ...RATE_COLUMNS];
  const remarks = rows.flatMap(({ run: { label, message, noRateBecause } }) =>
    [message, noRateBecause].flatMap((text) => (text ? `\n${formatCell(`${label}: ${text}`)}` : [])),
  );
  const table = formatTable(
    [...headings, ...columns.map(([heading]) => heading)],
    rows.map(({ place, run }) => [...place, ...columns.map(([, value]) => value(run))]),
  );
  return remarks.length > 0 ? `${table}${[...new Set(remarks)].join("")}\n` : table;
}

export function runsText(problem: Problem, runs: readonly SolverResult[]): string {
  const { rows, cols, count, lossName, loss, scale, lambdaMax } = problem;
  const lambda = runs.find((run) => run.lambda !== null && !run.path)?.lambda;
  const inBall = runs.filter((run) => run.radius);
  const radius = inBall[0]?.radius;
  const solved = inBall.find((run) => run.status === "converged")?.equivalentLambda;
  const heading =
    `${problem.data.kind}, ${rows} × ${cols}, ${count} observations\n` +
    `F(X) = ${scale === 1 ? "" : `${formatCell(scale)} · `}Σ ${lossName}(A(X), y) ` +
    (radius ? `subject to ‖X‖* ≤ ${formatCell(radius)}, ` : "+ λ‖X‖*, ") +
    `${loss.delta === undefined ? "" : `δ = ${formatCell(loss.delta)}, `}λmax = ${formatCell(lambdaMax)}` +
    (lambda ? `, λ = ${formatCell(lambda)} = ${formatCell(lambda / lambdaMax)} λmax` : "") +
    (solved
      ? `\nThe penalty has this optimum at about λ = ${formatCell(Number(solved.toPrecision(3)))}.`
      : "");
  return [
    `${heading}\n`,
    ...runs.flatMap(pathText),
    runsTable(
      [],
      runs.map((run) => ({ place: [], run })),
    ),
  ].join("\n");
}

export function sweepText({ over = [], seeds }: Sweep, cells: readonly CellResult[]): string {
  const rows = cells.flatMap(({ values, seed, runs }) => {
    const place = [
      ...values.map((value) => (typeof value === "boolean" ? String(value) : value)),
      ...(seeds ? [seed] : []),
    ];
    return runs.map((run) => ({ place, run }));
  });
  return runsTable([...over.map(({ field }) => field), ...(seeds ? ["seed"] : [])], rows);
}
