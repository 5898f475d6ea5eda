// The plot that `run --plot` writes.

import * as z from "zod";
import type { Progress } from "../experiment/execute.ts";
import { encodeExperiment, VIEW_PREFIX, viewFor } from "../experiment/link/codec.ts";
import { thinned } from "../experiment/readings.ts";
import type { RunRecord } from "../experiment/record.ts";
import { recordOf } from "../experiment/record-of.ts";
import type { Reference } from "../experiment/reference.ts";
import type { Experiment } from "../experiment/schema.ts";
import { asksForAccuracy, DEFAULT_STOP } from "../experiment/stopping.ts";
import { legendOf } from "../plots/legend.ts";
import type { Plot } from "../plots/panel.ts";
import { captionOf } from "../plots/paper/caption.ts";
import { pgfplotsOf } from "../plots/paper/pgfplots.ts";
import { PAPER_SIZES, type PaperSize } from "../plots/paper/sheet.ts";
import { AXES, type Axes } from "../plots/run-curve.ts";
import { axesOf, type SweepGrid } from "../plots/sweep-grid.ts";
import { MEASURES } from "../plots/sweep-measures.ts";
import { medianPlots } from "../plots/sweep-medians.ts";
import { sweepPlots } from "../plots/sweep-plots.ts";
import { InputError } from "../problems/input-error.ts";
import { parseFlags } from "./flags.ts";
import { checkOutputs, writeOutputs } from "./output.ts";

const SIZES = Object.keys(PAPER_SIZES) as PaperSize[];
const AXES_NAMES = Object.keys(AXES) as Axes[];
const flagsSchema = z.object({ size: z.enum(SIZES).default("column"), axes: z.enum(AXES_NAMES).optional() });

export const PLOT_HELP = [
  "  --plot OUT    Write the leading plot as a pgfplots document, OUT.tex, which pdfLaTeX compiles alone.",
  `  --size SIZE   Of that plot: ${SIZES.join(", ")}. A column, 240 pt wide, unless given.`,
  `  --axes AXES   Of a race's plot: ${AXES_NAMES.join(", ")}.`,
];

/** Curves for a race or a path, over any seeds. For swept fields, the cost of meeting the tolerance, or the error left. */
function leadingPlots(grid: SweepGrid, axes: Axes | undefined): Plot[] {
  const { experiment } = grid;
  const place = axesOf(experiment).map(({ values }) => (values.length - 1) >> 1);
  if (place.length === 0) return medianPlots(grid, place, axes);
  const isBudgeted = !asksForAccuracy(experiment.stop ?? DEFAULT_STOP) && !experiment.path;
  const { maps, summary } = sweepPlots(grid, isBudgeted ? MEASURES.error : MEASURES.iterations, place, false);
  return maps.length > 0 ? maps : [summary];
}

/** Checks the flags before any work is done. Give it every event, and then have it write. */
export async function plotWriter(
  { plot: path, size: askedSize, axes: askedAxes }: { plot?: string; size?: string; axes?: string },
  experiment: Experiment,
  file: string,
) {
  if (path === undefined) {
    if (askedSize ?? askedAxes) throw new InputError(`--${askedSize ? "size" : "axes"} goes with --plot`);
    return undefined;
  }
  const { size, axes } = parseFlags(flagsSchema, { size: askedSize, axes: askedAxes });
  if (!/\.(tex|tikz|pgf)$/i.test(path))
    throw new InputError(`--plot: the plot is a LaTeX document, so name it .tex, not "${path}"`);
  if (axes && (experiment.path || axesOf(experiment).length > 0))
    throw new InputError(`--axes: "${axes}" is for a race, and not for a path or a swept field`);
  await checkOutputs([path], [file]);

  const outcomes: RunRecord[][] = [];
  let reference: Reference | undefined;
  return {
    onEvent(event: Progress) {
      if (event.type === "problem") [outcomes[event.cell.index], reference] = [[], undefined];
      if (event.type === "reference") ({ reference } = event);
      if (event.type !== "end") return;
      const record = recordOf(event, reference);
      outcomes[event.cell.index].push(experiment.sweep ? thinned(record) : record);
    },
    async write() {
      const plots = leadingPlots({ experiment, outcomes }, axes);
      for (const [i, { label }] of legendOf(experiment.solvers).entries())
        if (outcomes.every((runs) => runs[i].status === "failed"))
          process.stderr.write(
            `note: ${JSON.stringify(label)} failed, so the plot has little or nothing of it\n`,
          );
      const remarks = [
        captionOf(plots, experiment),
        "To recompute it, add this link to the lab's address:",
        `#/${viewFor(experiment)}?${encodeExperiment(experiment)}${axes ? `&${VIEW_PREFIX}axes=${axes}` : ""}`,
        "Or give this to `tracelab run`:",
        JSON.stringify(experiment),
      ];
      await writeOutputs([{ path, pieces: [pgfplotsOf(plots, { size }, remarks)] }]);
    },
  };
}
