import { type ParseArgsConfig, parseArgs } from "node:util";
import { InputError } from "../problems/input-error.ts";

export interface Command {
  /** What follows `tracelab`. */
  readonly usage: string;
  readonly summary: string;
  /** The options, for --help. */
  readonly details?: string;
  run(words: string[]): Promise<void>;
}

/** `operands` names the positional arguments; a name in brackets is optional. */
export function parseWords<const Options extends NonNullable<ParseArgsConfig["options"]>>(
  words: string[],
  options: Options,
  operands: readonly string[] = [],
) {
  let parsed: ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>>;
  try {
    parsed = parseArgs({ args: words, options, allowPositionals: true });
  } catch (error) {
    throw new InputError((error as Error).message.split(/\.\s/)[0]);
  }
  const missing = operands[parsed.positionals.length];
  if (missing && !missing.startsWith("[")) throw new InputError(`${missing} is missing`);
  const extra = parsed.positionals[operands.length];
  if (extra !== undefined) throw new InputError(`unexpected argument "${extra}"`);
  return parsed;
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};

/** Turns a failure of the file system into a message for the user. */
export async function onFile<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`${path}: ${FILE_FAULTS[code] ?? message}`) : error;
  }
}
