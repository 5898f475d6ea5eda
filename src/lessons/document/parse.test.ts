import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../problems/input-error.ts";
import { LESSONS } from "../course/index.ts";
import { markOf } from "./answers.ts";
import { parseFormula, typedNumber } from "./formula.ts";
import { withoutKeys } from "./keys.ts";
import { parseDocument } from "./parse.ts";
import { DOCUMENT_LIMITS } from "./types.ts";
import { fencedBlock as block, figureBlock } from "./write.ts";

const LINK = "#/lab?v=1&solvers=pgm";
const LAB = block("lab", LINK);
const parsed = (...pieces) => parseDocument(pieces.join("\n"));
const outline = ({ parts }) => parts.map(({ type, line }) => `${type} ${line}`).join(", ");

describe("the format", () => {
  test("each kind of block is read, with its line and its figure", () => {
    const document = parsed(
      "\uFEFF---\r\nsummary: Short.\r\nassignment: yes\r\n---",
      "# A title",
      "Prose.",
      block("predict", "Which?", "- this", "- that", "answer: 2"),
      block(
        "lab",
        `https://example.org/lab/${LINK}`,
        "&seed=2",
        "id: race",
        "panels: rank, gap as late",
        "sliders: theta",
      ),
      block("number", "How many?", "Note: two lines.", "answer: pgm.rank", "tolerance: 5%"),
      block("answer", "Why?", "pins: yes"),
      block("code", "Fill it.", "reference: ista", "code:", "  outer: for (;;) {", "    yield X;", "  }"),
    );
    expect(document).toMatchObject({ title: "A title", summary: "Short.", isAssignment: true });
    expect(document.parts).toMatchObject([
      { type: "prose", markdown: "Prose." },
      { id: "predict-1", line: 7, question: "Which?", choices: ["this", "that"], figure: "race" },
      { id: "race", link: `${LINK}&seed=2`, panels: [{ name: "rank" }, { name: "gap", as: "late" }] },
      { question: "How many?\nNote: two lines.", tolerance: 0.05, isAbsolute: false, figure: "race" },
      { type: "answer", pins: true },
      { link: `${LINK}&seed=2`, code: "outer: for (;;) {\n  yield X;\n}\n", figure: "code-1" },
    ]);
  });

  test.each([
    [block("lab", "lab?v=1"), 2, "A link of the Lab"],
    [block("lab", LINK, "pannels: rank"), 3, "“pannels” is no field"],
    [block("lab", LINK, "slider: theta, 1 to 0"), 3, "must rise"],
    [block("predict", "Which?", "- only this"), 2, "2 to 10 choices"],
    [block("number", "How many?", "hint: none", "answer: 2 +"), 4, "ends where a number or a name belongs"],
    [block("number", "How many?", "figure: other"), 1, "No figure has the id “other”"],
    [block("code", "Fill it."), 1, "needs a line “code:”"],
    ["```number\nHow many?", 1, "not closed"],
  ])("a fault has its line, and the rest works: %j", (text, line, message) => {
    expect(parsed(text, LAB).parts).toMatchObject([
      { type: "fault", line, message: expect.stringContaining(message) },
      { type: "lab" },
    ]);
  });

  test("a block that is quoted in a longer fence is prose", () => {
    expect(outline(parsed("````md", LAB, "````", LAB))).toBe("prose 1, lab 6");
  });

  test("a written block reads back as it was", () => {
    const [figure] = parsed(
      block("lab", LINK, "panels: rank", 'slider: pgm.step and agm.L0, 0.5 to 2, step 0.25, as s, "A, b"'),
    ).parts;
    expect(figure.sliders).toEqual([
      { name: "s", fields: ["pgm.step", "agm.L0"], range: [0.5, 2], step: 0.25, label: "A, b" },
    ]);
    expect(parsed(figureBlock(figure)).parts).toEqual([figure]);
  });

  test("the limits are faults", () => {
    const { characters, blocks, figures } = DOCUMENT_LIMITS;
    const typesOf = (text, count) => parsed(...new Array(count).fill(text)).parts.map(({ type }) => type);
    expect(outline(parseDocument("x".repeat(characters + 1)))).toBe("fault 1");
    expect(typesOf(LAB, figures + 1).slice(-2)).toEqual(["lab", "fault"]);
    expect(typesOf(block("answer", "Why?"), blocks + 9).slice(blocks - 1)).toEqual(["answer", "fault"]);
  });
});

