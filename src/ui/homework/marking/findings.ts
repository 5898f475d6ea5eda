// What the lab finds in one report, and how that is worded in a row.
import type { Mark } from "../../../lessons/document/answers.ts";
import type { Panel } from "../../../plots/panel.ts";
import type { NumbersCheck } from "../agreement.ts";

export interface RunFinding extends NumbersCheck {
  /** As the lab computes them. */
  readonly panels: readonly Panel[];
  readonly changedLocks: readonly string[];
  readonly failure?: string;
}

export interface CodeFinding {
  /** Undefined where there is no reference to follow. */
  readonly follows?: boolean;
  readonly text: string;
}

export interface Findings {
  /** Tells the versions of the assignment apart. */
  readonly stamp: string;
  /** For each run of the report. */
  readonly runs: readonly RunFinding[];
  /** By the key of the question. */
  readonly code: Readonly<Record<string, CodeFinding>>;
  readonly answers: Readonly<Record<string, { right?: number; mark?: Mark; failure?: string }>>;
}

export interface Wording {
  readonly text: string;
  readonly detail?: string;
  readonly isFault?: boolean;
}

export function recomputing(runs: readonly RunFinding[]): Wording {
  const [difference] = runs.flatMap(({ differences }) => differences);
  if (difference) return { text: "No", detail: difference, isFault: true };
  const [failure] = runs.flatMap((run) => run.failure ?? []);
  if (failure) return { text: "Not computed", detail: failure, isFault: true };
  if (runs.length === 0) return { text: "No plots" };
  const unchecked = [...new Set(runs.flatMap((run) => run.unchecked))];
  if (unchecked.length === 0) return { text: "Yes" };
  const reason = "Times, and what the lab has computed otherwise since the report was written, are left out";
  return { text: "Yes, as far as can be checked", detail: `${reason}: ${unchecked.join("; ")}.` };
}

export const changedLocksIn = ({ runs }: Findings): string[] => [
  ...new Set(runs.flatMap((run) => run.changedLocks)),
];

const MARK_WORDS: Record<Mark, string> = {
  right: "right",
  wrong: "wrong",
  high: "too high",
  low: "too low",
  unreadable: "not a number",
};

export const markText = ({ mark, failure }: Findings["answers"][string]): string =>
  failure ? `not computed: ${failure}` : mark ? MARK_WORDS[mark] : "no answer";
