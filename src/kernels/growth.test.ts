import { expect, test, vi } from "vitest";
import { growWithSpare } from "./growth.ts";

const MB = 2 ** 20;

function memoryOfAtMost(limit) {
  const buffer = { byteLength: 0 };
  const grow = (pages) => {
    if (buffer.byteLength + 65_536 * pages > limit) throw new RangeError("Out of memory");
    buffer.byteLength += 65_536 * pages;
  };
  return { buffer, grow };
}

test("where growing copies the memory, the copy is at most twice what has been needed", async () => {
  // A memory that no other test has grown.
  vi.resetModules();
  const { allocate } = await import("./heap.ts");
  const { scoped } = await import("./scope.ts");
  const instance = await import("./instance.ts");
  const { grow } = WebAssembly.Memory.prototype;
  let [need, copies] = [2 * MB, 0];
  const spy = vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(function (pages) {
    copies++;
    expect(this.buffer.byteLength).toBeLessThanOrEqual(2 * need + 4 * MB);
    return grow.call(this, pages);
  });
  for (; need < 200 * MB; need = Math.ceil(1.3 * need)) {
    scoped(() => allocate(need >> 3).length);
    expect(instance.doubles.byteLength).toBeLessThanOrEqual(Math.max(128 * MB, 3 * need + 8 * MB));
  }
  spy.mockRestore();
  expect(copies).toBeGreaterThan(1);
  expect(copies).toBeLessThan(6);
});

test.each([
  [600, 600],
  [500, 450],
  [300, 300],
])("where only %d MB are granted, a need of 300 gets %d", (limit, size) => {
  const memory = memoryOfAtMost(limit * MB);
  growWithSpare(memory, 300 * MB);
  expect(memory.buffer.byteLength).toBe(size * MB);
});

test("a need that the system refuses is an error", () => {
  expect(() => growWithSpare(memoryOfAtMost(200 * MB), 300 * MB)).toThrow(RangeError);
});
