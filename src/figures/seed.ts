import { quote } from "../experiment/issues.ts";
import { InputError } from "../problems/input-error.ts";

export const MAX_SEED = 999_999_999;

export function parseSeed(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_SEED) return Number(text);
  throw new InputError(`seed: must be a whole number from 0 to ${MAX_SEED}, but is ${quote(text)}`);
}
