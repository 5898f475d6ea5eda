import type { CSSProperties } from "react";
import { memo } from "react";
import { useStore } from "zustand";
import { headOf } from "../../plots/race/results.ts";
import { useAccess } from "../kit/access.ts";
import { Button, IconButton } from "../kit/Button.tsx";
import type { Lab } from "../race/lab.ts";
import type { Speed } from "../race/state.ts";
import { useLabState } from "../race/useLabState.ts";
import "./lab.css";

const SPEEDS: Speed[] = [1, 5, 15, "normal", Number.POSITIVE_INFINITY];

function speedLabel(speed: Speed): string {
  if (speed === "normal") return "Normal speed";
  return Number.isFinite(speed) ? `${speed} a second` : "Full speed";
}

function Scrubber({ lab }: { lab: Lab }) {
  const head = useStore(lab.store, ({ solverRuns }) => headOf(solverRuns));
  const k = useStore(lab.store, ({ cursor }) => cursor) ?? head;
  return (
    <div className="lab-scrubber">
      <i title="The iteration. Drag back to see an earlier one.">k</i>
      <input
        className="range"
        style={{ "--filled": `calc(0.45rem + ${k / Math.max(1, head)} * (100% - 0.9rem))` } as CSSProperties}
        type="range"
        aria-label="Iteration"
        min={0}
        max={Math.max(1, head)}
        value={k}
        onChange={({ target }) => lab.seek(target.valueAsNumber)}
      />
      <span className="numeric" aria-hidden="true">
        {k}
      </span>
    </div>
  );
}

export function PinButton({ lab, className }: { lab: Lab; className?: string }) {
  const { pinned } = useLabState(lab, "pinned");
  const { hidden, locked } = useAccess("transport");
  if (hidden) return null;
  return (
    <Button
      icon="pin"
      variant="quiet"
      className={className}
      disabled={locked}
      title="Keep these curves on the plots, to compare them with the next run"
      onClick={() => lab.togglePin()}
    >
      {pinned ? "Unpin" : "Pin run"}
    </Button>
  );
}

/** Play, pause, step, reset, speed and the scrubber. */
export const Transport = memo(function Transport({ lab, pins = true }: { lab: Lab; pins?: boolean }) {
  const { playing, speed } = useLabState(lab, "playing", "speed");
  const { hidden, locked } = useAccess("transport");
  if (hidden) return null;
  return (
    <fieldset className="lab-transport" aria-label="Playback" disabled={locked}>
      <span className="lab-buttons">
        <IconButton
          icon={playing ? "pause" : "play"}
          label={playing ? "Pause" : "Play"}
          variant="primary"
          onClick={() => lab.toggle()}
        />
        <IconButton icon="step" label="Step" onClick={() => lab.step()} />
        <IconButton icon="reset" label="Reset" onClick={() => lab.reset()} />
      </span>
      <Scrubber lab={lab} />
      <select
        className="input"
        aria-label="Speed"
        value={SPEEDS.indexOf(speed)}
        onChange={({ target }) => lab.setSpeed(SPEEDS[Number(target.value)])}
      >
        {SPEEDS.map((each, i) => (
          <option key={each} value={i}>
            {speedLabel(each)}
          </option>
        ))}
      </select>
      {pins && <PinButton lab={lab} />}
    </fieldset>
  );
});
