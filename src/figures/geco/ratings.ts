import { type Finding, reading, stated } from "../claim.ts";
import { curve, plot, RANK } from "../drawing.ts";
import type { Figure } from "../figure.ts";
import type { Outcome } from "../job.ts";
import { last, lowest, short, stepsToCommonLevel } from "../numbers.ts";
import { dataLabel } from "../real-sets.ts";
import { OMITTED, ratingsJobs, SETS } from "./sets.ts";

function claimsOf(pairs: readonly (readonly Outcome[])[]): (Finding | undefined)[] {
  const errors = pairs.map((pair) =>
    pair.every(({ isDone }) => isDone) ? pair.map(({ traces }) => traces[0].testError) : undefined,
  );
  const known = errors.filter((pair) => pair !== undefined);
  const steps = known.map(stepsToCommonLevel);
  const [[geco, js]] = known;
  const [bestRank, jsTurn] = [geco, js].map((values) => values.indexOf(lowest(values)));
  const smallest = { sets: [SETS[0].name] };
  return [
    {
      text: "JS needs at least twice GECO's rank for the lowest error that both reach.",
      source: reading("§6", "much faster"),
      measured: `ranks ${steps.map(([own, rival]) => `${own} against ${rival}`).join(", ")}`,
      holds: steps.every(([own, rival]) => own > 0 && rival >= 2 * own),
    },
    ...SETS.map(({ name, label, words, finding, agrees }, k) => {
      const pair = errors[k];
      if (!pair) return undefined;
      const best = pair.map(lowest);
      const ratio = best[0] / best[1];
      // More steps can only lower JS's error, which mends nothing if it is already too low.
      const mayMend = !agrees(ratio) && ratio <= 1 && last(pair[1]) === best[1];
      return {
        text: `At the size of ${label}, GECO's lowest error is ${finding}.`,
        source: reading("§6", words),
        measured: `${short(best[0], 4)} against ${short(best[1], 4)}`,
        holds: agrees(ratio),
        doubt: mayMend ? "JS was still improving at its last step" : undefined,
        sets: [name],
      };
    }),
    {
      ...smallest,
      text: "On the smallest set GECO overfits as the rank grows.",
      source: stated("§6"),
      measured: `${short(geco[bestRank], 4)} at rank ${bestRank}, ${short(last(geco), 4)} at rank ${geco.length - 1}`,
      holds: bestRank < geco.length - 1,
    },
    {
      ...smallest,
      text: "JS overfits there later: its error rises again by 0.2% or more.",
      source: reading("§6", "also starts overfitting"),
      measured: `${short(js[jsTurn], 4)} at step ${jsTurn}, ${short(last(js), 4)} at the last`,
      holds: jsTurn > bestRank && last(js) > 1.002 * js[jsTurn],
    },
  ];
}

export const gecoRatings: Figure = {
  id: "geco-1",
  paper: "geco",
  label: "Figure 1",
  title: "GECO against Frank–Wolfe on ratings",
  question: "How low a rank is enough to predict film ratings?",
  caption:
    "Both methods add one singular pair at a time. GECO refits everything after each, so its error falls within a few ranks, and then it can overfit. JS only blends the new pair in, and needs many. The horizontal line is the lowest error that JS reaches.",
  setup:
    "Three MovieLens sets, with the mean squared error as the loss. GECO uses sign vectors and replacement steps. JS is Frank–Wolfe on a ball of the trace norm, and its rank is counted as its iterations.",
  chosen: [
    "Half the ratings, drawn at random, are held out. The paper refers to Jaggi and Sulovský for its split.",
    "GECO goes to rank 10, with 20 replacement attempts at each rank and 30 power iterations. The paper states its two counts, but our copy has lost them.",
    "JS has an exact line search. Its radius is set on the first seed, and kept for the others.",
    "At full size the largest set runs only once, at the first seed and the chosen settings.",
    "A stand-in has long-tailed counts and half-star ratings, made of a mean, ten fading factors and noise of about 0.8 stars.",
  ],
  reduced: "Stand-ins of 16,000, 36,000 and 60,000 ratings, and 2 replacement attempts in place of 20.",
  omitted: OMITTED,
  seeds: { quick: 2, full: 3 },
  fullSeconds: 450,
  realSets: SETS,
  plan(settings) {
    const pairs = SETS.map((set) => ratingsJobs(set, settings));
    return {
      jobs: pairs.flat(),
      panels: (of) =>
        pairs.map((pair, k) => {
          const traces = pair.flatMap((job) => of(job).traces);
          const series = traces.map((trace, which) =>
            curve(trace, trace.testError, { mark: which ? "line" : "line+points" }),
          );
          const at = Math.min(...traces[1].testError);
          const { problem } = of(pair[0]);
          return plot(dataLabel(SETS[k], settings.data), RANK, { label: "Test RMSE" }, series, {
            rules: traces[1].status ? [{ axis: "y", at, label: "JS's lowest" }] : [],
            note:
              problem &&
              `${short(problem.rows)} × ${short(problem.cols)}, ${short(problem.count)} training ratings`,
          });
        }),
      claims: (of) => claimsOf(pairs.map((pair) => pair.map(of))),
    };
  },
};
