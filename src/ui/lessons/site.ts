// Documents that lie in the teacher's own copy of the site. A course is one that links to the others.
import type { LessonDocument } from "../../lessons/document/types.ts";
import { InputError } from "../../problems/input-error.ts";
import { formatAddress } from "../address/address.ts";
import { readDocument } from "../document/files.ts";

export const FILE_KEY = "file";
export const COURSE_KEY = "course";

const CACHE = "trace-norm-lab.v1.documents";
const MOST_LESSONS = 100;
const MOST_PICTURES = 100;
const IS_DOCUMENT = /\.(md|markdown)$/i;

const openCache = () => globalThis.caches?.open(CACHE).catch(() => undefined);
const siteRoot = () => new URL(".", location.href).href;

/** From the site's folder, for a path that starts at the file `from`. Undefined if it leaves that folder. */
export function pathIn(path: string, from = ""): string | undefined {
  const root = siteRoot();
  if (!URL.canParse(from, root) || !URL.canParse(path, root)) return undefined;
  const { href } = new URL(path, new URL(from, root));
  return href.startsWith(root) ? href.slice(root.length) : undefined;
}

/** The latest copy if the site answers, and otherwise the one that was read last. */
async function fetchKept(path: string): Promise<Response> {
  const url = siteRoot() + path;
  const cache = await openCache();
  try {
    const response = await fetch(url, { mode: "same-origin", cache: "no-cache" });
    if (response.ok) await cache?.put(url, response.clone()).catch(() => {});
    return response;
  } catch {
    const kept = await cache?.match(url);
    if (kept) return kept;
    throw new InputError(
      `${path} could not be fetched, and this browser has no copy of it. Check the connection.`,
    );
  }
}

export async function fetchDocument(asked: string): Promise<LessonDocument> {
  const path = pathIn(asked);
  if (path === undefined || !IS_DOCUMENT.test(path))
    throw new InputError(`“${asked}” is not a .md file in this site’s own folder.`);
  const response = await fetchKept(path);
  // Some hosts answer for a missing file with their front page.
  if (!response.ok || response.headers.get("content-type")?.includes("html"))
    throw new InputError(`This site has no file ${path}.`);
  const document = await readDocument(await response.blob(), path);
  for (const picture of picturesIn(document, path)) fetchKept(picture).catch(() => {});
  return document;
}

function picturesIn({ source }: LessonDocument, file: string): string[] {
  const named = [...source.matchAll(/!\[[^[\]]{0,500}\]\(([\w.%/-]{1,300})[\s)]/g)];
  return [...new Set(named.flatMap(([, path]) => pathIn(path, file) ?? []))].slice(0, MOST_PICTURES);
}

/** Shows the kept copy of a picture that failed to load. */
export async function showKeptPicture({ target }: Event): Promise<void> {
  if (!(target instanceof HTMLImageElement)) return;
  const kept = await (await openCache())?.match(target.src);
  if (!kept) return;
  const url = URL.createObjectURL(await kept.blob());
  target.addEventListener("load", () => URL.revokeObjectURL(url), { once: true });
  target.src = url;
}

export const siteLink = (file: string, course?: string) =>
  formatAddress({
    view: "lessons",
    query: { [FILE_KEY]: file, ...(course && course !== file && { [COURSE_KEY]: course }) },
  }).replaceAll("%2F", "/");

/** Where a relative link or picture of the document `file` leads. */
export const resolverFor = (file: string, course: string) => (relative: string) => {
  const path = pathIn(relative, file) ?? "";
  return IS_DOCUMENT.test(path) ? siteLink(path, course) : `./${path}`;
};

/** The documents, and the lab's own lessons, that a course links to, in its order. */
export function lessonsIn({ source }: LessonDocument, course: string) {
  const links = [...source.matchAll(/\[([^[\]\n]{1,200})\]\(([^\s()]{1,300})\)/g)].flatMap(
    ([, title, target]) => {
      if (/^#\/lessons\/[\w-]+$/.test(target)) return { title, file: target, href: target };
      const file = IS_DOCUMENT.test(target) ? pathIn(target, course) : undefined;
      return file ? { title, file, href: siteLink(file, course) } : [];
    },
  );
  return links
    .filter(({ file }, i) => links.findIndex((other) => other.file === file) === i)
    .slice(0, MOST_LESSONS);
}

/** So that one visit to a course is enough to read it offline. */
export function keepLessonsOf(document: LessonDocument, course: string): void {
  for (const { file } of lessonsIn(document, course))
    if (IS_DOCUMENT.test(file)) fetchDocument(file).catch(() => {});
}
