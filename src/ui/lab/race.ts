import { isLimit, type ReferenceReport, SESSION_LOST } from "../../../workers/lab/protocol.ts";
import type { ProblemSpec } from "../../experiment/problem-schema.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { DEFAULT_STOP } from "../../experiment/stopping.ts";
import type { Factored } from "../../linalg/factored.ts";
import { InputError } from "../../problems/input-error.ts";
import { plannedSamples } from "../../problems/synthetic/options.ts";
import { takesLambda } from "../../solvers/registry.ts";
import { messageOf, WorkerDied } from "../workers/errors.ts";
import type { Board } from "./board.ts";
import type { Assignment, Crew, LabWorker } from "./crew.ts";
import { withDistances, withReport } from "./lanes.ts";
import type { Pace } from "./pace.ts";
import { type Halt, isRunning, reached, shownLane } from "./state.ts";

export interface Entry {
  readonly experiment: Experiment;
  /** Tells the versions of a data file apart. */
  readonly stamp: string;
  /** Whether frames carry the whole iterate, as a photo needs. */
  readonly withFactors: boolean;
}

/** Pictures of a running solver are spaced by this much, and by a multiple of what the last one took. */
const FRAME_REST = { milliseconds: 40, multiple: 2 };
/** The separate solve waits this long, so that the first points have the cores to themselves. */
const HEAD_START_MILLISECONDS = 120;

const delay = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Then the solvers need not wait to hear the problem's size. */
function isSurelySmall({ kind, data }: ProblemSpec): boolean {
  if (!("synthetic" in data)) return false;
  const { rows, cols } = data.synthetic;
  return plannedSamples(kind, data.synthetic).train * (kind === "completion" ? 1 : rows * cols) <= 1e6;
}

/** One experiment on the workers. Once it is aborted it writes nothing more, so no stale result is drawn. */
export class Race {
  private readonly entry: Entry;
  private readonly board: Board;
  private readonly pace: Pace;
  private readonly controller = new AbortController();
  private readonly referenceController = new AbortController();
  private readonly options = { signal: this.controller.signal };
  private readonly busy = new Set<number | "reference" | "frame">();
  private readonly opened = new Set<LabWorker>();
  private assignment: Assignment | undefined;
  private framed = "";

  constructor(entry: Entry, board: Board, pace: Pace) {
    this.entry = entry;
    this.board = board;
    this.pace = pace;
  }

  start(crew: Crew): void {
    const { problem, solvers } = this.entry.experiment;
    const spread = (isLarge: boolean) => {
      this.assignment = crew.assign(solvers.length, isLarge);
      for (const worker of this.assignment.lanes) this.open(worker);
    };
    this.busy.add("reference");
    this.when(delay(HEAD_START_MILLISECONDS), () => this.busy.delete("reference"));
    this.open(crew.first);
    this.when(crew.first.call("describe", undefined, this.options), (described) => {
      this.board.write(described);
      if (!this.assignment) spread(described.summary.isLarge);
    });
    if (isSurelySmall(problem)) spread(false);
    this.pump();
  }

  abort(halt?: Halt): void {
    this.controller.abort();
    this.referenceController.abort();
    if (halt) this.board.show({ halt, playing: false });
  }

  /** Gives up F* alone. */
  abortReference(): void {
    this.referenceController.abort();
  }

  /** Asks for whatever is wanted and not yet under way. */
  pump(): void {
    const { assignment } = this;
    if (!assignment || this.controller.signal.aborted) return;
    for (const [index, worker] of assignment.lanes.entries()) this.advance(index, worker);
    this.draw(assignment);
    this.certify(assignment);
  }

  private when<T>(call: Promise<T>, use: (result: T) => void, fail?: (message: string) => void): void {
    const { signal } = this.controller;
    call
      .then(
        (result) => signal.aborted || use(result),
        (error) => {
          if (signal.aborted) return;
          const message = messageOf(error);
          if (fail && !(error instanceof WorkerDied) && message !== SESSION_LOST) fail(message);
          else this.abort({ cause: error instanceof InputError ? "input" : "worker", message });
        },
      )
      .then(() => this.pump());
  }

