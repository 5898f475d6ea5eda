// The files that the preview offers.
import { latexComment, toLatex } from "../../../data/write/latex.ts";
import type { Table } from "../../../plots/panel.ts";
import { pgfplotsOf } from "../../../plots/paper/pgfplots.ts";
import { PNG_DPI, stampedPng } from "../../../plots/paper/png.ts";
import type { PaperOptions, PaperPanel, Sheet } from "../../../plots/paper/sheet.ts";
import { svgOf } from "../../../plots/paper/svg.ts";
import { spreadsheetCsv } from "./csv.ts";

export interface Drafted {
  readonly panels: readonly PaperPanel[];
  readonly options: PaperOptions;
  readonly sheet: Sheet;
  readonly caption: string;
  numbers(): Table;
}

export interface FileFormat {
  readonly label: string;
  readonly extension: string;
  readonly hint: string;
  write(draft: Drafted): Blob | Promise<Blob>;
}

export const svgAddress = (sheet: Sheet) => `data:image/svg+xml,${encodeURIComponent(svgOf(sheet))}`;

async function pngOf(sheet: Sheet): Promise<Blob> {
  const image = Object.assign(new Image(), { src: svgAddress(sheet) });
  await image.decode();
  const [width, height] = [sheet.width, sheet.height].map((points) => Math.round((points * PNG_DPI) / 72));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error(`This browser cannot draw ${width} × ${height} pixels. Save a PDF or an SVG.`);
  const bytes = stampedPng(new Uint8Array(await blob.arrayBuffer()), sheet.link);
  return new Blob([bytes as BlobPart], { type: "image/png" });
}

/** A table alone is a tabular, with all its rows. */
function latexOf({ panels, options, caption }: Drafted): string {
  const [first] = panels;
  if (panels.length > 1 || first.kind !== "table") return pgfplotsOf(panels, options, [caption]);
  const columns = first.columns.map((name) => options.labels?.get(name) ?? name);
  return (
    [caption, "Recompute it at", options.link ?? ""].map(latexComment).join("") + toLatex(columns, first.rows)
  );
}

const csvFormat = (label: string, hint: string, hasDecimalComma: boolean): FileFormat => ({
  label,
  hint,
  extension: "csv",
  write: ({ numbers, options }) =>
    new Blob([spreadsheetCsv(numbers(), options.link ?? "", hasDecimalComma)], { type: "text/csv" }),
});

export const FORMATS: FileFormat[] = [
  {
    label: "PDF",
    extension: "pdf",
    hint: "With its font embedded",
    write: async ({ sheet }) => (await import("../../../plots/paper/pdf.ts")).pdfOf(sheet),
  },
  {
    label: "SVG",
    extension: "svg",
    hint: "Needs no installed font",
    write: ({ sheet }) => new Blob([svgOf(sheet)], { type: "image/svg+xml" }),
  },
  { label: "PNG", extension: "png", hint: `At ${PNG_DPI} dpi`, write: ({ sheet }) => pngOf(sheet) },
  {
    label: "LaTeX",
    extension: "tex",
    hint: "pgfplots, or a tabular for a table, in your paper’s own type",
    write: (draft) => new Blob([latexOf(draft)], { type: "application/x-tex" }),
  },
  csvFormat("CSV", "Every number, unthinned", false),
  // Excel splits at semicolons where the comma is the decimal sign.
  ...((0.5).toLocaleString().includes(",")
    ? [csvFormat("CSV with 0,5", "For Excel with decimal commas", true)]
    : []),
];
