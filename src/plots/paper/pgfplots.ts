// A sheet as a LaTeX document. Its axes and curves are pgfplots' own, in data units, and its type is the document's.
import { latexComment, latexText } from "../../data/write/latex.ts";
import { channelsOf } from "../chart/colours.ts";
import type { Point } from "../chart/lines.ts";
import { toLinear } from "../chart/scale.ts";
import { layOutSheet } from "./layout.ts";
import { resampled } from "./matrices.ts";
import { TICK, TICK_GAP } from "./plot.ts";
import { SHAPES, SYMBOL_STROKE } from "./shapes.ts";
import {
  type AxesMark,
  GRID_COLOUR,
  HAIRLINE,
  type Mark,
  type PaperOptions,
  type PaperPanel,
  type PathMark,
  type RasterMark,
  rounded,
  type TextMark,
  type TickedScale,
} from "./sheet.ts";
import { ASCENT, splitVariables } from "./text.ts";

/** TeX holds an image as a token for each hexadecimal digit. */
const RASTER_SIDE = 160;

/** Widths in Computer Modern at 8 pt, rounded up by class. Journals' other fonts are narrower. */
const WIDTHS: [RegExp, number][] = [
  [/[ il.,:;!'|[\]]/, 0.34],
  [/[fjrstI()⁰¹²³⁴-⁹₀-₉ₖᵏ]/, 0.44],
  [/[mMW%@∞→←—…]/, 1.05],
  [/[a-vx-z\d*/_{}\\-]|[α-ω]/, 0.57],
  [/[ -ɏ‐-⋿]|[Α-Ω]/, 0.83],
];
/** Of a character that is written as its code. */
const CODE_WIDTH = 5;

/** `typeSize` rounds up by about this much. */
const ROUNDING = 1.07;

const measure = (text: string) =>
  [...text].reduce(
    (sum, character) => sum + (WIDTHS.find(([set]) => set.test(character))?.[1] ?? CODE_WIDTH),
    0,
  );

/** Computer Modern comes in these sizes only. */
const typeSize = (size: number) => [8, 9, 10, 12, 14.4, 17.28].find((each) => each > size - 0.2) ?? 20.74;

const bp = (length: number) => `${rounded(length)}bp`;
const onSheet = ([x, y]: Point) => `(${bp(x)},${bp(-y)})`;
const colourName = (colour: string) => `tnl${colour.slice(1)}`;
const fontOf = (size: number) => `font=\\fontsize{${typeSize(size)}}{${typeSize(size)}}\\selectfont`;
const inLines = (words: readonly string[], between: string) =>
  words.map((word, i) => (i % 6 === 5 ? `${word}\n   ` : word)).join(between);

function styleOf(mark: PathMark): string {
  const common = `color=${colourName(mark.colour)}${(mark.opacity ?? 1) < 1 ? `, opacity=${mark.opacity}` : ""}`;
  if (mark.kind === "area") return `${common}, fill, draw=none`;
  if (mark.kind === "symbols") {
    const { pgf, isFilled } = SHAPES[mark.shape];
    const radius = mark.radius * (/^(x|tri|dia)/.test(pgf) ? 1.25 : pgf.startsWith("square") ? 0.85 : 1);
    return `${common}, only marks, mark=${pgf}, mark size=${bp(radius)}, line width=${bp(isFilled ? 0 : SYMBOL_STROKE * mark.radius)}`;
  }
  const pattern = mark.dash?.map((length, i) => `${i % 2 ? "off" : "on"} ${bp(length)}`).join(" ");
  return `${common}, line width=${bp(mark.width)}${pattern ? `, dash pattern=${pattern}` : ""}`;
}

function pathCode(mark: PathMark): string {
  const points = mark.points.map(onSheet);
  if (mark.kind === "symbols") return `\\draw[${styleOf(mark)}] plot coordinates {${points.join(" ")}};`;
  if (mark.kind === "line") return `\\draw[${styleOf(mark)}] ${inLines(points, " -- ")};`;
  return `\\path[${styleOf(mark)}] ${inLines(points, " -- ")} -- cycle;`;
}

function textCode({ text, at, size, anchor, colour, isTurned, hasVariables }: TextMark): string {
  const words = (hasVariables ? splitVariables(text) : [text])
    .map((part, i) => (i % 2 ? `$${part}$` : latexText(part)))
    .join("")
    // A variable's subscript or star joins its formula.
    .replace(/(\$[A-Za-z])\$\$(?=[_^])/g, "$1")
    .replace(/(\$[A-Za-z])\$\{\}\*/g, "$1^*$$");
  const side = ["base west", "base", "base east"][2 * anchor];
  const options = `inner sep=0, anchor=${side}, text=${colourName(colour)}, ${fontOf(size)}${isTurned ? ", rotate=90" : ""}`;
  return `\\node[${options}] at ${onSheet(at)} {${words}};`;
}

const pdfLiteral = (operators: string) => `\\csname pgfsys@invoke\\endcsname{q ${operators} Q}`;

const isCell = (mark: Mark) => mark.kind === "area" && mark.name === undefined;

/** Cells can be thousands. As PDF's own rectangles they take a tenth of the memory of TikZ's. */
function cellCode({ points, colour }: PathMark): string {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => -y)];
  const [left, bottom] = [Math.min(...xs), Math.min(...ys)];
  const rectangle = [left, bottom, Math.max(...xs) - left, Math.max(...ys) - bottom].map(rounded);
  return `${channelsOf(colour)
    .map((level) => rounded(level / 255))
    .join(" ")} rg ${rectangle.join(" ")} re f`;
}

