// An experiment as a flat list of named texts, which is what a link holds. Links are kept, so the names are fixed.

import { syntheticSchema } from "../../problems/synthetic/options.ts";
import { quote } from "../issues.ts";
import type { Experiment } from "../schema.ts";
import { isTree, type Path, withValue } from "../tree.ts";

export type Field = [name: string, text: string];

const NAME = /^[A-Za-z]\w*$/;

/** Short names for the start of a path, longest path first. Other paths are spelt out with dots. */
const SHORT_NAMES: [name: string, path: string[]][] = [
  ...Object.keys(syntheticSchema.shape).map((name): [string, string[]] => [
    name,
    ["problem", "data", "synthetic", name],
  ]),
  ...["kind", "loss", "scale", "data"].map((name): [string, string[]] => [name, ["problem", name]]),
  ["v", ["version"]],
];

function readText(text: string): unknown {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function nameOf(path: string[]): string {
  const short = SHORT_NAMES.find(([, start]) => start.every((key, i) => key === path[i]));
  return (short ? [short[0], ...path.slice(short[1].length)] : path).join(".");
}

function flatten(value: unknown, path: string[]): Field[] {
  if (value === undefined) return [];
  const entries = isTree(value) ? Object.entries(value) : [];
  if (entries.length > 0 && entries.every(([key]) => NAME.test(key))) {
    return entries.flatMap(([key, child]) => flatten(child, [...path, key]));
  }
  const isPlainText = typeof value === "string" && readText(value) === value;
  return [[nameOf(path), isPlainText ? value : JSON.stringify(value)]];
}

/** A method's name, and from its second use on the name with a count: egm, egm_2. */
export function solverNames(methods: readonly string[]): string[] {
  return methods.map((method, i) => {
    const earlier = methods.slice(0, i).filter((other) => other === method).length;
    return earlier === 0 ? method : `${method}_${earlier + 1}`;
  });
}

export function toFields({ solvers, stop, ...rest }: Experiment): Field[] {
  const methods = solvers.map(({ method }) => method);
  const names = solverNames(methods);
  const options = solvers.flatMap(({ method: _method, ...given }, i) =>
    Object.entries(given).flatMap(([key, value]) => flatten(value, [names[i], key])),
  );
  return [...flatten(rest, []), ["solvers", methods.join(" ")], ...options, ...flatten(stop, ["stop"])];
}

/** The value is unchecked. `faults` tells of the fields that have no place in it. */
export function fromFields(fields: readonly Field[]): { value: unknown; faults: string[] } {
  const list = fields.findLast(([name]) => name === "solvers");
  const methods = list?.[1].split(/[\s,]+/).filter(Boolean) ?? [];
  const names = solverNames(methods);
  const pathOf = ([head, ...rest]: string[]): Path | undefined => {
    if (!rest.every((key) => NAME.test(key))) return undefined;
    if (names.includes(head) && rest.length > 0) return ["solvers", names.indexOf(head), ...rest];
    if (["problem", "lambda", "radius", "path", "stop", "sweep", "note"].includes(head))
      return [head, ...rest];
    const short = SHORT_NAMES.find(([name]) => name === head);
    return short && [...short[1], ...rest];
  };
  let value: unknown = list ? { solvers: methods.map((method) => ({ method })) } : {};
  const faults: string[] = [];
  for (const [name, text] of fields) {
    if (name === "solvers") continue;
    const path = pathOf(name.split("."));
    if (path) value = withValue(value, path, readText(text));
    else faults.push(`${quote(name)}: unknown field`);
  }
  return { value, faults };
}
