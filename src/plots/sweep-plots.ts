import { totalOf } from "../experiment/readings.ts";
import { STATUS_WORDS } from "../experiment/stopping.ts";
import type { Cell } from "../experiment/sweep.ts";
import { methodNamed } from "../solvers/registry.ts";
import { legendOf } from "./legend.ts";
import type { Axis, Plot, Series, Table } from "./panel.ts";
import { type Axes, CURVE_KINDS, costOf, curveAxis, curveOf } from "./run-curve.ts";
import {
  axesOf,
  fieldLabel,
  heldText,
  layOut,
  type Place,
  runsAt,
  type SweepGrid,
  seedCount,
  settingText,
} from "./sweep-grid.ts";
import {
  MEASURES,
  type Measure,
  PREDICTED_RATE,
  type Shortfall,
  type Summary,
  summarise,
} from "./sweep-measures.ts";

const SYMBOLS: Record<Shortfall, [Series["symbol"], Series["style"]["colour"]]> = {
  diverged: ["cross", "vermilion"],
  oscillates: ["triangle", "orange"],
  failed: ["triangle", "vermilion"],
  "stopped short": ["ring", "grey"],
  "repelled by the optimum": ["ring", "vermilion"],
};
const MOST_CURVES = 12;

const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);
const axisOf = ({ label, log, integer, isShare }: Measure): Axis => ({
  label,
  log,
  integer,
  range: isShare ? [0, 1] : undefined,
});

/** A series of marks for each way of falling short. */
function shortfallMarks(spots: readonly { x: number; y: number; summary: Summary }[]): Series[] {
  return Object.entries(SYMBOLS).flatMap(([name, [symbol, colour]]) => {
    const marked = spots.filter(({ summary }) => summary.shortfall === name);
    const style = { colour: colour, dash: "solid" } as const;
    const [x, y] = [marked.map((spot) => spot.x), marked.map((spot) => spot.y)];
    return marked.length > 0 ? { name, x, y, style, symbol, mark: "points", isMarking: true } : [];
  });
}

function seedsRemark({ experiment }: SweepGrid, measure: Measure, band = ""): string {
  const count = seedCount(experiment);
  if (count === 1) return "";
  const summary = measure.isShare ? `Over ${count} seeds.` : `The median of ${count} seeds${band}.`;
  return `${summary} A marked run is left out, and a value needs more than half of its runs.`;
}

/** The measure against the first field, with the other fields at `place`. */
function summaryPlot(grid: SweepGrid, measure: Measure, place: Place): Plot {
  const { experiment } = grid;
  const { axis, positions, order } = layOut(experiment, axesOf(experiment)[0]);
  const x = order.map((at) => positions[at]);
  const along = (solver: number, of: Measure) =>
    order.map((at) => summarise(runsAt(grid, place.with(0, at), solver), of));
  const solvers = legendOf(experiment.solvers).map((entry, solver) => ({
    ...entry,
    solver,
    summaries: along(solver, measure),
  }));
  const lines = solvers.flatMap(({ label, style, solver, summaries }): Series[] => {
    const [y, low, high] = (["value", "low", "high"] as const).map((part) =>
      summaries.map((summary) => summary[part]),
    );
    const band = seedCount(experiment) > 1 && !measure.isShare ? { low, high } : undefined;
    const line: Series = { name: label, x, y, style, band, mark: axis.ticks ? "points" : "line+points" };
    const predicted =
      measure === MEASURES.rate ? along(solver, PREDICTED_RATE).map(({ value }) => value) : [];
    if (!predicted.some(Number.isFinite)) return [line];
    return [
      { ...line, mark: "points" },
      { name: `${label}, predicted`, x, y: predicted, style, guide: true },
    ];
  });
  // Marks stand in a row above the values, where they cannot be read as one.
  const highest =
    Math.max(
      0,
      ...lines.flatMap((line) => (line.guide ? [] : (line.band?.high ?? line.y))).filter(Number.isFinite),
    ) || 1;
  const rowOf = (solver: number) => highest * (measure.log ? 1.6 ** (solver + 1) : 1.08 + 0.05 * solver);
  const spots = solvers.flatMap(({ solver, summaries }) =>
    summaries.map((summary, i) => ({ x: x[i], y: rowOf(solver), summary })),
  );
  return {
    kind: "plot",
    title: `${capitalised(measure.label)}${heldText(experiment, place, 1)}`,
    x: axis,
    y: {
      ...axisOf(measure),
      range: measure.isShare
        ? [-0.05, spots.some(({ summary }) => summary.shortfall) ? 1.2 : 1.05]
        : undefined,
    },
    series: [...lines, ...shortfallMarks(spots)],
    note: `${measure.meaning} ${seedsRemark(grid, measure, "; the band runs from the least to the greatest")}`.trim(),
  };
}

