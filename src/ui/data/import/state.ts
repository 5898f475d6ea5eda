import { create } from "zustand";
import type { Doubt } from "../../../data/advice.ts";
import type { Preview } from "../../../data/preview.ts";
import { messageOf } from "../../../rpc/errors.ts";
import type { Contents } from "../../../rpc/importing.ts";
import type { Reading } from "../../../storage/reading.ts";

/** A table on its way in. Nothing is stored, and the experiment is untouched, until it is accepted. */
export interface Draft {
  readonly reading: Reading;
  /** Whether this is the current experiment's own file, to be read another way. */
  readonly isRereading: boolean;
  readonly preview?: Preview;
  /** The share of the file that has been read. */
  readonly progress?: number;
  readonly contents?: Contents;
  readonly fault?: Doubt;
  /** The user has said to go ahead, possibly before the reading has ended. */
  readonly isAccepted?: boolean;
}

/** The one dialog that is open, if any. */
export type ImportStage =
  | { readonly step: "closed" | "paste" | "samples" | "stored" }
  | { readonly step: "opening"; readonly name: string }
  | { readonly step: "failed"; readonly title: string; readonly message: string }
  | { readonly step: "draft"; readonly draft: Draft };

export const useImport = create<ImportStage>(() => ({ step: "closed" }));

export function show(step: ImportStage): void {
  useImport.setState(step, true);
}

export function currentDraft(): Draft | undefined {
  const state = useImport.getState();
  return state.step === "draft" ? state.draft : undefined;
}

export function updateDraft(change: Partial<Draft>): void {
  const draft = currentDraft();
  if (draft) show({ step: "draft", draft: { ...draft, ...change } });
}

export function reportFailure(title: string, error: unknown): void {
  show({ step: "failed", title, message: messageOf(error) });
}
