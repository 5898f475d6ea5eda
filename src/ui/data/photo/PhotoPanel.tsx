import { useMemo, useState } from "react";
import { removedPixels, scratchPhoto, unseenPixels } from "../../../data/photo/damage.ts";
import { CHANNELS, type Photo, photoOf, psnr, reducePhoto } from "../../../data/photo/photo.ts";
import { PHOTO_LIMITS, type PhotoOptions, type Stroke } from "../../../data/photo/schema.ts";
import { scratchRemoval } from "../../../data/photo/scratch-removal.ts";
import { type Experiment, parseExperiment } from "../../../experiment/schema.ts";
import { type Factored, toDense } from "../../../linalg/factored.ts";
import { lossOf } from "../../../problems/losses/index.ts";
import { useAccess } from "../../kit/access.ts";
import { Button } from "../../kit/Button.tsx";
import { download } from "../../kit/download.ts";
import { ExportSlot } from "../../kit/ExportSlot.tsx";
import { Frame } from "../../kit/Frame.tsx";
import { MenuItem } from "../../kit/Menu.tsx";
import { Progress } from "../../kit/Progress.tsx";
import { useJob } from "../../kit/useJob.ts";
import type { Host } from "../import/session.ts";
import { useDataStamp } from "../stored-files.ts";
import { withDataWorker } from "../worker.ts";
import { type Brush, DamageControls, PhotoOptionControls } from "./DamageControls.tsx";
import { Painter } from "./Painter.tsx";
import { PhotoCanvas, pngOf } from "./PhotoCanvas.tsx";
import { SparseFigure } from "./SparseFigure.tsx";
import "./photo.css";

interface Estimate {
  /** The iterate or the point of the path that is on show. */
  readonly x: Factored | undefined;
  readonly caption: string;
}

interface PhotosProps extends Estimate {
  readonly original: Photo;
  readonly options: PhotoOptions;
  /** Set under the Huber loss, which splits the data into low rank and sparse. */
  readonly delta: number | undefined;
  readonly lambda: Experiment["lambda"];
  onChange(change: Partial<PhotoOptions>): void;
  onSettings(settings: ReturnType<typeof scratchRemoval>): void;
}

const percentOf = (flags: Uint8Array) => Math.round((100 * flags.filter(Boolean).length) / flags.length);
const decibels = (value: number) => (Number.isFinite(value) ? `${value.toFixed(1)} dB` : "exact");

