// From a user's text to a function, and from what it throws to a line of that text.
import type { Failure } from "./iterates.ts";
import { GAP, GAP_MESSAGE } from "./templates.ts";
import type { Solve } from "./tools.ts";

const FILE = "your-method.js";

// The code starts on the first line, so that the engine's line numbers are the editor's.
// biome-ignore lint/security/noGlobalEval: running the user's code is this file's purpose
const evaluate = (body: string) => globalThis.eval(`(function () {${body}\n//# sourceURL=${FILE}`);

const ENDING = '\n;return typeof solve === "function" ? solve : undefined })';

function syntaxErrorOf(body: string): string | undefined {
  try {
    evaluate(body);
  } catch (error) {
    return (error as Error).message;
  }
}

/**
 * Not every engine says where a syntax error is. It lies in the shortest run of lines that gives the same
 * error whatever follows. Neither ending can be parsed, so nothing runs.
 */
function lineOfSyntaxError(code: string, message: string): number {
  const lines = code.trimEnd().split("\n");
  const holdsIt = (count: number) =>
    ["\n@", "\nenum"].every((ending) => syntaxErrorOf(lines.slice(0, count).join("\n") + ending) === message);
  let line = lines.length;
  while (line > 1 && holdsIt(line - 1)) line--;
  return line;
}

export function compile(code: string): Solve {
  let define: () => Solve | undefined;
  try {
    define = evaluate(code + ENDING);
  } catch (error) {
    const { message } = error as Error;
    const isOpen = syntaxErrorOf(`${code}\n@`) !== message;
    const hint = isOpen ? "the code ends too soon, or a bracket has no partner" : message;
    const star =
      /\byield\b/.test(code) && !/function\s*\*/.test(code) ? ". Write function* solve, star included" : "";
    throw Object.assign(new SyntaxError(hint + star), { codeLine: lineOfSyntaxError(code, message) });
  }
  const solve = define();
  if (!solve) throw new TypeError("the code must define function* solve({ start, gradient, … })");
  return solve;
}

/** The engine's message, or in its place what a student needs to hear. */
function messageOf(error: Error): string {
  if (error instanceof ReferenceError && error.message.includes(GAP)) return GAP_MESSAGE;
  const method = /\.(add|sub|mul|div|mmul|transpose|clone|norm|dot) is not a function/.exec(
    error.message,
  )?.[1];
  return method
    ? `what stands before .${method} is not a Matrix. Is it a number, or factors? The number c times A is Matrix.mul(A, c)`
    : error.message;
}

export function failureOf(thrown: unknown): Failure {
  if (!(thrown instanceof Error)) return { type: "failed", message: `the code threw ${String(thrown)}` };
  const inStack = new RegExp(`${FILE}:(\\d+)`).exec(thrown.stack ?? "")?.[1];
  const { codeLine = inStack && Number(inStack) } = thrown as { codeLine?: number };
  return { type: "failed", message: messageOf(thrown), line: codeLine || undefined };
}
