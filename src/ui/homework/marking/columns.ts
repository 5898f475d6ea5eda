// The questions of a class: those of its assignment, and the numbered parts of reports that have none.
import { answerText, isQuestion, labelOf, numberOf, type Question } from "../questions.ts";
import type { Report } from "../report-file.ts";
import { codesIn } from "../subject.ts";
import type { Roll } from "./roll.ts";

export interface ClassQuestion {
  /** The id of its part, or the place of a run among a report's own. */
  readonly key: string;
  /** As "Q3". */
  readonly name: string;
  readonly label: string;
  readonly part?: Question;
}

export const keyOfRun = ({ pins }: Report, place: number): string => pins[place].part ?? `#${place}`;

export function questionsOf({ document, rows }: Pick<Roll, "document" | "rows">): ClassQuestion[] {
  const asked = (document?.parts.filter(isQuestion) ?? []).flatMap((part) =>
    document
      ? { key: part.id, name: `Q${numberOf(document, part)}`, label: labelOf(document, part), part }
      : [],
  );
  const count = Math.max(0, ...rows.map(({ report }) => (report && !report.source ? report.pins.length : 0)));
  const loose = Array.from({ length: count }, (_, i) => ({
    key: `#${i}`,
    name: `Part ${i + 1}`,
    label: `Part ${i + 1}`,
  }));
  return [...asked, ...loose];
}

/** What a student handed in for one question. `places` are those of its runs in the report. */
export function responseTo({ key, part }: ClassQuestion, report: Report) {
  const places = [...report.pins.keys()].filter((place) => keyOfRun(report, place) === key);
  const pins = places.map((place) => report.pins[place]);
  const answer = report.answers?.[key];
  return {
    places,
    text: part ? answerText(part, answer?.text) : (pins[0]?.answer ?? ""),
    codes: [...new Set([answer?.code ?? [], pins.flatMap(({ subject }) => codesIn(subject))].flat())],
  };
}
