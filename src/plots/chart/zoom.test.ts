import { expect, test } from "vitest";
import { moved, scalesAt, zoomBetween } from "./zoom.ts";

const plot = {
  x: { label: "k", range: [0, 100] },
  y: { label: "error", log: true, range: [1e-8, 1] },
  series: [],
};
const scales = scalesAt(plot, undefined);
const near = (...ends) => ends.map((end) => expect.closeTo(end, 12));

test("a box zooms to its corners, in data units", () => {
  expect(zoomBetween(scales, { x: 0.5, y: 1 }, { x: 0.2, y: 0.5 })).toEqual({
    x: near(20, 50),
    y: near(1e-4, 1),
  });
});

test("magnifying keeps the point under the pointer, and panning carries it along", () => {
  expect(moved(scales, 2, { x: 0, y: 1 })).toEqual({ x: near(0, 50), y: near(1e-4, 1) });
  expect(moved(scales, 1, { x: 0.5, y: 0.5 }, { x: 0.6, y: 0.5 }).x).toEqual(near(-10, 90));
});

test("a zoom that numbers cannot resolve is refused", () => {
  expect(moved(scales, 1e15, { x: 0.5, y: 0.5 })).toBeUndefined();
  expect(moved(scales, 1e-3, { x: 0.5, y: 0.5 })).toBeUndefined();
});
