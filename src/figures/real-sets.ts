import type * as z from "zod";
import { quote } from "../experiment/issues.ts";
import type { Draw } from "../experiment/problem-schema.ts";
import { InputError } from "../problems/input-error.ts";
import type { syntheticSchema } from "../problems/synthetic/options.ts";
import type { Figure, RealSet, Settings } from "./figure.ts";

/** Gives each file to the set that its name suggests, or else to the first that has none. */
export function assignFiles(
  figure: Figure,
  files: readonly string[],
  given: Settings["data"] = {},
): Settings["data"] {
  const sets = figure.realSets ?? [];
  const data: Record<string, string[]> = {};
  for (const file of files) {
    const isFree = ({ name }: RealSet) => !data[name] && !given[name];
    const set =
      sets.find(({ pattern }) => pattern.test(file)) ?? (sets.length === 1 ? sets[0] : sets.find(isFree));
    if (!set) {
      const names = sets.map(({ name }) => name).join(", ");
      throw new InputError(
        names
          ? `${file}: its name does not tell which of ${names} it is`
          : `${file}: ${figure.id} runs on the paper's synthetic data, and takes no file`,
      );
    }
    data[set.name] = [...(data[set.name] ?? []), file];
  }
  return checkFiles(figure, { ...given, ...data });
}

export function checkFiles({ id, realSets = [] }: Figure, data: Settings["data"]): Settings["data"] {
  const stray = Object.keys(data).find((key) => !realSets.some(({ name }) => name === key));
  if (stray !== undefined) throw new InputError(`data: ${id} has no real set called ${quote(stray)}`);
  for (const { name, joinsFiles } of realSets) {
    const files = data[name] ?? [];
    if (files.length > 1 && !joinsFiles)
      throw new InputError(`${name} takes one file, but was given ${files.length}: ${files.join(", ")}`);
  }
  return data;
}

export function filesLabel(files: readonly string[]): string {
  const first = files[0].replace(/^.*[\\/]/, "");
  return files.length > 1 ? `${first} and ${files.length - 1} more` : first;
}

/** Says on every panel what it was drawn from. */
export function dataLabel({ name, label }: RealSet, data: Settings["data"]): string {
  return data[name]?.length ? filesLabel(data[name]) : `Stand-in for ${label}`;
}

/** The set's own files if they were given, and otherwise its stand-in. */
export function dataFor(
  { name }: RealSet,
  { data, seed }: Settings,
  draw: Omit<Draw, "seed" | "join">,
  standIn: Omit<z.input<typeof syntheticSchema>, "seed">,
) {
  const [file, ...join] = data[name] ?? [];
  if (file === undefined) return { synthetic: { ...standIn, seed } };
  return { file, draw: { ...draw, seed, join: join.length > 0 ? join : undefined } };
}
