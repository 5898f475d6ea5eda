// Offline use and updates. A new version deletes the old one's files when it takes over, and an open page
// may still need them. So it takes over only when one page is open, and that page reloads.
import { Workbox } from "workbox-window";
import { create } from "zustand";

/** On a first visit, the page's own downloads go first. */
const FIRST_VISIT_DELAY_MS = 3000;

export const useUpdate = create<{ state: "none" | "ready" | "blocked" }>(() => ({ state: "none" }));

let workbox: Workbox | undefined;
/** Every open page holds this lock, so they can be counted. */
const lockName = () => `open page of ${new URL(".", document.baseURI)}`;

async function isOnlyPage(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.filter(({ name }) => name === lockName()).length === 1;
}

/** Reloads into the new version, unless another page is open. */
export async function applyUpdate(): Promise<boolean> {
  if (!workbox || !(await isOnlyPage())) return false;
  workbox.addEventListener("controlling", () => location.reload());
  workbox.messageSkipWaiting();
  return true;
}

async function register(): Promise<void> {
  await new Promise((held, refused) => {
    navigator.locks
      .request(lockName(), { mode: "shared" }, () => new Promise(() => held(undefined)))
      .catch(refused);
  });
  const returning = navigator.serviceWorker.controller !== null;
  if (!returning) await new Promise((resolve) => setTimeout(resolve, FIRST_VISIT_DELAY_MS));
  workbox = new Workbox(new URL("sw.js", document.baseURI).href);
  workbox.addEventListener("waiting", async ({ wasWaitingBeforeRegister }) => {
    // A page that has only just opened has nothing to lose.
    if (returning && wasWaitingBeforeRegister && (await applyUpdate())) return;
    useUpdate.setState({ state: "ready" });
  });
  await workbox.register({ immediate: true });
}

export function workOffline(): void {
  // Plain HTTP, private windows and sandboxed frames refuse service workers. The page then needs the network.
  if (import.meta.env.PROD) register().catch(() => {});
}
