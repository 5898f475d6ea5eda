// Drawing for paper. The font and the writers are loaded when first used.
import type { PaperOptions, PaperPanel } from "./sheet.ts";

export type { PaperOptions, PaperPanel, PaperSize } from "./sheet.ts";

/** A self-contained SVG of one panel, or of several as one figure. */
export async function paperSvg(
  panels: PaperPanel | readonly PaperPanel[],
  options: PaperOptions,
): Promise<string> {
  const [{ sheetOf }, { svgOf }] = await Promise.all([import("./typeface.ts"), import("./svg.ts")]);
  return svgOf(sheetOf([panels].flat(), options));
}
