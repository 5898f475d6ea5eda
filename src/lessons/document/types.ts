// A lesson, an assignment or a course: Markdown with fenced blocks. docs/reference/lessons.md has the format.

export const DOCUMENT_LIMITS = { characters: 200_000, blocks: 100, figures: 30, sliders: 8, choices: 10 };

export interface LessonDocument {
  readonly source: string;
  /** The opening heading, which is not among the parts. */
  readonly title: string;
  readonly summary?: string;
  /** TeX that stands beside the summary in a list. */
  readonly formula?: string;
  readonly isAssignment: boolean;
  readonly parts: readonly Part[];
}

export interface SliderSpec {
  /** What the document's link and its answers call it. */
  readonly name: string;
  /** The fields of the figure's link that it moves. */
  readonly fields: readonly string[];
  readonly label?: string;
  readonly range?: readonly [number, number];
  readonly step?: number;
  readonly log?: boolean;
}

export interface FigureSpec {
  /** From the # on. That of a drawing is #/drawing/NAME. */
  readonly link: string;
  /** None stands for the leading plot. `as` is a panel's name in the document's own links. */
  readonly panels: readonly { readonly name: string; readonly as?: string }[];
  readonly sliders: readonly SliderSpec[];
}

interface Question {
  readonly question: string;
  /** The id of the figure that its formulas read. */
  readonly figure?: string;
}

interface Marked extends Question {
  /** A formula. That of a prediction gives the number of the right choice, from 1. */
  readonly answer?: string;
  readonly explanation?: string;
}

export type Block =
  | { readonly type: "prose"; readonly markdown: string; readonly figure?: string }
  | { readonly type: "fault"; readonly message: string }
  | ({ readonly type: "lab" } & FigureSpec)
  | ({ readonly type: "predict"; readonly choices: readonly string[] } & Marked)
  | ({
      readonly type: "number";
      readonly hint?: string;
      /** A share of the right answer, unless `isAbsolute`. */
      readonly tolerance: number;
      readonly isAbsolute: boolean;
    } & Marked)
  | ({ readonly type: "answer"; readonly pins: boolean; readonly key?: string } & Question)
  | ({
      readonly type: "code";
      readonly code: string;
      /** ista, fista, admm, or the name of a solver in the link. */
      readonly reference?: string;
      readonly key?: string;
    } & Question &
      FigureSpec);

/** `id` is the block's own, or else its kind and ordinal. Lines count from 1. */
export type Part = Block & { readonly id: string; readonly line: number };
export type PartOf<Type extends Part["type"]> = Extract<Part, { type: Type }>;
export type FigurePart = PartOf<"lab" | "code">;

export const isFigure = (part: Part): part is FigurePart => part.type === "lab" || part.type === "code";

/** What a reader has done in one part. A prediction's text is the number of the choice, from 1. */
export interface PartAnswer {
  text?: string;
  code?: string;
  /** By the slider's name. */
  settings?: Record<string, string>;
}

/** By the part's id. */
export type Answers = Record<string, PartAnswer>;
