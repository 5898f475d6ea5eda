// A browser leaves the page for a dropped file that nothing takes. This sends such a file to the Lab instead.
import { currentRoute, navigate } from "../../address/route.ts";

const VIEWS_WITH_DATA = ["lab", "path"];
let waiting: File[] = [];

const claims: ((files: readonly File[]) => boolean | Promise<boolean>)[] = [];

/** Lets the shell take files that are no data, by returning true. */
export function claimFiles(handler: (typeof claims)[number]): void {
  claims.push(handler);
}

export async function isClaimed(files: readonly File[]): Promise<boolean> {
  for (const claim of claims) if (await claim(files)) return true;
  return false;
}

export const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;

async function onDrop(event: DragEvent): Promise<void> {
  if (event.defaultPrevented || !carriesFiles(event)) return;
  event.preventDefault();
  const files = [...(event.dataTransfer?.files ?? [])];
  if (await isClaimed(files)) return;
  // There, a file goes untaken only if the link has locked the data.
  if (VIEWS_WITH_DATA.includes(currentRoute().view)) return;
  waiting = files;
  navigate({ view: "lab" });
}

export function catchStrayDrops(): void {
  window.addEventListener("dragover", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    // Added anew, so that it comes after any listener of the view's.
    window.removeEventListener("drop", onDrop);
    window.addEventListener("drop", onDrop);
  });
}

export function takeStrayFiles(): File[] {
  return waiting.splice(0);
}
