import type { Point } from "../chart/lines.ts";
import type { Series } from "../panel.ts";
import { lineMark, type Pen, symbolMarks } from "./pens.ts";
import { cornersOf } from "./shapes.ts";
import type { Block, Mark, Setting, Slot } from "./sheet.ts";
import { ASCENT, MIDDLE, paragraph, widthOf } from "./text.ts";

/** In units of the type size. A swatch holds a whole period of the longest dash pattern. */
const [SWATCH, INDENT, GAP] = [2.7, 3.1, 1.1];

/** One for each name. */
export const listedIn = (series: readonly Series[]): Series[] =>
  series.filter(
    (each) => each === series.find(({ name, inLegend }) => inLegend !== false && name === each.name),
  );

function swatch({ mark }: Series, pen: Pen, [x, y]: Point, size: number): Mark[] {
  const centre = x + (SWATCH * size) / 2;
  if (mark === "bars") {
    const bar = { left: centre - 0.5 * size, top: y - 0.4 * size, width: size, height: 0.8 * size };
    return [{ kind: "area", points: cornersOf(bar), colour: pen.colour, opacity: pen.opacity }];
  }
  const ends = [x, x + SWATCH * size].map((end): Point => [end, y]);
  return [...(mark === "points" ? [] : [lineMark(pen, ends)]), ...symbolMarks(pen, [[centre, y]])];
}

/** Centred, in as few rows as fit. An entry that is too long for a row of its own is wrapped. */
export function legendBlock(
  entries: readonly Series[],
  penOf: (series: Series) => Pen,
  slot: Slot,
  setting: Setting,
  nameOf = ({ name }: Series) => name,
): Block {
  const { size } = setting;
  const widths = entries.map((each) => Math.min(slot.width, INDENT * size + widthOf(nameOf(each), setting)));
  const columnsFor = (count: number) =>
    Array.from({ length: count }, (_, column) => Math.max(...widths.filter((_, i) => i % count === column)));
  const spanOf = (columns: number[]) => columns.reduce((sum, width) => sum + width + GAP * size, -GAP * size);
  let rows = 1;
  while (spanOf(columnsFor(Math.ceil(entries.length / rows))) > slot.width + 1e-6) rows++;
  const columns = columnsFor(Math.ceil(entries.length / rows));
  const spare = slot.width - spanOf(columns);
  // A plot's middle lies to the right of its slot's, by half the room that its y axis takes.
  const first = slot.left + Math.min(spare, spare / 2 + 2 * size);
  const marks: Mark[] = [];
  let [top, bottom] = [slot.top, slot.top];
  for (const [i, series] of entries.entries()) {
    const column = i % columns.length;
    if (column === 0) top = bottom;
    const left = first + spanOf(columns.slice(0, column)) + GAP * size;
    const room = { left: left + INDENT * size, top, width: columns[column] - INDENT * size };
    const name = paragraph(nameOf(series), room, setting);
    marks.push(...swatch(series, penOf(series), [left, top + (ASCENT - MIDDLE) * size], size), ...name.marks);
    bottom = Math.max(bottom, name.bottom);
  }
  return { marks, bottom };
}
