import { execute } from "../../src/experiment/execute.ts";
import type { Run, Sample } from "../../src/experiment/run.ts";
import type { Experiment } from "../../src/experiment/schema.ts";
import { distance, type Factored } from "../../src/linalg/factored.ts";
import { isAtLimit } from "../../src/plots/race/results.ts";
import type { Instance } from "../../src/problems/problem.ts";
import type { Advance, Report } from "../../src/rpc/lab.ts";
import type { Call } from "../../src/rpc/protocol.ts";
import type { CodeRunner, RunningCode } from "../../src/solvers/own/custom.ts";
import { methodNamed, takesLambda } from "../../src/solvers/registry.ts";
import { History } from "./history.ts";
import { type Snapshot, snapshotOf } from "./snapshot.ts";

/** A solver that lags behind what is asked of it reports this often, unless the page asks for less. */
const SLICE_MILLISECONDS = 50;
/** Up to this size a certificate takes a few milliseconds, and every iterate gets one. */
const SMALL = { side: 160, observations: 50_000 };
/** Beyond it, certificates may add this share to the solver's time: less while the page is waiting for it. */
const CERTIFYING_SHARE = { abreast: 0.1, behind: 0.02 };

const STUCK = "It was stopped within an iteration that did not end. Look for a loop that never yields.";

/** The executor's stream for an experiment of one solver, with the past iterates that the scrubber can show. */
export class SolverStream {
  readonly history: History<Snapshot>;
  private readonly events: ReturnType<typeof execute>;
  private readonly samples: Sample[] = [];
  private readonly isSmall: boolean;
  /** Let go once it cannot continue, with the solver's working memory. */
  private run: Run | undefined;
  private code: RunningCode | undefined;
  private optimum: Factored | undefined;
  private hasSolved = false;
  private reported = 0;
  private isBehind = false;
  /** What certificates may still take. */
  private spareSeconds = 0;

  constructor(experiment: Experiment, instance: Instance, historyBytes: number, runCode?: CodeRunner) {
    const { rows, cols, count } = instance.problem;
    this.isSmall = Math.min(rows, cols) <= SMALL.side && Math.max(count, rows, cols) <= SMALL.observations;
    this.history = new History(historyBytes);
    this.events = execute(experiment, {
      load: async () => instance,
      measures: { errors: true },
      runCode: runCode && ((...given) => (this.code = runCode(...given))),
    });
  }

  async advance({ until, stop, milliseconds = 0 }: Advance, { signal, checkpoint }: Call): Promise<Report> {
    const deadline = performance.now() + Math.max(SLICE_MILLISECONDS, milliseconds);
    // A user's code may be in a loop, and only closing it ends the wait.
    signal.onabort = () => this.close();
    const run = this.run ?? (await this.pull()).run;
    let failure: string | undefined;
    if (isAtLimit(run)) run.continueUntil(stop);
    // Code reports every iterate, since the next may never come.
    const last = this.code ? Math.min(until, this.reported) : until;
    while (!run.status && run.last.k < last) {
      const event = await this.pull();
      if (event.type === "end" && run.status === "time-limit") failure = STUCK;
      if (performance.now() > deadline) break;
      await checkpoint();
    }
    this.isBehind = !run.status && run.last.k < last;
    const ending = { status: run.status, message: run.message ?? failure };
    this.hasSolved = run.status === "converged" && takesLambda(run.solver);
    if (run.status) this.certify(run);
    if (run.status && !isAtLimit(ending)) this.close();
    const samples = this.samples.slice(Math.min(this.reported, run.last.k));
    this.reported = this.samples.length;
    const bound = methodNamed(run.solver.method).bound?.(run.instance.problem, run.solver);
    return { ...ending, samples, bound };
  }

  /** The latest iterate, if it is an answer to this λ. */
  get solution(): Factored | undefined {
    return this.hasSolved ? this.history.at(this.reported)?.item.x : undefined;
  }

  /** Measures the distance to X* from now on, and gives it for the iterates that were kept. */
  measureAgainst(optimum: Factored): Map<number, number> {
    this.optimum = optimum;
    const distances = new Map(this.history.kept.map(({ k, item }) => [k, distance(item.x, optimum)]));
    for (const [k, value] of distances) this.amend(k, { distance: value });
    return distances;
  }

  close(): void {
    this.code?.close();
    this.run = undefined;
    this.events.return().catch(() => {});
  }

  private async pull() {
    for (;;) {
      const { value: event } = await this.events.next();
      if (!event) throw new Error("This run has ended.");
      if (event.type === "iteration") this.record(event.run);
      if (event.type === "iteration" || event.type === "end") return event;
    }
  }

  private record(run: Run): void {
    const { last, iterate, instance } = run;
    this.run = run;
    this.samples[last.k] = last;
    if (!Number.isFinite(last.objective)) return;
    if (this.optimum) this.amend(last.k, { distance: distance(iterate.x, this.optimum) });
    const taken = last.seconds - (this.samples[last.k - 1]?.seconds ?? 0);
    this.spareSeconds += CERTIFYING_SHARE[this.isBehind ? "behind" : "abreast"] * taken;
    if (this.isSmall || this.spareSeconds > 0) this.certify(run);
    const snapshot = snapshotOf(iterate, instance.problem);
    this.history.add(last.k, snapshot, snapshot.bytes);
  }

  /** After the step, so that the run stops exactly where it does on the command line. */
  private certify(run: Run): void {
    const started = performance.now();
    this.amend(run.last.k, { ...run.certificate() });
    this.spareSeconds -= (performance.now() - started) / 1000;
  }

  private amend(k: number, measured: Partial<Sample>): void {
    this.samples[k] = { ...this.samples[k], ...measured };
  }
}
