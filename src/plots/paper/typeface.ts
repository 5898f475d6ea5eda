// The font that paper is measured in and that its files carry. It is large, so import this module lazily.
import address from "dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?inline";
import { create, type Font } from "fontkit";
import { scriptRuns } from "../../data/write/scripts.ts";
import { layOutSheet } from "./layout.ts";
import { type PaperOptions, type PaperPanel, plainMarks, type Sheet } from "./sheet.ts";
import { splitVariables } from "./text.ts";

export const FONT_BYTES = Uint8Array.from(atob(address.split(",")[1]), (byte) => byte.charCodeAt(0));
export const FONT = create(FONT_BYTES) as Font;

/** Without ligatures, so that a search for "fitted" finds it. */
export const featuresOf = () => ({ liga: false });

/** The font's own raised and lowered digits are too small to read in a column. */
const SCRIPTS = {
  plain: { scale: 1, rise: 0 },
  raised: { scale: 0.8, rise: 0.36 },
  lowered: { scale: 0.8, rise: -0.16 },
};

const ITALIC = 0.2;

/** A stretch of text on one baseline. Lengths are in units of the type size. */
export interface Stretch {
  readonly text: string;
  readonly start: number;
  readonly width: number;
  readonly scale: number;
  readonly rise: number;
  /** How far a letter leans to the right, over its height. */
  readonly slant: number;
  /** The font has no glyph for it. */
  readonly isMissing: boolean;
}

const lacks = (character: string) => !FONT.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);

export function typeset(line: string, hasVariables = false): { stretches: Stretch[]; width: number } {
  const stretches: Stretch[] = [];
  let start = 0;
  const runs = scriptRuns(line.replace(/[\s\p{Cc}]/gu, " ")).flatMap(({ text, script }) =>
    (hasVariables ? splitVariables(text) : [text]).map((text, i) => ({
      text,
      script,
      slant: i % 2 ? ITALIC : 0,
    })),
  );
  for (const run of runs) {
    const pieces: { text: string; isMissing: boolean }[] = [];
    for (const character of run.text) {
      const last = pieces.at(-1);
      if (last?.isMissing === lacks(character)) last.text += character;
      else pieces.push({ text: character, isMissing: lacks(character) });
    }
    for (const { text, isMissing } of pieces) {
      const ems = isMissing
        ? [...text].length
        : FONT.layout(text, featuresOf()).advanceWidth / FONT.unitsPerEm;
      // A leaning letter needs room for its top.
      const width = (ems + run.slant / 2) * SCRIPTS[run.script].scale;
      stretches.push({ text, isMissing, start, width, slant: run.slant, ...SCRIPTS[run.script] });
      start += width;
    }
  }
  return { stretches, width: start };
}

export function sheetOf(panels: readonly PaperPanel[], options: PaperOptions): Sheet {
  const widths = new Map<string, number>();
  return layOutSheet(panels, options, (text) => {
    const width = widths.get(text) ?? typeset(text).width;
    widths.set(text, width);
    return width;
  });
}

/** Each once. */
export function missingCharacters(sheet: Sheet): string[] {
  const stretches = plainMarks(sheet).flatMap((mark) =>
    mark.kind === "text" ? typeset(mark.text).stretches : [],
  );
  return [...new Set(stretches.flatMap(({ text, isMissing }) => (isMissing ? [...text] : [])))];
}