/** One solver's measure over the first two fields. */
export function heatmapPlot(grid: SweepGrid, measure: Measure, place: Place, solver: number): Plot {
  const { experiment } = grid;
  const [across, up] = axesOf(experiment).map((axis) => layOut(experiment, axis));
  const rows = up.order.map((j) =>
    across.order.map((i) => ({
      x: across.positions[i],
      y: up.positions[j],
      summary: summarise(runsAt(grid, place.with(0, i).with(1, j), solver), measure),
    })),
  );
  const isPredicted = measure === PREDICTED_RATE;
  // Above 1 the prediction is that the run does not settle.
  const repels = ({ value }: Summary) => isPredicted && value >= 1;
  const marks = shortfallMarks(
    rows
      .flat()
      .map((spot) =>
        repels(spot.summary)
          ? { ...spot, summary: { ...spot.summary, shortfall: "repelled by the optimum" } }
          : spot,
      ),
  );
  const owner = experiment.solvers.length > 1 ? `${legendOf(experiment.solvers)[solver].label}: ` : "";
  return {
    kind: "plot",
    title: owner ? owner + measure.label : capitalised(measure.label),
    x: across.axis,
    y: up.axis,
    cells: {
      x: rows[0].map((spot) => spot.x),
      y: rows.map(([spot]) => spot.y),
      values: rows.map((row) => row.map(({ summary }) => (repels(summary) ? Number.NaN : summary.value))),
      scale: axisOf(measure),
    },
    series: marks,
    note: isPredicted
      ? "From the derivative of one step at the optimum, without running the method."
      : `${measure.meaning} ${seedsRemark(grid, measure)}`.trim(),
  };
}

/** One solver's curve at each value of the first field, for the first seed. */
function familyPlot(grid: SweepGrid, place: Place, solver: number, against?: Axes): Plot {
  const { experiment } = grid;
  const [swept, ...others] = axesOf(experiment);
  const { order } = layOut(experiment, swept);
  const { label, style } = legendOf(experiment.solvers)[solver];
  const stride = Math.ceil(order.length / MOST_CURVES);
  const curves = order.flatMap((at, rank) => {
    const [run] = rank % stride === 0 || at === place[0] ? runsAt(grid, place.with(0, at), solver) : [];
    const curve = run && curveOf(run, costOf(against));
    return curve ? { at, shade: rank / Math.max(1, order.length - 1), status: run.status, ...curve } : [];
  });
  const of = curves[0]?.of ?? "error";
  const axes = { x: curveAxis(of, against), y: CURVE_KINDS[of].y };
  const settled = curves
    .filter(({ status }) => status !== "diverged")
    .flatMap(({ y }) => y.filter((value) => value > 0));
  const [least, most] = [Math.min(...settled), Math.max(...settled)];
  const held = others.map((axis, i) => `, ${settingText(experiment, axis, place[i + 1])}`).join("");
  const remarks = [
    stride > 1 && `One value in ${stride} is drawn.`,
    seedCount(experiment) > 1 && "For the first seed.",
  ];
  return {
    kind: "plot",
    title: `${label} at each ${fieldLabel(experiment, swept.field).split(",")[0]}${held}`,
    x: axes.x,
    // A run that diverges leaves through the top, and does not flatten the others.
    y: { ...axes.y, range: "log" in axes.y && least < most ? [least / 2, 100 * most] : undefined },
    series: curves.map(({ at, shade, status, x, y }) => ({
      name: settingText(experiment, swept, at),
      detail: status === "diverged" || status === "failed" ? status : undefined,
      x,
      y,
      style,
      shade,
    })),
    note: remarks.filter(Boolean).join(" ") || undefined,
  };
}

