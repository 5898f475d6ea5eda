// Turns outcome columns into the numbers that a loss takes.
import { FILE_LIMITS } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { counted, listed, quoted, refuse } from "../words.ts";

type Outcome = number | string | undefined;

/** How one outcome column becomes one or more tasks. */
export interface Coding {
  readonly tasks: string[];
  /** Set if there is a task for each class. */
  readonly classes?: string[];
  /** The names of −1 and of 1, if the column holds one choice between two. */
  readonly sides?: readonly [string, string];
  readonly note?: string;
  /** The value for each task, where NaN leaves the sample out. Undefined for a class that training did not have. */
  encode(outcome: Outcome): number[] | undefined;
}

export function targetCoding(name: string): Coding {
  return { tasks: [name], encode: (outcome) => [outcome === undefined ? Number.NaN : Number(outcome)] };
}

/** 1, 1.0 and +1 are one class. */
function canonical(outcome: number | string): string {
  const value = Number(String(outcome).replace(/^([-+]?\d+),0+$/, "$1"));
  return Number.isNaN(value) ? String(outcome) : String(value);
}

function sortedClasses(outcomes: readonly Outcome[]): string[] {
  const distinct = [...new Set(outcomes)].flatMap((outcome) =>
    outcome === undefined ? [] : canonical(outcome),
  );
  return [...new Set(distinct)].sort((a, b) => Number(a) - Number(b) || (a < b ? -1 : 1));
}

/** The usual pairs, so that a column holding only one of a pair is still read rightly. */
const PAIRS = [
  ["0", "1"],
  ["-1", "1"],
  ["FALSE", "TRUE"],
  ["False", "True"],
  ["false", "true"],
  ["no", "yes"],
];

function binaryCoding(
  name: string,
  plus: readonly string[],
  minus: readonly string[],
  others: number | undefined,
): Coding {
  return {
    tasks: [name],
    sides: [minus.length === 1 ? minus[0] : `not ${plus.join(" or ")}`, plus.join(" or ")],
    encode(outcome) {
      if (outcome === undefined) return [Number.NaN];
      const label = canonical(outcome);
      const sign = plus.includes(label) ? 1 : minus.includes(label) ? -1 : others;
      return sign === undefined ? undefined : [sign];
    },
  };
}

/** `isSingle` asks for one task even if there are more than two classes. */
export function labelCoding(
  file: string,
  name: string,
  outcomes: readonly Outcome[],
  options: ReadOptions,
  isSingle: boolean,
): Coding {
  const classes = sortedClasses(outcomes);
  if (classes.length > FILE_LIMITS.classes)
    refuse(
      file,
      `${quoted(name)} has ${counted(classes.length, "distinct value")}, too many for classes; use the squared loss and the role target`,
    );
  const [positive, negative] = [options.positive?.map(canonical), options.negative?.map(canonical)];
  if (positive || negative) {
    const absent = [...(positive ?? []), ...(negative ?? [])].find((label) => !classes.includes(label));
    if (absent !== undefined)
      refuse(file, `${quoted(name)} has no class ${quoted(absent)}; it has ${listed(classes, 30)}`);
    const both = positive?.find((label) => negative?.includes(label));
    if (both !== undefined) refuse(file, `the class ${quoted(both)} cannot be both positive and negative`);
    const rest = classes.filter((label) => !(positive ?? negative)?.includes(label));
    return binaryCoding(
      name,
      positive ?? rest,
      negative ?? rest,
      positive && negative ? Number.NaN : positive ? -1 : 1,
    );
  }
  const pair = PAIRS.find((usual) => classes.every((label) => usual.includes(label))) ?? classes;
  if (pair.length < 2) refuse(file, `${quoted(name)} has only the class ${quoted(pair[0])}`);
  if (pair.length === 2) {
    const note =
      pair[1] === "1"
        ? undefined
        : `In ${quoted(name)}, ${quoted(pair[1])} counts as 1 and ${quoted(pair[0])} as −1.`;
    return { ...binaryCoding(name, [pair[1]], [pair[0]], undefined), note };
  }
  const held = `${quoted(name)} holds ${counted(classes.length, "class", "classes")}`;
  if (isSingle) {
    const note = `${held}, and ${quoted(classes[0])} is set against the rest. Choose others as positive and negative.`;
    return { ...binaryCoding(name, classes.slice(0, 1), classes.slice(1), -1), note };
  }
  return {
    tasks: classes,
    classes,
    note: `${held}, and each is a task against the rest.`,
    encode(outcome) {
      const label = outcome === undefined ? undefined : canonical(outcome);
      return classes.map((other) => (label === undefined ? Number.NaN : other === label ? 1 : -1));
    },
  };
}
