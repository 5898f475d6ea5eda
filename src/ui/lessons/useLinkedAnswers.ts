// What a reader does in a lesson. Settings and code go in its link, and written answers stay in this browser.
import { useState } from "react";
import * as z from "zod";
import {
  type Answers,
  isFigure,
  type LessonDocument,
  type PartAnswer,
} from "../../lessons/document/types.ts";
import { drawingIn } from "../../lessons/document/write.ts";
import { MAX_CODE_LENGTH } from "../../solvers/own/custom.ts";
import { setQueryValues, useRoute } from "../address/route.ts";
import { DOCUMENT_KEY } from "../document/link.ts";
import { stored } from "../editor/stored.ts";
import { COURSE_KEY, FILE_KEY } from "./site.ts";

const CODE = "code";
const PAGE_KEYS = [DOCUMENT_KEY, FILE_KEY, COURSE_KEY, "present", "theme", "hide", "lock", "embed"];

/** By the document's title and the part's id. */
const written = stored("written-answers", z.record(z.string(), z.string()), {});

/** For each figure, the link's key of each setting. The first to use a name has it alone, and later ones put their id before it. */
function keysOf({ parts }: LessonDocument): Map<string, Map<string, string>> {
  const taken = new Set(PAGE_KEYS);
  return new Map(
    parts.filter(isFigure).map(({ id, type, sliders }) => {
      const names = [...sliders.map(({ name }) => name), ...(type === "code" ? [CODE] : [])];
      const keys = new Map(names.map((name) => [name, taken.has(name) ? `${id}.${name}` : name]));
      for (const name of names) taken.add(name);
      return [id, keys];
    }),
  );
}

export function useLinkedAnswers(document: LessonDocument) {
  const { query } = useRoute();
  const [passing, setPassing] = useState<Answers>({});
  const kept = written.use(({ value }) => value);
  const keys = keysOf(document);
  const placeOf = (id: string) => `${document.title}/${id}`;
  // A drawing names its own settings, and drawings share those of one name.
  const owned = [...PAGE_KEYS, ...[...keys.values()].flatMap((each) => [...each.values()])];
  const forDrawings = Object.fromEntries(
    [...query].filter(([key]) => !owned.includes(key) && !key.includes(".")),
  );

  const answers: Answers = { ...passing };
  for (const part of document.parts) {
    if (part.type === "answer") answers[part.id] = { text: kept[placeOf(part.id)] };
    if (!isFigure(part)) continue;
    const given = [...(keys.get(part.id) ?? [])].filter(([, key]) => query.has(key));
    const { [CODE]: code, ...settings } = Object.fromEntries(
      given.map(([name, key]) => [name, query.get(key) as string]),
    );
    answers[part.id] = drawingIn(part)
      ? { settings: forDrawings }
      : { settings, code: code?.slice(0, MAX_CODE_LENGTH) };
  }

  function onAnswer(id: string, answer: PartAnswer): void {
    const part = document.parts.find((each) => each.id === id);
    if (part && isFigure(part)) {
      const values = Object.entries({
        ...answer.settings,
        ...(answer.code !== undefined && { [CODE]: answer.code }),
      });
      setQueryValues(
        Object.fromEntries(values.map(([name, text]) => [keys.get(id)?.get(name) ?? name, text])),
      );
    } else if (part?.type === "answer")
      written.update((all) => ({ ...all, [placeOf(id)]: answer.text ?? "" }));
    else setPassing((all) => ({ ...all, [id]: answer }));
  }
  return { answers, onAnswer };
}
