import type { DataFile } from "../options.ts";
import { quoted, refuse } from "../words.ts";

const startsWith = (bytes: Uint8Array, signature: string, at = 0) =>
  Array.from(signature).every((character, i) => bytes[at + i] === character.charCodeAt(0));

const FOREIGN: [signature: string, what: string, at?: number][] = [
  ["\xd0\xcf\x11\xe0", "an old or password-protected Excel workbook"],
  ["\x93NUMPY", "a NumPy array"],
  ["MATLAB 5.0 MAT", "a MATLAB file"],
  ["PAR1\x15", "a Parquet file"],
  ["%PDF-", "a PDF"],
  ["\xff\xfe\0\0", "UTF-32 text"],
  ["\0\0\xfe\xff", "UTF-32 text"],
  ["ustar", "a tar archive", 257],
];

/** Many times quicker than decoding, and large files are nearly always ASCII. */
function isAscii({ buffer, byteOffset, length }: Uint8Array): boolean {
  const view = new DataView(buffer, byteOffset, length);
  let [bits, at] = [0, 0];
  for (; at + 4 <= length; at += 4) bits |= view.getInt32(at, true);
  for (; at < length; at++) bits |= view.getUint8(at);
  return (bits & 0x80808080) === 0;
}

function isUtf8(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for (let at = 0; at < bytes.length; ) {
      let end = at + (1 << 20);
      // A chunk must not end inside a character.
      for (let extra = 0; extra < 3 && bytes[end] >> 6 === 2; extra++) end++;
      if (!isAscii(bytes.subarray(at, end))) decoder.decode(bytes.subarray(at, end));
      at = end;
    }
    return true;
  } catch {
    return false;
  }
}

function detect(bytes: Uint8Array): string {
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  // Digits and separators in UTF-16 have a zero in every other byte.
  const head = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.abs(even - odd) > head.length / 4) return even > odd ? "utf-16be" : "utf-16le";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

function transcode({ name, bytes }: DataFile, encoding: string): Uint8Array {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    refuse(name, `${quoted(encoding)} is not a known encoding; try utf-8, windows-1250 or shift_jis`);
  }
  try {
    // Without `stream`, some versions of Node take windows-1252 for Latin-1.
    return new TextEncoder().encode(decoder.decode(bytes, { stream: true }) + decoder.decode());
  } catch {
    refuse(name, `the text is not valid ${encoding}; set the encoding`);
  }
}

/** The text as UTF-8 with no byte-order mark. A file that is UTF-8 already is not copied. */
export function toUtf8(file: DataFile, given?: string): { bytes: Uint8Array; encoding: string } {
  const foreign = FOREIGN.find(([signature, , at]) => startsWith(file.bytes, signature, at));
  if (foreign)
    refuse(file.name, `this is ${foreign[1]}, which cannot be read; save the table as CSV or xlsx`);
  const encoding = given ?? detect(file.bytes);
  let bytes = encoding === "utf-8" && !given ? file.bytes : transcode(file, encoding);
  while (startsWith(bytes, "\xef\xbb\xbf")) bytes = bytes.subarray(3);
  // DOS marks the end of a file.
  if (bytes.at(-1) === 0x1a) bytes = bytes.subarray(0, -1);
  if (bytes.subarray(0, 4096).includes(0))
    refuse(file.name, "it holds a NUL byte, so it is a binary file and not a table");
  return { bytes, encoding };
}
