// The reports that a teacher has dropped, a class for each assignment. They are kept, so a reload loses nothing.
import { createStore, delMany, get, getMany, keys, set } from "idb-keyval";
import * as z from "zod";
import { create } from "zustand";
import { parseDocument } from "../../../lessons/document/parse.ts";
import { messageOf } from "../../../rpc/errors.ts";
import { stored } from "../../editor/stored.ts";
import { checksum } from "../checksum.ts";
import { type Report, readReport } from "../report-file.ts";
import { askToPersist } from "../work.ts";
import { CLASS_LIMITS, type DroppedFile, isDocumentName, openDropped } from "./files.ts";
import type { Findings } from "./findings.ts";
import { commonest } from "./roll.ts";

/** One dropped file. */
export interface Entry {
  readonly id: string;
  readonly name: string;
  /** The title of the assignment whose class it came with. */
  readonly group: string;
  /** Equal for reports that hold the same. */
  readonly digest: string;
  readonly report?: Report;
  readonly isEdited?: boolean;
  /** Why it has no report. */
  readonly fault?: string;
  /** The file that came before it with the same report. */
  readonly repeats?: string;
}

interface Kept {
  readonly entries: Readonly<Record<string, Entry>>;
  /** By the entry's id. */
  readonly findings: Readonly<Record<string, Findings>>;
  /** The teacher's copy of each assignment, by its title. */
  readonly sources: Readonly<Record<string, string>>;
}

export const useClasses = create<Kept & { isSaved: boolean }>(() => ({
  entries: {},
  findings: {},
  sources: {},
  isSaved: true,
}));

export const marks = stored(
  "marks",
  z.record(z.string(), z.object({ mark: z.string().optional(), comment: z.string().optional() })),
  {},
);
export const shownClass = stored("marked-class", z.string(), "");

const database = createStore("trace-norm-lab-marking", "classes");
const KINDS = ["entries", "findings", "sources"] as const;

async function save(key: string, value: unknown): Promise<void> {
  try {
    await set(key, value, database);
  } catch {
    useClasses.setState({ isSaved: false });
  }
}

export function keep<Kind extends keyof Kept>(kind: Kind, values: Kept[Kind]): Promise<unknown> {
  useClasses.setState((kept) => ({ [kind]: { ...kept[kind], ...values } }));
  return Promise.all(Object.entries(values).map(([id, value]) => save(`${kind}/${id}`, value)));
}

async function load(): Promise<void> {
  const all = await keys<string>(database);
  const kinds = KINDS.map(async (kind) => {
    const own = all.filter((key) => key.startsWith(`${kind}/`));
    const values = await getMany(own, database);
    return [kind, Object.fromEntries(own.map((key, i) => [key.slice(kind.length + 1), values[i]]))];
  });
  useClasses.setState(Object.fromEntries(await Promise.all(kinds)));
}

export const loaded = load().catch(() => useClasses.setState({ isSaved: false }));

/** For each run of a report, the pictures that its file shows. */
export const picturesOf = ({ digest }: Entry) =>
  get<string[][]>(`pictures/${digest}`, database).catch(() => undefined);

const without = <Value>(record: Readonly<Record<string, Value>>, ids: readonly string[]) =>
  Object.fromEntries(Object.entries(record).filter(([id]) => !ids.includes(id)));

export function forget(kind: keyof Kept, ids: readonly string[]): void {
  useClasses.setState((kept) => ({ [kind]: without<unknown>(kept[kind], ids) }));
  delMany(
    ids.map((id) => `${kind}/${id}`),
    database,
  ).catch(() => {});
}

export function removeEntries(entries: readonly Entry[]): void {
  const ids = entries.map(({ id }) => id);
  forget("entries", ids);
  forget("findings", ids);
  marks.update((all) => without(all, ids));
  const left = Object.values(useClasses.getState().entries).map(({ digest }) => digest);
  const unused = entries.filter(({ digest }) => !left.includes(digest));
  delMany(
    unused.map(({ digest }) => `pictures/${digest}`),
    database,
  ).catch(() => {});
}

const digestOf = (text: string) => `${checksum(text)}-${text.length}`;

async function read(file: DroppedFile): Promise<Omit<Entry, "id" | "group">> {
  const { name } = file;
  if ("fault" in file) return { name, digest: "unread", fault: file.fault };
  try {
    const { pictures, isEdited, ...report } = readReport(file.text);
    const digest = digestOf(JSON.stringify(report));
    await save(`pictures/${digest}`, pictures);
    return { name, digest, report, isEdited };
  } catch (error) {
    return { name, digest: digestOf(file.text), fault: messageOf(error) };
  }
}

/** Returns what the teacher should be told, if anything. */
export async function addFiles(files: readonly File[], onCount: (count: number) => void): Promise<string> {
  await loaded;
  askToPersist();
  const arrived: Omit<Entry, "id" | "group">[] = [];
  const remarks: string[] = [];
  let title: string | undefined;
  for await (const file of openDropped(files)) {
    if (arrived.length === CLASS_LIMITS.files) {
      remarks.push(`Only the first ${CLASS_LIMITS.files} files were read.`);
      break;
    }
    const document = "text" in file && isDocumentName(file.name) ? parseDocument(file.text) : undefined;
    // A file in a zip may be a student's, which must not replace the teacher's keys.
    const isTeachers = files.some(({ name }) => name === file.name);
    const isKnown = document && Object.hasOwn(useClasses.getState().sources, document.title);
    if (document?.isAssignment && (isTeachers || (!isKnown && !file.name.includes("/")))) {
      title = document.title;
      await keep("sources", { [title]: document.source });
    } else onCount(arrived.push(await read(file)));
  }
  const group = title ?? commonest(arrived.flatMap(({ report }) => report?.title ?? [])) ?? shownClass.get();
  const before = Object.values(useClasses.getState().entries).filter((entry) => entry.group === group);
  const added: Entry[] = [];
  for (const file of arrived) {
    if (before.some(({ name, digest }) => name === file.name && digest === file.digest)) continue;
    const twins = [...before, ...added].filter(({ digest }) => digest === file.digest);
    const repeats = file.report && twins.find((twin) => !twin.repeats)?.name;
    const id = [
      checksum(group),
      file.digest,
      ...(twins.length > 0 ? [checksum(file.name), twins.length] : []),
    ].join("-");
    added.push({ ...file, id, group, repeats });
  }
  shownClass.update(() => group);
  await keep("entries", Object.fromEntries(added.map((entry) => [entry.id, entry])));
  const known = arrived.length - added.length;
  if (known > 0) remarks.push(`${known} of the files ${known > 1 ? "were" : "was"} here already.`);
  return remarks.join(" ");
}
