// Right answers, and the marking of a reader's.
import { formatNumber } from "../../plots/format.ts";
import { InputError } from "../../problems/input-error.ts";
import { type FigureData, readingOf } from "./figure-data.ts";
import { formulasIn, parseFormula, typedNumber, withValues } from "./formula.ts";
import {
  type Answers,
  type FigurePart,
  isFigure,
  type LessonDocument,
  type Part,
  type PartAnswer,
  type PartOf,
} from "./types.ts";

/** Gives at least these names, for the figure as the reader has set it. */
export type FigureRunner = (
  figure: FigurePart,
  answer: PartAnswer | undefined,
  names: readonly string[],
) => Promise<FigureData>;

/** A name reads the part's own figure, unless it begins with another's id. */
function placeOf({ parts }: LessonDocument, part: Part, name: string): [FigurePart, string] {
  const figures = parts.filter(isFigure);
  const named = figures.find(({ id }) => name.startsWith(`${id}.`));
  if (named) return [named, name.slice(named.id.length + 1)];
  const own = figures.find(({ id }) => "figure" in part && id === part.figure);
  if (!own) throw new InputError(`There is no figure to read “${name}” from.`);
  return [own, name];
}

/** Throws an InputError if the formula is bad, or names what its figure lacks. */
export async function valueOfFormula(
  document: LessonDocument,
  part: Part,
  text: string,
  answers: Answers,
  runner: FigureRunner,
): Promise<number> {
  const { names, evaluate } = parseFormula(text);
  const places = new Map(names.map((name) => [name, placeOf(document, part, name)]));
  const wanted = new Map<FigurePart, string[]>();
  for (const [figure, name] of places.values()) wanted.set(figure, [...(wanted.get(figure) ?? []), name]);
  const data = new Map<FigurePart, FigureData>();
  for (const [figure, asked] of wanted) data.set(figure, await runner(figure, answers[figure.id], asked));
  return evaluate((name, inputs) => {
    const [figure, own] = places.get(name) as [FigurePart, string];
    return readingOf(data.get(figure) as FigureData, own, inputs);
  });
}

/** Undefined for a part that has none. That of a prediction is the number of a choice, from 1. */
export async function rightAnswer(
  document: LessonDocument,
  part: Part,
  answers: Answers,
  runner: FigureRunner,
) {
  if (!("answer" in part) || part.answer === undefined) return undefined;
  const value = await valueOfFormula(document, part, part.answer, answers, runner);
  const isChoice = (count: number) => Number.isInteger(value) && value >= 1 && value <= count;
  if (part.type === "predict" ? isChoice(part.choices.length) : Number.isFinite(value)) return value;
  const wanted =
    part.type === "predict" ? `the number of a choice, from 1 to ${part.choices.length}` : "a finite number";
  throw new InputError(
    `At these settings the answer is ${Number.isNaN(value) ? "unknown" : formatNumber(value)}, and not ${wanted}.`,
  );
}

export const writtenValue = (value: number) => formatNumber(value, 3);

/** One of the part's texts, with a number in place of each `{= formula}`. */
export async function filledText(
  document: LessonDocument,
  part: Part,
  text: string,
  answers: Answers,
  runner: FigureRunner,
): Promise<string> {
  const written = new Map<string, string>();
  for (const formula of formulasIn(text))
    written.set(formula, writtenValue(await valueOfFormula(document, part, formula, answers, runner)));
  return withValues(text, (formula) => written.get(formula) ?? "");
}

export type Mark = "right" | "high" | "low" | "wrong" | "unreadable";

export function markOf(part: PartOf<"predict" | "number">, typed: string, right: number): Mark {
  const answer = typedNumber(typed);
  if (Number.isNaN(answer)) return "unreadable";
  if (part.type === "predict") return answer === right ? "right" : "wrong";
  const tolerance = part.isAbsolute ? part.tolerance : part.tolerance * Math.abs(right);
  // The slack keeps an answer that is off by exactly the tolerance from failing by rounding.
  if (Math.abs(answer - right) <= tolerance + 1e-12 * Math.max(tolerance, Math.abs(right))) return "right";
  return answer > right ? "high" : "low";
}
