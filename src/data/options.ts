import * as z from "zod";
import type { Kind } from "../problems/dataset.ts";
import type { LossName } from "../problems/losses/index.ts";

export interface DataFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What a file is read for. The logistic loss turns two classes into −1 and 1. */
export interface Purpose {
  readonly kind: Kind;
  readonly loss: LossName;
}

/** A `group` repeats a few names. A `target` holds numbers to predict, and a `label` holds classes. */
export const ROLES = [
  "name",
  "group",
  "row",
  "column",
  "value",
  "feature",
  "target",
  "label",
  "task",
  "ignore",
] as const;
export type Role = (typeof ROLES)[number];

export type Layout = "grid" | "triplets" | "samples" | "matrix-market";

const LAYOUT_ROLES: Record<Layout, readonly Role[]> = {
  grid: ["value", "name", "group", "ignore"],
  triplets: ["row", "column", "value", "ignore"],
  samples: ["feature", "target", "label", "task", "name", "ignore"],
  "matrix-market": [],
};

export function rolesOf(layout: Layout): readonly Role[] {
  return LAYOUT_ROLES[layout];
}

/** Where two of them split a file equally well, the earlier is taken. */
export const SEPARATORS = {
  "::": "double colon",
  "\t": "tab",
  ";": "semicolon",
  ",": "comma",
  "|": "bar",
  " ": "space",
} as const;
export type Separator = keyof typeof SEPARATORS;

/** A position from 1; or text, which is a header name or else a position or a range such as "5-12". */
const selector = z.union([z.int().min(1), z.string().min(1)]);
const classes = z.array(z.string()).min(1).optional();

/** Corrections to how a file is read. What is left out is worked out from the file. */
export const readSchema = z.strictObject({
  layout: z.enum(["grid", "triplets"]).optional(),
  header: z.boolean().optional(),
  /** Lines above the table. */
  skip: z.int().min(0).optional(),
  /** The first and the last line of values, from 1. */
  firstLine: z.int().min(1).optional(),
  lastLine: z.int().min(1).optional(),
  separator: z.enum(Object.keys(SEPARATORS) as Separator[]).optional(),
  decimal: z.enum([".", ","]).optional(),
  encoding: z.string().min(1).optional(),
  /** Further spellings of a missing value. */
  missing: z.array(z.string()).optional(),
  /** The file to take from a zip archive, and another to test on. */
  member: z.string().min(1).optional(),
  testMember: z.string().min(1).optional(),
  sheet: z.string().min(1).optional(),
  roles: z.partialRecord(z.enum(ROLES), z.array(selector)).optional(),
  duplicates: z.enum(["first", "last", "mean"]).optional(),
  /** Of each flattened matrix. */
  shape: z.tuple([z.int().min(1), z.int().min(1)]).optional(),
  /** The classes that count as 1 and as −1. If both are given, other classes are left out. */
  positive: classes,
  negative: classes,
});

export type ReadOptions = z.output<typeof readSchema>;

export interface Column {
  readonly name: string;
  readonly role: Role;
}

/** Options under which one column changes its role and the others keep theirs, unless it takes theirs over. */
export function withRole(
  options: ReadOptions,
  columns: readonly Column[],
  index: number,
  role: Role,
): ReadOptions {
  const isTriplets = columns.some((column) => column.role === "row");
  const isSingle = isTriplets ? role !== "ignore" : role === "name" || role === "task";
  const changed = columns.map((column, j) => {
    if (j === index) return role;
    if (!isSingle || column.role !== role) return column.role;
    return isTriplets ? columns[index].role : "ignore";
  });
  const roles: ReadOptions["roles"] = {};
  for (let first = 0, j = 1; j <= changed.length; j++) {
    if (changed[j] === changed[first]) continue;
    roles[changed[first]] = [...(roles[changed[first]] ?? []), j - first === 1 ? j : `${first + 1}-${j}`];
    first = j;
  }
  return { ...options, roles };
}
