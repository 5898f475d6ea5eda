import { useMemo, useState } from "react";
import { roughDuration } from "../../figures/numbers.ts";
import { choiceOf, DEFAULT_SETTINGS, MAX_SEED, MAX_SEEDS } from "../../figures/settings.ts";
import { fullWait } from "../../figures/wait.ts";
import { figureWorkers, readersSlowness } from "../../rpc/figure.ts";
import { useAccess } from "../kit/access.ts";
import { Button, IconButton } from "../kit/Button.tsx";
import { NumberField } from "../kit/NumberField.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { Select } from "../kit/Select.tsx";
import { useJob } from "../kit/useJob.ts";
import { Status } from "./Notices.tsx";
import { OpenElsewhere } from "./OpenElsewhere.tsx";
import { typeset } from "./prose.ts";
import type { LiveFigure } from "./useFigure.ts";

function Choices({ figure: { omitted }, settings, change }: LiveFigure) {
  if (!omitted) return null;
  return (
    <div className="row figures-choices">
      <p className="muted">
        The paper gives no value for {omitted.length > 1 ? "these" : "this"}, so every choice is tried.
      </p>
      {omitted.map((one) => (
        <Select
          key={one.name}
          label={typeset(one.label)}
          name={`set.${one.name}`}
          explain={{ text: typeset(one.description) }}
          value={choiceOf(one, settings).id}
          options={one.choices.map(({ id, label }) => ({
            value: id,
            label: id === one.stated ? `${label}, as in the paper` : label,
          }))}
          onChange={(id) => change({ choices: { ...settings.choices, [one.name]: id } })}
        />
      ))}
    </div>
  );
}

function Seeds({ settings, study, change }: LiveFigure) {
  const seedAccess = useAccess("seed", "Seed");
  return (
    <>
      <div className="row">
        <NumberField
          label="Seed"
          name="seed"
          integer
          min={0}
          max={MAX_SEED}
          value={settings.seed}
          onChange={(seed) => change({ seed })}
        />
        {!seedAccess.hidden && (
          <IconButton
            icon="dice"
            label="Another seed"
            disabled={seedAccess.locked}
            onClick={() => change({ seed: (settings.seed + 1) % MAX_SEED })}
          />
        )}
      </div>
      <NumberField
        label="Seeds to judge on"
        name="seeds"
        integer
        min={1}
        max={MAX_SEEDS}
        value={study.seeds.length}
        onChange={(seeds) => change({ seeds })}
      />
    </>
  );
}

/** One row, with the run's status in it. The seeds and choices open from it, and are open where a link sets them. */
export function Controls(live: LiveFigure) {
  const { figure, settings, change } = live;
  const [isOpen, setOpen] = useState(
    settings.seed !== DEFAULT_SETTINGS.seed ||
      settings.seeds !== undefined ||
      Object.keys(settings.choices).length > 0,
  );
  const folded = figure.omitted ? (figure.seeds ? "Seeds and choices" : "Choices") : figure.seeds && "Seeds";
  const { result: slowness } = useJob(figure.reduced && "slowness", readersSlowness);
  const seconds = useMemo(() => fullWait(figure, settings, figureWorkers()), [figure, settings]);
  const wait = slowness ? `, ${roughDuration(slowness * seconds)} here` : "";
  return (
    <>
      <div className="row figures-bar">
        {figure.reduced && (
          <Segmented
            label="Size"
            name="size"
            hideLabel
            value={settings.full ? "full" : "quick"}
            options={[
              { value: "quick", label: "Quick" },
              { value: "full", label: `Full size${wait}` },
            ]}
            onChange={(size) => change({ full: size === "full" })}
          />
        )}
        {folded && (
          <Button
            variant="quiet"
            icon={isOpen ? "down" : "right"}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            {folded}
          </Button>
        )}
        <Status {...live} />
        <div className="row figures-actions">
          <OpenElsewhere {...live} />
        </div>
      </div>
      <div className="row figures-settings" hidden={!isOpen}>
        {figure.seeds && <Seeds {...live} />}
        <Choices {...live} />
      </div>
    </>
  );
}
