import type { Dataset } from "../problems/dataset.ts";
import { kindOf } from "../problems/kinds/index.ts";
import { takesLabels } from "../problems/losses/index.ts";
import { type Doubt, ReadError, splitNotes } from "./advice.ts";
import { describeReading } from "./assumed.ts";
import { type Cells, toCompletion } from "./entries.ts";
import { type MatrixMarketTable, readMatrixMarket } from "./formats/matrix-market.ts";
import { type OpenFile, openFile } from "./formats/open.ts";
import { alignTest } from "./layouts/align.ts";
import { labelCoding } from "./layouts/coding.ts";
import { readGrid, readTriplets } from "./layouts/matrix.ts";
import { classDoubts, matchPicks, picksOf, readSampleTable } from "./layouts/sample-table.ts";
import { type Design, designOf, toDataset } from "./layouts/samples.ts";
import type { Names } from "./names.ts";
import type { DataFile, Layout, Purpose, ReadOptions } from "./options.ts";
import { type Reading, settle } from "./table/reading.ts";
import type { Progress } from "./table/records.ts";
import { counted, refuse } from "./words.ts";

export interface Loaded {
  readonly train: Dataset;
  readonly test?: Dataset;
  readonly layout: Layout;
  /** Of the unknown: IDs, or features and tasks. */
  readonly names: Names;
  /** Set if one label column became a task for each class. */
  readonly classes?: string[];
  /** Entries that were merged into an earlier one. */
  readonly duplicates: number;
  /** Lines of triplets that name a cell and give no value. */
  readonly blanks?: number;
  /** The layout, header, separator and ignored columns, as a sentence without its full stop. */
  readonly assumed: string;
  readonly notes: string[];
  /** Those of the notes that another reading would change, each with the options for it. */
  readonly doubts: Doubt[];
  /** The way back to the file, for writing it out completed. Unlike the rest, it cannot cross threads. */
  readonly source: {
    readonly options: ReadOptions;
    readonly reading?: Reading;
    readonly design?: Design;
    /** How a completion's values became labels of the logistic loss, and what they were. */
    readonly sign?: (value: number) => number;
    readonly observed?: Float64Array;
  };
}

const COMPLETION: Purpose = { kind: "completion", loss: "squared" };

function readCells({ table, notes }: OpenFile, options: ReadOptions, onProgress?: Progress) {
  const reading = table.format === "matrix-market" ? undefined : settle(table, COMPLETION, options);
  const cells = reading
    ? (reading.layout === "grid" ? readGrid : readTriplets)(reading, onProgress)
    : readMatrixMarket(table as MatrixMarketTable, onProgress);
  return { reading, cells: { ...cells, notes: [...notes, ...(reading?.notes ?? []), ...cells.notes] } };
}

/** The corrections that carry over to a second file, given the layout of the first. */
function secondOptions(options: ReadOptions, layout: Layout): ReadOptions {
  return {
    ...options,
    lastLine: undefined,
    member: options.testMember,
    layout: layout === "triplets" ? layout : options.layout,
  };
}

/** Both files are read with the same options, so a fix that moves the second's header would spoil the first. */
function inTestFile<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    throw new ReadError(
      error.message,
      error.fixes.filter(({ read }) => !(read.header || read.firstLine || read.lastLine)),
    );
  }
}

/** A matrix in a file of any layout, not yet sorted. */
export function cellsIn(file: DataFile, options: ReadOptions): Cells {
  return readCells(openFile(file, options), options).cells;
}

/** The logistic loss takes two values as −1 and 1. */
function signCoding(file: string, y: Float64Array, options: ReadOptions) {
  const values = [...new Set(y)];
  if (values.length > 2 && !options.positive && !options.negative)
    refuse(
      file,
      "the logistic loss needs two distinct values; say which are positive, or use the squared loss",
    );
  const { encode, note } = labelCoding(file, "the matrix", values, options, true);
  const known = new Map([[Number.NaN, Number.NaN]]);
  function sign(value: number): number {
    if (!known.has(value))
      known.set(
        value,
        encode(value)?.[0] || refuse(file, `the value ${value} is neither positive nor negative`),
      );
    return known.get(value) as number;
  }
  return { sign, note };
}

