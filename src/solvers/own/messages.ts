// Between the lab and the thread in which a user's code runs.
import type { Factored } from "../../linalg/factored.ts";
import type { Dataset } from "../../problems/dataset.ts";
import type { LossName } from "../../problems/losses/index.ts";
import type { Yielded } from "./iterates.ts";

/** A thread's first message. It runs no other code than this, as often as it is asked over the port. */
export interface Greeting {
  readonly code: string;
  readonly port: MessagePort;
  /** The most memory that arrays may take in one iteration. Unlimited if left out. */
  readonly bytes?: number;
}

export interface Opening {
  readonly type: "open";
  /** Left out when it is the last run's. Test data and the truth are never sent. */
  readonly problem?: { data: Dataset; loss: LossName; scale: number; delta?: number };
  readonly lambda: number;
  readonly radius?: number;
  readonly L: number;
  readonly start?: Factored;
}

export type Request = Opening | { readonly type: "next" };

export type Reply = Yielded | { readonly type: "opened" } | { readonly type: "log"; readonly text: string };
