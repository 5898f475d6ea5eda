import { formatCount, formatNumber } from "../format.ts";
import type { Table } from "../panel.ts";
import { hairline } from "./shapes.ts";
import type { Block, Mark, Setting, Slot } from "./sheet.ts";
import { paragraph, widest } from "./text.ts";

/** About a page of them. */
const MOST_ROWS = 60;

interface Column {
  /** Its name, and then its cells. */
  readonly texts: readonly string[];
  readonly isNumeric: boolean;
  /** With every cell on one line, and with text wrapped. */
  readonly full: number;
  readonly least: number;
}

const total = (lengths: number[]) => lengths.reduce((sum, length) => sum + length, 0);

/** Ruled above, below and under its head. */
function ruledBlock(columns: readonly Column[], slot: Slot, setting: Setting): Block {
  const { size } = setting;
  const spare = slot.width - total(columns.map(({ least }) => least + size)) + size;
  const share = Math.min(1, spare / (total(columns.map(({ full, least }) => full - least)) || 1));
  const widths = columns.map(({ full, least }) => least + Math.max(0, share) * (full - least));
  const span = total(widths) + size * (columns.length - 1);
  const left = slot.left + (slot.width - span) / 2;
  const marks: Mark[] = [];
  let bottom = slot.top;
  const rule = () => {
    const ends = [left, left + span].map((x) => [x, bottom + 0.25 * size] as const);
    marks.push(hairline(ends, size));
    bottom += 0.5 * size;
  };
  for (const row of columns[0].texts.keys()) {
    if (row < 2) rule();
    const cells = columns.map(({ texts, isNumeric }, j) => {
      const cell = { left: left + total(widths.slice(0, j)) + j * size, top: bottom, width: widths[j] };
      return paragraph(texts[row], cell, setting, isNumeric ? 1 : 0);
    });
    marks.push(...cells.flatMap((cell) => cell.marks));
    bottom = Math.max(...cells.map((cell) => cell.bottom)) + 0.1 * size;
  }
  rule();
  return { marks, bottom };
}

/** Columns that do not fit go on below, beside the first one again. */
export function tableBlock(table: Table, slot: Slot, setting: Setting): Block {
  const { size } = setting;
  const rows = table.rows.slice(0, MOST_ROWS);
  const [first, ...others] = table.columns.map((name, j): Column => {
    const cells = rows.map(({ [j]: cell }) => (typeof cell === "string" ? cell : formatNumber(cell)));
    const texts = [name, ...cells];
    const unbroken = [
      ...name.split(" "),
      ...cells.flatMap((cell) => (cell.length > 14 ? cell.split(" ") : cell)),
    ];
    return {
      texts,
      isNumeric: !rows.some((row) => typeof row[j] === "string"),
      full: widest(texts, setting),
      least: Math.min((slot.width - size) / 2, widest(unbroken, setting)),
    };
  });
  const parts = first ? [[first]] : [];
  for (const column of others) {
    const part = parts[parts.length - 1];
    if (total(part.map(({ least }) => least + size)) + column.least <= slot.width + 1e-6) part.push(column);
    else parts.push([first, column]);
  }
  const marks: Mark[] = [];
  let top = slot.top;
  for (const part of parts) {
    const block = ruledBlock(part, { ...slot, top }, setting);
    marks.push(...block.marks);
    top = block.bottom + 0.3 * size;
  }
  const isCut = table.rows.length > rows.length;
  const remark = isCut ? `The first ${MOST_ROWS} of ${formatCount(table.rows.length)} rows.` : "";
  const foot = paragraph(remark, { ...slot, top }, setting, 0.5);
  return { marks: [...marks, ...foot.marks], bottom: foot.bottom };
}
