// A document as a file.
import { parseDocument } from "../../lessons/document/parse.ts";
import { DOCUMENT_LIMITS, type LessonDocument } from "../../lessons/document/types.ts";
import { InputError } from "../../problems/input-error.ts";
import { download } from "../kit/download.ts";
import { MOST_BYTES } from "./link.ts";

/** Throws an InputError for what is too long, or no text. */
export async function readDocument(file: Blob, name: string): Promise<LessonDocument> {
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES + 1).arrayBuffer());
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[String(bytes.subarray(0, 2))];
  const utf8 = new TextDecoder(encoding).decode(bytes);
  // Older editors on Windows save in their own code page.
  const source = !encoding && utf8.includes("\uFFFD") ? new TextDecoder("windows-1252").decode(bytes) : utf8;
  if (source.includes("\0")) throw new InputError(`${name} is not a text file.`);
  if (bytes.length > MOST_BYTES || source.length > DOCUMENT_LIMITS.characters)
    throw new InputError(
      `${name} has more than the ${DOCUMENT_LIMITS.characters} characters that a document may have.`,
    );
  return parseDocument(source);
}

export function saveDocument(title: string, source: string): void {
  const name = title
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-")
    .slice(0, 60);
  download(`${name || "lesson"}.md`, source, "text/markdown");
}
