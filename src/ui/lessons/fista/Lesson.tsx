import { useMemo, useState } from "react";
import { partingOf, RACED, racing, STARTER, scoreTable } from "../../../lessons/fista/race.ts";
import { type RacedRun, racePlot } from "../../../lessons/race.ts";
import { MAX_CODE_LENGTH } from "../../../solvers/own/custom.ts";
import { nextAlpha } from "../../../solvers/proximal/step.ts";
import { setQueryValues, useQueryValue } from "../../address/route.ts";
import { codesOf, OwnMethods, trustCode, useCodeStamp } from "../../editor/index.ts";
import { Panel } from "../../kit/Panel.tsx";
import { Exercise } from "../parts/Exercise.tsx";
import { Figure } from "../parts/Figure.tsx";
import { type Outcome, Prediction } from "../parts/Prediction.tsx";
import { display, prose } from "../parts/prose.tsx";
import { useComputed } from "../parts/useComputed.ts";

trustCode(STARTER);

const [T2, T3] = [nextAlpha(1), nextAlpha(nextAlpha(1))];

function outcomeOf([ista, fista]: readonly RacedRun[]): Outcome {
  const k = partingOf(ista, fista);
  return {
    choice: k - 1,
    evidence: prose`There their errors are ${ista.errors[k]} and ${fista.errors[k]}. The first step has no motion to
      carry on, and the second weighs it by $t_1 - 1 = 0$. So a mistake in the momentum shows late.`,
  };
}

export function Fista() {
  const code = useQueryValue("code")?.slice(0, MAX_CODE_LENGTH) ?? STARTER;
  const experiment = useMemo(() => racing({ code }), [code]);
  const job = useComputed("raceOwn", { code }, useCodeStamp(experiment));
  const curves = job.result;
  const [isAsked, setAsked] = useState(false);
  return (
    <>
      <p>
        {prose`You know a method when you have written it. FISTA, which the Lab calls AGM, is ISTA with two more
        lines. It starts from $Z_1 = X_0$ and $t_1 = 1$, and repeats`}
      </p>
      {display`X_k = S_{\lambda/L}\bigl(Z_k - \nabla f(Z_k)/L\bigr),`}
      {display`t_{k+1} = \frac{1 + \sqrt{1 + 4t_k^2}}{2}, \qquad Z_{k+1} = X_k + \frac{t_k - 1}{t_{k+1}}\,(X_k - X_{k-1}).`}
      <Prediction
        question={prose`Both methods start at $X_0 = 0$. Which is the first iterate at which they differ?`}
        choices={["X₁", "X₂", "X₃"]}
        outcome={curves && isAsked ? outcomeOf(curves) : undefined}
        onRun={() => setAsked(true)}
      />
      <h2>Two lines</h2>
      <p>
        The code below is JavaScript. It runs as it stands, but it is only ISTA, so its curve lies on ISTA’s.
        Finish the two marked lines, and press <strong>Run this code</strong>. <code>Matrix.add(A, B)</code>,{" "}
        <code>Matrix.sub(A, B)</code> and <code>Matrix.mul(A, c)</code> each give a new matrix, and{" "}
        <code>Math.sqrt</code> is the square root. Beside the code, the lab compares your iterates with
        FISTA’s, and says where they part.
      </p>
      <div className="lesson-figure">
        <OwnMethods
          experiment={experiment}
          scope="fista"
          compareWith="fista"
          onChange={(patch) => setQueryValues({ code: codesOf(patch)[0] })}
        />
      </div>
      <Figure job={job} className="tall" links={{ "Open in the Lab": experiment }}>
        <Panel id="race" panel={racePlot(curves)} />
        <Panel id="scores" panel={scoreTable(curves)} />
      </Figure>
      <p>
        {prose`The problem is a ${RACED.size} × ${RACED.size} completion of rank ${RACED.rank}. Once your curve lies on
        FISTA’s, break it on purpose, since a curve that falls does not prove a method right. Shrink by $\lambda$ in
        place of $\lambda/L$: the error levels off, for you are now solving the problem of another $\lambda$. Then
        flip the sign of the momentum: it still converges, but more slowly than ISTA.`}
      </p>
      <h2>Now beat it</h2>
      <p>
        {prose`Add the last lesson’s restart: if $\langle Z_k - X_k,\; X_k - X_{k-1} \rangle > 0$, set $t_k = 1$ before
        your two lines. The inner product of two matrices is`}{" "}
        <code>Matrix.mul(A, B).sum()</code>. Your curve should then leave FISTA’s for the lowest one.
      </p>
      <Exercise
        solution={{
          value: (T2 - 1) / T3,
          working: prose`$t_2$ = ${T2}, the golden ratio, and $t_3$ = ${T3}. Print them from your code to check.`,
        }}
        hint={prose`It is $(t_2 - 1)/t_3$.`}
      >
        {prose`What is the first weight of the momentum that is not zero?`}
      </Exercise>
    </>
  );
}
