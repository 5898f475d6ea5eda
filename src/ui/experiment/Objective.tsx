import type { ProblemSpec } from "../../experiment/problem-schema.ts";
import { formatNumber } from "../kit/format.ts";
import { Tex } from "../kit/Tex.tsx";
import { objectiveTex } from "./objective-tex.ts";
import "./experiment.css";

interface Props {
  readonly problem: ProblemSpec;
  readonly lambda?: number;
  readonly lambdaMax?: number;
}

/** The objective in force. Papers differ by factors of two, so λ always stands beside λ/λmax. */
export function Objective({ problem, lambda, lambdaMax }: Props) {
  const share = lambda !== undefined && lambdaMax ? lambda / lambdaMax : undefined;
  return (
    <div className="experiment-objective">
      <Tex>{objectiveTex(problem)}</Tex>
      <span className="experiment-lambda numeric">
        <span>λ = {formatNumber(lambda ?? null)}</span>
        <span>
          λ/λ<sub>max</sub> = {formatNumber(share ?? null, 3)}
        </span>
      </span>
    </div>
  );
}
