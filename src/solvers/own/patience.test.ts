import { afterEach, expect, test, vi } from "vitest";
import { afterRunningFor, processorShare } from "./patience.ts";

afterEach(() => vi.useRealTimers());

test.each([
  [1, 5],
  [0.25, 20],
  [0, 40],
])("at a share of %f, five seconds of running take %i", (share, seconds) => {
  vi.useFakeTimers();
  const giveUp = vi.fn();
  afterRunningFor(5, giveUp, () => share);
  vi.advanceTimersByTime(1000 * seconds);
  expect(giveUp).not.toHaveBeenCalled();
  vi.advanceTimersByTime(0.4 * 1000 * seconds);
  expect(giveUp).toHaveBeenCalledOnce();
});

test("the share leaves out the gaps between readings of the clock", () => {
  let readings = 0;
  expect(processorShare(() => readings++)).toBe(1);
  expect(processorShare(() => ++readings + 15 * Math.floor(readings / 5))).toBeCloseTo(0.2, 1);
});
