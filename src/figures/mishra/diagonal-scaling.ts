import { stated } from "../claim.ts";
import { curve, ITERATION, logAxis, PARAMETER_STYLES, plot, SECONDS } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import type { FigureJob } from "../job.ts";
import { firstAtMost, last, short } from "../numbers.ts";
import { completion } from "./shared.ts";

const GOAL = 1e-6;

export const diagonalScaling: Figure = {
  id: "mishra-6.1",
  paper: "mishra",
  label: "Figure 6.1",
  title: "A full B against a diagonal one",
  question: "Why not simply optimise the three factors of the SVD?",
  caption:
    "One gradient descent runs on two forms of X = UBVᵀ. With B diagonal, as in the SVD, U and V must rotate into line with the singular vectors. A symmetric B absorbs those rotations, so the same method converges much sooner.",
  setup: "A 200 × 200 matrix of rank 5, with 40% of its entries seen and λ = 1e-10.",
  chosen: [
    "Both start from the five leading singular triplets of the observed matrix, and use the same Armijo line search.",
    "A run stops at a training error of 1e-10, or after 500 iterations.",
  ],
  seeds: { quick: 3, full: 5 },
  fullSeconds: 5,
  plan({ seed }) {
    const job: FigureJob = {
      name: "both forms",
      experiment: {
        version: 1,
        problem: completion({ rows: 200, rank: 5, theta: 0.4 }, seed),
        lambda: 1e-10,
        solvers: [
          { method: "riemannian-gradient", label: "Symmetric B", rank: 5 },
          { method: "riemannian-gradient", label: "Diagonal B", rank: 5, diagonal: true },
        ],
        stop: { loss: 1e-10, maxIterations: 500 },
      },
    };
    return {
      jobs: [job],
      panels(of) {
        const traces = of(job).traces;
        const series = traces.map((trace, k) =>
          curve(trace, trace.objective, { style: PARAMETER_STYLES[k] }),
        );
        const timed = series.map((one, k) => ({ ...one, x: traces[k].seconds }));
        return [
          plot("By iteration", ITERATION, logAxis("Cost"), series),
          plot("By time", SECONDS, logAxis("Cost"), timed),
        ];
      },
      claims(of) {
        const traces = of(job).traces;
        const counts = traces.map(({ loss }) => firstAtMost(loss, GOAL));
        const words = traces.map(({ loss }, k) =>
          Number.isFinite(counts[k])
            ? `${counts[k]} iterations`
            : `still at ${short(last(loss), 2)} after ${loss.length - 1}`,
        );
        return [
          {
            text: `A diagonal B takes more iterations to a training error of ${short(GOAL)}.`,
            source: stated("§6.1"),
            measured: `symmetric: ${words[0]}; diagonal: ${words[1]}`,
            holds: counts[0] < counts[1],
          },
        ];
      },
    };
  },
};
