import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../../problems/input-error.ts";
import { type Command, parseWords } from "../command.ts";
import { staticServer } from "../static-server.ts";

const HOST = "127.0.0.1";
/** The browser keeps imported data by port, so the default is fixed, and unlikely to be another tool's. */
const DEFAULT_PORT = 8723;
const FALLBACKS = 10;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InputError(`--port must be a whole number from 0 to 65535, not "${text}"`);
}

/** Listens on the first free one of `ports`. */
async function listen(root: string, [port, ...others]: number[]): Promise<number> {
  const server = staticServer(root).listen(port, HOST);
  try {
    await once(server, "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EADDRINUSE" && code !== "EACCES") throw error;
    if (others.length > 0) return listen(root, others);
    const fault = code === "EACCES" ? "is not open to this user" : "is already in use";
    throw new InputError(`port ${port} ${fault}; choose another with --port`);
  }
}

function openBrowser(address: string): void {
  const opener = { darwin: "open", win32: "explorer" }[process.platform as string] ?? "xdg-open";
  // Where there is no browser, the printed address is enough.
  spawn(opener, [address], { stdio: "ignore", detached: true })
    .on("error", () => {})
    .unref();
}

export const command: Command = {
  usage: "serve [--port N] [--open]",
  summary: `Serves the lab on ${HOST}. This is the default command.`,
  details:
    `  --port N  The port; 0 takes any free one. Default: ${DEFAULT_PORT}, or the next that is free.\n` +
    "  --open    Open the lab in the browser, when run from a terminal.",
  async run(words) {
    const { values } = parseWords(words, { port: { type: "string" }, open: { type: "boolean" } });
    const ports =
      values.port === undefined
        ? Array.from({ length: FALLBACKS }, (_, i) => DEFAULT_PORT + i)
        : [parsePort(values.port)];
    // This module is built into dist/node, beside dist/page.
    const root = join(dirname(fileURLToPath(import.meta.url)), "..", "page");
    if (!existsSync(join(root, "index.html")))
      throw new InputError(`the page is not built in ${root}; run "npm run build"`);
    const address = `http://${HOST}:${await listen(root, ports)}/`;
    process.stdout.write(`Trace Norm Lab is at ${address}\nPress Ctrl+C to stop.\n`);
    if (values.open && process.stdout.isTTY) openBrowser(address);
  },
};
