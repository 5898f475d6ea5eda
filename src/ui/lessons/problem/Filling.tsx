import { useMemo } from "react";
import { nearestTo } from "../../../lessons/plots.ts";
import { cutTo, fateOf, filling, PHOTO } from "../../../lessons/problem/photo.ts";
import { SHOWN_VALUES, spectrumPlot, tradePlots } from "../../../lessons/problem/plots.ts";
import { sampleNamed } from "../../../samples/catalogue.ts";
import { Panel } from "../../kit/Panel.tsx";
import { Figure } from "../parts/Figure.tsx";
import { prose } from "../parts/prose.tsx";
import { unfolding } from "../parts/unfolding.ts";
import { useComputed } from "../parts/useComputed.ts";
import { usePlayback } from "../parts/usePlayback.ts";
import { useSetting } from "../parts/useSetting.tsx";
import { Photos } from "./Photos.tsx";

const RANK = { name: "rank", label: "Rank r", initial: 8, min: 1, max: SHOWN_VALUES, integer: true };
const REMOVE = { name: "remove", label: "Share missing", initial: 0.6, min: 0.3, max: 0.9, step: 0.05 };
const LAMBDAS_A_SECOND = 4;
const percent = (share: number) => Number((100 * share).toPrecision(2));

const Credit = () => <p className="muted lesson-credit">The photo: {sampleNamed(PHOTO.file)?.credit}</p>;

export function Layers() {
  const rank = useSetting(RANK);
  const job = useComputed("wholePhoto", undefined);
  const whole = job.result;
  const cut = useMemo(() => whole && cutTo(whole, rank.value), [whole, rank.value]);
  const remark =
    cut &&
    prose`need ${percent(cut.share)}% as many numbers as the photo, and miss it by ${percent(cut.error)}%.`;
  return (
    <Figure
      job={job}
      controls={rank.slider}
      readings={{ rank: rank.value, error: cut?.error }}
      className="narrow"
      status={job.result && <Credit />}
    >
      <Photos
        id="layers"
        title={`The photo at rank ${rank.value}`}
        photos={[{ label: "These layers", photo: cut?.photo, remark }]}
      />
      <Panel id="singular-values" panel={spectrumPlot(whole?.s, rank.value)} />
    </Figure>
  );
}

export function Rivals() {
  const job = useComputed("fillPhoto", { remove: useSetting(REMOVE).value });
  const filled = job.result;
  const error = (fill?: { testError: number }) => fill && prose`has an error of ${fill.testError}.`;
  const fills = [
    ["The trace norm", filled && fateOf(filled).last],
    ["The mean of neighbours", filled?.neighbours],
    ["The same after a shuffle", filled?.shuffled],
  ] as const;
  const photos = fills.map(([label, fill]) => ({ label, photo: fill?.photo, remark: error(fill) }));
  return (
    <Figure job={job}>
      <Photos id="rival" title="Two ways to fill the gaps" photos={photos} />
    </Figure>
  );
}

export function Filling() {
  const remove = useSetting(REMOVE);
  const job = useComputed("fillPhoto", { remove: remove.value });
  const filled = job.result;
  const lambdas = filled?.path.map(({ lambda }) => lambda) ?? [];
  const playback = usePlayback(lambdas.length, LAMBDAS_A_SECOND, { setting: remove.value });
  const { index, seek } = playback;
  const now = filled?.path[index];
  const photos = [
    {
      label: "What we see.",
      photo: filled?.seen,
      removed: filled?.removed,
      remark: "Missing pixels are blue.",
    },
    {
      label: "The solution X",
      photo: now?.photo,
      remark: now && prose`at $\lambda$ = ${now.lambda} has rank ${now.rank}.`,
    },
  ];
  const { choice, last } = (filled && fateOf(filled)) ?? {};
  const readings = {
    ...{ remove: remove.value, fate: choice === undefined ? undefined : choice + 1 },
    ...{ trainError: last?.trainError, testError: last?.testError, rank: last?.rank },
  };
  return (
    <Figure
      {...{ playback, job, readings }}
      setting={remove.value}
      counts="Steps down in λ"
      controls={remove.slider}
      className="narrow first-wide in-pairs"
      links={{ "Open in the Path view": filling({ remove: remove.value }) }}
    >
      <Photos id="filling" title="Filling in" photos={photos} />
      {Object.entries(tradePlots(filled)).map(([id, plot]) => (
        <Panel
          key={id}
          id={id}
          height={10}
          panel={unfolding(plot, index + 1)}
          onPick={filled && ((lambda) => seek(nearestTo(lambdas, lambda)))}
        />
      ))}
    </Figure>
  );
}
