import { Bridge } from "../../rpc/bridge.ts";
import type { LabApi } from "../../rpc/lab.ts";
import { spawnLab } from "../../rpc/lab.ts";

export type LabWorker = Pick<Bridge<LabApi>, "call" | "dispose">;

/** Which worker does what. */
export interface Assignment {
  readonly solvers: readonly LabWorker[];
  readonly reference: LabWorker;
}

const MOST_WORKERS = 6;

/** One for each core, and one more for the separate solve, which is soon over. */
function usualSize(): number {
  return Math.min(MOST_WORKERS, Math.max(2, navigator.hardwareConcurrency || 2) + 1);
}

const started: Bridge<LabApi>[] = [];

/** Lets the first lab's workers load while the page's own code does. */
export function startEarly(): void {
  for (let i = 0; i < 2; i++) started.push(new Bridge<LabApi>(spawnLab));
  for (const bridge of started) bridge.start();
}

function inBackground(): LabWorker {
  return started.pop() ?? new Bridge<LabApi>(spawnLab);
}

/** A lab's workers. Each starts with its first call and then stays, so that a restart finds it warm. */
export class RaceWorkers {
  private readonly workers: LabWorker[];

  constructor(size = usualSize(), create = inBackground) {
    this.workers = Array.from({ length: size }, create);
  }

  get first(): LabWorker {
    return this.workers[0];
  }

  /** A large problem is held once, in the first worker, and the others give up their memory. */
  assign(solverCount: number, isLarge: boolean): Assignment {
    const usable = isLarge ? 1 : this.workers.length;
    for (const worker of this.workers.slice(usable)) worker.dispose();
    return {
      solvers: Array.from({ length: solverCount }, (_, i) => this.workers[i % Math.max(1, usable - 1)]),
      reference: this.workers[Math.min(solverCount, usable - 1)],
    };
  }

  dispose(): void {
    for (const worker of this.workers) worker.dispose();
  }
}