function readMatrix(
  first: OpenFile,
  test: DataFile | undefined,
  { loss }: Purpose,
  options: ReadOptions,
  onProgress?: Progress,
): Loaded {
  const { reading, cells } = readCells(first, options, onProgress);
  const layout = reading?.layout ?? "matrix-market";
  const aligned =
    test &&
    alignTest(
      cells,
      inTestFile(() => cellsIn(test, secondOptions(options, layout))),
      layout === "triplets",
    );
  const parts = (aligned ? [aligned.train, aligned.test] : [cells]).map((part) =>
    toCompletion(part, options.duplicates),
  );
  const duplicates = parts.reduce((total, part) => total + part.duplicates, 0);
  const notes = [...cells.notes];
  if (duplicates > 0)
    notes.push(`Merged ${counted(duplicates, "duplicate")} by keeping the ${options.duplicates} value.`);
  const { y } = parts[0].data;
  const { sign, note } = takesLabels(loss) ? signCoding(cells.file, y, options) : {};
  if (note) notes.push(note);
  const [train, tested] = parts.map(({ data }) => (sign ? { ...data, y: data.y.map(sign) } : data));
  const { groups } = cells;
  const { names } = aligned?.train ?? cells;
  return {
    train: groups?.length ? { ...train, groups } : train,
    test: tested,
    layout,
    names,
    duplicates,
    blanks: cells.blanks,
    assumed: describeReading(reading),
    ...splitNotes(notes),
    source: { options, reading, sign, observed: y },
  };
}

function readSamples(
  first: OpenFile,
  test: DataFile | undefined,
  purpose: Purpose,
  options: ReadOptions,
  onProgress?: Progress,
): Loaded {
  const settleSamples = ({ table }: OpenFile, corrections: ReadOptions) =>
    table.format === "matrix-market"
      ? refuse(
          table.name,
          `a Matrix Market file holds a matrix to complete, and not samples for ${purpose.kind}`,
        )
      : settle(table, purpose, corrections);
  const reading = settleSamples(first, options);
  const picks = picksOf(reading, options);
  const samples = readSampleTable(reading, picks, onProgress);
  const design = designOf(reading, picks, samples, purpose, options);
  const second = { ...secondOptions(options, "samples"), roles: undefined };
  const testReading = test && settleSamples(openFile(test, second), second);
  const testSamples =
    testReading && inTestFile(() => readSampleTable(testReading, matchPicks(picks, reading, testReading)));
  const { codings, names } = design;
  return {
    train: toDataset(samples, design),
    test: testSamples && toDataset(testSamples, design),
    layout: "samples",
    names,
    classes: codings.length === 1 ? codings[0].classes : undefined,
    duplicates: 0,
    assumed: describeReading(reading),
    ...splitNotes([
      ...first.notes,
      ...reading.notes,
      ...samples.notes,
      ...classDoubts(reading, picks, samples, options),
      ...codings.flatMap(({ note }) => note ?? []).slice(0, 5),
      ...splitNotes(testSamples?.notes ?? []).notes.map((note) => `${testSamples?.file}: ${note}`),
    ]),
    source: { options, reading, design },
  };
}

/** Reads a training file, and a test file that shares its IDs or its columns. Throws an InputError with the line at fault. */
export function readData(
  files: { readonly file: DataFile; readonly test?: DataFile },
  purpose: Purpose,
  options: ReadOptions = {},
  onProgress?: Progress,
): Loaded {
  const test = files.test ?? (options.testMember ? files.file : undefined);
  const read = kindOf(purpose).observesEntries ? readMatrix : readSamples;
  const first = openFile(files.file, options);
  if (!files.test && options.testMember && !first.origin.member)
    refuse(files.file.name, "testMember needs a zip archive");
  const loaded = read(first, test, purpose, options, onProgress);
  onProgress?.(1);
  return loaded;
}
