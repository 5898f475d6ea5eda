import { memo } from "react";
import type { ProblemSpec } from "../../experiment/problem-schema.ts";
import { Explain, type Explanation } from "../kit/Explain.tsx";
import { formatNumber } from "../kit/format.ts";
import { Tex } from "../kit/Tex.tsx";
import { lossMeaning, lossTex } from "./objective-tex.ts";
import "./experiment.css";

export const LAMBDA_MEANING = {
  lesson: "problem",
  text: "The price of the trace norm. A larger $\\lambda$ gives a lower rank and a looser fit. From $\\lambda_{\\max}$ upwards the solution is 0.",
};

export const RADIUS_MEANING = {
  text: "The largest trace norm allowed. The matrices within it form a ball. A smaller $\\tau$ gives a lower rank and a looser fit, as a larger $\\lambda$ does.",
};

const EQUIVALENT_MEANING = {
  lesson: "duality",
  text: "The penalty $\\lambda\\|X\\|_*$ has the same optimum as this ball when $\\lambda$ is the largest singular value of $\\nabla f(X^*)$. It is 0 if the ball is so large that it does not bind.",
};

const TRACE_NORM_MEANING = {
  lesson: "trace-norm",
  text: "$\\|X\\|_* = \\sigma_1 + \\sigma_2 + \\dots$, the sum of the singular values. Keeping it small drives many of them to exactly 0, and so gives a matrix of low rank.",
};

const PENALTY_MEANING = {
  ...TRACE_NORM_MEANING,
  text: `The trace norm, or nuclear norm, is ${TRACE_NORM_MEANING.text} $\\lambda$ is its price.`,
};

const UNKNOWN_MEANING =
  "$X$ is the unknown matrix, and $F$ the objective: this loss $f(X)$, plus the penalty if there is one.";

function Term({ name, tex, ...explanation }: Explanation & { name: string; tex: string }) {
  return (
    <Explain {...explanation}>
      <span className="visually-hidden">{name}</span>
      <Tex>{tex}</Tex>
    </Explain>
  );
}

const Formula = memo(({ loss, meaning, isBall }: { loss: string; meaning: string; isBall: boolean }) => (
  <span className="experiment-formula">
    <Tex>{"\\min_X\\; F(X) ="}</Tex>
    <Term name="The loss" tex={loss} lesson="problem" text={`${UNKNOWN_MEANING} ${meaning}`} />
    {isBall ? (
      <span>
        <Tex>{"\\text{ subject to }"}</Tex>
        <Term name="The trace norm" tex={"\\|X\\|_*"} {...TRACE_NORM_MEANING} />
        <Tex>{"{}\\le{}"}</Tex>
        <Term name="The radius" tex={"\\tau"} {...RADIUS_MEANING} />
      </span>
    ) : (
      <>
        <Tex>+</Tex>
        <Term name="The penalty" tex={"\\lambda\\|X\\|_*"} {...PENALTY_MEANING} />
      </>
    )}
  </span>
));

interface Props {
  readonly problem: ProblemSpec;
  readonly radius?: number;
  /** With a radius, the one that has the same optimum. */
  readonly lambda?: number;
  readonly lambdaMax?: number;
}

/** The objective in force. Papers differ by factors of two, so λ always stands beside λ/λmax. */
export function Objective({ problem, radius, lambda, lambdaMax }: Props) {
  const share = lambda !== undefined && lambdaMax ? lambda / lambdaMax : undefined;
  return (
    <div className="experiment-objective">
      <Formula loss={lossTex(problem)} meaning={lossMeaning(problem)} isBall={radius !== undefined} />
      <span className="experiment-lambda numeric">
        {radius ? (
          <>
            <span>τ = {formatNumber(radius)}</span>
            <Explain {...EQUIVALENT_MEANING}>as at λ = {formatNumber(lambda ?? null)}</Explain>
          </>
        ) : (
          <span>λ = {formatNumber(lambda ?? null)}</span>
        )}
        <span>
          λ/λ<sub>max</sub> = {formatNumber(share ?? null, 3)}
        </span>
      </span>
    </div>
  );
}
