// A new row as the user types it. Each function gives one value for each name, with NaN where there is none.
import { placesOf } from "../../../data/names.ts";
import { counted, quoted } from "../../../data/words.ts";
import { InputError } from "../../../problems/input-error.ts";

function numberIn(text: string, name: string): number {
  if (text.trim() === "") return Number.NaN;
  // "1,234" may be a thousand or one and a bit, so it is refused.
  const value = Number(text.replace("−", "-").replace(/,(?!\d{3}\s*$)/, "."));
  if (!Number.isFinite(value))
    throw new InputError(`${quoted(name)} needs a number, but has ${quoted(text)}.`);
  return value;
}

export function fromFields(texts: readonly string[], names: readonly string[]): Float64Array {
  return Float64Array.from(names, (name, j) => numberIn(texts[j], name));
}

/** Lines of a name and then a value. */
export function fromNamedLines(text: string, names: readonly string[]): Float64Array {
  const places = placesOf(names);
  const values = new Float64Array(names.length).fill(Number.NaN);
  for (const [k, line] of text.split("\n").entries()) {
    if (line.trim() === "") continue;
    const [, name, value] = /^(.*?)[\s,;]+([^\s,;]+)$/.exec(line.trim()) ?? [];
    const place = places.get(name);
    if (place === undefined) {
      const fault = name ? `there is no column ${quoted(name)}` : "give a column and then its value";
      throw new InputError(`Line ${k + 1}: ${fault}.`);
    }
    values[place] = numberIn(value, name);
  }
  return values;
}

/** Every value, in order. */
export function fromList(text: string, names: readonly string[]): Float64Array {
  const texts = text.split(/[\s,;]+/).filter(Boolean);
  if (texts.length !== names.length)
    throw new InputError(
      `The model takes ${counted(names.length, "feature")}, but has been given ${texts.length}.`,
    );
  return fromFields(texts, names);
}

export function requireEvery(values: Float64Array, names: readonly string[]): Float64Array {
  const absent = values.findIndex(Number.isNaN);
  if (absent >= 0)
    throw new InputError(`Every feature needs a value, and ${quoted(names[absent])} has none.`);
  return values;
}
