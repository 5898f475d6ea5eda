import type { ExperimentInput } from "../../experiment/schema.ts";
import { sum } from "../../linalg/vector.ts";
import type { Panel, Series } from "../../plots/panel.ts";
import { type Finding, reading, stated } from "../claim.ts";
import { curve, LAMBDA, logAxis, PARAMETER_STYLES, plot, RANK } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import type { FigureJob, Racer } from "../job.ts";
import { mean, median, short } from "../numbers.ts";
import { CERTIFIED, completion, DESCENT_RESTART, EXAMPLE, relativeGaps } from "./shared.ts";

const STRATEGIES = { predictor: "Predictor-corrector", warm: "Warm restart" } as const;
const NAMES = Object.values(STRATEGIES);

/** Finer than this share of F, a difference is rounding. */
const ROUNDING = 1e-14;

/** (6.2) of the paper. A start that is already certified is not improved, so F* must come from another path. */
function inaccuracies({ objective, inaccuracy }: Racer, optima: Racer): number[] {
  return objective.map((value, k) => {
    const excess = value - optima.objective[k] + inaccuracy[k];
    return optima.rank[k] > 0 ? Math.max(excess, ROUNDING * value) : Number.NaN;
  });
}

function panelsOf([predictor, warm, optima]: readonly Racer[]): Panel[] {
  const traces = [predictor, warm];
  const line = (k: number, y: number[], rest?: Partial<Series>) =>
    curve(traces[k], y, { name: NAMES[k], x: traces[k].lambda, style: PARAMETER_STYLES[k], ...rest });
  return [
    plot("Solutions of every rank", LAMBDA, RANK, [line(0, predictor.rank, { mark: "steps" })]),
    plot(
      "Every point is certified",
      LAMBDA,
      logAxis("Relative gap"),
      [line(0, relativeGaps(predictor), { mark: "points" })],
      {
        rules: [{ axis: "y", at: CERTIFIED.relativeGap, label: "tolerance" }],
      },
    ),
    plot("The path", LAMBDA, logAxis("Optimal cost"), [line(0, predictor.objective)]),
    plot(
      "Prediction against warm restart",
      LAMBDA,
      logAxis("F at the start − F*"),
      traces.map((trace, k) => line(k, inaccuracies(trace, optima))),
      { note: `Inaccuracies are drawn no lower than ${short(ROUNDING)} F, where rounding begins.` },
    ),
    {
      kind: "table",
      title: "Cost of the path",
      columns: ["Strategy", "Values of λ", "Iterations", "Iterations per λ", "Seconds"],
      rows: traces.map(({ iterations, seconds }, k) => [
        NAMES[k],
        iterations.length,
        sum(iterations),
        iterations.length > 0 ? mean(iterations) : null,
        sum(seconds),
      ]),
      note: "The paper reports fewer than 3 iterations per λ with the predictor.",
    },
  ];
}

function claimsOf([predictor, warm, optima]: readonly Racer[], trueRank: number): Finding[] {
  const ranks = [...new Set(predictor.rank)];
  const worstGap = Math.max(...relativeGaps(predictor));
  const [predicted, reused] = [predictor, warm].map((trace) => inaccuracies(trace, optima));
  const solved = optima.rank.flatMap((rank, k) => (rank > 0 ? [k] : []));
  const better = solved.filter((k) => predicted[k] < reused[k]).length;
  const ratio = median(solved.map((k) => predicted[k] / reused[k]));
  const [ours, theirs] = [predictor, warm].map(({ iterations }) => mean(iterations));
  return [
    {
      text: `The path passes through every rank up to ${trueRank}.`,
      source: reading("Figure 6.3", "solutions of all ranks"),
      measured: ranks.join(", "),
      holds: Array.from({ length: trueRank }, (_, k) => k + 1).every((rank) => ranks.includes(rank)),
    },
    {
      text: "Every point's relative gap is below 1e-5.",
      source: stated("Figure 6.3"),
      measured: `at most ${short(worstGap, 2)}`,
      holds: worstGap <= CERTIFIED.relativeGap,
    },
    {
      text: "The prediction beats a warm restart at nine λ in ten.",
      source: reading("Figure 6.3", "better prediction"),
      measured: `at ${better} of ${solved.length}; its median inaccuracy is ${short(ratio, 2)} of a warm restart's`,
      holds: better >= 0.9 * solved.length,
    },
    {
      text: "Each λ takes fewer than 3 iterations on average.",
      source: stated("Figure 6.3"),
      measured: `${short(ours)}, against ${short(theirs)} for warm restart`,
      holds: ours < 3,
    },
  ];
}

export const completionPath: Figure = {
  id: "mishra-6.3",
  paper: "mishra",
  label: "Figure 6.3",
  title: "The whole regularisation path",
  question: "How cheap is each λ, once its neighbour is solved?",
  caption:
    "As λ falls from right to left, the singular values enter one by one, and every point is a certified optimum. Extrapolating from the last two solutions starts each solve orders of magnitude nearer than reusing the last one.",
  setup:
    "A 100 × 100 matrix of rank 10, with 80% of its entries seen. λ falls from 1e3 to 1e-3 by factors of 0.95, and each of the 270 values is solved to a relative gap of 1e-5.",
  chosen: [
    "Above λmax the solution is X = 0, so the path starts at rank 0.",
    "F* comes from a third path, solved to a relative gap of 1e-8.",
  ],
  reduced: "30 × 30 and rank 3, at the same oversampling.",
  seeds: { quick: 3, full: 5 },
  fullSeconds: 35,
  plan({ full, seed }) {
    const matrix = full ? EXAMPLE : { ...EXAMPLE, rows: 30, rank: 3 };
    const pathJob = (
      name: string,
      strategy: keyof typeof STRATEGIES,
      rest?: Partial<ExperimentInput>,
    ): FigureJob => ({
      name,
      experiment: {
        version: 1,
        problem: completion(matrix, seed),
        path: { from: 1e3, to: 1e-3, ratio: 0.95, strategy },
        solvers: [DESCENT_RESTART],
        stop: CERTIFIED,
        ...rest,
      },
    });
    const jobs = [
      pathJob(STRATEGIES.predictor, "predictor"),
      pathJob(STRATEGIES.warm, "warm"),
      pathJob("The optima", "predictor", {
        solvers: [{ method: "trust-region", precondition: "always" }],
        stop: { ...CERTIFIED, relativeGap: 1e-8 },
      }),
    ];
    return {
      jobs,
      panels: (of) => panelsOf(jobs.flatMap((job) => of(job).traces)),
      claims: (of) =>
        claimsOf(
          jobs.flatMap((job) => of(job).traces),
          matrix.rank,
        ),
    };
  },
};
