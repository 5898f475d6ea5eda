// All of a class's curves for one question, on one plot.
import type { Panel, Plot, Series } from "../../../plots/panel.ts";

const MOST_IN_LEGEND = 10;
const MOST_NAMED = 2;

/** Equal for curves that only rounding tells apart. */
function shapeOf({ name, x, y }: Series): string {
  const floor = 1e-6 * Math.abs(y[0]);
  const points = y.flatMap((value, i) => (Math.abs(value) > floor ? [x[i], value.toPrecision(3)] : []));
  return JSON.stringify([name, points]);
}

function namesOf(students: readonly string[]): string {
  const rest = students.length - MOST_NAMED;
  return rest > 1 ? `${students.slice(0, MOST_NAMED).join(", ")} and ${rest} more` : students.join(", ");
}

/** A plot for each pair of axes that leads a run. Students who have the same curve share a line. */
export function classPlots(runs: readonly { student: string; panels: readonly Panel[] }[]): Plot[] {
  const plots = new Map<
    string,
    { plot: Plot; curves: Map<string, { series: Series; students: string[] }> }
  >();
  for (const { student, panels } of runs) {
    const plot = panels.find((panel): panel is Plot => panel.kind === "plot" && !panel.cells);
    if (!plot) continue;
    const axes = JSON.stringify([plot.x.label, plot.y.label]);
    const group = plots.get(axes) ?? { plot, curves: new Map() };
    plots.set(axes, group);
    for (const series of plot.series.filter(
      ({ guide, isMarking, y }) => !guide && !isMarking && y.length > 0,
    )) {
      const curve = group.curves.get(shapeOf(series)) ?? { series, students: [] };
      group.curves.set(shapeOf(series), curve);
      curve.students.push(student);
    }
  }
  return [...plots.values()].map(({ plot: { x, y }, curves }) => {
    const sorted = [...curves.values()].sort((a, b) => b.students.length - a.students.length);
    const isOnly = ({ name }: Series) => sorted.filter(({ series }) => series.name === name).length === 1;
    const varied = sorted.filter(({ series }) => !isOnly(series));
    const series = sorted.map((curve, place): Series => {
      const { series: own, students } = curve;
      if (isOnly(own)) return own;
      const shade = varied.indexOf(curve) / (Math.min(varied.length, MOST_IN_LEGEND) - 1);
      const name = `${own.name}: ${namesOf([...new Set(students)])}`;
      return place < MOST_IN_LEGEND
        ? { ...own, name, shade }
        : { ...own, name, faint: true, inLegend: false };
    });
    // A method that diverges leaves through the top, and does not flatten the others.
    const [starts, all] = [
      series.map((line) => line.y[0]),
      series.flatMap((line) => line.y.filter((value) => value > 0)),
    ];
    const [top, least, most] = [
      100 * Math.max(...starts),
      all.reduce((a, b) => Math.min(a, b), Infinity),
      all.reduce((a, b) => Math.max(a, b), 0),
    ];
    return {
      kind: "plot",
      title: "The curves of the class, as the lab computes them",
      x: { ...x, range: undefined },
      y: { ...y, range: y.log && most > top ? [least, top] : undefined },
      series,
      note: "Students with the same curve share a line. Point at a line to read whose it is.",
    };
  });
}
