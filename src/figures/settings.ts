import { quote } from "../experiment/issues.ts";
import { InputError } from "../problems/input-error.ts";
import type { Figure, Omitted, Settings } from "./figure.ts";

export const DEFAULT_SETTINGS: Settings = { full: false, seed: 1, choices: {}, data: {} };
export const MAX_SEED = 999_999_999;
export const MAX_SEEDS = 100;
/** Keeps the runs of neighbouring first seeds apart. */
const SEED_STRIDE = 1000;

function wholeNumber(name: string, given: unknown, least: number, most: number): number {
  if (/^\d+$/.test(String(given)) && Number(given) >= least && Number(given) <= most) return Number(given);
  throw new InputError(`${name}: must be a whole number from ${least} to ${most}, but is ${quote(given)}`);
}

export const parseSeed = (given: unknown) => wholeNumber("seed", given, 0, MAX_SEED);
export const parseSeedCount = (given: unknown) => wholeNumber("seeds", given, 1, MAX_SEEDS);

export function seedsOf(figure: Figure, { full, seed, seeds }: Settings): number[] {
  const length = figure.seeds ? (seeds ?? figure.seeds[full ? "full" : "quick"]) : 1;
  return Array.from({ length }, (_, k) => seed + SEED_STRIDE * k);
}

export function choiceOf<Value>(
  { name, choices, initial }: Omitted<Value>,
  settings: Pick<Settings, "choices">,
) {
  const id = settings.choices[name] ?? initial;
  const choice = choices.find((one) => one.id === String(id));
  if (choice) return choice;
  const ids = choices.map((one) => one.id).join(", ");
  throw new InputError(`${name}: must be one of ${ids}, but is ${quote(id)}`);
}

/** Every omitted setting's choice. Throws an InputError for a name or an ID that the figure does not have. */
export function allChoices({ id, omitted = [] }: Figure, choices: Settings["choices"]): Settings["choices"] {
  const names = omitted.map(({ name }) => name);
  const stray = Object.keys(choices).find((name) => !names.includes(name));
  if (stray !== undefined)
    throw new InputError(`${id} has no setting ${quote(stray)}; it has ${names.join(", ") || "none"}`);
  return Object.fromEntries(omitted.map((one) => [one.name, choiceOf(one, { choices }).id]));
}

/** A sentence for each setting that is not chosen as the paper says. */
export function departures({ omitted = [] }: Figure, settings: Pick<Settings, "choices">): string[] {
  return omitted.flatMap((one) => {
    const chosen = choiceOf(one, settings);
    const stated = one.choices.find(({ id }) => id === one.stated) ?? chosen;
    return stated === chosen ? [] : `${one.label} is ${chosen.label}, where the paper's is ${stated.label}.`;
  });
}
