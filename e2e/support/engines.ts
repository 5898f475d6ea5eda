import { test } from "@playwright/test";
import { findFirefox, findWebKit } from "./browsers.js";
import { type Send, withFirefox } from "./firefox.ts";
import { withWebKit } from "./webkit.ts";

const ENGINES = {
  Firefox: { find: findFirefox, drive: withFirefox, lack: "no Firefox on PATH or in TRACELAB_FIREFOX" },
  WebKit: {
    find: findWebKit,
    drive: withWebKit,
    lack: "no xvfb-run, or no WebKitWebDriver on PATH or in TRACELAB_WEBKIT",
  },
};

export const OTHER_ENGINES = Object.keys(ENGINES);

/** Runs part of a test in an engine other than Chromium's. Where that is absent the test is skipped, with a word. */
export async function inEngine(name: string, use: (send: Send) => Promise<void>) {
  const { find, drive, lack } = ENGINES[name];
  const [program, reason] = [find(), `Skipped a ${name} test: there is ${lack}.`];
  if (!program) console.log(reason);
  test.skip(!program, reason);
  test.slow();
  await drive(program, test.info().outputPath("profile"), use);
}