/** Heatmaps that stand side by side are read against each other. */
function onOneScale(maps: Plot[]): Plot[] {
  const values = maps.flatMap(({ cells }) => cells?.values.flat() ?? []).filter((value) => value > 0);
  if (maps.length < 2 || values.length === 0) return maps;
  const range = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))] as const;
  return maps.map((map) => ({
    ...map,
    cells: map.cells && {
      ...map.cells,
      scale: { ...map.cells.scale, range: map.cells.scale.range ?? range },
    },
  }));
}

/** For one field, a summary against it. For two, a heatmap of each solver too. */
export function sweepPlots(
  grid: SweepGrid,
  measure: Measure,
  place: Place,
  withCurves: boolean,
  axes?: Axes,
) {
  const { experiment, outcomes } = grid;
  const solvers = [...experiment.solvers.keys()];
  // Before the first cell the method's word is taken, so that its map does not come and go at every change.
  const isPredicted = (solver: number) =>
    outcomes.some(Boolean)
      ? outcomes.some((runs) => runs && Number.isFinite(PREDICTED_RATE.value(runs[solver])))
      : methodNamed(experiment.solvers[solver].method).constants !== undefined;
  const measuresOf = (solver: number) =>
    measure === MEASURES.rate && isPredicted(solver) ? [measure, PREDICTED_RATE] : [measure];
  const maps =
    place.length > 1
      ? solvers.flatMap((solver) => measuresOf(solver).map((each) => heatmapPlot(grid, each, place, solver)))
      : [];
  return {
    maps: onOneScale(maps),
    summary: summaryPlot(grid, measure, place),
    families: withCurves ? solvers.map((solver) => familyPlot(grid, place, solver, axes)) : [],
  };
}

/** Every finished run. */
export function runsTable({ experiment, outcomes }: SweepGrid, cells: readonly Cell[]): Table {
  const labels = legendOf(experiment.solvers).map(({ label }) => label);
  const {
    iterations: _cost,
    seconds: _time,
    svds: _svds,
    passes: _passes,
    recovered: _share,
    ...rest
  } = MEASURES;
  const finished = outcomes.flatMap((runs) => runs ?? []);
  const measures = [...Object.values(rest), PREDICTED_RATE].filter(({ value }) =>
    finished.some((run) => Number.isFinite(value(run))),
  );
  const fields = axesOf(experiment).map(({ field }) => fieldLabel(experiment, field));
  return {
    kind: "table",
    title: "Every run",
    columns: [
      ...fields,
      "seed",
      "solver",
      "status",
      "iterations",
      "seconds",
      ...measures.map(({ label }) => label),
    ],
    rows: cells.flatMap(({ index, values, seed }) =>
      (outcomes[index] ?? []).map((run, solver) => [
        ...values.map((value) => (typeof value === "boolean" ? String(value) : value)),
        seed,
        labels[solver],
        run.message ?? STATUS_WORDS[run.status ?? "failed"],
        totalOf(run, "k") ?? null,
        totalOf(run, "seconds") ?? null,
        ...measures.map(({ value }) => value(run) ?? null),
      ]),
    ),
  };
}
