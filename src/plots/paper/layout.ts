// The one layout that every format is written from.
import type { Plot } from "../panel.ts";
import { legendBlock, listedIn } from "./legend.ts";
import { matricesBlock } from "./matrices.ts";
import { pensFor } from "./pens.ts";
import { plotBlock } from "./plot.ts";
import { MOST_POINTS } from "./series.ts";
import {
  type Block,
  type Mark,
  PAPER_SIZES,
  type PaperOptions,
  type PaperPanel,
  type Setting,
  type Sheet,
  type Slot,
} from "./sheet.ts";
import { tableBlock } from "./table.ts";
import { larger, paragraph } from "./text.ts";
import { reworded } from "./wording.ts";

/** Of the panel at this place in a figure of several. */
export const letterOf = (index: number): string =>
  `(${index < 26 ? String.fromCharCode(97 + index) : index + 1})`;

/** Plots stand side by side, and anything else has a row to itself. */
function rowsOf(panels: readonly PaperPanel[], abreast: number): PaperPanel[][] {
  const rows: PaperPanel[][] = [];
  for (const panel of panels) {
    const row = rows.at(-1);
    if (panel.kind === "plot" && row?.[0].kind === "plot" && row.length < abreast) row.push(panel);
    else rows.push([panel]);
  }
  return rows;
}

/** Panels that all list the same series have one legend. */
function shareLegend(plots: readonly Plot[]): boolean {
  const keys = plots.map(({ series }) =>
    JSON.stringify(listedIn(series).map(({ name, style, mark, shade }) => [name, style, mark, shade])),
  );
  return plots.length > 1 && new Set(keys).size === 1;
}

export function layOutSheet(
  given: readonly PaperPanel[],
  options: PaperOptions,
  measure: Setting["measure"],
): Sheet {
  const paper = PAPER_SIZES[options.size];
  const panels = reworded(given, options.labels);
  const plots = panels.filter((panel) => panel.kind === "plot");
  const size = panels.length > 1 ? Math.min(12, paper.type) : paper.type;
  const setting = { size, isGrey: options.isGrey ?? false, measure };
  const penOf = pensFor(
    plots.flatMap(({ series }) => series),
    setting,
  );
  const isSlide = options.size === "slide";
  const [edge, gap] = [isSlide ? size : 1, 1.2 * size];
  const abreast = Math.max(1, Math.min(paper.abreast, plots.length, plots.length % 3 === 0 ? 3 : 2));
  const rows = rowsOf(panels, abreast);
  const isShared = shareLegend(plots);

  const marks: Mark[][] = [];
  let top = edge;
  /** Blocks that stand side by side. */
  const add = (...blocks: Block[]) => {
    marks.push(...blocks.map((block) => block.marks));
    top = Math.max(top, ...blocks.map(({ bottom }) => bottom));
  };
  const slot = (column = 0, count = 1): Slot => {
    const width = (paper.width - 2 * edge + gap) / count - gap;
    return { left: edge + column * (width + gap), top, width };
  };
  const legend = ({ series }: Plot, at: Slot) => legendBlock(listedIn(series), penOf, at, setting);

  add(paragraph(options.title ?? "", slot(), { ...setting, size: 1.2 * size }, 0.5));
  if (top > edge) top += 0.3 * size;
  if (isShared) add(legend(plots[0], slot()));
  const captionHeight = paragraph(options.caption ?? "", slot(), setting).bottom - top;
  for (const [index, row] of rows.entries()) {
    if (index > 0 || isShared) top += 0.7 * size;
    const [first] = row;
    const slotOf = (i: number) => slot(i, first.kind === "plot" ? abreast : 1);
    const title = (panel: PaperPanel) => `${letterOf(panels.indexOf(panel))} ${panel.title}`;
    if (panels.length > 1)
      add(...row.map((panel, i) => paragraph(title(panel), slotOf(i), larger(setting), 0.5)));
    if (first.kind === "table") add(tableBlock(first, slot(), setting));
    else if (first.kind === "matrices") add(matricesBlock(first, slot(), setting));
    else {
      const beside = row as Plot[];
      if (!isShared) add(...beside.map((plot, i) => legend(plot, slotOf(i))));
      // A slide's height is fixed, so its plots take what the rest leaves.
      const free = paper.height - edge - top - captionHeight - (first.cells ? 4 * size : 0);
      const height = isSlide
        ? Math.max(11 * size, free / (rows.length - index) - (rows.length - index - 1) * size)
        : Math.min(paper.height, Math.max(17 * size, 0.67 * slotOf(0).width));
      const mostPoints = MOST_POINTS / plots.length;
      add(...beside.map((plot, i) => plotBlock(plot, { ...slotOf(i), height }, penOf, setting, mostPoints)));
    }
  }
  if (options.caption) add(paragraph(options.caption, { ...slot(), top: top + 0.4 * size }, setting));
  return {
    width: paper.width,
    height: Math.max(isSlide ? paper.height : 0, Math.ceil(top + 0.9)),
    title: options.title || panels.map(({ title }) => title).join("; "),
    link: options.link,
    marks: marks.flat(),
  };
}