/** As an inline image of the PDF, so that the document needs no second file. */
function rasterCode(mark: RasterMark): string {
  const { width, height, bytes } = resampled(mark, RASTER_SIDE);
  const digits = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const { box } = mark;
  const matrix = [box.width, 0, 0, box.height, box.left, -box.top - box.height].map(rounded).join(" ");
  const image = `BI /W ${width} /H ${height} /CS /RGB /BPC 8 /F /AHx ID\n${digits.replace(/.{960}/g, "$&\n")}> EI`;
  return pdfLiteral(`${matrix} cm ${image}`);
}

/** pgfplots reckons to about five digits, so a narrower or a vast axis runs from 0 to 1 under its true labels. */
function axisCode(side: "x" | "y", { scale, ticks }: TickedScale) {
  const { axis, low, high } = scale;
  const [from, to] = [toLinear(axis, low), toLinear(axis, high)];
  const extent = Math.max(Math.abs(from), Math.abs(to));
  const isInData = to - from > 0.02 * Math.max(extent, axis.log ? 1 : 0) && extent < 1e30 && extent > 1e-30;
  const at = (share: number) => {
    const value = isInData ? scale.valueAt(share) : share;
    const isZero = !(isInData && axis.log) && Math.abs(value) < 1e-7 * (isInData ? extent : 1);
    return isZero ? "0" : String(Number(value.toPrecision(6)));
  };
  const isReversed = isInData && axis.reversed;
  const places = ticks.map(({ value }) => at(scale.shareOf(value)));
  const options = [
    `${side}mode=${isInData && axis.log ? "log" : "normal"}${isReversed ? `, ${side} dir=reverse` : ""}`,
    `${side}min=${at(isReversed ? 1 : 0)}, ${side}max=${at(isReversed ? 0 : 1)}`,
    `${side}tick=${ticks.length > 0 ? `{${places}}` : "\\empty"}`,
    `${side}ticklabels={${ticks.map(({ text }) => `{${latexText(text)}}`)}}`,
  ];
  return { at, options: options.join(", ") };
}

