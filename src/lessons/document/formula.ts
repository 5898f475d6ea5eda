// The arithmetic of right answers, of numbers in the prose, and of what a student types. It runs no code.
import { InputError } from "../../problems/input-error.ts";

/** Gives the value of a name that is not one of the functions here. */
export type Lookup = (name: string, inputs: readonly number[]) => number;
type Term = (lookup: Lookup) => number;

export interface Formula {
  /** Those that it will look up. */
  readonly names: readonly string[];
  readonly evaluate: Term;
}

const MOST_CHARACTERS = 500;

/** The place of the first that nothing beats, from 1. */
const placeOf = (values: number[], best: number) => values.indexOf(best) + 1 || Number.NaN;

/** With the least and the greatest number of inputs. */
const FUNCTIONS = new Map<string, [number, number, (...inputs: number[]) => number]>([
  ...(["sqrt", "abs", "exp", "log", "log2", "log10", "floor", "ceil", "round"] as const).map(
    (name): [string, [number, number, (input: number) => number]] => [name, [1, 1, Math[name]]],
  ),
  ["pi", [0, 0, () => Math.PI]],
  ["min", [1, 99, Math.min]],
  ["max", [1, 99, Math.max]],
  ["least", [2, 99, (...values) => placeOf(values, Math.min(...values))]],
  ["greatest", [2, 99, (...values) => placeOf(values, Math.max(...values))]],
  ["band", [2, 99, (x, ...edges) => (Number.isNaN(x) ? x : 1 + edges.filter((edge) => x > edge).length)]],
  ["if", [3, 3, (test, yes, no) => (Number.isNaN(test) ? test : test ? yes : no)]],
]);

type Operator = (a: number, b: number) => number;
const test =
  (holds: (a: number, b: number) => boolean): Operator =>
  (a, b) =>
    Number.isNaN(a) || Number.isNaN(b) ? Number.NaN : Number(holds(a, b));

/** From the loosest to the tightest. */
const OPERATORS: Record<string, Operator>[] = [
  { or: test((a, b) => a !== 0 || b !== 0) },
  { and: test((a, b) => a !== 0 && b !== 0) },
  {
    "<": test((a, b) => a < b),
    "<=": test((a, b) => a <= b),
    ">": test((a, b) => a > b),
    ">=": test((a, b) => a >= b),
    "=": test((a, b) => a === b),
  },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => a / b },
];

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z]\w*(?:\.[a-z]\w*)*|[<>]=|\S/gi;

/** So that a number can be typed as the page prints it: −1.2×10⁻⁶. */
const plain = (text: string) =>
  text
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize("NFKC")}`)
    .replaceAll("−", "-")
    .replace(/[×·]/g, "*");

/** Throws an InputError that quotes the formula. */
export function parseFormula(text: string): Formula {
  if (text.length > MOST_CHARACTERS)
    throw new InputError(`A formula may have ${MOST_CHARACTERS} characters.`);
  const tokens = plain(text).match(TOKEN) ?? [];
  const names: string[] = [];
  let at = 0;
  const take = (token: string) => tokens[at] === token && ++at > 0;
  function fail(wanted: string): never {
    const found = at < tokens.length ? `has “${tokens[at]}”` : "ends";
    throw new InputError(`The formula “${text}” ${found} where ${wanted} belongs.`);
  }

  function call(name: string): Term {
    const terms: Term[] = [];
    if (take("(")) {
      do terms.push(binary(0));
      while (take(","));
      if (!take(")")) fail("“)”");
    }
    const inputs = (lookup: Lookup) => terms.map((term) => term(lookup));
    const [least, most, apply] = FUNCTIONS.get(name) ?? [];
    if (least === undefined || most === undefined || !apply) {
      names.push(name);
      return (lookup) => lookup(name, inputs(lookup));
    }
    if (terms.length < least || terms.length > most)
      throw new InputError(
        `In “${text}”, ${name} takes ${least}${most > least ? " or more" : ""} in brackets.`,
      );
    return (lookup) => apply(...inputs(lookup));
  }

  function atom(): Term {
    const token = tokens[at] ?? "";
    if (take("(")) {
      const inner = binary(0);
      return take(")") ? inner : fail("“)”");
    }
    if (!/^(\.?\d|[a-z])/i.test(token)) fail("a number or a name");
    at++;
    return /^[a-z]/i.test(token) ? call(token) : () => Number(token);
  }

  function signed(): Term {
    if (take("+")) return signed();
    if (take("-")) {
      const term = signed();
      return (lookup) => -term(lookup);
    }
    const base = atom();
    if (!take("^")) return base;
    const power = signed();
    return (lookup) => base(lookup) ** power(lookup);
  }

  function binary(level: number): Term {
    if (level === OPERATORS.length) return signed();
    let term = binary(level + 1);
    while (Object.hasOwn(OPERATORS[level], tokens[at] ?? "")) {
      const [apply, left, right] = [OPERATORS[level][tokens[at++]], term, binary(level + 1)];
      term = (lookup) => apply(left(lookup), right(lookup));
    }
    return term;
  }

  const evaluate = binary(0);
  if (at < tokens.length) fail("an operator or the end");
  return { names, evaluate };
}

/** Takes arithmetic and a decimal comma, but not “1,000”, which could mean either. NaN if it is no number. */
export function typedNumber(text: string): number {
  if (/(^|[^\d.])[1-9]\d{0,2},\d{3}(?!\d)/.test(text)) return Number.NaN;
  try {
    const value = parseFormula(text.replace(/(\d),(\d)/g, "$1.$2")).evaluate(() => Number.NaN);
    return Number.isFinite(value) ? value : Number.NaN;
  } catch (error) {
    if (error instanceof InputError) return Number.NaN;
    throw error;
  }
}

/** `{= formula}` in a text, unless it stands in backticks. */
const INLINE = /(`+)[^`]*\1|\{=([^{}]*)\}/g;

export const formulasIn = (text: string): string[] =>
  [...text.matchAll(INLINE)].flatMap(([, , formula]) => formula?.trim() ?? []);

export const withValues = (text: string, write: (formula: string) => string): string =>
  text.replace(INLINE, (whole, _ticks, formula?: string) =>
    formula === undefined ? whole : write(formula.trim()),
  );
