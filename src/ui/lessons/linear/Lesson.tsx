import { useMemo } from "react";
import {
  type ErrorBoundRun,
  lateRatios,
  NEARER,
  SAMPLED,
  sampling,
} from "../../../lessons/linear/error-bound.ts";
import { errorBoundPlots } from "../../../lessons/linear/plots.ts";
import { hrefTo } from "../../address/route.ts";
import { formatNumber } from "../../kit/format.ts";
import { Panel } from "../../kit/Panel.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Outcome, Prediction } from "../parts/Prediction.tsx";
import { display, prose } from "../parts/prose.tsx";
import { unfolding } from "../parts/unfolding.ts";
import { useComputed } from "../parts/useComputed.ts";
import { usePlayback } from "../parts/usePlayback.ts";
import { useSetting } from "../parts/useSetting.tsx";
import { WhereItFails } from "./WhereItFails.tsx";

const THETA = { name: "theta", label: "Share seen θ", initial: 0.5, min: 0.3, max: 0.9, step: 0.05 };
/** A run is played in about this long, but at no fewer iterations a second than that. */
const [SECONDS, SLOWEST] = [5, 10];

function outcomeOf({ readings }: ErrorBoundRun): Outcome {
  const { choice, earlier, last } = lateRatios(readings);
  return {
    choice,
    evidence: prose`From $k$ = ${earlier.k} to ${last.k} the distance falls by a factor of ${NEARER} or more, while
      the ratio goes from ${earlier.ratio} to ${last.ratio}.`,
  };
}

function Findings({ run: { peakRank, rank, settled, fitted, predicted, margin } }: { run: ErrorBoundRun }) {
  const measured = formatNumber(fitted.rate ?? undefined);
  return (
    <>
      <p>
        {prose`The rank climbs to ${peakRank}, and settles on ${rank} at $k$ = ${settled}. From then on the iterates
        move among matrices of that one rank, where $F$ is smooth, and a step is almost a linear map. So the rate can
        be *predicted*: it is that map’s largest eigenvalue $\mu$, which is computed at $X^*$, without a run.`}{" "}
        {predicted.rate === null
          ? predicted.reason
          : prose`Here $\mu$ = ${formatNumber(predicted.rate)}, and the run’s last stretch gives ${measured}. A run can
            end before its slowest direction shows, and then looks quicker.`}
      </p>
      <p>
        {prose`This is also why FISTA’s $1/k^2$ is not the last word. At this stage PGM multiplies its error by $\mu^2$ at
        each step, while AGM, whose momentum has grown close to 1, manages only about $\mu$ unless it restarts.`}{" "}
        <a href={hrefTo({ view: "lessons", id: "momentum" })}>The lesson on momentum</a> races them.{" "}
        {prose`All of this needs a margin, to which we come next. This problem’s is ${margin}.`}
      </p>
    </>
  );
}

export function Linear() {
  const theta = useSetting(THETA);
  const job = useComputed("errorBoundRun", { theta: theta.value });
  const run = job.result;
  const count = run?.readings.length ?? 0;
  const playback = usePlayback(count, Math.max(SLOWEST, count / SECONDS));
  const { index, hasEnded } = playback;
  const plots = useMemo(() => Object.entries(errorBoundPlots(run)), [run]);
  return (
    <>
      <p>
        {prose`The theorem for PGM (ISTA) promises $1/k$, yet its curve on a semi-log plot ends in a straight line. The usual
        reason for that is strong convexity, and a completion has none: $f$ is perfectly flat along every entry
        that was not seen. Something weaker will do. Measure how far a proximal step of length 1 moves $X$:`}
      </p>
      {display`R(X) = S_\lambda\bigl(X - \nabla f(X)\bigr) - X.`}
      <p>
        {prose`This *residual* is zero exactly at an optimum. An *error bound* says that near one, a short step
        also means a short way to go:`}
      </p>
      {display`\|X - X^*\|_F \le \eta\, \|R(X)\|_F.`}
      <p>
        {prose`A step lowers $F$ by a multiple of $\|R\|^2$, and with the bound, what is left to gain is at most
        another multiple of $\|R\|^2$. So every step takes a fixed share of the rest. That is the argument of
        Hou, Zhou, So and Luo, and the ratio that it needs can be measured.`}
      </p>
      <Prediction
        question={prose`We see ${100 * theta.value}% of a ${SAMPLED.size} × ${SAMPLED.size} matrix of rank ${SAMPLED.rank}, so
        $f$ is flat in ${Math.round((1 - theta.value) * SAMPLED.size ** 2)} directions. As PGM closes in, what does
        the ratio of distance to residual do?`}
        setting={theta.value}
        choices={["It falls towards 0", "It levels off", "It keeps growing"]}
        outcome={run && hasEnded ? outcomeOf(run) : undefined}
        onRun={() => playback.playTo()}
      >
        <Figure
          {...{ playback, job }}
          controls={theta.slider}
          links={{ "Open in the Lab": sampling({ theta: theta.value }) }}
        >
          {plots.map(([id, plot]) => (
            <Panel
              key={id}
              id={id}
              panel={{ ...unfolding(plot, index + 1), rules: plot.rules?.filter(({ at }) => at <= index) }}
            />
          ))}
        </Figure>
      </Prediction>
      {run && hasEnded && <Findings run={run} />}
      <WhereItFails />
    </>
  );
}
