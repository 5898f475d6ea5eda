import { type ReactNode, useMemo } from "react";
import type { Experiment } from "../../../experiment/schema.ts";
import { type Readings, useReport } from "../../document/progress.ts";
import { useHasKeys } from "../../document/useHasKeys.ts";
import { useAccess } from "../../kit/access.ts";
import { IconButton } from "../../kit/Button.tsx";
import { Icon } from "../../kit/Icon.tsx";
import { JobStatus } from "../../kit/JobStatus.tsx";
import { Slider } from "../../kit/Slider.tsx";
import { useShortcuts } from "../../kit/shortcuts.ts";
import type { Job } from "../../kit/useJob.ts";
import { experimentLink } from "../../link/links.ts";
import type { Playback } from "./usePlayback.ts";
import "../../document/figure.css";

interface PlayerProps {
  readonly playback: Playback;
  /** What the scrubber counts. */
  readonly counts?: string;
}

function Player({ playback, counts = "Iteration k", hasKeys }: PlayerProps & { hasKeys: boolean }) {
  const { hidden, locked } = useAccess("transport", "Playback");
  const { playing, toggle, step, reset } = playback;
  const actions = [
    { key: " ", label: playing ? "Pause" : "Play", icon: playing ? "pause" : "play", run: toggle },
    { key: "s", label: "Step", icon: "step", run: step },
    { key: "r", label: "Reset", icon: "reset", run: reset },
  ] as const;
  useShortcuts(hasKeys && !locked ? actions : []);
  if (hidden) return null;
  return (
    <fieldset className="lesson-player" aria-label="Playback" disabled={locked}>
      {actions.map(({ key, label, icon, run }) => (
        <IconButton
          key={key}
          {...{ icon, label }}
          variant={key === " " ? "primary" : "quiet"}
          onClick={run}
        />
      ))}
      <Slider
        label={counts}
        integer
        min={0}
        max={playback.last}
        value={playback.index}
        onChange={playback.seek}
      />
    </fieldset>
  );
}

function OpenLink({ words, experiment }: { words: string; experiment: Experiment }) {
  // Writing a link parses its experiment, which is too slow for every frame of a playback.
  const text = JSON.stringify(experiment);
  const href = useMemo(() => experimentLink(JSON.parse(text)), [text]);
  return (
    <a href={href}>
      {words}
      <Icon name="right" />
    </a>
  );
}

interface FigureProps extends Partial<PlayerProps> {
  readonly controls?: ReactNode;
  /** The experiments that open in another view, by the words of each link. */
  readonly links?: Readonly<Record<string, Experiment>>;
  /** What computes the panels. */
  readonly job?: Job;
  /** Stands in place of the job's own. */
  readonly status?: ReactNode;
  /** What a vote on it depends on. */
  readonly setting?: number | string;
  /** What the formulas of a document may read. */
  readonly readings?: Readings;
  /** It has shown what settles a vote. Unless given: its playback has ended, or else its job. */
  readonly hasEnded?: boolean;
  readonly className?: string;
  readonly children: ReactNode;
}

/** Panels that belong together, wider than the prose, between their controls and their links. */
export function Figure({
  playback,
  counts,
  controls,
  links = {},
  job,
  status,
  setting,
  readings = {},
  hasEnded = playback?.hasEnded ?? job?.status !== "running",
  className = "",
  children,
}: FigureProps) {
  useReport(hasEnded, { setting, readings });
  const [element, hasKeys] = useHasKeys(playback !== undefined);
  return (
    <div className={`lesson-figure ${className}`} ref={element}>
      {(playback || controls) && (
        <div className="lesson-controls">
          {playback && <Player {...{ playback, counts, hasKeys }} />}
          {controls}
        </div>
      )}
      <div className="lesson-panels">{children}</div>
      <div className="lesson-links">
        <div className="lesson-status">{status ?? (job && <JobStatus job={job} label="Solving" />)}</div>
        {Object.entries(links).map(([words, experiment]) => (
          <OpenLink key={words} {...{ words, experiment }} />
        ))}
      </div>
    </div>
  );
}
