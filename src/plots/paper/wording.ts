// The texts of a figure that its author may reword.
import type { PaperPanel } from "./sheet.ts";

function withTexts(panel: PaperPanel, change: (text: string) => string, hasTitle: boolean): PaperPanel {
  const labelled = <Part extends { label?: string }>(part: Part): Part =>
    part.label ? { ...part, label: change(part.label) } : part;
  const title = hasTitle ? change(panel.title) : panel.title;
  if (panel.kind === "table") return { ...panel, title, columns: panel.columns.map(change) };
  if (panel.kind === "matrices") return { ...panel, title, maps: panel.maps.map(labelled) };
  const series = panel.series.map((each) => {
    const name = each.inLegend === false ? each.name : change(each.name);
    const inLegend = each.inLegend !== false && name.trim() !== "";
    return { ...each, name, inLegend, lineLabel: each.lineLabel && change(each.lineLabel) };
  });
  const cells = panel.cells && { ...panel.cells, scale: labelled(panel.cells.scale) };
  const [x, y] = [panel.x, panel.y].map(labelled);
  return {
    ...panel,
    title,
    top: panel.top && labelled(panel.top),
    series,
    x,
    y,
    cells,
    rules: panel.rules?.map(labelled),
  };
}

/** Each once. Panels have titles only where there are several. */
export function labelsIn(panels: readonly PaperPanel[]): string[] {
  const found = new Set<string>();
  const note = (text: string) => {
    found.add(text);
    return text;
  };
  for (const panel of panels) withTexts(panel, note, panels.length > 1);
  return [...found].filter(Boolean);
}

export const reworded = (panels: readonly PaperPanel[], labels?: ReadonlyMap<string, string>): PaperPanel[] =>
  panels.map((panel) => withTexts(panel, (text) => labels?.get(text) ?? text, panels.length > 1));
