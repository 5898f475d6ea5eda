// A student's answers and added runs, kept in the browser until they become a report.
import * as z from "zod";
import type { Panel } from "../../plots/panel.ts";
import { stored } from "../editor/stored.ts";
import { type Subject, subjectSchema } from "./subject.ts";

export const MAX_PINS = 30;
export const MAX_ANSWER = 20_000;
/** Older homework makes room for new. */
const MOST_KEPT = 30;

/** A pin is a run that was added to the report. */
const pinSchema = z.object({
  id: z.number(),
  subject: subjectSchema,
  /** The id of its question. Without one it has an answer of its own. */
  part: z.string().optional(),
  answer: z.string(),
  /** As JSON. Absent until they are computed. */
  panels: z.string().optional(),
});

export const answersSchema = z.record(
  z.string(),
  z.object({
    text: z.string().optional(),
    code: z.string().optional(),
    settings: z.record(z.string(), z.string()).optional(),
  }),
);

const workSchema = z.object({
  id: z.string(),
  title: z.string(),
  /** The student's copy of the assignment. */
  source: z.string().optional(),
  answers: answersSchema.optional(),
  /** Without a document: the task, and the address that set it. */
  text: z.string(),
  link: z.string().optional(),
  student: z.string(),
  pins: z.array(pinSchema),
});

export type Pin = z.output<typeof pinSchema>;
export type Work = z.output<typeof workSchema>;

const works = stored("homework", z.array(workSchema), []);

export const useWork = (id: string) => works.use(({ value }) => value.find((work) => work.id === id));
export const useIsSaved = () => works.use(({ isSaved }) => isSaved);

export const isBegun = ({ pins, answers = {} }: Work) =>
  pins.length > 0 || Object.values(answers).some(({ text, code }) => text || code);

/** Answers to another version of this assignment, as when the teacher has sent a corrected link. */
export const useEarlierWork = ({ id, title }: Work) =>
  works.use(({ value }) => value.find((work) => work.id !== id && work.title === title && isBegun(work)));

/** Homework that was begun before keeps its answers. */
export function begin(work: Omit<Work, "student" | "pins">): void {
  works.update((all) => {
    const kept = all.find(({ id }) => id === work.id);
    const begun = { student: all[0]?.student ?? "", pins: [], ...kept, ...work };
    // Links that were only opened must not push out answers, but another tab may be showing one.
    const others = all.filter((other) => other !== kept);
    return [begun, ...others.filter(isBegun), ...others.filter((other) => !isBegun(other))].slice(
      0,
      MOST_KEPT,
    );
  });
}

let hasAskedToPersist = false;

/** A browser may otherwise delete a site's storage when it is short of room, and Safari after a week unused. */
export function askToPersist(): void {
  if (!hasAskedToPersist) globalThis.navigator?.storage?.persist?.().catch(() => {});
  hasAskedToPersist = true;
}

export function changeWork(id: string, change: (work: Work) => Partial<Work>): void {
  askToPersist();
  works.update((all) => all.map((work) => (work.id === id ? { ...work, ...change(work) } : work)));
}

export function addPin(id: string, subject: Subject, part?: string): void {
  const pin = { id: Date.now(), subject, part, answer: "" };
  changeWork(id, ({ pins }) => ({ pins: [...pins, pin] }));
}

/** Without changes, the pin is removed. */
export function changePin(id: string, pin: number, changes?: Partial<Pin>): void {
  changeWork(id, ({ pins }) => ({
    pins: pins.flatMap((each) => (each.id !== pin ? each : changes ? { ...each, ...changes } : [])),
  }));
}

/** Eight digits are more than any plot shows, and take half the room. */
export const packPanels = (panels: readonly Panel[]): string =>
  JSON.stringify(panels, (_, value) =>
    typeof value !== "number"
      ? value
      : Number.isFinite(value)
        ? Number(value.toPrecision(8))
        : { notFinite: String(value) },
  );

export const unpackPanels = (packed: string): Panel[] =>
  JSON.parse(packed, (_, value) => (value?.notFinite ? Number(value.notFinite) : value));
