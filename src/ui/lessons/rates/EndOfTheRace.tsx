import { useMemo } from "react";
import { settledWithin } from "../../../experiment/readings.ts";
import { longestOf } from "../../../lessons/race.ts";
import { ratesTable, ripplesPlot } from "../../../lessons/rates/plots.ts";
import {
  FINISH,
  finishOf,
  promisedBy,
  RIPPLED,
  type RippleRace,
  ripples,
} from "../../../lessons/rates/races.ts";
import { Panel } from "../../kit/Panel.tsx";
import { Exercise } from "../parts/Exercise.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Outcome, Prediction } from "../parts/Prediction.tsx";
import { display, iterations, prose } from "../parts/prose.tsx";
import { unfolding } from "../parts/unfolding.ts";
import { useComputed } from "../parts/useComputed.ts";
import { usePlayback } from "../parts/usePlayback.ts";
import { useSetting } from "../parts/useSetting.tsx";

const SHARE = { name: "share", label: "λ/λmax", initial: 0.1, min: 0.01, max: 0.2, log: true };
/** The race is played in about this long, but at no fewer iterations a second than that. */
const [SECONDS, SLOWEST] = [5, 10];
const TOLERANCE = 1e-6;

function outcomeOf(race: RippleRace): Outcome {
  const { choice, ...counts } = finishOf(race);
  const [plain, accelerated, restarted] = Object.values(counts).map((count) =>
    iterations(count, longestOf(race.curves) - 1),
  );
  return {
    choice,
    evidence: prose`PGM needs ${plain}, and AGM ${accelerated}. With restarts, AGM needs ${restarted}.`,
  };
}

function Guarantee({ race }: { race?: RippleRace }) {
  const agm = race?.curves[1];
  const solution = race &&
    agm?.bound && {
      value: promisedBy(agm.bound, race.distance, TOLERANCE),
      working: prose`In the race AGM needed ${iterations(settledWithin(agm, TOLERANCE), agm.errors.length - 1)}. The
        theorem covers the worst problem of all, and most are far kinder.`,
    };
  return (
    <Exercise
      solution={solution}
      hint={prose`Set AGM’s bound equal to the tolerance, and solve for $k + 1$ by a square root.`}
    >
      {prose`In the second race $\gamma L$ = ${agm?.bound ? agm.bound.constant / 2 : "…"} and $d$ = ${race?.distance ?? "…"}.
      After how many iterations does the theorem guarantee AGM an error of at most ${TOLERANCE}?`}
    </Exercise>
  );
}

export function EndOfTheRace() {
  const share = useSetting(SHARE);
  const job = useComputed("rippleRace", { share: share.value });
  const race = job.result;
  const count = longestOf(race?.curves);
  const playback = usePlayback(count, Math.max(SLOWEST, count / SECONDS));
  const plot = useMemo(() => ripplesPlot(race), [race]);
  return (
    <>
      <h2>The end of the race</h2>
      <p>
        {prose`As $\beta_k$ nears 1 the iterate moves like a ball with hardly any friction. It rolls through the
        bottom of the bowl and up the other side, so the error of AGM ripples. The cure is to notice when the step
        has turned against the motion,`}
      </p>
      {display`\langle Z - X_{k+1},\; X_{k+1} - X_k \rangle > 0,`}
      <p>
        {prose`and then to *restart* from $\beta = 0$. The next plot has semi-log axes, where a straight line means
        that each iteration gains the same factor.`}
      </p>
      <Prediction
        question={prose`We see ${100 * RIPPLED.theta}% of a ${RIPPLED.size} × ${RIPPLED.size} matrix of rank
        ${RIPPLED.rank}. With $\lambda/\lambda_{\max}$ = ${share.value} and no restarts, whose error first stays
        below ${FINISH}?`}
        setting={share.value}
        choices={["AGM, with momentum", "PGM, without"]}
        outcome={race && playback.hasEnded ? outcomeOf(race) : undefined}
        onRun={() => playback.playTo()}
      >
        <Figure
          {...{ playback, job }}
          controls={share.slider}
          className="narrow tall"
          links={{ "Open in the Lab": ripples({ share: share.value }) }}
        >
          <Panel id="ripples" panel={unfolding(plot, playback.index + 1)} />
        </Figure>
      </Prediction>
      <p>
        {prose`The slopes can be predicted without a run. Near $X^*$ a step is almost a linear map, which keeps a share
        $\mu$ of the distance in its slowest direction; here $\mu$ = ${race?.slowest ?? "…"}. With momentum, the
        distance shrinks by the larger root $z$, and the error by $|z|^2$, of`}
      </p>
      {display`z^2 - \mu(1 + \beta)\,z + \mu\beta = 0.`}
      <p>
        {prose`Without momentum $|z|^2 = \mu^2$. A well-chosen $\beta$ does much better, $(1 - \sqrt{1 - \mu})^2$. But
        past that $\beta$ the roots are complex, which is the ripple, and $|z|^2 = \mu\beta$. So once $\beta_k$ has
        passed $\mu$, AGM gains *less* at each step than PGM. Restarts keep $\beta$ near the best without knowing
        $\mu$.`}
      </p>
      <Figure className="narrow">
        <Panel id="tails" panel={ratesTable(race)} />
      </Figure>
      <p>
        {prose`Whether PGM catches up is another matter. Lower $\lambda$ to the end of its slider: the way to the
        optimum is long, and AGM’s early lead outlasts all the digits that a computer has.`}
      </p>
      <Guarantee key={share.value} race={race} />
    </>
  );
}
