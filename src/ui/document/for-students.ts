import { withoutKeys } from "../../lessons/document/keys.ts";
import type { LessonDocument } from "../../lessons/document/types.ts";
import type { Target } from "../address/address.ts";
import { DOCUMENT_KEY, packDocument } from "./link.ts";

/** A lesson marks itself, so it keeps its answers. An assignment does not. */
export const studentsCopy = ({ source, isAssignment }: LessonDocument) =>
  isAssignment ? withoutKeys(source) : source;

export const studentsPage = (document: LessonDocument): Target => ({
  view: document.isAssignment ? "homework" : "lessons",
  query: { [DOCUMENT_KEY]: packDocument(studentsCopy(document)) },
});
