// The user's files in IndexedDB, where the page and every worker can reach them.
import { createStore, delMany, get, promisifyRequest, set, setMany, type UseStore } from "idb-keyval";
import { InputError } from "../problems/input-error.ts";

const STORAGE_VERSION = 1;
/** In private windows Chromium refuses a larger value unless it is a Blob, and Safari refuses any Blob. */
const MOST_PLAIN_BYTES = 120e6;

export interface StoredFile {
  readonly version: number;
  readonly name: string;
  readonly size: number;
  /** Differs whenever the contents may. */
  readonly stamp: string;
  readonly savedAt: number;
}

/** What was last made from a file. It can always be made again, so its form may change between releases. */
interface Derived {
  readonly key: string;
  readonly value: unknown;
}

let store: UseStore | undefined;

async function withStore<T>(work: (store: UseStore) => Promise<T>): Promise<T> {
  try {
    store ??= createStore("trace-norm-lab", "files");
    return await work(store);
  } catch (error) {
    store = undefined;
    throw new InputError(
      error instanceof DOMException && error.name === "QuotaExceededError"
        ? "The browser has no room left for this site’s files. Remove some under “Stored files”, or free some disk space, and try again."
        : "The browser does not let this site store files, which it must do to work on yours. Allow site data for it, or leave private browsing, and try again.",
    );
  }
}

/** An experiment may name a file by its path, but the browser only ever learns the last part. */
export function baseName(path: string): string {
  return path.replace(/^.*[\\/]/, "");
}

export function newStamp(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

export function listFiles(): Promise<StoredFile[]> {
  const range = () => IDBKeyRange.bound("about/", "about0");
  return withStore((use) => use("readonly", (files) => promisifyRequest(files.getAll(range()))));
}

export function findFile(name: string): Promise<StoredFile | undefined> {
  return withStore((use) => get(`about/${name}`, use));
}

export function fileBytes(name: string): Promise<Uint8Array | undefined> {
  return withStore(async (use) => {
    const stored = await get<Uint8Array | Blob>(`bytes/${name}`, use);
    return stored instanceof Blob ? new Uint8Array(await stored.arrayBuffer()) : stored;
  });
}

/** One transaction, so a failure leaves an earlier file of that name as it was. What its preview derived stays. */
export function saveFile(name: string, stamp: string, bytes: Uint8Array): Promise<void> {
  const about: StoredFile = {
    version: STORAGE_VERSION,
    name,
    size: bytes.length,
    stamp,
    savedAt: Date.now(),
  };
  const records: [string, unknown][] = [
    [`about/${name}`, about],
    [`bytes/${name}`, bytes.length > MOST_PLAIN_BYTES ? new Blob([bytes as BlobPart]) : bytes],
  ];
  return withStore((use) => setMany(records, use));
}

export function removeFile(name: string): Promise<void> {
  return withStore((use) =>
    delMany([`about/${name}`, `bytes/${name}`, `derived/${name}`, `doubts/${name}`, `facts/${name}`], use),
  );
}

type Slot = "derived" | "doubts" | "facts";

// Without storage, or room in it, a derived value is simply made each time.
const ignore = () => undefined;

export async function derivedBefore<T>(name: string, key: string, slot: Slot): Promise<T | undefined> {
  const known = await withStore((use) => get<Derived>(`${slot}/${name}`, use)).catch(ignore);
  return known?.key === key ? (known.value as T) : undefined;
}

/** Makes a value from a file once: workers that ask meanwhile wait, and later ones read it back. */
export function derivedOnce<T>(
  name: string,
  key: string,
  make: () => Promise<T>,
  slot: Slot = "derived",
): Promise<T> {
  const recall = async () => {
    const known = await derivedBefore<T>(name, key, slot);
    if (known !== undefined) return known;
    const value = await make();
    await withStore((use) => set(`${slot}/${name}`, { key, value }, use)).catch(ignore);
    return value;
  };
  // Locks exist only on secure origins.
  return navigator.locks ? navigator.locks.request(`trace-norm-lab/${slot}/${name}`, recall) : recall();
}
