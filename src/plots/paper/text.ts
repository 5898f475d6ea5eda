import type { Point } from "../chart/lines.ts";
import { type Block, INK, type Setting, type Slot, type TextMark } from "./sheet.ts";

/** From one baseline to the next, in units of the type size. */
export const LEADING = 1.25;
/** From the top of a line to its baseline, and from its middle. */
export const [ASCENT, MIDDLE] = [0.92, 0.34];

export const textMark = (
  text: string,
  at: Point,
  size: number,
  anchor: TextMark["anchor"] = 0,
): TextMark => ({
  kind: "text",
  text,
  at,
  size,
  anchor,
  colour: INK,
});

/** Text and variables in turn. A variable is a Latin letter that stands alone, unless it is a word or the unit of "(s)". */
export const splitVariables = (text: string): string[] =>
  text.split(/(?<![\p{Lu}\p{Ll}\d'’_\\])((?!s\)|[aA] )[A-Za-z])(?![\p{Lu}\p{Ll}\d_])/u);

/** Axes' labels and titles are a little larger than the rest. */
export const larger = (setting: Setting): Setting => ({ ...setting, size: 1.08 * setting.size });

export const widthOf = (text: string, { measure, size }: Setting): number => size * measure(text);

export const widest = (texts: readonly string[], setting: Setting): number =>
  texts.reduce((most, text) => Math.max(most, widthOf(text, setting)), 0);

/** Breaks at spaces, and within a word that is too long by itself. Nothing is cut off. */
export function wrap(text: string, width: number, setting: Setting): string[] {
  const fits = (line: string) => widthOf(line, setting) <= width + 1e-6;
  const lines: string[] = [];
  for (const word of text.match(/[^\s\p{Cc}]+/gu) ?? []) {
    const pieces = fits(word) ? [word] : Array.from(word);
    for (const [i, piece] of pieces.entries()) {
      const joined = `${lines.at(-1)}${i === 0 ? " " : ""}${piece}`;
      if (lines.length > 0 && fits(joined)) lines[lines.length - 1] = joined;
      else lines.push(piece);
    }
  }
  return lines;
}

export function paragraph(text: string, slot: Slot, setting: Setting, anchor: TextMark["anchor"] = 0): Block {
  const { size } = setting;
  const lines = wrap(text, slot.width, setting);
  return {
    marks: lines.map((line, i) =>
      textMark(
        line,
        [slot.left + anchor * slot.width, slot.top + (ASCENT + i * LEADING) * size],
        size,
        anchor,
      ),
    ),
    bottom: slot.top + lines.length * LEADING * size,
  };
}
