import { expect, test } from "vitest";
import { inWordsOf, refusalOf, refuseAtField } from "./refusal.ts";

test("a refusal goes to the field that made the change, and to no later one", () => {
  expect(refusalOf(() => expect(refuseAtField("too large")).toBe(true))).toBe("too large");
  expect(refuseAtField("from a slider")).toBe(false);
  expect(refusalOf(() => {})).toBeUndefined();
});

test("a field's label takes the place of the path in the experiment", () => {
  expect(inWordsOf("Step", "solvers[0].step: must be above 0, but is -1")).toBe(
    "Step must be above 0, but is -1.",
  );
  expect(inWordsOf("λ", "lambda: must be above 0")).toBe("λ must be above 0.");
  expect(inWordsOf("Rows", "problem.data: the limit is 9.")).toBe("The limit is 9.");
});
