import { boundAt } from "../../experiment/rates.ts";
import { curve, errorPlot, logAxis, objectiveErrors } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import { type Job, type Outcome, type Trace, tracesOf } from "../job.ts";
import { last, listOf, percent } from "../numbers.ts";

const ITERATIONS = 1500;
const GUIDES = ["1/√k", "1/k bound", "1/k² bound"];

/** The theorem's bound at each iteration. The subgradient method has only an order, drawn from its first error. */
function guideOf(trace: Trace, outcome: Outcome): number[] {
  const errors = objectiveErrors(trace, outcome);
  const { bound } = trace;
  return errors.map((_, k) => {
    if (k === 0) return Number.NaN;
    return bound ? boundAt(bound, outcome.reference?.norm ?? 0, k) : errors[1] / Math.sqrt(k);
  });
}

export const jiRates: Figure = {
  id: "ji-rates",
  paper: "ji",
  label: "Theorems 3.2 and 4.1",
  title: "1/√k, 1/k and 1/k²",
  question: "Do the three methods stay under their theoretical bounds?",
  caption:
    "On log-log axes a rate of 1/kᵖ is a straight line of slope −p. Each method stays under its own line. The bounds are worst cases: once the rank settles, EGM and AGM fall away from theirs, while the subgradient method never does.",
  setup:
    "The paper proves these rates and draws no figure of them. The bounds are its (17) and (20), with max(L₀, γL) in place of γL.",
  chosen: [
    "Ten tasks with 40 features and 30 samples each, at λ = 0.01 λmax, for 1,500 iterations.",
    "L₀ = 1 and γ = 2. The subgradient method's step is 1/(L√k).",
    "The paper gives no constant for 1/√k, so that line starts from the method's first error.",
  ],
  fullSeconds: 2,
  plan({ seed }) {
    const synthetic = {
      rows: 40,
      cols: 10,
      rank: 3,
      observations: 300,
      noise: 0.2,
      correlation: 0.9,
      test: 0,
      seed,
    };
    const job: Job = {
      name: "three methods",
      experiment: {
        version: 1,
        problem: { kind: "multitask", data: { synthetic } },
        lambda: { ofMax: 0.01 },
        solvers: [{ method: "subgradient" }, { method: "egm" }, { method: "agm" }],
        stop: { maxIterations: ITERATIONS },
      },
      reference: true,
    };
    return {
      jobs: [job],
      panels(of) {
        const traces = tracesOf(job, of(job));
        const curves = traces.map((trace) => curve(trace, objectiveErrors(trace, of(job))));
        const guides = traces.map((trace, k) =>
          curve(trace, guideOf(trace, of(job)), { name: GUIDES[k], guide: true }),
        );
        const fromOne = [...curves, ...guides].map((one) => ({
          ...one,
          x: one.x.slice(1),
          y: one.y.slice(1),
        }));
        return [errorPlot("Errors against the theory", fromOne, [of(job)], logAxis("Iteration"))];
      },
      claims(of) {
        const outcome = of(job);
        const traces = tracesOf(job, outcome);
        const ends = traces.map(({ objective }) =>
          Math.max(0, last(objective) - (outcome.reference?.objective ?? 0)),
        );
        const under = traces.map((trace, k) => {
          const guide = guideOf(trace, outcome);
          const shares = objectiveErrors(trace, outcome).map((error, at) => error / guide[at]);
          const worst = Math.max(...shares.filter(Number.isFinite));
          return {
            text: `${trace.label} stays under the ${GUIDES[k]}${trace.bound ? "" : " line, within a factor of 2"}.`,
            paper: ["O(1/√k)", "Theorem 3.2", "Theorem 4.1"][k],
            measured: `at most ${percent(worst)} of it`,
            holds: worst <= (trace.bound ? 1 : 2),
          };
        });
        const order = {
          text: "The errors end in the order of the rates: subgradient, EGM, AGM.",
          paper: "1/√k, 1/k, 1/k²",
          measured: listOf(ends, "", 2),
          holds: ends[0] > ends[1] && ends[1] >= ends[2],
        };
        return [...under, order];
      },
    };
  },
};
