// Drives WebKitGTK, Safari's engine, through its WebDriver server. Playwright needs a patched build.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import type { Send } from "./firefox.ts";

const COMMANDS = {
  Navigate: ["POST", "url"],
  ExecuteScript: ["POST", "execute/sync"],
  ExecuteAsyncScript: ["POST", "execute/async"],
  GetTitle: ["GET", "title"],
  TakeScreenshot: ["GET", "screenshot"],
};

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** `send` takes the commands above, by the names that Firefox gives them. */
export async function withWebKit(program: string, profile: string, use: (send: Send) => Promise<void>) {
  const port = await freePort();
  const env = {
    ...process.env,
    XDG_DATA_HOME: profile,
    XDG_CACHE_HOME: profile,
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  // It has no headless mode, so it gets a screen of its own. The group holds that screen and the browser too.
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1366x900x24", program, `--port=${port}`], {
    env,
    stdio: "ignore",
    detached: true,
  });
  const exited = once(driver, "exit");
  async function request(method, path, parameters?) {
    const body = method === "POST" ? JSON.stringify(parameters) : undefined;
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, { method, body })).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  try {
    await expect.poll(() => request("GET", "status").catch(() => undefined)).toBeDefined();
    const { sessionId } = await request("POST", "session", { capabilities: {} });
    await request("POST", `session/${sessionId}/window/rect`, { width: 1366, height: 850 }).catch(() => {});
    await use((command, parameters = {}) => {
      const [method, path] = COMMANDS[command];
      return request(method, `session/${sessionId}/${path}`, parameters);
    });
  } finally {
    process.kill(-driver.pid, "SIGTERM");
    await exited;
  }
}
