import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

/** The browser neither emulates a graphics card, which is slow, nor calls home. */
export const CHROMIUM_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function canRun(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function find(setting, names, usualPlaces) {
  const named = setting && process.env[setting];
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = (name) => folders.map((folder) => join(folder, name));
  const found = (named ? [named, ...onPath(named)] : [...names.flatMap(onPath), ...usualPlaces]).find(canRun);
  if (named && !found) throw new Error(`${setting} is "${named}", which is not a program.`);
  return found;
}

/** Undefined leaves it to Playwright's own download. */
export function findChromium() {
  return find(
    "TRACELAB_CHROMIUM",
    // The first has no interface of its own to draw, and so opens a page in a fraction of the time.
    [
      "chromium-headless-shell",
      "chromium",
      "chromium-browser",
      "google-chrome",
      "google-chrome-stable",
      "chrome",
      "chrome.exe",
    ],
    [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    ],
  );
}

export function findFirefox() {
  return find(
    "TRACELAB_FIREFOX",
    ["firefox-esr", "firefox", "firefox.exe"],
    ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:\\Program Files\\Mozilla Firefox\\firefox.exe"],
  );
}

/** The WebDriver server of WebKitGTK, if there is also a way to give it a screen. */
export function findWebKit() {
  return find(undefined, ["xvfb-run"], []) && find("TRACELAB_WEBKIT", ["WebKitWebDriver"], []);
}
