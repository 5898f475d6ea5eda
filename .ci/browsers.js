// Gets the page tests their browsers, and fails if there is no Chromium. It needs the npm packages.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createInterface } from "node:readline/promises";
import { findChromium, findFirefox, findWebKit } from "../e2e/support/browsers.js";
import { succeeds } from "./setup.js";

const QUIET_APT = ["-qq", "-o", "Dpkg::Use-Pty=0", "-o", "DPkg::Lock::Timeout=60"];

/** Each system's own names for the browsers, in the order to try them, and for a font. */
const MANAGERS = [
  {
    file: "/usr/bin/apt-get",
    update: [...QUIET_APT, "update"],
    install: [...QUIET_APT, "install", "-y", "--no-install-recommends", "fonts-dejavu-core"],
    chromium: ["chromium-headless-shell", "chromium"],
    firefox: ["firefox-esr"],
    webkit: ["webkit2gtk-driver xvfb xauth"],
  },
  {
    file: "/usr/bin/dnf",
    install: ["-q", "install", "-y", "dejavu-sans-fonts"],
    chromium: ["chromium"],
    firefox: ["firefox"],
  },
  {
    file: "/sbin/apk",
    install: ["add", "-q", "font-dejavu"],
    chromium: ["chromium"],
    firefox: ["firefox-esr"],
  },
];

const manager = MANAGERS.find(({ file }) => existsSync(file));
const isRoot = process.getuid?.() === 0;

function manage(words) {
  const [program, ...rest] = [...(isRoot ? [] : ["sudo"]), manager.file, ...words];
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(program, rest, { env, stdio: ["inherit", "ignore", "inherit"] }).status === 0;
}

function installFromSystem(browser, find) {
  return (manager?.[browser] ?? []).some((names) => {
    console.log(`Installing ${names} for the page tests, with ${manager.file}.`);
    return (
      (!manager.update || manage(manager.update)) &&
      manage([...manager.install, ...names.split(" ")]) &&
      find()
    );
  });
}

/** Where nobody can answer, the answer is no. */
async function mayUseSudo() {
  if (!manager || !process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question(`Install Chromium with "sudo ${manager.file}"? [y/N] `);
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

function downloadChromium() {
  console.log("The tests need Chromium: trying Playwright's download, and then the system's packages.");
  // Without a network it prints a page of stack traces, and none of them matters.
  return succeeds("npx playwright install --only-shell chromium", {}, "ignore");
}

const hasChromium =
  findChromium() ||
  downloadChromium() ||
  ((isRoot || (await mayUseSudo())) && installFromSystem("chromium", findChromium));
// The others are optional: without one its tests are skipped, and say so.
if (isRoot && process.env.CI) {
  if (!findFirefox()) installFromSystem("firefox", findFirefox);
  if (!findWebKit()) installFromSystem("webkit", findWebKit);
}
process.exitCode = hasChromium ? 0 : 1;
