import { execute } from "../experiment/execute.ts";
import type { Run } from "../experiment/run.ts";
import { parseExperiment } from "../experiment/schema.ts";
import type { Stop } from "../experiment/stopping.ts";
import type { Factored } from "../linalg/factored.ts";
import type { Problem } from "../problems/problem.ts";

/** `load` hands over the problem, already prepared, in place of this file. */
const BY_AUTO = parseExperiment({
  version: 1,
  problem: { kind: "completion", data: { file: "prepared" } },
  lambda: 1,
  solvers: [{ method: "auto" }],
});

interface SolveOptions {
  readonly lambda: number;
  readonly stop: Stop;
  readonly start?: Factored;
  /** Asked at each iterate before the last. A run that is given up has no status. */
  readonly givesUp?: (run: Run) => boolean;
}

/** Has the executor run `auto`, and yields what `report` makes of each iterate's rank. */
export async function* solve<Report>(
  problem: Problem,
  { lambda, stop, start, givesUp }: SolveOptions,
  report: (rank: number) => Report,
): AsyncGenerator<Report, Run> {
  const load = async () => ({ problem });
  for await (const event of execute({ ...BY_AUTO, lambda, stop }, { load, start })) {
    if (event.type === "end") return event.run;
    if (event.type !== "iteration") continue;
    const { run } = event;
    yield report(run.last.rank);
    if (!run.status && givesUp?.(run)) return run;
  }
  throw new Error("The executor's stream ended without its last event.");
}
