import { formatAddress } from "../address/address.ts";
import { HOMEWORK_VIEW } from "./active.ts";

/** Of a link whose note is the task. It writes a text plainly, or as JSON where it could be taken for another value. */
export function taskIn(query: URLSearchParams): { title: string; text: string } {
  const read = (part: string) => {
    const text = query.get(`note.${part}`) ?? "";
    try {
      return text.startsWith('"') ? String(JSON.parse(text)) : text;
    } catch {
      return text;
    }
  };
  return { title: read("title").slice(0, 200), text: read("text").slice(0, 10_000) };
}

/** To one of the lab's own assignments, or to one that this browser holds. */
export const assignmentLink = ({ id }: { id: string }): string => formatAddress({ view: HOMEWORK_VIEW, id });
