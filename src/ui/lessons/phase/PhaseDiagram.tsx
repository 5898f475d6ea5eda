import { useMemo } from "react";
import { phasePlot, pricePlot } from "../../../lessons/phase/plots.ts";
import {
  ASKED_RANK,
  diagram,
  edgeOf,
  priceOf,
  RANK_BEYOND,
  RANKS,
  recovering,
  SHARE_OF_MAX,
  SIZE,
  THETA_STEP,
  THETAS,
} from "../../../lessons/phase/recovery.ts";
import { RECOVERED } from "../../../plots/sweep-measures.ts";
import { Panel } from "../../kit/Panel.tsx";
import { SweepStatus } from "../../sweep-results/SweepStatus.tsx";
import { useSweep } from "../../sweep-results/useSweep.ts";
import { Figure } from "../parts/Figure.tsx";
import { useComputed } from "../parts/useComputed.ts";
import { useHasRun } from "../parts/useHasRun.ts";
import { useSetting } from "../parts/useSetting.tsx";

const DRAWS = { name: "draws", label: "Draws in each cell", initial: 3, min: 1, max: 9, integer: true };
const RANK = {
  name: "rank",
  label: "Cell’s rank",
  initial: ASKED_RANK,
  min: 1,
  max: RANKS.length,
  integer: true,
};
const THETA = {
  ...{ name: "theta", label: "Cell’s θ", initial: 0.45 },
  ...{ min: THETAS[0], max: THETAS[THETAS.length - 1], step: THETA_STEP },
};
const BEYOND = { rank: RANK_BEYOND, draws: 3 };

export function PhaseDiagram() {
  const [draws, rank, theta] = [useSetting(DRAWS), useSetting(RANK), useSetting(THETA)];
  const isWanted = useHasRun(draws.value);
  const experiment = useMemo(() => diagram(draws.value), [draws.value]);
  const sweep = useSweep(experiment, { isWanted });
  const { outcomes } = sweep;
  const [phase, price] = useMemo(
    () => [phasePlot, pricePlot].map((plot) => plot({ experiment, outcomes })),
    [experiment, outcomes],
  );
  function choose({ x, y }: { x: number; y: number }) {
    theta.set?.(Number((THETA_STEP * Math.round(x / THETA_STEP)).toFixed(2)));
    rank.set?.(Math.round(y));
  }
  const hasEnded = isWanted && sweep.finished === sweep.cells.length;
  const edge = hasEnded ? edgeOf(sweep, RANKS.indexOf(ASKED_RANK)) : undefined;
  const readings = {
    ...{ size: SIZE, share: SHARE_OF_MAX, recovered: RECOVERED, rank: ASKED_RANK, edge },
    price: edge === undefined ? undefined : priceOf({ rank: ASKED_RANK, theta: edge }),
    ...{
      "beyond.rank": BEYOND.rank,
      "beyond.draws": BEYOND.draws,
      "beyond.edge": useComputed("edgeAt", BEYOND).result,
    },
  };
  return (
    <Figure
      className="tall"
      setting={draws.value}
      {...{ readings, hasEnded }}
      status={<SweepStatus sweep={sweep} />}
      controls={
        <>
          {draws.slider}
          {rank.slider}
          {theta.slider}
        </>
      }
      links={{
        "Open the cell in the Lab": recovering({ rank: rank.value, theta: theta.value }),
        "Open in the Sweep view": experiment,
      }}
    >
      <Panel id="phase" panel={phase} chosen={{ x: theta.value, y: rank.value }} onChoose={choose} />
      <Panel id="price" panel={price} />
    </Figure>
  );
}
