import { kindOf } from "../problems/kinds/index.ts";
import { splitNotes } from "./advice.ts";
import { type Origin, openFile } from "./formats/open.ts";
import { shapeOf } from "./layouts/samples.ts";
import type { Column, DataFile, Layout, Purpose, ReadOptions, Separator } from "./options.ts";
import type { Block } from "./table/block.ts";
import type { Decimal } from "./table/numbers.ts";
import { settle } from "./table/reading.ts";
import { firstLines, type Line, type Table } from "./table/rows.ts";

/** How a file will be read. Plain data. */
export interface Preview extends Origin {
  readonly format: Table["format"];
  readonly layout: Layout;
  readonly header: boolean;
  /** Lines above the table. */
  readonly skip: number;
  readonly separator?: Separator;
  readonly decimal: Decimal;
  readonly shape?: [number, number];
  readonly columns: Column[];
  readonly rows: Line[];
  /** The lines around the edges of the table, where its format does not settle them. */
  readonly edges?: Pick<Block, "above" | "heading" | "tail" | "below">;
  readonly notes: string[];
  /** What the file looks meant for, whatever it was read for. */
  readonly suggested: Purpose;
}

const SHOWN_LINES = 20;

function previewMatrixMarket(table: Table) {
  const rows = firstLines(table.rows(), SHOWN_LINES + 1).slice(1);
  const width = rows[0]?.cells.length;
  const roles = width === 1 ? (["value"] as const) : (["row", "column", "value"] as const).slice(0, width);
  const columns = roles.map((role) => ({ name: role, role }));
  const suggested: Purpose = { kind: "completion", loss: "squared" };
  return { layout: "matrix-market", header: false, skip: 0, decimal: ".", columns, rows, suggested } as const;
}

/** Faults in the cells are left for `readData` to report, so that there is a preview to correct them in. */
export function previewFile(file: DataFile, purpose: Purpose, options: ReadOptions = {}): Preview {
  const { table, origin, notes } = openFile(file, options);
  const { format, separator } = table;
  if (format === "matrix-market")
    return { ...origin, format, notes: splitNotes(notes).notes, ...previewMatrixMarket(table) };
  const reading = settle(table, purpose, options);
  const { layout, header, body, decimal, columns, suggested, above, heading, tail, below } = reading;
  return {
    ...origin,
    format,
    layout,
    header: header !== undefined,
    skip: Math.max(0, ((header ?? body[0])?.line ?? 0) - 1),
    separator,
    decimal,
    shape: kindOf(purpose).hasMatrixSamples ? shapeOf(reading, options) : undefined,
    columns,
    rows: body.slice(0, SHOWN_LINES),
    edges: table.declared ? undefined : { above, heading, tail: tail.slice(-2), below },
    notes: splitNotes([...notes, ...reading.notes]).notes,
    suggested,
  };
}
