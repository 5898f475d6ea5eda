// Drives a user's generator, in whichever thread it lives.
import { NotFiniteError } from "../../linalg/eigen.ts";
import { work } from "../../linalg/work.ts";
import { withLine } from "./error-line.ts";
import { unknownOf } from "./implicit.ts";
import type { Yielded } from "./iterates.ts";
import type { Solve, Tools } from "./tools.ts";

// Taken now, before a user's code could replace it.
const now = performance.now.bind(performance);

/** Each call takes one step. `explain` words what the code threw. */
export function stepper(
  solve: () => Solve,
  tools: Tools,
  explain: (thrown: unknown) => Yielded,
): () => Yielded {
  const shape = { rows: tools.rows, cols: tools.cols };
  let generator: ReturnType<Solve> | undefined;
  let yields = 0;
  return () => {
    try {
      const [started, { svds, passes }] = [now(), work];
      generator ??= solve()(tools);
      if (typeof generator?.next !== "function" || Symbol.asyncIterator in generator)
        throw new TypeError("solve must be a generator: begin it with function* solve, star included");
      const { done, value } = generator.next();
      const seconds = (now() - started) / 1000;
      if (done && yields === 0)
        throw new TypeError("solve ended without a yield. Yield the start, then each iterate");
      if (done) return { type: "ended" };
      const x = unknownOf(value, "solve yielded", shape);
      yields++;
      return { type: "iterate", x, seconds, work: { svds: work.svds - svds, passes: work.passes - passes } };
    } catch (thrown) {
      const error = withLine(thrown);
      return error instanceof NotFiniteError && yields > 0 ? { type: "diverged" } : explain(error);
    }
  };
}
