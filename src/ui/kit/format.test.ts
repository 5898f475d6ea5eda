import fc from "fast-check";
import { expect, test } from "vitest";
import { editableNumber, formatNumber, formatSeconds, parseNumber } from "./format.ts";

test.each([
  [0, "0"],
  [-0.5, "−0.5"],
  [123456789, "123456789"],
  [1.23456e-8, "1.235×10⁻⁸"],
  [-1e-12, "−10⁻¹²"],
  [9.99999e-5, "10⁻⁴"],
  [Number.NaN, "–"],
  [null, "–"],
  [-Infinity, "−∞"],
])("%s is shown as %s", (value, text) => expect(formatNumber(value)).toBe(text));

test("a time is given in the unit that suits it", () => {
  expect([0.00123, 0.25, 0.9999, 12.34, 300, 7200].map(formatSeconds)).toEqual([
    "1.2 ms",
    "250 ms",
    "1 s",
    "12.3 s",
    "5 min",
    "2 h",
  ]);
});

test("typed numbers are read, and anything doubtful is not", () => {
  expect([" 1e-6", "0,125", "−.5", "3."].map(parseNumber)).toEqual([1e-6, 0.125, -0.5, 3]);
  for (const text of ["", "0x10", "1,000", "1 2", "Infinity", "1e"]) expect(parseNumber(text)).toBeNaN();
});

test("what a field shows reads back to five digits", () => {
  const property = fc.property(fc.double({ min: 1e-300, max: 1e300, noNaN: true }), (value) => {
    expect(Math.abs(parseNumber(editableNumber(value)) / value - 1)).toBeLessThan(1e-4);
  });
  fc.assert(property, { seed: 1 });
});
