// An assignment's questions, and the runs that belong to them.
import {
  type FigurePart,
  isFigure,
  type LessonDocument,
  type Part,
  type PartAnswer,
  type PartOf,
} from "../../lessons/document/types.ts";
import { parseAddress } from "../address/address.ts";
import { experimentOf } from "../document/experiment.ts";
import type { Restrictions } from "../kit/access.ts";
import { activate } from "./active.ts";
import { type Subject, settingsIn } from "./subject.ts";

export type Question = PartOf<"predict" | "number" | "answer" | "code">;

export const isQuestion = (part: Part): part is Question => "question" in part;
export const takesRuns = (part: Part): part is PartOf<"answer"> => part.type === "answer" && part.pins;

export const numberOf = ({ parts }: LessonDocument, question: Part): number =>
  parts.filter(isQuestion).findIndex(({ id }) => id === question.id) + 1;

const LONGEST_LABEL = 60;

/** Its number and its first words, as plain text for a menu. */
export function labelOf(document: LessonDocument, question: Question): string {
  const words = question.question.replace(/[$*`\\]/g, "").replace(/\s+/g, " ");
  const opening =
    words.length > LONGEST_LABEL ? `${words.slice(0, LONGEST_LABEL).replace(/ \S*$/, "")}…` : words;
  return `${numberOf(document, question)}. ${opening}`;
}

/** The figure itself, or the one that a question is about. */
export function figureOf({ parts }: LessonDocument, part: Part | undefined): FigurePart | undefined {
  if (!part || isFigure(part)) return part;
  return parts.filter(isFigure).find(({ id }) => "figure" in part && id === part.figure);
}

export function restrictionsOf(figure: FigurePart | undefined): Restrictions {
  const { lock, hide } = parseAddress(figure?.link ?? "").options;
  return { lock, hide };
}

/** What a figure shows at the student's settings and code. A drawing has no numbers to report. */
export function subjectOfFigure(figure: FigurePart, answer?: PartAnswer): Subject | undefined {
  const { route } = parseAddress(figure.link);
  const settings = String(new URLSearchParams(settingsIn(route)));
  const { experiment } = experimentOf(figure, answer);
  if (experiment) return { experiment, settings };
  return route.view === "figures" ? { figure: route.id ?? "", settings } : undefined;
}

/** A prediction's answer is kept as the number of the choice. */
export const answerText = (question: Question, text = ""): string =>
  question.type === "predict" ? (question.choices[Number(text) - 1] ?? "") : text;

export const isAnswered = (question: Question, answer: PartAnswer = {}): boolean =>
  Boolean(question.type === "code" ? answer.code && answer.code !== question.code : answer.text?.trim());

/** Runs are then added to this question, under its figure's locks. Without one, the first figure's hold. */
export function workOn(id: string, document: LessonDocument, question?: Part): void {
  const figure =
    figureOf(document, question ?? document.parts.find(takesRuns)) ?? document.parts.find(isFigure);
  activate({ id, question: question?.id, ...restrictionsOf(figure) });
}
