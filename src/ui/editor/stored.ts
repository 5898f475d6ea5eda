import type * as z from "zod";
import { create } from "zustand";

/**
 * A value kept in the browser's local storage, and in step between tabs. Where storage is refused or full it
 * lasts until the page closes, and `isSaved` is false.
 */
export function stored<Value>(name: string, schema: z.ZodType<Value>, empty: Value) {
  const key = `trace-norm-lab.v1.${name}`;
  function read(): Value {
    try {
      return schema.parse(JSON.parse(localStorage.getItem(key) ?? ""));
    } catch {
      return empty;
    }
  }
  const use = create(() => ({ value: read(), isSaved: true }));
  /** Changes that storage has refused. They are made again on whatever another tab writes. */
  let unsaved: ((value: Value) => Value)[] = [];
  globalThis.addEventListener?.("storage", (event) => {
    if (event.key === key) use.setState({ value: unsaved.reduce((value, change) => change(value), read()) });
  });
  return {
    use,
    get: () => use.getState().value,
    /** `change` may be called again later, on another value. */
    update(change: (value: Value) => Value): void {
      const value = change(use.getState().value);
      try {
        localStorage.setItem(key, JSON.stringify(value));
        unsaved = [];
      } catch {
        unsaved.push(change);
      }
      use.setState({ value, isSaved: unsaved.length === 0 });
    },
  };
}
