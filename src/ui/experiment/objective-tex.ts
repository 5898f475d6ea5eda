import type { ProblemSpec } from "../../experiment/problem-schema.ts";
import type { Kind } from "../../problems/dataset.ts";

const tex = String.raw;

/** Each kind's observations: the sum over them, a prediction, its target, and the squared loss as a norm. */
const TERMS: Record<Kind, { sum: string; fit: string; target: string; squares: (offset: string) => string }> =
  {
    completion: {
      sum: tex`\sum_{(i,j)\in\Omega}`,
      fit: "X_{ij}",
      target: "M_{ij}",
      squares: (offset) => tex`\|P_\Omega(X${offset} - M)\|_F^2`,
    },
    multitask: {
      sum: tex`\sum_{t,i}`,
      fit: tex`a_{ti}^\top x_t`,
      target: "y_{ti}",
      squares: (offset) => tex`\sum_t \|A_t x_t${offset} - y_t\|^2`,
    },
    classification: {
      sum: tex`\sum_i`,
      fit: tex`\langle A_i, X\rangle`,
      target: "y_i",
      squares: (offset) => tex`\sum_i (\langle A_i, X\rangle${offset} - y_i)^2`,
    },
    regression: {
      sum: tex`\sum_{i,j}`,
      fit: "(AX)_{ij}",
      target: "Y_{ij}",
      squares: (offset) => tex`\|AX${offset} - Y\|_F^2`,
    },
  };

function factorTex(factor: number): string {
  if (factor === 1) return "";
  if (factor === 0.5) return tex`\tfrac12`;
  const [digits, exponent] = String(Number(factor.toPrecision(4))).split("e");
  return exponent ? tex`${digits}\cdot 10^{${Number(exponent)}}\,` : tex`${digits}\,`;
}

function lossTex(problem: ProblemSpec): string {
  const { kind, loss, scale } = problem;
  const { sum, fit, target, squares } = TERMS[kind];
  const hasOffset = Object.entries(problem).some(
    ([name, value]) => value && (name === "centre" || name === "intercept"),
  );
  const offset = hasOffset ? " + b" : "";
  if (loss === "squared") return factorTex(scale / 2) + squares(offset);
  const term =
    loss === "huber"
      ? tex`\operatorname{huber}(${fit}${offset} - ${target})`
      : tex`\log\bigl(1 + e^{-${target}${hasOffset ? `(${fit}${offset})` : ` ${fit}`}}\bigr)`;
  return `${factorTex(scale)}${sum} ${term}`;
}

/** b stands for the centring or the intercepts, which are fitted beforehand. */
export function objectiveTex(problem: ProblemSpec): string {
  return tex`\min\limits_X\; F(X) = ${lossTex(problem)} + \lambda\|X\|_*`;
}
