import { FIELDS, fieldsOf, linesOf, listIn, stretchesOf } from "./split.ts";

const KEYS = ["answer", "explanation", "key"];

/** The student's copy: no answer, explanation or key but those that a block lists under `given`. */
export function withoutKeys(source: string): string {
  const lines = linesOf(source);
  const isKept = lines.map(() => true);
  for (const stretch of stretchesOf(lines)) {
    if (stretch.kind === "prose" || stretch.kind === "front") continue;
    const fields = fieldsOf(lines, stretch).slice(1);
    const given = listIn(fields.find(({ name }) => name === "given")?.text);
    for (const { name, from, to } of fields) {
      // An unknown field may be a misspelt key.
      const isSecret = !FIELDS[stretch.kind].includes(name) || (KEYS.includes(name) && !given.includes(name));
      if (isSecret) isKept.fill(false, from, to);
    }
  }
  return lines.filter((_, at) => isKept[at]).join("\n");
}
