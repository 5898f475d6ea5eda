#!/usr/bin/env node
import { basename } from "node:path";
import { InputError } from "../problems/input-error.ts";
import type { Command } from "./command.ts";

/** Each is loaded on demand, so that a run does not pay for the others' start-up. */
const COMMANDS = Object.fromEntries(
  Object.entries(import.meta.glob<{ command: Command }>(["./commands/*.ts", "!**/*.test.ts"])).map(
    ([file, load]) => [basename(file, ".ts"), load],
  ),
);

async function usage(): Promise<string> {
  const commands = await Promise.all(Object.values(COMMANDS).map((load) => load()));
  const lines = commands.map(({ command }) => `  tracelab ${command.usage}\n      ${command.summary}\n`);
  return `Trace Norm Lab: minimise f(X) + λ‖X‖*\n\n${lines.join("")}\nAdd --help to a command for its options.\n`;
}

async function main(words: string[]): Promise<void> {
  if (["--help", "-h", "help"].includes(words[0])) return void process.stdout.write(await usage());
  const [name, ...rest] = words.length === 0 || words[0].startsWith("-") ? ["serve", ...words] : words;
  if (!Object.hasOwn(COMMANDS, name)) {
    throw new InputError(`unknown command "${name}"; the commands are ${Object.keys(COMMANDS).join(", ")}`);
  }
  const { command } = await COMMANDS[name]();
  if (!rest.includes("--help") && !rest.includes("-h")) return command.run(rest);
  process.stdout.write(
    `tracelab ${command.usage}\n\n${command.summary}\n${command.details ? `\n${command.details}\n` : ""}`,
  );
}

// Once it has freed a block this large, glibc keeps freed arrays for reuse and stops returning them to the
// system, where every new array would fault its pages in again. The block is never touched.
void new ArrayBuffer(31 * 2 ** 20);

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit(0);
});

main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  process.stderr.write(`tracelab: ${error.message}\n`);
  process.exitCode = 2;
});
