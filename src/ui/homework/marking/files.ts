// What a teacher drops: reports, zips of them, and the assignment.
import { isZip, listMembers, unzip } from "../../../data/formats/archive.ts";
import { InputError } from "../../../problems/input-error.ts";
import { requireWithin } from "../../../problems/limits.ts";
import { messageOf } from "../../../rpc/errors.ts";

export const CLASS_LIMITS = { files: 1000, reportBytes: 50_000_000, zipBytes: 1_000_000_000 };
/** A course's site zips what the students handed in, which may be zips. */
const MOST_NESTED = 2;

export type DroppedFile = { readonly name: string } & (
  | { readonly text: string }
  | { readonly fault: string }
);

export const isDocumentName = (name: string) => /\.(md|markdown)$/i.test(name);
const isZipName = (name: string) => /\.zip$/i.test(name);

interface Unread {
  readonly name: string;
  readonly size: number;
  bytes(): Promise<Uint8Array> | Uint8Array;
}

async function* open({ name, size, bytes }: Unread, depth: number): AsyncGenerator<DroppedFile> {
  try {
    requireWithin(
      "Its size in bytes",
      size,
      isZipName(name) ? CLASS_LIMITS.zipBytes : CLASS_LIMITS.reportBytes,
    );
    const file = { name, bytes: await bytes() };
    if (!isZipName(name) || !isZip(file)) return yield { name, text: new TextDecoder().decode(file.bytes) };
    if (depth === MOST_NESTED) throw new InputError("It is a zip within a zip within a zip.");
    const members = listMembers(file);
    if (members.length === 0) throw new InputError("The zip is empty.");
    requireWithin("The number of its files", members.length, CLASS_LIMITS.files);
    for (const member of members) {
      const inner = depth === 0 ? member.name : `${name}/${member.name}`;
      yield* open({ name: inner, size: member.size, bytes: () => unzip(file, member) }, depth + 1);
    }
  } catch (error) {
    yield { name, fault: messageOf(error) };
  }
}

/** One at a time, so that a class is never held whole. A file that cannot be read comes with the reason. */
export async function* openDropped(files: readonly File[]): AsyncGenerator<DroppedFile> {
  for (const file of files) {
    const bytes = async () => new Uint8Array(await file.arrayBuffer());
    yield* open({ name: file.name, size: file.size, bytes }, 0);
  }
}
