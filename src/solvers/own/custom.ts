import * as z from "zod";
import { InputError } from "../../problems/input-error.ts";
import { defineMethod, type Iterates, type Task } from "../method.ts";

/** A user's code at work on one task, perhaps in another thread. */
export interface RunningCode {
  readonly iterates: Iterates;
  /** Resolves once the next iterate, or the end, can be taken. The code may use this many seconds for it. */
  ready(seconds: number): Promise<void> | undefined;
  /** Ends the code, and settles a `ready` that waits. It may be called twice. */
  close(): void;
}

/** Whoever passes one to the executor consents to running the experiment's code. */
export type CodeRunner = (code: string, task: Task) => RunningCode;

export const noConsent = (field: string) =>
  new InputError(
    `${field}: code runs only with consent. Read it, then give --allow-code, or allowCode: true in a program`,
  );

/** A program's own generators, each under a text that stands as its code and that no file can guess. */
const registered = new Map<string, (task: Task) => Iterates>();

export function registerOwn(iterate: (task: Task) => Iterates): string {
  const code = `// Made by defineMethod, and known only to that program: ${crypto.getRandomValues(new Uint32Array(4))}`;
  registered.set(code, iterate);
  return code;
}

/** Whether this solver is text that someone must consent to, and a `CodeRunner` must run. */
export function isCode<Solver extends object>(solver: Solver): solver is Solver & { code: string } {
  return "code" in solver && typeof solver.code === "string" && !registered.has(solver.code);
}

export const MAX_CODE_LENGTH = 50_000;

export const custom = defineMethod({
  name: "custom",
  label: "Your method",
  summary: "A method that you write yourself, in JavaScript.",
  style: { colour: "purple", dash: "longdashdot" },
  takesRadius: true,
  options: {
    code: z
      .string()
      .max(MAX_CODE_LENGTH)
      .meta({ title: "Code", description: "Defines the generator solve." }),
  },
  iterate(task, { code }) {
    const iterate = registered.get(code);
    if (!iterate) throw noConsent("solver.code");
    return iterate(task);
  },
});
