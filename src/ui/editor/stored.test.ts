import { afterEach, expect, test, vi } from "vitest";
import * as z from "zod";
import { stored } from "./stored.ts";

afterEach(() => vi.unstubAllGlobals());

test("with storage full, what another tab writes does not erase what this one could not save", () => {
  const tab = new EventTarget();
  const storage = { text: "[]", isFull: true };
  vi.stubGlobal("addEventListener", tab.addEventListener.bind(tab));
  vi.stubGlobal("localStorage", {
    getItem: () => storage.text,
    setItem(_key, text) {
      if (storage.isFull) throw new Error("full");
      storage.text = text;
    },
  });
  const pins = stored("pins", z.array(z.string()), []);
  pins.update((all) => [...all, "mine"]);
  storage.text = '["theirs"]';
  tab.dispatchEvent(Object.assign(new Event("storage"), { key: "trace-norm-lab.v1.pins" }));
  expect(pins.use.getState()).toEqual({ value: ["theirs", "mine"], isSaved: false });

  storage.isFull = false;
  pins.update((all) => [...all, "later"]);
  tab.dispatchEvent(Object.assign(new Event("storage"), { key: "trace-norm-lab.v1.pins" }));
  expect(pins.use.getState()).toEqual({ value: ["theirs", "mine", "later"], isSaved: true });
});
