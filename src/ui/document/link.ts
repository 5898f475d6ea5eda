// A document in a link: deflated, and in base64 for URLs.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { DOCUMENT_LIMITS } from "../../lessons/document/types.ts";
import { InputError } from "../../problems/input-error.ts";
import { formatAddress } from "../address/address.ts";

export const DOCUMENT_KEY = "doc";
/** No character takes more than three bytes for each unit of a string's length. */
export const MOST_BYTES = 3 * DOCUMENT_LIMITS.characters;

export const packDocument = (source: string): string =>
  btoa(strFromU8(deflateSync(strToU8(source), { level: 9 }), true))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");

/** Throws an InputError for a damaged link. One that would unpack to gigabytes is never given the room. */
export function unpackDocument(packed: string): string {
  let bytes: Uint8Array | undefined;
  try {
    const deflated = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
    if (deflated.length === 0) throw new RangeError();
    if (deflated.length <= MOST_BYTES) bytes = inflateSync(deflated, { out: new Uint8Array(MOST_BYTES + 1) });
  } catch {
    throw new InputError("The link is damaged or cut short. Ask for it again, or for the file.");
  }
  if (!bytes || bytes.length > MOST_BYTES)
    throw new InputError(
      `The link holds more than the ${DOCUMENT_LIMITS.characters} characters that a document may have.`,
    );
  return strFromU8(bytes);
}

export const documentLink = (source: string): string =>
  formatAddress({ view: "lessons", query: { [DOCUMENT_KEY]: packDocument(source) } });
