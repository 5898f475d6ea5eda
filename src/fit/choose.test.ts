import { expect, test } from "vitest";
import { winnerOf } from "./choose.ts";

test.each([
  [{ centre: "columns" }, 1.5, false],
  [{ centre: "columns" }, 2.5, true],
  [{ standardise: true, groups: true }, 0.5, false],
  [{ standardise: true, groups: true }, 1.5, true],
])("%o, with a lead of %d standard errors, unseats standardising: %s", (rival, lead, wins) => {
  // A hundred gains of ±1 around their mean have a standard error of about 0.1.
  const gains = Array.from({ length: 100 }, (_, e) => 0.1 * lead + (-1) ** e);
  const entrants = [
    { preparation: { standardise: true }, score: 1, costs: new Float64Array(100).fill(10) },
    { preparation: rival, score: 1, costs: Float64Array.from(gains, (gain) => 10 - gain) },
  ];
  expect(winnerOf(entrants, "rmse").preparation === rival).toBe(wins);
});