function Photos({ original, options, delta, lambda, x, caption, onChange, onSettings }: PhotosProps) {
  const [brush, setBrush] = useState<Brush>(
    options.scratches ? { tool: "scratchStrokes", radius: 5 } : { tool: "strokes", radius: 10 },
  );
  const photo = useMemo(() => reducePhoto(original, options.size), [original, options.size]);
  const removed = useMemo(() => removedPixels(photo, options), [photo, options]);
  const scratched = useMemo(() => scratchPhoto(photo, options), [photo, options]);
  const isScratched = scratched.photo !== photo;
  const fits = x?.u.rows === photo.height && x.v.rows === CHANNELS * photo.width;
  const restored = useMemo(() => (fits ? photoOf(toDense(x)) : undefined), [fits, x]);
  const scores = restored && {
    all: psnr(restored, photo),
    unseen: psnr(restored, photo, unseenPixels(removed, scratched)),
  };
  const damage = [removed.includes(1) && "removed", isScratched && "scratched"].filter(Boolean).join(" and ");
  const losses = [
    (removed.includes(1) || !isScratched) && `${percentOf(removed)}% gone`,
    isScratched && `${percentOf(scratched.marks)}% scratched`,
  ];

  const strokes = options[brush.tool] ?? [];
  const isFull = strokes.length >= PHOTO_LIMITS.strokes;
  const onStroke = (stroke: Stroke) => isFull || onChange({ [brush.tool]: [...strokes, stroke] });
  const save = async (name: string, picture: Photo, mask?: Uint8Array) =>
    download(name, await pngOf(picture, mask));
  const exports = [
    ...(restored ? [{ label: "Restored photo as PNG", run: () => save("restored.png", restored) }] : []),
    { label: "Damaged photo as PNG", run: () => save("damaged.png", scratched.photo, removed) },
  ];
  const removal = scratchRemoval(photo.height, CHANNELS * photo.width, options);
  const isRemoving = delta === removal.delta && typeof lambda === "number" && lambda > 0.8 * removal.lambda;
  const isFree = [useAccess("lambda"), useAccess("problem"), useAccess("loss"), useAccess("controls")].every(
    ({ hidden, locked }) => !hidden && !locked,
  );
  const remedy = isScratched && !isRemoving && isFree && (
    <Button
      variant="primary"
      title={`Use the Huber loss, with δ = ${removal.delta} and λ = ${removal.lambda}`}
      onClick={() => onSettings(removal)}
    >
      Remove the scratches
    </Button>
  );
  const controls = { options, brush, onBrush: setBrush, onChange };
  return (
    <Frame
      id="photo"
      title="The photo"
      wide
      exports={exports}
      choices={remedy}
      options={<PhotoOptionControls {...controls} />}
    >
      <ExportSlot>
        {exports.map(({ label, run }) => (
          <MenuItem key={label} onClick={run}>
            {label}
          </MenuItem>
        ))}
      </ExportSlot>
      {/* Above the captions, whose length changes with every iterate. */}
      <DamageControls {...controls} />
      <div className={delta ? "data-photos split" : "data-photos"}>
        <figure>
          <PhotoCanvas photo={photo} label="The original" />
          <figcaption>
            <strong>Original.</strong> Its red, green and blue lie side by side in one matrix.
          </figcaption>
        </figure>
        <figure>
          <Painter photo={photo} options={options} {...brush} onStroke={onStroke} />
          <figcaption>
            <strong>Seen by the solver,</strong> with {losses.filter(Boolean).join(" and ")}.{" "}
            {isFull
              ? `The limit is ${PHOTO_LIMITS.strokes} strokes.`
              : `Drag over it, or use Shift and the arrow keys, to ${brush.tool === "strokes" ? "paint more away" : "scratch it"}.`}
          </figcaption>
        </figure>
        <figure>
          {restored ? (
            <PhotoCanvas photo={restored} label="The restored photo" />
          ) : (
            <div className="data-canvas" style={{ aspectRatio: photo.width / photo.height }} />
          )}
          <figcaption className="numeric">
            <strong>{delta ? "≈ Low rank: restored" : "Restored"}</strong>
            {scores && (
              <>
                {" "}
                at rank {x?.s.length} ({caption}).{" "}
                <abbr title="Peak signal-to-noise ratio: higher is better">PSNR</abbr> {decibels(scores.all)}
                {damage && `, and ${decibels(scores.unseen)} on the ${damage} pixels`}.
              </>
            )}
          </figcaption>
        </figure>
        {delta && <SparseFigure {...{ photo, options, delta }} x={fits ? x : undefined} />}
      </div>
    </Frame>
  );
}

/** A photo before the damage, after it, and as a solver restores it. Nothing for other data. */
export function PhotoPanel({ experiment, onChange, ...estimate }: Host & Estimate) {
  const { problem } = experiment;
  const data = "file" in problem.data && problem.data.photo ? problem.data : undefined;
  const stamp = useDataStamp(problem);
  const { result, failure } = useJob(data && `${data.file}/${stamp}`, ({ signal }) =>
    withDataWorker((worker) => worker.call("photo", data?.file ?? "", { signal })),
  );
  // The view reports a file that cannot be read.
  if (!data?.photo || failure) return null;
  if (!result) return <Progress label="Opening the photo" />;
  const change = (patch: Partial<PhotoOptions>) =>
    onChange(
      parseExperiment({
        ...experiment,
        problem: { ...problem, data: { ...data, photo: { ...data.photo, ...patch } } },
      }),
    );
  return (
    <Photos
      original={result}
      options={data.photo}
      delta={lossOf(problem.loss, problem.delta).delta}
      lambda={experiment.path ? Number.POSITIVE_INFINITY : experiment.lambda}
      onChange={change}
      onSettings={({ lambda, ...loss }) =>
        onChange(
          parseExperiment({
            ...experiment,
            problem: { ...problem, ...loss },
            // A path goes through every λ.
            ...(!experiment.path && { lambda, radius: undefined }),
          }),
        )
      }
      {...estimate}
    />
  );
}
