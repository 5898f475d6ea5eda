// Which homework this tab is working on. The shell reads it, so it must stay light.
import { create } from "zustand";
import type { Restrictions } from "../kit/access.ts";

/** In a link, it names the homework that the link's note sets. */
export const HOMEWORK_KEY = "view.homework";
/** A report that no teacher has set. */
export const OWN_REPORT = "own";
/** It shows an assignment, or marks a class. */
export const HOMEWORK_VIEW = "homework";

/** The locks hold in every view, for as long as the homework is open. */
export interface ActiveHomework extends Restrictions {
  readonly id?: string;
  /** The id of the question that runs are added to. */
  readonly question?: string;
}

const FIELDS = ["id", "question", "lock", "hide"] as const;
const keyOf = (field: string) => `trace-norm-lab.v1.active-homework${field === "id" ? "" : `.${field}`}`;

function remembered(): ActiveHomework {
  try {
    return Object.fromEntries(
      FIELDS.map((field) => [field, sessionStorage.getItem(keyOf(field)) || undefined]),
    );
  } catch {
    return {};
  }
}

export const useActiveHomework = create(remembered);

export function activate(active: ActiveHomework): void {
  useActiveHomework.setState(active, true);
  try {
    for (const field of FIELDS) sessionStorage.setItem(keyOf(field), active[field] ?? "");
  } catch {
    // The teacher's link brings it back after a reload.
  }
}

/** Files that were dropped on the page, until the view that marks them takes them. */
export const useHandedIn = create<{ files: readonly File[] }>(() => ({ files: [] }));

export const handIn = (files: readonly File[]) =>
  useHandedIn.setState((waiting) => ({ files: [...waiting.files, ...files] }));
