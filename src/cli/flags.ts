import type * as z from "zod";
import { parseWith, SchemaError } from "../experiment/issues.ts";
import { InputError } from "../problems/input-error.ts";

export const text = { type: "string" } as const;
export const list = { type: "string", multiple: true } as const;
export const flag = { type: "boolean" } as const;

export type FlagValues<Flags> = {
  [Name in keyof Flags]?: Flags[Name] extends typeof list
    ? string[]
    : Flags[Name] extends typeof flag
      ? boolean
      : string;
};

/** Checks options against a schema whose fields are named like them, and words a fault in their terms. */
export function parseFlags<Schema extends z.ZodType>(schema: Schema, values: unknown): z.output<Schema> {
  try {
    return parseWith(schema, values);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const dashed = (name: string) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    throw new InputError(
      error.issues[0].message.replace(/^(?:roles\.)?(\w+)[^:]*/, (_, name) => dashed(name)),
    );
  }
}

/** Text that is no number stays as it is, for the schema to quote. */
export function asNumber(value: string | undefined): number | string | undefined {
  return value?.trim() && Number.isFinite(Number(value)) ? Number(value) : value;
}

export function withoutUndefined<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Partial<Fields>;
}

/** Reads --NAME and --no-NAME. */
export function eitherWay(name: string, yes?: boolean, no?: boolean): boolean | undefined {
  if (yes && no) throw new InputError(`give only one of --${name} and --no-${name}`);
  return no ? false : yes;
}

/** Lets a negative number follow its option as a word of its own, as in --missing -999. */
export function joinNegatives(words: readonly string[]): string[] {
  const isValue = (k: number) => /^-\.?\d/.test(words[k] ?? "") && /^--[^=]+$/.test(words[k - 1] ?? "");
  return words.flatMap((word, k) => (isValue(k) ? [] : isValue(k + 1) ? `${word}=${words[k + 1]}` : word));
}