describe("the student's copy", () => {
  test("it has no key, not even a misspelt one or one in a broken block, but those that are given", () => {
    const copy = withoutKeys(
      [
        block("number", "A?", "Answer: SECRET", "hint: kept", "explanation: SECRET", "", "- SECRET"),
        block("number", "B?", "anwser: SECRET"),
        block("predict", "C?", "- a", "- b", "answer: 2", "explanation: SECRET", "given: answer"),
        block("code", "D?", "code: starter", "key:", "SECRET", "label: SECRET"),
        "```answer\nE?\nkey: SECRET",
      ].join("\n"),
    );
    expect(copy).not.toContain("SECRET");
    for (const kept of ["hint: kept", "answer: 2", "code: starter", "E?"]) expect(copy).toContain(kept);
  });

  test("an assignment whose front matter has a fault is still one", () => {
    expect(parsed("---", "", "assignment: yes", "autor: me", "---").isAssignment).toBe(true);
  });
});

describe("formulas", () => {
  test.each([
    ["734/817", 734 / 817],
    ["−1,4", -1.4],
    ["1.2×10⁻⁶", 1.2 * 10 ** -6],
    ["-2^2 + 2^3^2", 508],
    ["8 / 4 / 2 - 1 - 1", -1],
    ["sqrt(2) * pi", Math.SQRT2 * Math.PI],
    ["band(200, 200, 500) + 10 * band(501, 200, 500)", 31],
    ["least(3, 1, 1) + 10 * if(1 < 2 and 2 <= 1, 1, 2)", 22],
    ...["", "1,000", "1e999", "1/0", "2 3", "constructor", "pgm.rank"].map((text) => [text, Number.NaN]),
  ])("“%s” is %f", (text, value) => expect(typedNumber(text)).toBe(value));

  test("the ends of a tolerance belong to it", () => {
    const marks = (part, right, ...typed) =>
      typed.map((text) => markOf({ type: "number", ...part }, text, right)).join(" ");
    expect(marks({ tolerance: 0.05, isAbsolute: true }, 0.8, "0.75", "0.74", "many")).toBe(
      "right low unreadable",
    );
    expect(marks({ tolerance: 0.01 }, -1.4, "-7/5", "-1.386", "-1.38")).toBe("right right high");
  });
});

describe("fuzzed", () => {
  const ours = LESSONS.flatMap(({ source }) => source.split("\n")).filter((line) => line.length < 200);
  const line = fc.oneof(
    fc.constantFrom(...ours),
    fc.constantFrom(
      "```",
      "```",
      "~~~",
      "---",
      "```lab",
      "```code",
      "```number",
      "```predict",
      "```answer",
      LINK,
      "code:",
      "id: a",
      "id: constructor",
      "figure: a",
      "given: key",
    ),
    fc
      .tuple(fc.constantFrom("answer", "slider", "panels", "tolerance", "link", "id"), fc.string())
      .map((pair) => pair.join(": ")),
    fc.string({ unit: "binary" }),
  );

  test("any text gives parts in order, with ids of their own, and a student's copy with no key", () => {
    const property = fc.property(fc.array(line, { maxLength: 60, size: "max" }), (lines) => {
      const { parts, source } = parsed(...lines);
      expect(new Set(parts.map(({ id }) => id)).size).toBe(parts.length);
      expect(parts.filter(({ line }, i) => line < (parts[i - 1]?.line ?? 1))).toEqual([]);
      if (source.includes("given")) return;
      expect(
        parseDocument(withoutKeys(source)).parts.filter(
          (part) => part.answer || part.explanation || part.key,
        ),
      ).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  test("a formula is refused with a reason, or has a value", () => {
    const token = fc.constantFrom(
      ..."1 .5 2e3 + - * / ^ ( ) , < = and min if pgm.rank toString ² $".split(" "),
    );
    const property = fc.property(fc.array(token, { maxLength: 12 }), (tokens) => {
      let outcome: unknown;
      try {
        outcome = parseFormula(tokens.join(" ")).evaluate(() => 1);
      } catch (error) {
        outcome = error;
      }
      return typeof outcome === "number" || outcome instanceof InputError;
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
