// Every lesson's text can be computed, and the two on momentum conclude what their figures show.
// claims-methods.test.ts has the other figures of the lab, and src/lessons/claims.test.ts the drawings.
import { describe, expect, test } from "vitest";
import { LESSONS } from "../../lessons/course/index.ts";
import { filledText, rightAnswer } from "../../lessons/document/answers.ts";
import { withValues } from "../../lessons/document/formula.ts";
import { isFigure } from "../../lessons/document/types.ts";
import { drawingIn } from "../../lessons/document/write.ts";
import { across, eachSeed, fewer } from "../../lessons/testing/seeds.ts";
import { experimentOf } from "../document/experiment.ts";
import { markdownToHtml } from "../kit/markdown/html.ts";
import { expectAll, localRunner, readLesson } from "./testing/read-lesson.ts";

const lesson = (id) => LESSONS.find((each) => each.id === id);

test.each(LESSONS)(
  "$id has a title and a summary, and its mathematics can be set",
  ({ title, summary, parts }) => {
    expect([title, summary]).toEqual([expect.not.stringMatching("Untitled"), expect.any(String)]);
    const texts = parts.flatMap((part) => [
      part.markdown,
      part.question,
      part.hint,
      part.explanation,
      part.choices,
    ]);
    const html = markdownToHtml(withValues(texts.flat().join("\n\n"), () => "1"));
    expect(html.match(/katex-error.{80}|.{0,40}\$.{0,40}/g)).toBeNull();
  },
);

test.each(LESSONS)(
  "$id has no fault, and each formula on a figure of the lab has a value",
  async (document) => {
    const { parts } = document;
    expect(parts.filter(({ type }) => type === "fault")).toEqual([]);
    expect(parts.filter(isFigure).flatMap((figure) => experimentOf(figure).faults)).toEqual([]);
    const runner = localRunner();
    const drawn = parts.filter((part) => isFigure(part) && drawingIn(part)).map(({ id }) => id);
    for (const part of parts.filter(({ figure }) => !drawn.includes(figure))) {
      await rightAnswer(document, part, {}, runner);
      const text = [part.markdown, part.question, part.hint, part.explanation].join(" ");
      const filled = await filledText(document, part, text, {}, runner);
      expect(filled.match(/[–∞]/g)?.length).toBe(text.match(/[–∞]/g)?.length);
    }
  },
);

test.each([
  ["problem", 15],
  ["trace-norm", 1.4],
  ["optimality", 3.5],
  ["fista", 0.2817535],
  ["frank-wolfe", 6],
  ["stochastic", 0.05],
  ["second-order", 328],
  ["splitting", 1.4],
])("the exercise of %s comes to %f", async (id, value) => {
  const exercise = lesson(id).parts.findLast(({ type }) => type === "number");
  expect(await rightAnswer(lesson(id), exercise, {}, localRunner())).toBeCloseTo(value, 6);
});

describe("momentum", () => {
  test.each(fewer(eachSeed, 2))(
    "%o: EGM needs over five times AGM's iterations, and a growing step fewer",
    (draw) =>
      expectAll(
        readLesson("momentum", "early", draw),
        "egm.iterationsTo(agm.error(100)) > 500",
        "pgm.iterationsTo(agm.error(100)) > 200",
        "pgm.iterationsTo(agm.error(100)) < egm.iterationsTo(agm.error(100))",
        "subgradient.error > egm.error",
        "egm.error(30) < egm.boundConstant * optimum.norm^2 / 30",
        "agm.error(30) < agm.boundConstant * optimum.norm^2 / 31^2",
      ),
  );

  test.each(eachSeed)("%o: PGM overtakes AGM, at the predicted rates, and restart mends it", (draw) =>
    expectAll(
      readLesson("momentum", "late", draw),
      "pgm.iterationsTo(1e-9) < agm.iterationsTo(1e-9)",
      "agm_2.iterationsTo(1e-9) < 0.6 * pgm.iterationsTo(1e-9)",
      "agm.iterationsTo(1) < pgm.iterationsTo(1)",
      "agm_2.rate < pgm.rate and pgm.rate < agm.rate",
      "abs(pgm.rate / pgm.predictedRate - 1) < 0.05",
      "agm.rate < sqrt(pgm.predictedRate)",
      "abs(agm.rate - sqrt(pgm.predictedRate * (1 - 3 / agm.iterations))) < 0.04",
      "abs(agm_2.rate - (1 - sqrt(1 - pgm.predictedRate))) < 0.12",
      "pgm.error.rises = 0 and agm.error.rises > 0",
    ),
  );

  test.each(across("share", [0.01, 0.03, 0.2]))(
    "%o: restart wins, and at the least λ AGM keeps its lead",
    ({ share, seed }) =>
      expectAll(
        readLesson("momentum", "late", { seed, settings: { share: String(share) } }),
        "agm_2.iterationsTo(1e-9) < min(pgm.iterationsTo(1e-9), agm.iterationsTo(1e-9))",
        "share > 0.01 or agm.iterationsTo(1e-9) < pgm.iterationsTo(1e-9)",
      ),
  );
});

describe("writing FISTA", () => {
  const starter = lesson("fista").parts.find(({ type }) => type === "code").code;
  const solved = starter
    .replace("tNext = 1;", "tNext = (1 + Math.sqrt(1 + 4 * t * t)) / 2;")
    .replace("Z = next;", "Z = Matrix.add(next, Matrix.mul(Matrix.sub(next, X), (t - 1) / tNext));");
  const restart = "if (Matrix.mul(Matrix.sub(Z, next), Matrix.sub(next, X)).sum() > 0) t = 1;";

  test.each([
    ["pgm", starter],
    ["agm", solved],
    ["agm_2", solved.replace("const tNext", `${restart} const tNext`)],
  ])("the code that should be %s follows it, and neither of the others", async (name, code) => {
    const read = readLesson("fista", "fista", { code });
    for (const rival of ["pgm", "agm", "agm_2"])
      expect(await read(`abs(custom.objective.sum - ${rival}.objective.sum) < 1e-7`), rival).toBe(
        Number(rival === name),
      );
  });

  test.each(fewer(eachSeed, 1))("%o: the two slips fail as the lesson says", async ({ seed }) => {
    await expectAll(
      readLesson("fista", "fista", { seed, code: solved.replace("(t - 1)", "(1 - t)") }),
      "abs(pgm.error(2) - agm.error(2)) < 1e-9 and pgm.error(3) - agm.error(3) > 1e-3",
      "agm_2.iterationsTo(1e-8) < agm.iterationsTo(1e-8)",
      "custom.error(100) > pgm.error(100) and custom.error < custom.error(100) / 2",
    );
    const code = solved.replace("lambda / L", "lambda");
    await expectAll(
      readLesson("fista", "fista", { seed, code }),
      "abs(custom.error / custom.error(200) - 1) < 0.005",
    );
  });
});
