// The rules that lead from single runs to what may be said of a paper. docs/reproduction.md states them in words.
import type { Finding, Shortfall } from "./claim.ts";

/** The library's summary of the runs alone. Seeds that disagree are "too-close", and a stand-in counts as data. */
export type Verdict = "reproduced" | "depends" | "too-close" | "not-reproduced";

export const CONCLUSIONS = [
  "reproduced",
  "in-direction",
  "depends",
  "varies",
  "too-close",
  "not-reproduced",
  "consistent",
  "no-verdict",
] as const;
export type Conclusion = (typeof CONCLUSIONS)[number];

export function verdictOverSeeds(findings: readonly Finding[]): Verdict {
  const held = findings.filter(({ holds }) => holds).length;
  const isUnclear = 2 * findings.filter(({ isClose }) => isClose).length >= findings.length;
  if (isUnclear || (held > 0 && held < findings.length)) return "too-close";
  return held > 0 ? "reproduced" : "not-reproduced";
}

export function verdictOverSettings(verdicts: readonly Verdict[]): Verdict {
  if (verdicts.includes("reproduced") && verdicts.includes("not-reproduced")) return "depends";
  return verdicts.includes("too-close") ? "too-close" : verdicts[0];
}

export function conclusionOf({ doubt, isClose, holds, fallsShort }: Finding): Conclusion {
  if (doubt) return "no-verdict";
  if (isClose) return "too-close";
  if (!holds) return "not-reproduced";
  return fallsShort ? "in-direction" : "reproduced";
}

export const isUndecided = (conclusion: Conclusion) =>
  conclusion === "too-close" || conclusion === "no-verdict";
const decided = (conclusions: readonly Conclusion[]) => conclusions.filter((one) => !isUndecided(one));

/** A seed that cannot tell abstains. Most of them must tell, and those must agree. */
export function conclusionOverSeeds(findings: readonly Finding[]): Conclusion {
  const each = findings.map(conclusionOf);
  const told = decided(each);
  if (2 * told.length <= each.length) return each.includes("no-verdict") ? "no-verdict" : "too-close";
  return new Set(told).size > 1 ? "varies" : told[0];
}

/** `others` are the first seed's at the other choices of what the paper omits, any of which it may have used. */
export function conclusionOverSettings(
  drawn: Conclusion,
  atFirstSeed: Conclusion,
  others: readonly Conclusion[],
): Conclusion {
  if (new Set(decided([drawn === "varies" ? atFirstSeed : drawn, ...others])).size > 1) return "depends";
  // To go against the paper, it must fail wherever the paper may have run it.
  return (drawn === "not-reproduced" && others.find(isUndecided)) || drawn;
}

/** Runs that are not the paper's experiment can agree with it, and never tell against it. Nor can one draw. */
export function conclusionOnPaper(
  ofRuns: Conclusion,
  { source }: Pick<Finding, "source">,
  judgedOn: readonly Shortfall[],
  seeds: number,
): { conclusion: Conclusion; reason?: string } {
  if (source.isTheorem || source.whose === "ours" || ofRuns === "no-verdict") return { conclusion: ofRuns };
  if (judgedOn.length > 0) {
    if (ofRuns === "reproduced") return { conclusion: "consistent" };
    const turn = ofRuns === "depends" ? "that changes with an omitted setting, and " : "";
    return {
      conclusion: "no-verdict",
      reason: `${turn}${judgedOn.join(" and ")} cannot tell against the paper`,
    };
  }
  return seeds === 1 && (ofRuns === "not-reproduced" || ofRuns === "in-direction")
    ? { conclusion: "no-verdict", reason: "one seed cannot tell against the paper" }
    : { conclusion: ofRuns };
}
