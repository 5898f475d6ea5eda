// Runs a user's code in another thread, which can be ended when it loops for ever.
import type { LowRank, Matrix } from "../../linalg/matrix.ts";
import { largestMagnitude } from "../../linalg/vector.ts";
import type { Problem } from "../../problems/problem.ts";
import type { Task } from "../method.ts";
import { LOG_LIMITS } from "./console.ts";
import type { CodeRunner, RunningCode } from "./custom.ts";
import { type Failure, iteratesOf, LARGEST_ENTRY, MAX_DENSE_ENTRIES, type Yielded } from "./iterates.ts";
import type { Reply, Request } from "./messages.ts";
import { afterRunningFor } from "./patience.ts";

/** What a person who watches the code may want to see. */
export type CodeEvent =
  | { readonly type: "opened" | "ended" }
  | { readonly type: "log"; readonly text: string }
  | { readonly type: "overdue"; readonly seconds: number }
  | Failure;

export interface ThreadHost {
  /** Starts a thread that answers on the port, and returns what ends it. */
  start(code: string, port: MessagePort, onDeath: (message: string) => void): () => void;
  /** How long one iteration may take, given the seconds that the run has left. */
  patience(secondsLeft: number, problem: Problem): number;
  report(code: string, event: CodeEvent): void;
}

const START_SECONDS = 60;
/** A path or a sweep starts many runs of the same code, so finished threads wait for the next. */
const MOST_IDLE = 3;

/** Enough for a few decompositions of a dense X, or loops over the observations, on a slow machine. */
export function usualPatience({ rows, cols, count }: Problem): number {
  const decomposing = rows * cols > MAX_DENSE_ENTRIES ? 0 : (Math.min(rows, cols) * rows * cols) / 1e8;
  return Math.round(5 + decomposing + count / 1e4);
}

class Thread {
  readonly code: string;
  isAlive = true;
  onReply: (reply: Reply) => void = () => {};
  private readonly port: MessagePort;
  private readonly stop: () => void;
  private held: WeakRef<Problem> | undefined;

  constructor(code: string, host: ThreadHost) {
    const { port1, port2 } = new MessageChannel();
    this.code = code;
    this.port = port1;
    port1.onmessage = ({ data }) => this.onReply(data);
    // An idle thread must not keep Node running.
    (port1 as { unref?: () => void }).unref?.();
    this.stop = host.start(code, port2, (message) => {
      this.end();
      this.onReply({ type: "failed", message });
    });
  }

  send(request: Request): void {
    this.port.postMessage(request);
  }

  open({ problem, lambda, radius, start }: Task): void {
    const { data, lossName: loss, scale, lipschitz: L } = problem;
    const described = { data, loss, scale, delta: problem.loss.delta };
    this.send({
      type: "open",
      problem: this.held?.deref() === problem ? undefined : described,
      lambda,
      radius,
      L,
      start,
    });
    this.held = new WeakRef(problem);
  }

  end(): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.port.close();
    this.stop();
  }
}

function hasShape(x: Matrix | LowRank, rows: number, cols: number): boolean {
  const isMatrix = (a: Matrix, height: number, width: number) =>
    a?.rows === height &&
    a.cols === width &&
    Number.isInteger(width) &&
    a.data instanceof Float64Array &&
    a.data.length === height * width &&
    largestMagnitude(a.data) <= LARGEST_ENTRY;
  if (typeof x !== "object" || x === null) return false;
  if (!("left" in x)) return isMatrix(x, rows, cols);
  return isMatrix(x.left, rows, x.left?.cols) && isMatrix(x.right, cols, x.left.cols);
}

/** The code can tamper with its thread's messages, so none is taken on trust. */
function checked(step: Yielded, { rows, cols }: Problem): Yielded {
  if (step?.type === "ended" || step?.type === "diverged") return { type: step.type };
  if (step?.type === "failed") {
    const line = Number.isInteger(step.line) ? step.line : undefined;
    return { type: "failed", message: String(step.message).slice(0, LOG_LIMITS.characters), line };
  }
  const isSound =
    step?.type === "iterate" &&
    hasShape(step.x, rows, cols) &&
    [step.seconds, step.work?.svds, step.work?.passes].every((count) => Number.isFinite(count) && count >= 0);
  return isSound ? step : { type: "failed", message: "the code sent something that is not an iterate" };
}

function runOn(thread: Thread, task: Task, host: ThreadHost, release: () => void): RunningCode {
  const report = (event: CodeEvent) => host.report(thread.code, event);
  let taken: Yielded | undefined;
  let waiting: { promise: Promise<void>; resolve(): void; seconds: number } | undefined;
  let stopWaiting = () => {};
  let [isOpen, isOver, hasYielded, logged] = [false, false, false, 0];

  function settle(step: Yielded): void {
    stopWaiting();
    taken = step;
    isOver = step.type !== "iterate";
    hasYielded ||= !isOver;
    waiting?.resolve();
    waiting = undefined;
  }

  function giveUpAfter(seconds: number): void {
    const giveUp = () => {
      thread.end();
      const step: Yielded = isOpen
        ? { type: "overdue" }
        : { type: "failed", message: "the code's thread did not start" };
      report(step.type === "failed" ? step : { type: "overdue", seconds });
      settle(step);
    };
    stopWaiting();
    stopWaiting = afterRunningFor(seconds, giveUp);
  }

  thread.onReply = (reply) => {
    if (isOver) return;
    if (reply?.type === "log") {
      if (logged++ <= LOG_LIMITS.lines)
        report({ type: "log", text: String(reply.text).slice(0, LOG_LIMITS.characters) });
    } else if (reply?.type === "opened") {
      if (!isOpen && waiting) giveUpAfter(waiting.seconds);
      isOpen = true;
    } else if (waiting || reply?.type === "failed") {
      const step = checked(
        reply?.type === "diverged" && !hasYielded ? { type: "overdue" } : reply,
        task.problem,
      );
      // A thread that was refused, or never started, must not be kept for another run.
      if (!isOpen) thread.end();
      if (step.type === "failed") report(step);
      if (step.type === "ended") report({ type: "ended" });
      settle(step);
    }
  };
  report({ type: "opened" });
  thread.open(task);

  return {
    iterates: iteratesOf(task.problem, () => {
      const step = taken;
      if (!step) throw new Error("Await ready() before each step of a user's code.");
      if (!isOver) taken = undefined;
      return step;
    }),
    ready(secondsLeft) {
      if (taken) return undefined;
      if (!waiting) {
        let resolve = () => {};
        const promise = new Promise<void>((done) => {
          resolve = done;
        });
        waiting = { promise, resolve, seconds: host.patience(secondsLeft, task.problem) };
        thread.send({ type: "next" });
        giveUpAfter(isOpen ? waiting.seconds : START_SECONDS);
      }
      return waiting.promise;
    },
    close() {
      if (waiting || !isOpen) thread.end();
      settle({ type: "overdue" });
      release();
      release = () => {};
    },
  };
}

export function remoteRunner(host: ThreadHost): CodeRunner {
  let idle: Thread[] = [];
  return (code, task) => {
    const thread = idle.find((each) => each.isAlive && each.code === code) ?? new Thread(code, host);
    idle = idle.filter((each) => each.isAlive && each !== thread);
    return runOn(thread, task, host, () => {
      thread.onReply = () => {};
      if (thread.isAlive) idle.push(thread);
      if (idle.length > MOST_IDLE) idle.shift()?.end();
    });
  };
}
