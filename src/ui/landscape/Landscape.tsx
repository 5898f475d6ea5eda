import { useMemo, useState } from "react";
import type { Experiment, ExperimentInput } from "../../experiment/schema.ts";
import { isSame } from "../../experiment/tree.ts";
import { type Picture, type Place, shareHeld } from "../../plots/landscape/picture.ts";
import { landscapePlot } from "../../plots/landscape/plot.ts";
import { matrixWith, startingFrom } from "../../plots/landscape/starts.ts";
import { legendOf } from "../../plots/legend.ts";
import type { Table } from "../../plots/panel.ts";
import { methodNamed } from "../../solvers/registry.ts";
import { useDataStamp } from "../data/index.ts";
import { useCodeStamp } from "../editor/index.ts";
import { useAccess } from "../kit/access.ts";
import { Button } from "../kit/Button.tsx";
import { Frame } from "../kit/Frame.tsx";
import { JobStatus } from "../kit/JobStatus.tsx";
import { Legend } from "../kit/Legend.tsx";
import { useInView } from "../kit/useInView.ts";
import { axisNames, Drawing } from "./Drawing.tsx";
import { StartHandle } from "./StartHandle.tsx";
import { Steering } from "./Steering.tsx";
import { type Screen, screenOf } from "./screen.ts";
import { usePicture } from "./usePicture.ts";
import { useSize } from "./useSize.ts";
import "./landscape.css";

const TITLE = "Where the iterates go";

interface Props {
  readonly experiment: Experiment;
  /** The iteration on show. Without it, the whole of each path. */
  readonly cursor?: number;
  onChange(patch: Partial<ExperimentInput>): void;
}

function tableOf({ ground, solvers, trails }: Picture): Table {
  const rows = legendOf(solvers).flatMap(({ label }, i) =>
    trails[i].places.map((place, k) => [label, k, ...place]),
  );
  return { kind: "table", title: TITLE, columns: ["method", "iteration", ...axisNames(ground)], rows };
}

function noteOn({ ground, trails }: Picture): string {
  const [rows, cols] = ground.shape;
  const contours = "Curves are contours of F, and dots are iterates.";
  return ground.entries
    ? `${contours} The picture is exact. X* has rank ${ground.rank}.`
    : `${contours} X has ${rows} × ${cols} entries, so this is a slice: a plane through X*, fitted to the iterates. It holds ${Math.floor(100 * shareHeld(trails) + 1e-6)}% of their motion, by length of path. A dot is an iterate's shadow on the plane, so its F can differ from that of the contour under it. The axes differ in scale.`;
}

/** The contours of F with each solver's path over them. The start, the step and the momentum can be dragged. */
export function Landscape({ experiment, cursor, onChange }: Props) {
  const [viewRef, isInView] = useInView();
  const [sizeRef, size] = useSize();
  const [hidden, setHidden] = useState<string[]>([]);
  const [fitting, setFitting] = useState(0);
  // The view hears of a drag only when it ends, so that its own solvers do not compete with the picture's.
  const [draft, setDraft] = useState<{ of: Experiment; solvers: Experiment["solvers"] }>();
  // A start on a fitted plane is a dense matrix, too long for a link, and so stays in the picture.
  const [trial, setTrial] = useState<{ start: Place; on: unknown[] }>();
  const solvers = draft?.of === experiment ? draft.solvers : experiment.solvers;
  const stamp = useDataStamp(experiment.problem);
  const plane = [
    experiment.problem,
    experiment.lambda,
    stamp,
    fitting,
    solvers.map(({ method, start }) => [method, start]),
  ];
  const tried = trial && isSame(trial.on, plane) ? trial.start : undefined;
  const request = { experiment: { ...experiment, solvers }, stamp, fitting, start: tried };
  const { job, picture, reason, isStale, isCurrent } = usePicture(
    request,
    useCodeStamp(experiment),
    isInView,
  );
  const ground = picture?.ground;
  const screen = useMemo(() => ground && size && screenOf(ground, size), [ground, size]);
  const startAccess = useAccess("start", "Start");

  const move = (next: Experiment["solvers"]) => setDraft({ of: experiment, solvers: next });
  const commit = (next = solvers) =>
    isSame(next, experiment.solvers) ? setDraft(undefined) : onChange({ solvers: next });
  const moveStart = (start: Place) =>
    ground?.entries
      ? move(startingFrom(solvers, matrixWith(ground.shape, ground.entries, start)))
      : setTrial({ start, on: plane });
  const movable = solvers.findIndex(({ method }) => !methodNamed(method).startsAtZero);
  const own = solvers[movable]?.start;
  const given =
    ground?.entries && own && "matrix" in own
      ? ground.entries.map(([i, j]) => own.matrix[i]?.[j] ?? 0)
      : undefined;
  const start = tried ?? (given ? ([given[0], given[1]] as const) : picture?.trails[movable]?.places[0]);
  const canDrag = ground?.takesStart && !isStale && !startAccess.hidden && !startAccess.locked;

  const paper = (shown: Picture, { scales }: Screen) => {
    const names = axisNames(shown.ground);
    const axes = scales.map(({ low, high }, i) => ({ label: names[i], range: [low, high] as const }));
    return { ...landscapePlot(shown, axes, hidden), title: TITLE, note: noteOn(shown) };
  };
  const toggle = (name: string) =>
    setHidden(hidden.includes(name) ? hidden.filter((each) => each !== name) : [...hidden, name]);
  return (
    <Frame
      id="landscape"
      title={TITLE}
      wide
      note={picture && noteOn(picture)}
      numbers={picture && (() => tableOf(picture))}
      paper={picture && screen && (() => paper(picture, screen))}
    >
      <div ref={viewRef} className="landscape" data-current={isCurrent}>
        {reason ? (
          <p>{reason}</p>
        ) : (
          <div ref={sizeRef} className="landscape-plot" data-stale={isStale && !ground?.entries}>
            {picture && screen && <Drawing {...{ picture, screen, cursor, hidden }} />}
            {screen && start && canDrag && (
              <StartHandle {...{ screen, start }} onMove={moveStart} onRelease={() => commit()} />
            )}
          </div>
        )}
        <div className="landscape-side">
          {picture && (
            <>
              <Legend
                series={legendOf(picture.solvers).map(({ label, style }) => ({
                  name: label,
                  style,
                  x: [],
                  y: [],
                }))}
                hidden={hidden}
                onToggle={toggle}
              />
              <Steering {...{ picture, solvers }} onMove={move} onCommit={commit} />
              {tried && (
                <p className="hint">
                  This start holds in the picture alone. The other plots keep the experiment's.
                </p>
              )}
              {!picture.ground.entries && (tried || !isSame(picture.ground.fittedTo, experiment.solvers)) && (
                <Button icon="reset" onClick={() => (tried ? setTrial(undefined) : setFitting(fitting + 1))}>
                  {tried ? "Put the start back" : "Fit the plane to these paths"}
                </Button>
              )}
            </>
          )}
          {((isStale && !ground?.entries) || job.status === "failed" || job.status === "cancelled") && (
            <JobStatus job={job} label="Drawing the contours" />
          )}
        </div>
      </div>
    </Frame>
  );
}