  private open(worker: LabWorker): void {
    if (this.opened.has(worker)) return;
    this.opened.add(worker);
    const { problem, lambda, solvers } = this.entry.experiment;
    const opening = { problem, lambda, stamp: this.entry.stamp, laneCount: solvers.length };
    this.when(worker.call("open", opening, this.options), () => {});
  }

  private advance(index: number, worker: LabWorker): void {
    const { lanes, experiment } = this.board.state;
    const [lane, until] = [lanes[index], this.pace.targets[index]];
    if (this.busy.has(index) || !isRunning(lane) || reached(lane) >= until) return;
    this.busy.add(index);
    const stop = experiment?.stop ?? DEFAULT_STOP;
    this.when(
      worker.call("advance", { lane: index, solver: lane.solver, stop, until }, this.options),
      (report) => {
        this.busy.delete(index);
        // A limit that was raised meanwhile has not been reached after all.
        const isOutdated = isLimit(report.status) && this.board.state.experiment !== experiment;
        this.board.writeLane(index, (now) =>
          withReport(now, isOutdated ? { ...report, status: undefined } : report),
        );
      },
      (failure) => this.board.writeLane(index, (now) => ({ ...now, failure })),
    );
  }

  private draw({ lanes: workers }: Assignment): void {
    const { state } = this.board;
    const lane = shownLane(state);
    const k = Math.min(state.cursor ?? Number.POSITIVE_INFINITY, reached(state.lanes[lane]));
    if (this.busy.has("frame") || k < 0 || this.framed === `${lane} ${k}`) return;
    this.busy.add("frame");
    this.framed = `${lane} ${k}`;
    const asked = performance.now();
    const request = { lane, k, withFactors: this.entry.withFactors };
    const rest = () => {
      const took = Math.min(250, performance.now() - asked);
      const wait = this.board.state.playing ? FRAME_REST.milliseconds + FRAME_REST.multiple * took : 0;
      this.when(delay(wait), () => this.busy.delete("frame"));
    };
    const use = (answer: Pick<Board["state"], "frame">) => {
      this.board.write(answer);
      rest();
    };
    this.when(workers[lane].call("frame", request, this.options), use, () => use({ frame: undefined }));
  }

  private certify(assignment: Assignment): void {
    const { lanes, summary } = this.board.state;
    // The first points come first, and a large problem has room for one solve at a time.
    const mustWait = lanes.some((lane) => isRunning(lane) && (summary?.isLarge || reached(lane) < 0));
    if (this.busy.has("reference") || !summary || mustWait) return;
    if (!lanes.some((lane) => takesLambda(lane.solver))) return;
    this.busy.add("reference");
    this.open(assignment.reference);
    const onUpdate = (reference: ReferenceReport) => this.board.write({ reference });
    const { signal } = this.referenceController;
    this.when(
      assignment.reference.call("certify", undefined, { signal, onUpdate }),
      ({ report, optimum }) => {
        onUpdate(report);
        this.share(optimum, assignment);
      },
      (message) => this.board.write({ referenceFailure: message }),
    );
  }

  private share(optimum: Factored, { lanes }: Assignment): void {
    for (const [i, worker] of [...new Set(lanes)].entries()) {
      const isLast = i === new Set(lanes).size - 1;
      const own = isLast ? optimum : structuredClone(optimum);
      const transfer = [own.u.data.buffer, own.v.data.buffer] as ArrayBuffer[];
      this.when(worker.call("adopt", own, { ...this.options, transfer }), (measured) => {
        for (const distances of measured) {
          this.board.writeLane(distances.lane, (lane) => withDistances(lane, distances));
        }
      });
    }
  }
}
