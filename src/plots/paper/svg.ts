// Letters are outlines, so no font need be installed. The same words lie unseen over them, to be found and copied.
import { strFromU8 } from "fflate";
import { rasterPng } from "./png.ts";
import { outlineOf } from "./shapes.ts";
import { type PathMark, plainMarks, type RasterMark, rounded, type Sheet, type TextMark } from "./sheet.ts";
import { FONT, featuresOf, typeset } from "./typeface.ts";

/** XML cannot hold control characters or half of a surrogate pair, even escaped. */
const escapeXml = (text: string) =>
  text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

function pathElement(mark: PathMark): string {
  const { path, width, dash } = outlineOf(mark);
  const paint = width
    ? `fill="none" stroke="${mark.colour}" stroke-width="${rounded(width)}"`
    : `fill="${mark.colour}"`;
  const dashes = dash?.length ? ` stroke-dasharray="${dash.map(rounded).join(" ")}"` : "";
  const opacity = (mark.opacity ?? 1) < 1 ? ` ${width ? "stroke" : "fill"}-opacity="${mark.opacity}"` : "";
  const name = mark.name ? ` data-series="${escapeXml(mark.name)}"` : "";
  return `<path${name} ${paint}${dashes}${opacity} d="${path}"/>`;
}

function imageElement(mark: RasterMark): string {
  const [x, y, width, height] = [mark.box.left, mark.box.top, mark.box.width, mark.box.height].map(rounded);
  const source = `data:image/png;base64,${btoa(strFromU8(rasterPng(mark), true))}`;
  return `<image x="${x}" y="${y}" width="${width}" height="${height}" preserveAspectRatio="none" xlink:href="${source}"/>`;
}

/** Adds the outlines that it uses to `glyphs`. */
function textElement(
  { text, at, size, anchor, colour, isTurned, hasVariables }: TextMark,
  glyphs: Map<number, string>,
): string {
  const { stretches, width } = typeset(text, hasVariables);
  const letters = stretches.map((stretch) => {
    const [x, y] = [(stretch.start - anchor * width) * size, -stretch.rise * size].map(rounded);
    if (stretch.isMissing)
      return `<text x="${x}" y="${y}" aria-hidden="true">${escapeXml(stretch.text)}</text>`;
    const run = FONT.layout(stretch.text, featuresOf());
    let pen = 0;
    const uses = run.glyphs.map(({ id, path }, i) => {
      const { xAdvance, xOffset, yOffset } = run.positions[i];
      const place = `x="${pen + xOffset}"${yOffset ? ` y="${yOffset}"` : ""}`;
      pen += xAdvance;
      if (!glyphs.has(id)) glyphs.set(id, path.toSVG());
      return `<use xlink:href="#glyph${id}" ${place}/>`;
    });
    const scale = ((stretch.scale * size) / FONT.unitsPerEm).toPrecision(5);
    const lean = Number((stretch.slant * Number(scale)).toPrecision(3));
    return `<g transform="matrix(${scale} 0 ${lean} -${scale} ${x} ${y})">${uses.join("")}</g>`;
  });
  const words = `<text x="${rounded(-anchor * width * size)}" textLength="${rounded(width * size)}" fill-opacity="0">${escapeXml(text)}</text>`;
  const transform = `translate(${at.map(rounded).join(" ")})${isTurned ? " rotate(-90)" : ""}`;
  return `<g class="label" transform="${transform}" fill="${colour}" font-size="${rounded(size)}">${letters.join("")}${words}</g>`;
}

export function svgOf(sheet: Sheet): string {
  const { width, height, title, link } = sheet;
  const glyphs = new Map<number, string>();
  const elements = plainMarks(sheet).map((mark) => {
    if (mark.kind === "text") return textElement(mark, glyphs);
    return mark.kind === "raster" ? imageElement(mark) : pathElement(mark);
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}" stroke-linejoin="round" font-family="sans-serif">`,
    `<title>${escapeXml(title)}</title>`,
    ...(link
      ? [
          `<metadata><source xmlns="http://purl.org/dc/elements/1.1/"><![CDATA[${link.replace(/[>\p{Cc}]/gu, encodeURIComponent)}]]></source></metadata>`,
        ]
      : []),
    `<defs>${[...glyphs].map(([id, path]) => `<path id="glyph${id}" d="${path}"/>`).join("")}</defs>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...elements,
    "</svg>\n",
  ].join("\n");
}
