import type { ReferenceReport } from "../../plots/race/results.ts";
import { Explain } from "../kit/Explain.tsx";
import { formatCount, formatNumber } from "../kit/format.ts";
import type { Lab } from "../race/lab.ts";
import { useLabState } from "../race/useLabState.ts";

/** The margin is known to about the relative accuracy of X*, which is at worst the root of that of F*. */
function Margin({ margin, accuracy, objective }: ReferenceReport & { margin: number }) {
  const doubt = Math.sqrt(accuracy / objective) || 0;
  return (
    <Explain
      lesson="linear-convergence"
      text="How safely the rank of the optimum $X^*$ is settled: $1 - \sigma/\lambda$, where $\sigma$ is the largest singular value of $\nabla f(X^*)$ outside the subspaces of $X^*$. PGM’s linear rate is proved where this is positive."
    >
      strict-complementarity margin{" "}
      {margin > doubt ? formatNumber(margin, 3) : `0, to within ${formatNumber(Math.max(doubt, -margin), 1)}`}
    </Explain>
  );
}

/** What is known of the problem and its optimum. */
export function Facts({ lab, isWhole }: { lab: Lab; isWhole: boolean }) {
  const { summary, reference } = useLabState(lab, "summary", "reference");
  const size = summary && (
    <span>
      {formatCount(summary.rows)} × {formatCount(summary.cols)}, {formatCount(summary.observations)}{" "}
      observations
    </span>
  );
  const optimum = reference?.done && `F* = ${formatNumber(reference.objective, 7)} at rank ${reference.rank}`;
  if (!isWhole)
    return (
      <div className="lab-facts">
        {size}
        <span>{optimum}</span>
      </div>
    );
  return (
    <div className="lab-facts">
      {summary && (
        <>
          {size}
          <Explain
            lesson="proximal-step"
            text="The greatest curvature of the loss $f$: the Lipschitz constant of its gradient. A step of $1/L$ is always safe."
          >
            L = {formatNumber(summary.lipschitz)}
          </Explain>
        </>
      )}
      {reference?.done && (
        <Explain
          lesson="duality"
          text={`The least value of $F$. It comes from a separate solve, certified to ${formatNumber(reference.accuracy, 2)}.`}
        >
          {optimum}
        </Explain>
      )}
      {reference?.margin !== undefined && <Margin {...reference} margin={reference.margin} />}
    </div>
  );
}
