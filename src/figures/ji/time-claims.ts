// What Ji and Ye say of their Table 1, against the mean times and the mean counted work.
import { type Finding, reading, SAME_SIZE } from "../claim.ts";
import { atLeast, clearlyHolds, type Effort, inTimeAndWork, isAboveOne } from "../effort.ts";
import { meansOver, type Outcome } from "../job.ts";
import { factors, last, spread } from "../numbers.ts";

/** Seconds for EGM, AGM and MFL, set after set at 5% and 10%. */
export const PUBLISHED = [
  [2.24, 0.34, 2.33],
  [3.37, 0.49, 17.27],
  [4.74, 0.62, 2.49],
  [5.67, 0.91, 9.66],
  [62.51, 2.41, 15.5],
  [29.59, 2.39, 42.64],
  [133.21, 1.59, 74.24],
  [146.58, 1.42, 31.49],
];
export const [EGM, AGM, MFL] = [0, 1, 2];

const span = (values: number[]) => `${factors(Math.min(...values))} to ${factors(Math.max(...values))}`;

/** A column of the table. */
interface Case {
  readonly set: string;
  readonly isPapersOwn: boolean;
  readonly trials: readonly Outcome[];
}

/** Those on the paper's own data, if they span two sets, as the last claim needs. */
function casesToJudge(all: readonly Case[]) {
  const cases = all.map(({ trials, ...rest }, k) => ({
    ...rest,
    published: PUBLISHED[k],
    seconds: meansOver(trials, ({ seconds }) => last(seconds)),
    products: meansOver(trials, ({ products }) => last(products)),
  }));
  const own = cases.filter(({ isPapersOwn }) => isPapersOwn);
  return new Set(own.map(({ set }) => set)).size >= 2 ? own : cases;
}

export function timeClaims(all: readonly Case[]): Finding[] {
  const cases = casesToJudge(all);
  type Column = Effort | "published";
  const common = { isOfMeans: true, sets: cases.map(({ set }) => set) };
  const where = cases.length < all.length ? `the ${cases.length} cases on the paper's data` : "every case";
  const leads = (rival: number, column: Column) => cases.map((one) => one[column][rival] / one[column][AGM]);
  /** For each case, whether a function of our lead and the paper's is above 1. */
  const test = (rival: number, ratio: (ours: number, theirs: number) => number) =>
    cases.map(({ seconds }, k) =>
      isAboveOne(
        (effort) => ratio(leads(rival, effort)[k], leads(rival, "published")[k]),
        Math.min(seconds[AGM], seconds[rival]),
      ),
    );
  const numbers = (rival: number) => ({
    paper: factors(...leads(rival, "published")),
    ...inTimeAndWork((effort) => factors(...leads(rival, effort))),
  });
  const faster = Object.entries({ EGM, MFL }).map(([name, rival]) => ({
    ...common,
    text: `AGM is faster than ${name} in ${where}.`,
    source: reading("§5", "by far the most efficient"),
    ...numbers(rival),
    ...atLeast(
      cases.length,
      test(rival, (ours) => ours),
    ),
    fallsShort: test(rival, (ours, theirs) => theirs / ours / SAME_SIZE).some(clearlyHolds),
  }));
  const asLarge = {
    ...common,
    text: `Each lead over EGM is the paper's, within a factor of ${SAME_SIZE}.`,
    source: reading("Table 1"),
    paper: span(leads(EGM, "published")),
    ...inTimeAndWork((effort) => {
      const shares = leads(EGM, effort).map((lead, k) => lead / leads(EGM, "published")[k]);
      return `${span(leads(EGM, effort))}, or ${span(shares)} the paper's`;
    }),
    ...atLeast(
      cases.length,
      test(EGM, (ours, theirs) => SAME_SIZE / spread([ours, theirs])),
    ),
  };
  const spreads = (column: Column) =>
    [AGM, EGM].map((method) => spread(cases.map((one) => one[column][method])));
  const steadier = (column: Column) => spreads(column)[1] / spreads(column)[0];
  const describe = (column: Column) =>
    spreads(column)
      .map((value) => factors(value))
      .join(" against ");
  const steady = {
    ...common,
    text: "AGM's longest time over its shortest is less than EGM's.",
    source: reading("§5", "very stable"),
    paper: describe("published"),
    ...inTimeAndWork(describe),
    ...isAboveOne(steadier, Math.min(...cases.map(({ seconds }) => seconds[AGM]))),
    fallsShort: SAME_SIZE * Math.max(steadier("seconds"), steadier("products")) < steadier("published"),
  };
  return [faster[0], asLarge, faster[1], steady];
}
