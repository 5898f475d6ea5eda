import { Gunzip, unzipSync } from "fflate";
import { InputError } from "../../problems/input-error.ts";
import { requireWithin } from "../../problems/limits.ts";
import { FILE_LIMITS } from "../limits.ts";
import type { DataFile } from "../options.ts";
import { listed, quoted, refuse } from "../words.ts";
import { crc32 } from "./checksum.ts";

export interface Member {
  readonly name: string;
  readonly size: number;
}

export function isGzip({ bytes }: DataFile): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

export function isZip({ bytes }: DataFile): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9 && bytes[3] < 9;
}

function unpacking<Result>({ name }: DataFile, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse(name, `the archive is damaged, cut short or encrypted (${(error as Error).message})`);
  }
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Deflate shrinks nothing by more than this. */
const BEST_RATIO = 1032;
const CHUNK = 1 << 16;

export function gunzip(file: DataFile): DataFile {
  const { name, bytes } = file;
  const view = viewOf(bytes);
  const unpacked = unpacking(file, () => {
    const declared = view.getUint32(bytes.length - 4, true);
    if (declared > BEST_RATIO * bytes.length) throw new Error("impossible length");
    const what = `${name}: unless the archive is cut short, the unpacked size in bytes`;
    requireWithin(what, declared, FILE_LIMITS.unpackedBytes);
    let [result, size, partStart] = [new Uint8Array(declared), 0, 0];
    const stream = new Gunzip((chunk) => {
      // The declared size is that of the last part alone, and may be false.
      requireWithin(what, size + chunk.length, FILE_LIMITS.unpackedBytes);
      if (size + chunk.length > result.length) {
        const larger = new Uint8Array(Math.min(2 * (size + chunk.length), FILE_LIMITS.unpackedBytes));
        larger.set(result);
        result = larger;
      }
      result.set(chunk, size);
      size += chunk.length;
    });
    /** Each part ends with its checksum and its length. `ends` are the places where it may. */
    function endPart(...ends: number[]): void {
      const checksum = crc32(result.subarray(partStart, size));
      const matches = (end: number) =>
        end <= bytes.length &&
        view.getUint32(end - 8, true) === checksum &&
        view.getUint32(end - 4, true) === size - partStart;
      if (!ends.some(matches)) throw new Error("wrong checksum");
      partStart = size;
    }
    stream.onmember = endPart;
    // Tapes and some servers pad a file with zeros, which cannot be told from the last bytes of its length.
    const filled = bytes.findLastIndex((byte) => byte !== 0) + 1;
    const fed = bytes.subarray(0, filled + 3);
    for (let at = 0; at < fed.length; at += CHUNK) stream.push(fed.subarray(at, at + CHUNK));
    endPart(...Array.from({ length: 10 }, (_, zeros) => filled + zeros));
    return result.subarray(0, size);
  });
  return { name, bytes: unpacked };
}

/** Unpacks nothing. */
export function listMembers(file: DataFile): Member[] {
  const members: Member[] = [];
  const filter = ({ name, originalSize }: { name: string; originalSize: number }) => {
    // A damaged directory can claim billions of entries; a real one spends 46 bytes on each.
    if (46 * members.length > file.bytes.length) throw new Error("impossible directory");
    members.push({ name, size: originalSize });
    return false;
  };
  unpacking(file, () => unzipSync(file.bytes, { filter }));
  return members.filter(({ name }) => !/\/$|(^|\/)(__MACOSX\/|\.(?!rels$)[^./])/.test(name));
}

/** Whether the directory, at the end of a zip file, has an entry with this checksum and size. fflate does not say. */
function listsChecksum(archive: Uint8Array, checksum: number, size: number): boolean {
  const view = viewOf(archive);
  const word = (at: number) => view.getUint32(at, true);
  for (let at = archive.length - 46; at >= 0; at--)
    if (word(at) === 0x02014b50 && word(at + 16) === checksum && [size, 0xffffffff].includes(word(at + 24)))
      return true;
  return false;
}

export function unzip(file: DataFile, member: Member, limit: number = FILE_LIMITS.unpackedBytes): Uint8Array {
  requireWithin(`${file.name}: the unpacked size of ${quoted(member.name)} in bytes`, member.size, limit);
  let isTaken = false;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }) => {
    if (isTaken || name !== member.name || originalSize !== member.size) return false;
    isTaken = true;
    return true;
  };
  return unpacking(file, () => {
    const bytes = unzipSync(file.bytes, { filter })[member.name];
    if (bytes.length !== member.size) throw new Error("wrong length");
    if (!listsChecksum(file.bytes, crc32(bytes), member.size)) throw new Error("wrong checksum");
    return bytes;
  });
}

/** The named member; or else MovieLens's ratings, or the largest that looks like data. */
export function chooseMember(file: DataFile, members: readonly Member[], wanted?: string): Member {
  if (members.length === 0) refuse(file.name, "the archive is empty");
  if (wanted) {
    const match =
      members.find(({ name }) => name === wanted) ?? members.find(({ name }) => name.endsWith(`/${wanted}`));
    const names = members.map(({ name }) => name);
    return match ?? refuse(file.name, `there is no member ${quoted(wanted)}; it holds ${listed(names, 30)}`);
  }
  const merit = ({ name }: Member) => {
    if (/(^|\/)(ratings\.(csv|dat)|u\.data)$/.test(name)) return 2;
    if (/readme|licen[sc]e/i.test(name)) return -1;
    return Number(/\.(csv|tsv|txt|dat|data|mtx|arff|xlsx)(\.gz)?$/i.test(name));
  };
  return members.toSorted((a, b) => merit(b) - merit(a) || b.size - a.size)[0];
}
