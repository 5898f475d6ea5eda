// Drives an ordinary Firefox through Marionette, its built-in WebDriver server. Playwright needs a patched one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { join } from "node:path";
import { expect } from "@playwright/test";

/** Each message is its length in bytes, a colon, and JSON. */
async function* messagesOf(socket: Socket) {
  let received = Buffer.alloc(0);
  for await (const chunk of socket) {
    received = Buffer.concat([received, chunk]);
    for (let start = received.indexOf(":") + 1; start > 0; start = received.indexOf(":") + 1) {
      const end = start + Number.parseInt(String(received), 10);
      if (received.length < end) break;
      yield JSON.parse(String(received.subarray(start, end)));
      received = received.subarray(end);
    }
  }
}

export type Send = (command: string, parameters?: object) => Promise<unknown>;

/** `send` takes one WebDriver command at a time. */
export async function withFirefox(program: string, profile: string, use: (send: Send) => Promise<void>) {
  mkdirSync(profile, { recursive: true });
  writeFileSync(join(profile, "user.js"), 'user_pref("marionette.port", 0);\n');
  const firefox = spawn(program, ["--headless", "--marionette", "--no-remote", "--profile", profile], {
    stdio: "ignore",
  });
  const exited = once(firefox, "exit");
  try {
    const portFile = join(profile, "MarionetteActivePort");
    const port = () => (existsSync(portFile) ? Number(readFileSync(portFile, "utf8")) : 0);
    await expect.poll(port, { timeout: 90_000 }).toBeGreaterThan(0);
    const socket = connect(port(), "127.0.0.1");
    const messages = messagesOf(socket);
    await messages.next();

    const send: Send = async (command, parameters = {}) => {
      const message = JSON.stringify([0, 1, `WebDriver:${command}`, parameters]);
      socket.write(`${Buffer.byteLength(message)}:${message}`);
      const [, , error, result] = (await messages.next()).value;
      if (error) throw new Error(`${command}: ${error.message}`);
      return result?.value;
    };
    await send("NewSession");
    await use(send).finally(() => socket.destroy());
  } finally {
    firefox.kill();
    await exited;
  }
}
