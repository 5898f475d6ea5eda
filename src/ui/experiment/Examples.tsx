// An example's note speaks of that experiment alone, so a change takes it out of the link. Any other note stays.
import { useState } from "react";
import type { Experiment, ExperimentInput } from "../../experiment/schema.ts";
import { isSame } from "../../experiment/tree.ts";
import type { Preset } from "../../lessons/examples/preset.ts";
import { useAccess } from "../kit/access.ts";
import { Note } from "../kit/Note.tsx";
import { Select } from "../kit/Select.tsx";
import type { LinkedExperiment } from "../link/useLinkedExperiment.ts";
import "./experiment.css";

interface Props {
  readonly linked: LinkedExperiment;
  readonly presets: readonly Preset[];
}

const presetOf = (experiment: ExperimentInput, presets: readonly Preset[]) =>
  presets.find((preset) => isSame({ ...experiment, note: preset.experiment.note }, preset.experiment));

const presetWith = (note: Experiment["note"], presets: readonly Preset[]) =>
  note && presets.find((preset) => isSame(preset.experiment.note, note));

/** Once this differs, the reader has left an example behind. */
const sourceOf = ({ problem: { kind, data } }: Experiment) => [
  kind,
  "file" in data ? data.file : "synthetic" in data,
];

/** The same experiment, whose changes leave an example's note behind. */
export function withoutStaleNotes({ linked, presets }: Props): LinkedExperiment {
  const fresh = (next: ExperimentInput) => {
    const owner = presetWith(next.note, presets);
    return owner && owner !== presetOf(next, presets) ? { ...next, note: undefined } : next;
  };
  return {
    ...linked,
    change: (patch) => linked.change(fresh({ ...linked.experiment, ...patch })),
    open: (next) => linked.open(fresh(next)),
  };
}

/** The experiment's note. That of an example which has been changed stays in sight, marked as the original's. */
export function ExampleNote({ linked: { experiment, isEdit, open }, presets }: Props) {
  const { note } = experiment;
  const controls = [useAccess("example"), useAccess("problem"), useAccess("controls")];
  const [current, owner] = [presetOf(experiment, presets), presetWith(note, presets)];
  const [origin, setOrigin] = useState<Preset>();
  const isRelated = isEdit && origin && isSame(sourceOf(origin.experiment), sourceOf(experiment));
  const latest = current ?? owner ?? (isRelated ? origin : undefined);
  if (latest !== origin) setOrigin(latest);
  if (note && !owner) return <Note note={note} />;
  if (!latest) return null;
  // The mark has its room from the start, so that the first change moves nothing.
  return (
    <div className={current ? "experiment-note" : "experiment-note past"}>
      <Note note={latest.experiment.note}>
        <span className="experiment-past-mark">
          Before your change.{" "}
          {controls.every(({ hidden, locked }) => !hidden && !locked) && (
            <button type="button" onClick={() => open(latest.experiment)}>
              Restore
            </button>
          )}
        </span>
      </Note>
    </div>
  );
}

export function Examples({ linked: { experiment, open }, presets }: Props) {
  const current = presetOf(experiment, presets)?.name;
  const options = presets.map(({ name }) => ({ value: name, label: name }));
  // A link that fixes the problem must not let an example replace it.
  const { hidden, locked } = useAccess("problem");
  if (hidden) return null;
  return (
    <div className="experiment-examples">
      <Select
        label="Example"
        name="example"
        disabled={locked}
        value={current ?? ""}
        options={current ? options : [{ value: "", label: "Your own" }, ...options]}
        onChange={(name) => open(presets.find((preset) => preset.name === name)?.experiment ?? experiment)}
      />
    </div>
  );
}
