import { useMemo, useState } from "react";
import {
  alongPath,
  chosenOf,
  earlyStretch,
  FAMILIES,
  finalists,
  NOISY,
  TOP_RANK,
} from "../../../lessons/greedy/contest.ts";
import { chosenTable, errorPlot, pathPlot, spectrumPlot, workPlot } from "../../../lessons/greedy/plots.ts";
import { nearestTo } from "../../../lessons/plots.ts";
import { Panel } from "../../kit/Panel.tsx";
import { Figure } from "../parts/Figure.tsx";
import { useComputed } from "../parts/useComputed.ts";
import { usePlayback } from "../parts/usePlayback.ts";
import { useSetting } from "../parts/useSetting.tsx";

const NOISE = { name: "noise", label: "Noise over signal", initial: 0.3, min: 0, max: 1, step: 0.1 };
const SEED = { name: "seed", label: "Draw", initial: 1, min: 1, max: 10, integer: true };
const LAMBDAS_A_SECOND = 6;

function useContest() {
  const [noise, seed] = [useSetting(NOISE), useSetting(SEED)];
  const draw = { noise: noise.value, seed: seed.value };
  const job = useComputed("runContest", draw);
  const controls = (
    <>
      {noise.slider}
      {seed.slider}
    </>
  );
  return { draw, job, controls, contest: job.result };
}

export function ContestFigure() {
  const { draw, job, controls, contest } = useContest();
  const setting = JSON.stringify(draw);
  const playback = usePlayback(contest?.lambdas.length ?? 0, LAMBDAS_A_SECOND, { setting });
  const chosen = contest && chosenOf(contest);
  const errors = FAMILIES.flatMap((family) => [
    [`${family}.testError`, chosen?.[family].testError],
    [
      `${family}.trainErrorAtRank`,
      contest && (contest.models[family].find(({ rank }) => rank === NOISY.rank)?.trainError ?? Number.NaN),
    ],
  ]);
  return (
    <Figure
      {...{ playback, job, controls, setting }}
      readings={{ ...NOISY, ...draw, topRank: TOP_RANK, ...Object.fromEntries(errors) }}
      counts="Steps down in λ"
      links={chosen && { "Open the chosen models in the Lab": finalists(draw, chosen) }}
    >
      <Panel id="errors" panel={errorPlot(contest, playback.index)} />
      <Panel id="spectra" panel={spectrumPlot(contest, playback.index)} />
    </Figure>
  );
}

export function ContestTable() {
  const { job, contest } = useContest();
  return (
    <Figure job={job} className="narrow">
      <Panel id="chosen" panel={chosenTable(contest)} />
    </Figure>
  );
}

export function ContestPath() {
  const { draw, contest } = useContest();
  const warm = useComputed("warmSteps", draw);
  const [path, work] = useMemo(
    () => [pathPlot(contest), workPlot(contest, warm.result)],
    [contest, warm.result],
  );
  const [index, setIndex] = useState(0);
  const scrubbing = contest && {
    cursor: contest.lambdas[index],
    onPick: (lambda: number) => setIndex(nearestTo(contest.lambdas, lambda)),
    onPickKey: (direction: number) =>
      setIndex(Math.max(0, Math.min(contest.lambdas.length - 1, index + direction))),
  };
  const stretch = contest && earlyStretch(contest);
  const points = ["older", "last", "next"].flatMap((name, i) => [
    [`${name}.lambda`, stretch?.[i].lambda],
    [`${name}.top`, stretch?.[i].spectrum[0]],
  ]);
  return (
    <Figure
      job={warm}
      hasEnded={Boolean(contest && warm.result)}
      readings={Object.fromEntries(points)}
      links={{ "Open in the Path view": alongPath(draw) }}
    >
      <Panel id="path" panel={path} {...scrubbing} />
      <Panel id="work" panel={work} {...scrubbing} />
    </Figure>
  );
}
