// Words the other readings of a file as flags, or as an experiment's field.
import { type Doubt, type Fix, ReadError } from "../data/advice.ts";
import type { ReadOptions } from "../data/options.ts";
import { InputError } from "../problems/input-error.ts";

/** Says what to do to get these options. */
export type Wording = (read: ReadOptions) => string;

/** The words of a command line that `readFlags` turns back into these options. */
export function flagsFor({ roles = {}, missing = [], header, ...rest }: ReadOptions): string[] {
  const pairs = [
    ...Object.entries(rest).map(([name, value]) => [
      name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`),
      String(value),
    ]),
    ...missing.map((text) => ["missing", text]),
    ...Object.entries(roles).map(([role, selectors = []]) => [
      role,
      selectors.map((selector) => String(selector).replaceAll(",", "\\,")).join(","),
    ]),
  ];
  return [
    ...pairs.flatMap(([name, value]) =>
      /^-(?!\d)/.test(value) ? `--${name}=${value}` : [`--${name}`, value],
    ),
    ...(header === undefined ? [] : [header ? "--header" : "--no-header"]),
  ];
}

/** Double quotes suit every shell, but only single ones keep $ and the like from a POSIX shell. */
function forShell(word: string): string {
  if (/^[\p{L}\d_.,=+:/-]+$/u.test(word)) return word;
  return /["$`!\\]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

export const asFlags: Wording = (read) => `add ${flagsFor(read).map(forShell).join(" ")}`;
export const asField: Wording = (read) => `add ${JSON.stringify(read)} to problem.data.read`;

/** No full stop follows a flag, since it would be copied with it. */
function withAdvice(text: string, fixes: readonly Fix[], wording: Wording): string {
  const ways = fixes.map(({ label, read }) => `${label[0].toLowerCase()}${label.slice(1)}, ${wording(read)}`);
  return ways.length > 0 ? `${text.replace(/\.?$/, ".")} To ${ways.join(" or, to ")}` : text;
}

export function advised(note: string, doubts: readonly Doubt[], wording: Wording): string {
  return withAdvice(note, doubts.find(({ text }) => text === note)?.fixes ?? [], wording);
}

export function advisedError(error: unknown, wording: Wording): unknown {
  return error instanceof ReadError ? new InputError(withAdvice(error.message, error.fixes, wording)) : error;
}
