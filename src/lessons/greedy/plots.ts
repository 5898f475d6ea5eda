import { sum } from "../../linalg/vector.ts";
import { formatNumber } from "../../plots/format.ts";
import type { Plot, Series, Table } from "../../plots/panel.ts";
import type { LineStyle } from "../../solvers/method.ts";
import { methodNamed } from "../../solvers/registry.ts";
import { bars, FALLING_LAMBDA, fields, places, stroke } from "../plots.ts";
import {
  type Contest,
  chosenByRank,
  chosenOf,
  FAMILIES,
  type Family,
  type Model,
  NOISY,
  TOP_RANK,
} from "./contest.ts";

const SHOWN_VALUES = 6;

const LEGEND: Record<Family, { name: string; style: LineStyle }> = {
  greedy: { name: "GECO", style: methodNamed("geco").style },
  fixed: { name: "fixed-rank fit", style: methodNamed("lrgeom").style },
  convex: { name: "trace norm", style: methodNamed("trust-region").style },
  refitted: { name: "shrinkage undone (values refitted)", style: stroke("orange", "dot") },
};

/** This takes a moment, and an embedded panel has no progress bar beside it. */
const SOLVING = "Solving…";

/** The methods as far as the path has come: those with a rank up to the same one, and all of them at the end. */
export function errorPlot(contest: Contest | undefined, index: number): Plot {
  const path = contest?.models.convex ?? [];
  const topRank = index >= path.length - 1 ? Number.POSITIVE_INFINITY : path[index].rank;
  const series = FAMILIES.map((family): Series => {
    const shown = contest?.models[family].filter(({ lambda, rank }, i) =>
      lambda ? i <= index : rank <= topRank,
    );
    return {
      ...LEGEND[family],
      ...fields(chosenByRank(shown ?? []), "rank", "testError"),
      mark: "line+points",
    };
  });
  const least =
    contest && Math.min(...FAMILIES.flatMap((f) => contest.models[f].map(({ testError }) => testError)));
  const most = path[0]?.testError;
  return {
    kind: "plot",
    title: "Error on unseen entries",
    x: {
      label: "rank",
      integer: true,
      range: [-0.5, Math.max(TOP_RANK, ...path.map(({ rank }) => rank)) + 0.5],
    },
    y: { label: "RMSE", range: least === undefined ? undefined : [least - (most - least) / 10, 1.02 * most] },
    series,
    rules: [{ axis: "x", at: NOISY.rank, label: "true rank" }],
    note: contest ? "A curve that leaves the top does worse than X = 0." : SOLVING,
  };
}

/** Along the path, and at its end each method's chosen model. */
export function spectrumPlot(contest: Contest | undefined, index: number): Plot {
  const [convex, refitted] = [contest?.models.convex[index], contest?.models.refitted[index]];
  const isAtEnd = contest && index === contest.lambdas.length - 1;
  const shown: Partial<Record<Family, Model>> = isAtEnd ? chosenOf(contest) : { convex, refitted };
  const series = FAMILIES.filter((family) => family in shown).map((family) =>
    bars(LEGEND[family].name, shown[family]?.spectrum.slice(0, SHOWN_VALUES), LEGEND[family].style),
  );
  const here = convex ? `At λ = ${formatNumber(convex.lambda, 3)} the rank is ${convex.rank}.` : SOLVING;
  return {
    kind: "plot",
    title: "Singular values",
    x: places(SHOWN_VALUES),
    y: { label: "σᵢ", range: contest && [0, 1.15 * contest.truth[0]] },
    series: [bars("truth", contest?.truth, stroke("grey")), ...series],
    note: isAtEnd ? "Of each method’s chosen model." : here,
  };
}

export function chosenTable(contest?: Contest): Table {
  const rounded = (error: number) => Number(error.toFixed(3));
  const rows = Object.entries(contest ? chosenOf(contest) : {}).map(([family, model]) => [
    LEGEND[family as Family].name,
    model.rank,
    ...[model.trainError, model.validationError, model.testError].map(rounded),
  ]);
  return {
    kind: "table",
    title: "Each method’s chosen model",
    columns: ["method", "rank", "seen", "validation", "test"],
    rows,
    note: contest ? "RMSE on the entries that fitted it, that chose it, and that score it." : SOLVING,
  };
}

export function pathPlot(contest?: Contest): Plot {
  const path = contest?.models.convex ?? [];
  const series = Array.from({ length: Math.max(0, ...path.map(({ rank }) => rank)) }, (_, i) => ({
    name: `σ${i + 1}`,
    x: contest?.lambdas ?? [],
    y: path.map(({ spectrum }) => spectrum[i] ?? 0),
    style: i < NOISY.rank ? LEGEND.convex.style : stroke("grey"),
    faint: i >= NOISY.rank,
    inLegend: false,
  }));
  const note = contest
    ? `A curve for each singular value. Those after the first ${NOISY.rank} are grey.`
    : SOLVING;
  return {
    kind: "plot",
    title: "The path",
    x: FALLING_LAMBDA,
    y: { label: "σᵢ of the solution" },
    series,
    note,
  };
}

export function workPlot({ lambdas: x = [], steps = [] }: Partial<Contest> = {}, warm: number[] = []): Plot {
  return {
    kind: "plot",
    title: "Work at each λ",
    x: FALLING_LAMBDA,
    y: { label: "trust-region steps", integer: true },
    series: [
      { name: "warm restart", x: x.slice(0, warm.length), y: warm, style: stroke("orange", "dash") },
      { name: "predictor", x, y: steps, style: stroke("blue") },
    ],
    note: warm.length
      ? `In all: ${sum(warm)} steps from warm restarts, and ${sum(steps)} with the predictor.`
      : SOLVING,
  };
}
