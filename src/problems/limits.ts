import { InputError } from "./input-error.ts";

/** The largest problems accepted. Sizes are checked against these before anything is allocated. */
export const LIMITS = {
  /** Rows, or columns, of the unknown. */
  side: 1_000_000,
  observations: 20_000_000,
  /** Numbers in dense data: features, samples or the unknown of a problem that is not a completion. */
  denseEntries: 50_000_000,
  /** Numbers in the two factors of a generated truth. */
  factorEntries: 10_000_000,
} as const;

export function requireWithin(what: string, size: number, limit: number): void {
  if (size <= limit) return;
  const [given, most] = [size, limit].map((count) => count.toLocaleString("en-US"));
  throw new InputError(`${what} comes to ${given}, and the limit is ${most}`);
}
