import { coverageOf, coverageWarnings, markOf } from "../../src/data/coverage.ts";
import { allNames } from "../../src/data/names.ts";
import { isSparse } from "../../src/experiment/validation/shape.ts";
import { requireWritable } from "../../src/fit/completed.ts";
import { completedCsv, factorsCsv, newRowsCsv, pairsCsv } from "../../src/fit/export.ts";
import { topCsv } from "../../src/fit/factors/named.ts";
import type { Fit } from "../../src/fit/fit.ts";
import { predictCells, predictSample } from "../../src/fit/model.ts";
import { predictNewRow } from "../../src/fit/new-row.ts";
import { type CompletionData, hasEntries } from "../../src/problems/dataset.ts";
import { kindOf } from "../../src/problems/kinds/index.ts";
import { LOSSES } from "../../src/problems/losses/index.ts";
import type {
  CellView,
  Export,
  FileProblem,
  FitRequest,
  FitSummary,
  Outline,
  ResultsApi,
} from "../../src/rpc/results.ts";
import { openFile } from "../../src/storage/files.ts";
import { labelsOf } from "../../src/storage/labels.ts";
import { contentsOf, loadTable, parsedTable } from "../../src/storage/tables.ts";
import { columnScores, type Fitting, fitted, readingOf, startFor, validated } from "./fitted.ts";
import { naming } from "./naming.ts";

const summaryOf = ({ model: _model, ...summary }: Fit): FitSummary => summary;

function knownAt(
  { pattern: { starts, columns }, y }: CompletionData,
  i: number,
  j: number,
): number | undefined {
  const at = columns.subarray(starts[i], starts[i + 1]).indexOf(j);
  return at < 0 ? undefined : y[starts[i] + at];
}

async function csvPieces(request: FitRequest & Export, call: Fitting): Promise<Iterable<string>> {
  const loaded = await loadTable(readingOf(request.problem));
  if (request.what === "completed") requireWritable(loaded, request.write);
  const { model } = await fitted(request, call);
  if (request.what === "completed")
    return completedCsv(loaded, model, {
      mark: request.mark,
      write: request.write,
      verbatim: request.verbatim,
    });
  const labels = () => labelsOf(readingOf(request.problem), request.problem.data.names);
  if (request.what === "factors") return factorsCsv(loaded, model, { labels: await labels() });
  if (request.what === "top") return topCsv(loaded, model, await labels(), request.count);
  const asked = await contentsOf(await openFile(request.asked));
  return request.what === "pairs" ? pairsCsv(loaded, model, asked) : newRowsCsv(loaded, model, asked);
}

export const results: ResultsApi = {
  async outline(problem: FileProblem): Promise<Outline> {
    const { train, names, layout, assumed } = await parsedTable(readingOf(problem));
    const { kind, rows, cols, y } = train;
    const isMatrix = kindOf(train).hasMatrixSamples;
    return {
      kind,
      layout,
      assumed,
      inputs: allNames(names.rows, isMatrix ? rows * cols : rows),
      outputs: isMatrix ? ["label"] : allNames(names.cols, cols),
      observed: y.length,
      isSparse: hasEntries(train) && isSparse(train),
      // The Path view reports a file of names that does not fit.
      labels: await labelsOf(readingOf(problem), problem.data.names).catch(() => ({})),
      warnings: hasEntries(train) ? coverageWarnings(coverageOf(train), names, layout) : [],
    };
  },

  start: startFor,
  validate: validated,
  trust: columnScores,
  ...naming,
  fit: async (request: FitRequest, call: Fitting) => summaryOf(await fitted(request, call)),

  /** Part of a completion. Without `predict`, only what is known, which needs no fit. */
  async cells(
    request: FitRequest & { rows: number[]; cols: number[]; predict: boolean },
    call: Fitting,
  ): Promise<CellView[][]> {
    const { train, layout } = await parsedTable(readingOf(request.problem));
    const model = request.predict ? (await fitted(request, call)).model : undefined;
    return request.rows.map((i) =>
      request.cols.map((j) => ({
        known: knownAt(train as CompletionData, i, j),
        predicted: model && predictCells(model, [i], [j])[0],
        isLeftEmpty: layout === "grid" && model?.coverage?.cols[j] === -1,
        mark: model?.coverage && markOf(model.coverage, i, j),
      })),
    );
  },

  /** Every output, for a new row of a completion (NaN where missing) or for a sample's features. */
  async newRow(request: FitRequest & { values: Float64Array }, call: Fitting): Promise<Float64Array> {
    const { problem, values } = request;
    const { model } = await fitted(request, call);
    if (!kindOf(problem).observesEntries) return predictSample(model, values);
    const sign = LOSSES[problem.loss].takesLabels && (await loadTable(readingOf(problem))).source.sign;
    return predictNewRow(model, sign ? values.map(sign) : values);
  },

  async csv(request: FitRequest & Export, call: Fitting): Promise<Blob> {
    // Without the byte-order mark, Excel garbles names that are not ASCII. With it, some other readers stumble.
    const pieces: Blob[] = [];
    let isAscii = true;
    for (const piece of await csvPieces(request, call)) {
      isAscii &&= !/\P{ASCII}/u.test(piece);
      pieces.push(new Blob([piece]));
      await call.checkpoint();
    }
    return new Blob(isAscii ? pieces : ["\ufeff", ...pieces], { type: "text/csv" });
  },
};