function axesCode({ box, x, y, size, grid, data }: AxesMark): string {
  const [across, up] = [axisCode("x", x), axisCode("y", y)];
  const inData = ([left, top]: Point) =>
    `(${across.at((left - box.left) / box.width)},${up.at(1 - (top - box.top) / box.height)})`;
  const hairline = `line width=${bp(HAIRLINE * size)}`;
  const options = [
    `at={${onSheet([box.left, box.top])}}, anchor=north west, scale only axis, width=${bp(box.width)}, height=${bp(box.height)}`,
    across.options,
    up.options,
    `scaled ticks=false, tick align=outside, tick pos=left, major tick length=${bp(TICK * size)}, clip=false`,
    `tick label style={${fontOf(size)}, inner sep=${bp((TICK_GAP - TICK) * size)}}`,
    `xticklabel style={text height=${bp((ASCENT - 0.1) * size)}}`,
    `axis line style={${hairline}}, tick style={black, ${hairline}}`,
    grid.length > 0 ? `grid=major, grid style={${colourName(GRID_COLOUR)}, ${hairline}}` : "axis on top",
  ];
  const cells = data.filter(isCell).map(cellCode);
  const plots = data
    .filter((mark) => !isCell(mark))
    .map(
      (mark) =>
        `${latexComment(mark.name ?? "")}\\addplot[${styleOf(mark)}] coordinates {\n    ${inLines(mark.points.map(inData), " ")}}${mark.kind === "area" ? " -- cycle" : ""};`,
    );
  // Without a plot, pgfplots would put a range of its own in place of ours.
  const corner = `\\addplot[draw=none] coordinates {${inData([box.left, box.top])}};`;
  return [
    ...(cells.length > 0 ? [pdfLiteral(cells.join("\n"))] : []),
    `\\begin{axis}[\n  ${options.join(",\n  ")}]`,
    ...(plots.length > 0 ? plots : [corner]),
    "\\end{axis}",
  ].join("\n");
}

function markCode(mark: Mark): string {
  if (mark.kind === "axes") return axesCode(mark);
  if (mark.kind === "text") return textCode(mark);
  return mark.kind === "raster" ? rasterCode(mark) : pathCode(mark);
}

/** It compiles alone, and a paper can \input it. `remarks` head it as comments. */
export function pgfplotsOf(
  panels: readonly PaperPanel[],
  options: PaperOptions,
  remarks: readonly string[] = [],
): string {
  const { marks, width, height, link } = layOutSheet(panels, options, (text) => ROUNDING * measure(text));
  const colours = marks
    .flatMap((mark): readonly Mark[] =>
      mark.kind === "axes" ? mark.data.filter((each) => !isCell(each)) : [mark],
    )
    .flatMap((mark) => ("colour" in mark ? mark.colour : []));
  return [
    `${[...remarks, ...(link ? ["Recompute it at", link] : [])].map(latexComment).join("")}% Compile it alone, or load pgfplots in your paper and \\input it.`,
    "\\ifdefined\\pgfplotsset\\def\\tnlEnd{}\\else",
    "  \\documentclass{article}",
    `  \\usepackage[papersize={${bp(width)},${bp(height + 0.1)}},margin=0pt]{geometry}`,
    "  \\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}",
    "  \\usepackage{pgfplots}\\pgfplotsset{compat=1.16}",
    "  \\begin{document}\\pagestyle{empty}\\noindent\\def\\tnlEnd{\\end{document}}%",
    "\\fi",
    "\\begin{tikzpicture}[line join=round]",
    "\\pgfplotsset{compat=1.16}",
    ...[...new Set([GRID_COLOUR, ...colours])].map(
      (colour) => `\\definecolor{${colourName(colour)}}{HTML}{${colour.slice(1).toUpperCase()}}`,
    ),
    ...marks.map(markCode),
    "\\pgfresetboundingbox",
    `\\useasboundingbox (0,0) rectangle ${onSheet([width, height])};`,
    "\\end{tikzpicture}%",
    "\\tnlEnd\n",
  ].join("\n");
}
