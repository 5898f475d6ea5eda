import { spanOf } from "../../../plots/chart/cells.ts";
import { toLinear } from "../../../plots/chart/scale.ts";
import { zoomed } from "../../../plots/chart/zoom.ts";
import type { Cells, Plot } from "../../../plots/panel.ts";
import { PALETTES } from "../../theme/colours.ts";
import { formatNumber } from "../format.ts";
import { escapeText, figureOf, legendText } from "./figure.ts";
import { loadPlotly } from "./plotly.ts";

const LOOK = { width: 680, height: 420, fontSize: 15, lineWidth: 2, palette: PALETTES.light };
const TITLE_HEIGHT = 36;

function colourBarOf(cells: Cells) {
  const ends = spanOf(cells) ?? [];
  const tickvals = ends.map((end) => toLinear(cells.scale, end));
  const ticktext = ends.map((end) => formatNumber(end, 3));
  return {
    showscale: true,
    colorbar: { tickvals, ticktext, thickness: 14, len: 0.65, y: 0, yanchor: "bottom" },
  };
}

/** For print: on white whatever the theme, with the title above and the legend beside it. */
export async function imageOf(plot: Plot, format: "svg" | "png"): Promise<Blob> {
  const { data, layout, geometry } = figureOf(zoomed(plot), LOOK);
  const names = plot.series.filter(({ inLegend }) => inLegend !== false).map(legendText);
  const textWidth =
    names.length > 0 ? 70 + 0.56 * LOOK.fontSize * Math.max(...names.map(({ length }) => length)) : 0;
  const legendWidth = Math.max(textWidth, plot.cells ? 110 : 0);
  if (plot.cells) Object.assign(data[data.length - 1], colourBarOf(plot.cells));
  const width = Math.round(LOOK.width + legendWidth);
  const height = TITLE_HEIGHT + Math.max(LOOK.height, 24 * names.length + 70);
  const { l, r = 0, t = 0, b } = layout.margin ?? {};
  const font = { color: LOOK.palette.ink };
  const printed = {
    ...layout,
    width,
    height,
    paper_bgcolor: "#fff",
    margin: { l, b, r: r + legendWidth, t: t + TITLE_HEIGHT },
    title: {
      text: escapeText(plot.title),
      x: geometry.box.left / width,
      xanchor: "left",
      font: { ...font, size: 18 },
    },
    showlegend: names.length > 0,
    legend: { font },
  } as const;
  const { toImage } = await loadPlotly();
  const url = await toImage(
    { data, layout: printed },
    { format, width, height, scale: format === "png" ? 2.5 : 1 },
  );
  return (await fetch(url)).blob();
}
