// The text of a block, for a teacher to paste.
import type { FigureSpec, SliderSpec } from "./types.ts";

const FENCE = "```";
const DRAWING = "#/drawing/";

export const drawingIn = ({ link }: Pick<FigureSpec, "link">): string | undefined =>
  link.startsWith(DRAWING) ? link.slice(DRAWING.length).split("?")[0] : undefined;

export const fencedBlock = (kind: string, ...lines: (string | false)[]) =>
  [FENCE + kind, ...lines.filter(Boolean), FENCE].join("\n");

function sliderLine({ name, fields, range, step, log, label }: SliderSpec): string {
  const clauses = [
    range?.join(" to "),
    step && `step ${step}`,
    log && "log",
    name !== fields[0] && `as ${name}`,
  ];
  return `slider: ${[fields.join(" and "), ...clauses, label && `"${label}"`].filter(Boolean).join(", ")}`;
}

export function figureBlock({ link, panels, sliders }: FigureSpec): string {
  const isDrawing = link.startsWith(DRAWING);
  return fencedBlock(
    isDrawing ? "drawing" : "lab",
    isDrawing ? link.slice(DRAWING.length) : link,
    panels.length > 0 && `panels: ${panels.map(({ name }) => name).join(", ")}`,
    ...sliders.map(sliderLine),
  );
}
