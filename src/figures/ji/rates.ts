import { boundAt } from "../../experiment/rates.ts";
import { errorsOf } from "../../experiment/readings.ts";
import type { Series } from "../../plots/panel.ts";
import { ourCheck, reading, theorem } from "../claim.ts";
import { curve, errorPlot, logAxis } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import type { FigureJob, Outcome, Racer } from "../job.ts";
import { last, listOf, percent } from "../numbers.ts";

const ITERATIONS = 1500;
const RATES = ["1/√k", "1/k", "1/k²"];
const GUIDES = ["1/√k line", "1/k bound", "1/k² bound"];

/** The theorem's bound at each iteration. The subgradient method has only an order, drawn from its first error. */
function guideOf(trace: Racer, outcome: Outcome): number[] {
  const errors = errorsOf(trace);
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
    "On log-log axes a rate of 1/kᵖ is a straight line of slope −p. The subgradient method settles on a slope of about −½. The other two bounds are worst cases: EGM and AGM stay under theirs, and fall away from them once the rank settles.",
  setup:
    "The paper proves these rates and draws no figure of them. The bounds are its (17) and (20), with max(L₀, γL) in place of γL.",
  chosen: [
    "Ten tasks with 40 features and 30 samples each, at λ = 0.01 λmax, for 1,500 iterations.",
    "L₀ = 1 and γ = 2. The subgradient method's step is 1/(L√k).",
    "The paper gives no constant for 1/√k, so that line starts from the method's first error.",
  ],
  seeds: { quick: 3, full: 5 },
  fullSeconds: 6,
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
    const job: FigureJob = {
      name: "three methods",
      experiment: {
        version: 1,
        problem: { kind: "multitask", data: { synthetic } },
        lambda: { ofMax: 0.01 },
        solvers: [{ method: "subgradient" }, { method: "egm" }, { method: "agm" }],
        stop: { maxIterations: ITERATIONS },
      },
      measures: { reference: true },
    };
    return {
      jobs: [job],
      panels(of) {
        const traces = of(job).traces;
        const fromOne = (trace: Racer, y: number[], rest?: Partial<Series>) =>
          curve(trace, y.slice(1), { x: y.slice(1).map((_, k) => k + 1), ...rest });
        const draw = (title: string, series: Series[]) =>
          errorPlot(title, series, [of(job)], logAxis("Iteration"));
        const curves = traces.map((trace) => fromOne(trace, errorsOf(trace)));
        return [
          draw("The three methods", curves),
          ...traces.map((trace, k) =>
            draw(`${trace.label} against ${RATES[k]}`, [
              curves[k],
              fromOne(trace, guideOf(trace, of(job)), { name: GUIDES[k], faint: true }),
            ]),
          ),
        ];
      },
      claims(of) {
        const outcome = of(job);
        const { traces } = outcome;
        const ends = traces.map(({ objective }) =>
          Math.max(0, last(objective) - (outcome.reference?.objective ?? 0)),
        );
        const under = traces.map((trace, k) => {
          const guide = guideOf(trace, outcome);
          const shares = errorsOf(trace).map((error, at) => error / guide[at]);
          const worst = Math.max(...shares.filter(Number.isFinite));
          return {
            text: `${trace.label} stays under ${trace.bound ? "" : "twice "}the ${GUIDES[k]}.`,
            source: [reading("§2", "O(1/√k)"), theorem("Theorem 3.2"), theorem("Theorem 4.1")][k],
            paper: `O(${RATES[k]})`,
            measured: `at most ${percent(worst)} of the ${trace.bound ? "bound" : "line"}`,
            holds: worst <= (trace.bound ? 1 : 2),
          };
        });
        const order = {
          text: "The errors end in the order of the rates: subgradient, EGM, AGM.",
          source: ourCheck("§2 to §4"),
          measured: listOf(ends, "", 2),
          holds: ends[0] > ends[1] && ends[1] >= ends[2],
        };
        return [...under, order];
      },
    };
  },
};
