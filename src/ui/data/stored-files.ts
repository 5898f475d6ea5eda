import { useEffect } from "react";
import { create } from "zustand";
import { requireFileSize } from "../../data/limits.ts";
import type { ProblemSpec } from "../../experiment/problem-schema.ts";
import { messageOf } from "../../rpc/errors.ts";
import { sampleNamed } from "../../samples/catalogue.ts";
import type { Arrival } from "../../storage/files.ts";
import { baseName, listFiles, newStamp, removeFile, type StoredFile } from "../../storage/storage.ts";
import { withDataWorker } from "./worker.ts";

interface StoredFiles {
  /** Undefined until the store has answered. */
  readonly files?: readonly StoredFile[];
  /** The stamps of the files that have changed since the page opened, by name. */
  readonly changed: ReadonlyMap<string, string>;
  readonly failure?: string;
}

export const useStoredFiles = create<StoredFiles>(() => ({ changed: new Map() }));

export async function refreshFiles(): Promise<void> {
  try {
    const files = await listFiles();
    useStoredFiles.setState(({ files: before = files, changed }) => {
      const stampIn = (list: readonly StoredFile[], name: string) =>
        list.find((file) => file.name === name)?.stamp ?? "removed";
      const changes = [...before, ...files]
        .filter(({ name }) => stampIn(before, name) !== stampIn(files, name))
        .map(({ name }) => [name, stampIn(files, name)] as const);
      return { files, changed: new Map([...changed, ...changes]), failure: undefined };
    });
  } catch (error) {
    useStoredFiles.setState({ files: [], failure: messageOf(error) });
  }
}

export async function forgetFile(name: string): Promise<void> {
  await removeFile(name).then(refreshFiles, (error) =>
    useStoredFiles.setState({ failure: messageOf(error) }),
  );
}

/** Refuses a file that is too large, before any of it is read. */
export function arrivalOf(file: File): Arrival {
  requireFileSize(file.name, file.size);
  return { file, stamp: newStamp() };
}

/** Keeps a file as it is, and returns its name for an experiment's `data.file`. */
export async function storeFile(file: File): Promise<string> {
  if (!useStoredFiles.getState().files) await refreshFiles();
  await withDataWorker((worker) => worker.call("keepFile", arrivalOf(file)));
  await refreshFiles();
  return file.name;
}

/** The names under which the files of a problem are stored. */
export function localFiles({ data }: ProblemSpec): string[] {
  const paths = "file" in data ? [data.file, data.test, data.names, ...(data.draw?.join ?? [])] : [];
  return paths.flatMap((path) => (path && !sampleNamed(path) ? [baseName(path)] : []));
}

export function missingFiles(problem: ProblemSpec, files: StoredFiles["files"]): string[] {
  return files ? localFiles(problem).filter((name) => !files.some((file) => file.name === name)) : [];
}

/** Changes when a file of this problem arrives, is replaced or is removed. */
export function useDataStamp(problem: ProblemSpec): string {
  return useStoredFiles(({ changed }) =>
    localFiles(problem)
      .map((name) => changed.get(name) ?? "")
      .join(""),
  );
}

/** The stored files. Another tab may have changed them, so they are listed again on coming back. */
export function useFileList(): StoredFiles["files"] {
  useEffect(() => {
    refreshFiles();
    window.addEventListener("focus", refreshFiles);
    return () => window.removeEventListener("focus", refreshFiles);
  }, []);
  return useStoredFiles(({ files }) => files);
}
