import { expect, test } from "vitest";
import { intervalOf } from "../../../lessons/solving.ts";
import { readSetting } from "../../document/settings.ts";
import { markOf } from "./marking.ts";

test.each([
  ["-1.41", "right"],
  ["−1,4", "right"],
  ["-1.38", "high"],
  ["-1.5", "low"],
  ["", "unreadable"],
  ["7/5", "unreadable"],
  ["1e999", "unreadable"],
])("“%s” for −1.4 is %s", (typed, mark) => {
  expect(markOf(typed, { value: -1.4 })).toBe(mark);
});

test("the ends of a tolerance and of an interval belong to it", () => {
  expect(markOf("0.75", { value: 0.8, tolerance: 0.05 })).toBe("right");
  expect([200, 201, 501].map((value) => intervalOf(value, [200, 500]))).toEqual([0, 1, 2]);
});

test("a link's setting is taken if its control could have made it, and otherwise explained", () => {
  const read = (text) => readSetting({ name: "draws", initial: 3, min: 1, max: 9, integer: true }, text);
  expect([read(undefined), read("9")]).toEqual([{ value: 3 }, { value: 9 }]);
  for (const text of ["10", "1.5", "many", ""]) {
    const fault = `draws must be a whole number from 1 to 9, but is “${text}”. It is set to 3.`;
    expect(read(text)).toEqual({ value: 3, fault });
  }
});
