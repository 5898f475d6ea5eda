import { expect, test } from "vitest";
import { ourCheck, stated, theorem } from "./claim.ts";
import { basisText, conclusionText, tallyOf, togetherText } from "./claim-text.ts";
import { emptyOutcome } from "./job.ts";
import { reportOf } from "./report.ts";
import { choiceOf, DEFAULT_SETTINGS } from "./settings.ts";
import { Study } from "./study.ts";

const STEP = {
  name: "step",
  label: "Step",
  choices: ["a", "b", "c"].map((id) => ({ id, label: id, value: id })),
  initial: "a",
};

/** A run's finding, by a letter. */
const FINDINGS = {
  y: { holds: true },
  n: { holds: false },
  d: { holds: true, fallsShort: true },
  c: { holds: false, isClose: true },
  "?": { holds: false, doubt: "the rival had not finished" },
};

/** Each claim is a letter for each seed, then after a space one for each of the other two steps. */
function judged(claims, { figure = {}, settings = {}, source = stated("§1"), step = STEP } = {}) {
  const plan = (given) => {
    const { id } = choiceOf(step, given);
    const job = { name: "job", experiment: { problem: { data: {} }, solvers: [], id } };
    const findingOf = (text, trial) => {
      const [bySeed, others] = text.split(" ");
      return {
        text,
        source,
        measured: "",
        ...FINDINGS[id === "a" ? bySeed[trial] : others["bc".indexOf(id)]],
      };
    };
    return {
      jobs: [job],
      panels: () => [],
      claims: (of) => claims.map((text) => findingOf(text, of(job).trial)),
    };
  };
  const [bySeed, others] = claims[0].split(" ");
  const study = new Study(
    { omitted: others ? [step] : [], seeds: { quick: bySeed.length }, plan, ...figure },
    { ...DEFAULT_SETTINGS, ...settings },
  );
  return reportOf(
    study,
    study.parts.map(({ job, trial }) => ({ ...emptyOutcome(job), isDone: true, trial })),
  );
}

test.each([
  ["yyy", "reproduced", "reproduced"],
  ["nnn", "not-reproduced", "not-reproduced"],
  ["ddd", "in-direction", "reproduced"],
  ["nnnny", "varies", "too-close"],
  ["yyc", "reproduced", "too-close"],
  ["ycc", "too-close", "too-close"],
  ["y??", "no-verdict", "too-close"],
  ["n", "no-verdict", "not-reproduced"],
  ["yyy yc", "reproduced", "too-close"],
  ["nnn ny", "depends", "depends"],
  ["ddd dy", "depends", "reproduced"],
  ["nny ny", "depends", "depends"],
  ["nny nn", "varies", "too-close"],
  ["nnn nc", "too-close", "too-close"],
  ["n ny", "depends", "depends"],
])("runs of %s conclude %s, and keep the verdict %s", (runs, conclusion, verdict) => {
  expect(judged([runs]).claims[0]).toMatchObject({ conclusion, verdict });
});

test("the paper's stated procedure decides, and a run that departs from it cannot", () => {
  const step = { ...STEP, stated: "a" };
  const [claim] = judged(["nn yy"], { step }).claims;
  expect(claim).toMatchObject({ conclusion: "not-reproduced", ranges: [{ isStated: true }] });
  const departed = judged(["nn yn", "yy ny"], { step, settings: { choices: { step: "b" } } });
  expect(departed.claims.map(({ conclusion }) => conclusion)).toEqual(["consistent", "no-verdict"]);
});

test.each([
  [{ reduced: "Smaller." }, "a reduced size"],
  [{ realSets: [{ name: "set" }] }, "a stand-in"],
])("with %o nothing tells against the paper, but a counterexample to a theorem", (figure, shortfall) => {
  const { claims } = judged(["yy", "nn", "dd", "ny"], { figure });
  expect(tallyOf(claims)).toEqual([
    { conclusion: "consistent", count: 1 },
    { conclusion: "no-verdict", count: 3 },
  ]);
  expect(basisText(claims[1])).toBe(`Holds on 0 of 2 seeds, but ${shortfall} cannot tell against the paper.`);
  const [refuted] = judged(["n"], { figure, source: theorem("Theorem 1") }).claims;
  expect(conclusionText(refuted)).toBe("Not reproduced (false as stated)");
});

test("our own checks are not counted", () => {
  const { claims, together } = judged(["nn", "yy"], { source: ourCheck("§1") });
  expect([tallyOf(claims), together.of]).toEqual([[], 0]);
  expect(conclusionText(claims[0])).toBe("Our check (fails)");
});

test.each([
  [["yy nn", "nn yn"], "No setting tried gives both claims. The best of 3 gives 1 (Step: a)."],
  [["yy ny", "nn ny"], "One setting gives both claims (Step: c)."],
  [["yy", "cc", "nn"], "The one setting tried gives 1 of the 3 claims, with 1 undecided."],
])("claims %j are told apart from claims that hold together", (claims, text) => {
  expect(togetherText(judged(claims))).toBe(text);
});
