import PDFDocument from "pdfkit";
import { rasterPng } from "./png.ts";
import { outlineOf } from "./shapes.ts";
import { type PathMark, plainMarks, type Sheet, type TextMark } from "./sheet.ts";
import { FONT_BYTES, featuresOf, typeset } from "./typeface.ts";

type Pdf = PDFKit.PDFDocument;

function drawPath(pdf: Pdf, mark: PathMark): void {
  const { path, width, dash } = outlineOf(mark);
  if (!width) return void pdf.fillColor(mark.colour, mark.opacity).path(path).fill();
  if (dash?.length) pdf.dash([...dash] as never, {});
  pdf.strokeColor(mark.colour, mark.opacity).lineWidth(width).path(path).stroke();
}

function drawText(pdf: Pdf, { text, at, size, anchor, colour, isTurned, hasVariables }: TextMark): void {
  const { stretches, width } = typeset(text, hasVariables);
  pdf.fillColor(colour).translate(...at);
  if (isTurned) pdf.rotate(-90);
  const options = { baseline: "alphabetic", lineBreak: false } as const;
  for (const { text, start, rise, scale, slant } of stretches)
    pdf
      .save()
      .transform(1, 0, -slant, 1, (start - anchor * width) * size, -rise * size)
      .fontSize(scale * size)
      .text(text, 0, 0, { ...options, features: featuresOf() as never })
      .restore();
}

/** One page of the sheet's size, with the glyphs that it uses embedded as TrueType. */
export function pdfOf(sheet: Sheet): Promise<Blob> {
  const pdf = new PDFDocument({
    size: [sheet.width, sheet.height],
    margin: 0,
    // Transparency needs it.
    pdfVersion: "1.4",
    font: FONT_BYTES as never,
    info: { Title: sheet.title, Subject: sheet.link ?? "", Creator: "Trace Norm Lab" },
  });
  const chunks: BlobPart[] = [];
  pdf.on("data", (chunk) => chunks.push(chunk));
  const written = new Promise<Blob>((resolve) =>
    pdf.on("end", () => resolve(new Blob(chunks, { type: "application/pdf" }))),
  );
  pdf.lineJoin("round");
  for (const mark of plainMarks(sheet)) {
    pdf.save();
    if (mark.kind === "text") drawText(pdf, mark);
    else if (mark.kind === "raster") {
      const { left, top, width, height } = mark.box;
      pdf.image(rasterPng(mark).buffer as ArrayBuffer, left, top, { width, height });
    } else drawPath(pdf, mark);
    pdf.restore();
  }
  pdf.end();
  return written;
}
