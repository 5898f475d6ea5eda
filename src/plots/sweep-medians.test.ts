import { expect, test } from "vitest";
import { solverSchema } from "../solvers/registry.ts";
import { legendOf } from "./legend.ts";
import { medianCurve } from "./sweep-medians.ts";

const falling = (factor, x) => ({ of: "error", x, y: x.map((at) => factor ** at) });

test("the median of geometric curves is the middle one, whatever points each has", () => {
  const { x, y, band } = medianCurve([
    falling(0.1, [0, 3]),
    falling(0.9, [0, 5, 10]),
    falling(0.5, [0, 1, 2, 4]),
  ]);
  expect([x, y]).toEqual([
    [0, 1, 2, 4],
    [1, 0.5, 0.25, 0.0625],
  ]);
  expect(band.high).toEqual(x.map((at) => expect.closeTo(0.9 ** at, 12)));
  // The quickest run stopped at 3.
  expect(band.low).toEqual([1, 0.1, 0.01, 0.001].map((value) => expect.closeTo(value, 12)));
});

test("variants of one method differ in colour and in dash, and the first keeps the method's own", () => {
  const solvers = [
    { method: "agm" },
    { method: "admm" },
    { method: "agm", restart: true },
    { method: "agm", L0: 3 },
  ];
  const styles = legendOf(solvers.map((solver) => solverSchema.parse(solver))).map(({ style }) => style);
  expect(styles[0].colour).toBe("green");
  expect(new Set(styles.map(({ colour }) => colour)).size).toBe(4);
  expect(new Set([0, 2, 3].map((i) => styles[i].dash)).size).toBe(3);
});
