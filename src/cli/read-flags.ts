// The corrections of the page's preview, as options that `inspect` and `complete` share.
import * as z from "zod";
import { type Purpose, type ReadOptions, ROLES, type Role, readSchema, SEPARATORS } from "../data/options.ts";
import { KINDS } from "../problems/dataset.ts";
import { InputError } from "../problems/input-error.ts";
import { LOSS_NAMES } from "../problems/losses/index.ts";
import {
  asNumber,
  eitherWay,
  type FlagValues,
  flag,
  list,
  parseFlags,
  text,
  withoutUndefined,
} from "./flags.ts";

export const READ_FLAGS = {
  kind: text,
  loss: text,
  test: text,
  layout: text,
  header: flag,
  "no-header": flag,
  skip: text,
  "first-line": text,
  "last-line": text,
  separator: text,
  decimal: text,
  encoding: text,
  missing: list,
  member: text,
  "test-member": text,
  sheet: text,
  duplicates: text,
  shape: text,
  positive: list,
  negative: list,
  ...(Object.fromEntries(ROLES.map((role) => [role, list])) as Record<Role, typeof list>),
} as const;

export const READ_HELP = `How the file is read (worked out from the file unless given):
  --kind KIND          completion (the default), multitask, regression or classification.
  --loss LOSS          squared (the default), logistic or huber.
  --test FILE          A second file, with the same IDs or columns, to test on.
  --layout LAYOUT      grid or triplets.
  --header, --no-header
  --skip N             Lines above the table.
  --first-line N, --last-line N
                       The first and the last line of values, from 1.
  --separator S        comma, semicolon, tab, space, bar or ::
  --decimal MARK       . or ,
  --encoding NAME      Such as utf-8, windows-1250 or shift_jis.
  --missing TEXT       A further spelling of a missing value, as in --missing -999.
  --member NAME        The file to take from a zip archive; --test-member names one to test on.
  --sheet NAME         The sheet of a workbook.
  --duplicates CHOICE  first, last or mean. Without it, duplicates are refused.
  --shape RxC          The shape of each flattened matrix.
  --positive CLASSES   The classes that count as 1; --negative names those that count as −1.
  --ROLE COLUMNS       Gives columns a role, by name, position or range, as in --ignore Day,7-9.
                       Grids: name, value, group, ignore. Triplets: row, column, value, ignore.
                       Samples: feature, target, label, task, name, ignore.`;

const purposeSchema = z.object({
  kind: z.enum(KINDS).default("completion"),
  loss: z.enum(LOSS_NAMES).default("squared"),
});

/** A backslash keeps a comma inside a name. */
const items = (lists?: string[]) =>
  lists?.flatMap((one) => one.split(/(?<!\\),/)).map((item) => item.replaceAll("\\,", ",").trim());

export function readFlags(values: FlagValues<typeof READ_FLAGS>): { purpose: Purpose; options: ReadOptions } {
  const { layout, decimal, encoding, missing, member, sheet, duplicates, separator, shape } = values;
  if (shape !== undefined && !/^\d+[x×]\d+$/.test(shape))
    throw new InputError(`--shape: must be like 8x8, but is "${shape}"`);
  const roles = withoutUndefined(Object.fromEntries(ROLES.map((role) => [role, items(values[role])])));
  const options = {
    ...{ layout, decimal, encoding, missing, member, sheet, duplicates },
    header: eitherWay("header", values.header, values["no-header"]),
    skip: asNumber(values.skip),
    firstLine: asNumber(values["first-line"]),
    lastLine: asNumber(values["last-line"]),
    separator:
      Object.entries(SEPARATORS).find(([, word]) => word === separator)?.[0] ??
      separator?.replace("\\t", "\t"),
    testMember: values["test-member"],
    shape: shape?.split(/[x×]/).map(Number),
    positive: items(values.positive),
    negative: items(values.negative),
    roles: Object.keys(roles).length > 0 ? roles : undefined,
  };
  return {
    purpose: parseFlags(purposeSchema, values),
    options: parseFlags(readSchema, withoutUndefined(options)),
  };
}
