// The words for a conclusion, shared by the page, the command line and the manual.
import { type Claim, isOfPaper, type Range, type Source } from "./claim.ts";
import { CONCLUSIONS, type Conclusion } from "./conclusion.ts";
import type { Together } from "./judge.ts";

interface Words {
  readonly label: string;
  /** After a count. */
  readonly short: string;
  /** Of runs, and not of the paper: one setting's, or a check of ours. */
  readonly ofRuns: string;
  readonly meaning: string;
}

export const WORDS: Record<Conclusion, Words> = {
  reproduced: {
    label: "Reproduced",
    short: "reproduced",
    ofRuns: "holds",
    meaning: "It holds on the paper's own experiment, and clearly fails at no seed or omitted setting.",
  },
  "in-direction": {
    label: "Holds in direction only",
    short: "in direction only",
    ofRuns: "direction only",
    meaning: "The paper's winner wins, by less than half the paper's lead.",
  },
  depends: {
    label: "Depends on a setting that the paper omits",
    short: "setting-dependent",
    ofRuns: "depends on a setting",
    meaning: "Two choices of such a setting give clearly different answers.",
  },
  varies: {
    label: "Depends on the random draw",
    short: "draw-dependent",
    ofRuns: "depends on the draw",
    meaning: "Two seeds give clearly different answers.",
  },
  "too-close": {
    label: "Too close to call",
    short: "too close to call",
    ofRuns: "too close",
    meaning: "The measurement lies within its own noise of the threshold.",
  },
  "not-reproduced": {
    label: "Not reproduced",
    short: "not reproduced",
    ofRuns: "fails",
    meaning:
      "It fails on the paper's own experiment, at every omitted setting tried, or it is a theorem with a counterexample.",
  },
  consistent: {
    label: "Consistent with the paper",
    short: "consistent",
    ofRuns: "holds",
    meaning: "It holds, but on a stand-in, at a reduced size or by another procedure.",
  },
  "no-verdict": {
    label: "No verdict",
    short: "without a verdict",
    ofRuns: "cannot tell",
    meaning: "It does not clearly hold, and these runs are no fair test of the paper.",
  },
};

export function conclusionText({ conclusion, source }: Pick<Claim, "conclusion" | "source">): string {
  const { label, ofRuns } = WORDS[conclusion];
  if (!isOfPaper({ source })) return `Our check (${ofRuns})`;
  return source.isTheorem && conclusion === "not-reproduced" ? `${label} (false as stated)` : label;
}

export function sourceText({ whose, section, words }: Source): string {
  if (whose === "paper") return `The paper's claim, ${section}`;
  if (whose === "ours") return `Our own check on ${section}`;
  return words ? `Our reading of “${words}”, ${section}` : `Our tolerance on the numbers of ${section}`;
}

function seedsText({ seeds: { held, of }, unclear, means }: Claim): string {
  if (means && of > 1) return `Judged on the means of ${of} seeds`;
  const count = of > 1 ? `Holds on ${held} of ${of} seeds` : `${held > 0 ? "Holds" : "Fails"} on the one run`;
  return unclear > 0 ? `${count}, ${of > 1 ? `${unclear} ` : ""}within the noise of the measurement` : count;
}

/** How firmly it was judged, such as "Holds on 3 of 3 seeds, with a stand-in." */
export function basisText(claim: Claim): string {
  const { judgedOn, reason, source } = claim;
  if (reason) return `${seedsText(claim)}, but ${reason}.`;
  const runs = judgedOn.length > 0 && !source.isTheorem ? `, with ${judgedOn.join(" and ")}` : "";
  return `${seedsText(claim)}${runs}.`;
}

/** Every seed's result, if the first does not speak for them all. */
export function tellingSeeds({ bySeed, means }: Claim): Claim["bySeed"] {
  return !means && new Set(bySeed.map(({ conclusion }) => conclusion)).size > 1 ? bySeed : [];
}

/** Only the settings that change the answer. A claim on means has those at the value that is drawn. */
export function tellingRanges({ ranges, means }: Claim): Range[] {
  return ranges
    .filter(({ values }) => new Set(values.map(({ conclusion }) => conclusion)).size > 1)
    .map((range) => ({
      ...range,
      values: range.values.map((at) => (at.isDrawn && means ? { ...at, measured: means.measured } : at)),
    }));
}

export const rangeName = ({ setting, isStated }: Range) =>
  isStated ? `${setting} (the paper's procedure decides)` : setting;

export type Tally = { conclusion: Conclusion; count: number }[];

/** Of the paper's claims: our own checks do not count. */
export function tallyOf(claims: readonly Pick<Claim, "conclusion" | "source">[]): Tally {
  const counted = claims.filter(isOfPaper);
  return CONCLUSIONS.map((conclusion) => ({
    conclusion,
    count: counted.filter((claim) => claim.conclusion === conclusion).length,
  })).filter(({ count }) => count > 0);
}

export const tallyText = (tally: Tally) =>
  tally.map(({ conclusion, count }) => `${count} ${WORDS[conclusion].short}`).join(", ");

/** Whether one setting gives all the paper's claims. Empty if it makes only one. */
export function togetherText({ together, claims }: { together: Together; claims: readonly Claim[] }): string {
  const { of, settings, holdsAtOne } = together;
  if (of < 2) return "";
  const all = of === 2 ? "both claims" : `all ${of} claims`;
  const best = settings.reduce((a, b) => ((b.held - a.held || b.open - a.open) > 0 ? b : a));
  const where = best.label && ` (${best.label})`;
  const open = best.open > 0 ? `, with ${best.open} undecided` : "";
  const sentence = holdsAtOne
    ? `one setting gives ${all}${where}.`
    : settings.length === 1
      ? `the one setting tried gives ${best.held} of the ${of} claims${open}.`
      : `no setting tried gives ${all}. The best of ${settings.length} gives ${best.held}${open}${where}.`;
  const isPapersOwn = claims.every(({ judgedOn }) => judgedOn.length === 0);
  return isPapersOwn
    ? sentence[0].toUpperCase() + sentence.slice(1)
    : `In these runs, which are not the paper's, ${sentence}`;
}
