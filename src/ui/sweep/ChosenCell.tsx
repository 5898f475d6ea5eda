import type { Cell } from "../../experiment/sweep.ts";
import { legendOf } from "../../plots/legend.ts";
import {
  axesOf,
  cellIndex,
  fieldLabel,
  type Place,
  runsAt,
  seedCount,
  valueText,
} from "../../plots/sweep-grid.ts";
import { type Measure, runRead, summarise } from "../../plots/sweep-measures.ts";
import { useLinkOptions } from "../address/route.ts";
import { formatNumber } from "../kit/format.ts";
import { Select } from "../kit/Select.tsx";
import { experimentLink } from "../link/links.ts";
import { setPlace } from "../sweep-results/choices.ts";
import type { LiveSweep } from "../sweep-results/useSweep.ts";

interface Props {
  readonly sweep: LiveSweep;
  readonly measure: Measure;
  readonly place: Place;
}

/** The cell that was clicked, or chosen here by keyboard: what it gave, and the way to its own run. */
export function ChosenCell({ sweep, measure, place }: Props) {
  const { experiment, cells, outcomes } = sweep;
  if (useLinkOptions().embed) return null;
  const first = cellIndex(experiment, place);
  const finished = cells.slice(first, first + seedCount(experiment)).filter(({ index }) => outcomes[index]);
  const linkTo = (cell: Cell) => experimentLink({ ...cell.experiment, note: undefined });
  const hasSeeds = seedCount(experiment) > 1;
  const readings = legendOf(experiment.solvers).map(({ label }, solver) => {
    const runs = runsAt(sweep, place, solver);
    const { value, remark } = summarise(runs, measure);
    const parts = [Number.isFinite(value) && formatNumber(value), remark].filter(Boolean);
    if (parts.length === 0) return { label };
    const read = runRead(runs, measure);
    const own = measure.value(runs[read]) ?? value;
    const aside = Number.isFinite(value) && own !== value ? ` (${formatNumber(own)})` : "";
    const link = hasSeeds && (
      <a href={linkTo(finished[read])} title={`Open the run nearest to ${label}’s reading`}>
        open seed {finished[read].seed}
        {aside}
      </a>
    );
    return { label, text: `${label}: ${parts.join(", ")}`, link };
  });
  const wholeCell = !hasSeeds && (
    <a href={linkTo(cells[first])}>
      {experiment.path ? "Open this cell’s path" : "Open this cell in the Lab"}
    </a>
  );
  return (
    <section className="sweep-cell" aria-label="The chosen cell">
      {axesOf(experiment).map(({ field, values }, axis) => (
        <Select
          key={field}
          label={`${axis === 0 ? "At" : "and"} ${fieldLabel(experiment, field)}`}
          value={place[axis]}
          options={values.map((value, at) => ({ value: at, label: valueText(value) }))}
          onChange={(at) => setPlace(place.with(axis, at))}
        />
      ))}
      {readings.map(({ label, text, link }, solver) => (
        <span key={label} className="sweep-reading numeric">
          {text} {link || (solver === readings.length - 1 && wholeCell)}
        </span>
      ))}
    </section>
  );
}
