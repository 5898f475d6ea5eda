// The wording that notes and errors share.
import { type Fix, ReadError } from "./advice.ts";

export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 39)}…` : text).replace(/\p{Cc}/gu, " ");
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  // The first call of toLocaleString loads the locale, which takes longer than reading a table.
  const digits = Number.isInteger(count) && Math.abs(count) < 1000 ? count : count.toLocaleString("en-US");
  return `${digits} ${count === 1 ? noun : plural}`;
}

export function listed(names: readonly string[], most = 5, count = names.length): string {
  const rest = count - most;
  return (
    names.slice(0, most).map(quoted).join(", ") +
    (rest > 0 ? ` and ${rest.toLocaleString("en-US")} more` : "")
  );
}

export function refuse(file: string, cause: string, line?: number, fixes?: readonly Fix[]): never {
  throw new ReadError(`${file}${line === undefined ? "" : `, line ${line}`}: ${cause}`, fixes);
}
