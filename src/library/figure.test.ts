import { expect, test } from "vitest";
import { InputError } from "../problems/input-error.ts";
import { computeFigure } from "./figure.ts";

test("Figure 6.2 and the quadratic rate are reproduced", async () => {
  const { claims, seeds } = await computeFigure("mishra-6.2", { seeds: 2 });
  expect(seeds).toEqual([1, 1001]);
  expect(claims.map(({ verdict }) => verdict)).toEqual(Array(5).fill("reproduced"));
  expect(claims[1]).toMatchObject({ holds: true, seeds: { held: 2, of: 2 }, source: { whose: "paper" } });
});

test.each([
  ["nothing", {}, /unknown figure "nothing"/],
  ["ji-1", { seeds: 0 }, /seeds/],
  ["ji-1", { size: "full" }, /size/],
  ["ji-1", { choices: { lambda: 0.5 } }, /lambda: must be one of validated, 0.1, 0.01/],
  ["hou-1", { choices: { lambda: 1 } }, /no setting "lambda"/],
  ["ji-1", { data: { yeest: ["a.arff"] } }, /no real set called "yeest"/],
  ["ji-1", { data: { yeast: ["a.arff"] } }, /nowhere to read "a.arff"/],
])("%s with %o is refused", async (id, options, message) => {
  const refusal = await computeFigure(id, options).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(message);
});

test("a signal ends it with its reason", async () => {
  const controller = new AbortController();
  const onProgress = () => controller.abort("enough");
  await expect(computeFigure("hou-1", { full: true, signal: controller.signal, onProgress })).rejects.toBe(
    "enough",
  );
});
