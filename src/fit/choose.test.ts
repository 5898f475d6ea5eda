import { expect, test } from "vitest";
import { winnerOf } from "./choose.ts";

test.each([
  [1.5, "the safest"],
  [2.5, "its rival"],
])("a lead of %d standard errors goes to %s", (lead, winner) => {
  // A hundred gains of ±1 around their mean have a standard error of about 0.1.
  const gains = Array.from({ length: 100 }, (_, e) => 0.1 * lead + (-1) ** e);
  const entrants = [
    { preparation: "the safest", score: 1, costs: new Float64Array(100).fill(10) },
    { preparation: "its rival", score: 1, costs: Float64Array.from(gains, (gain) => 10 - gain) },
  ];
  expect(winnerOf(entrants, "rmse").preparation).toBe(winner);
});
