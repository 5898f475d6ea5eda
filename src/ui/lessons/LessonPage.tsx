import { useState } from "react";
import { isFigure, type LessonDocument } from "../../lessons/document/types.ts";
import { useLinkOptions } from "../address/route.ts";
import { DocumentTools } from "../document/DocumentTools.tsx";
import { DocumentView } from "../document/DocumentView.tsx";
import { createProgress } from "../document/progress.ts";
import { Markdown } from "../kit/Markdown.tsx";
import { useTitle } from "../kit/title.ts";
import { useLinkedAnswers } from "./useLinkedAnswers.ts";

export interface PageLink {
  readonly title: string;
  readonly href: string;
}

/** Where a lesson stands in a course. */
export interface Course {
  readonly contents: PageLink;
  readonly lessons: readonly PageLink[];
  /** −1 for a document that is not among them. */
  readonly at: number;
}

export const ALL_LESSONS: PageLink = { title: "Lessons", href: "#/lessons" };
const ALONE: Course = { contents: ALL_LESSONS, lessons: [], at: -1 };

function Neighbour({ course, rel }: { course: Course; rel: "prev" | "next" }) {
  const lesson = course.lessons[course.at + (rel === "prev" ? -1 : 1)];
  return (
    <a rel={rel} href={(lesson ?? course.contents).href}>
      <span className="eyebrow">{lesson ? { prev: "Previous", next: "Next" }[rel] : "Contents"}</span>
      {lesson?.title ?? "All lessons"}
    </a>
  );
}

export function LessonPage({ document, course = ALONE }: { document: LessonDocument; course?: Course }) {
  const { contents, lessons, at } = course;
  const [progress] = useState(createProgress);
  const { embed } = useLinkOptions();
  const isOneFigure = document.parts.some((part) => isFigure(part) && part.id === embed);
  const view = <DocumentView {...{ document, progress }} {...useLinkedAnswers(document)} />;
  useTitle(`${document.title} · Lessons`);
  if (isOneFigure) return <article className="page prose lesson embedded">{view}</article>;
  return (
    <article className="page prose lesson">
      <header>
        <div className="lesson-top">
          <p className="eyebrow">
            <a className="lesson-home" href={contents.href}>
              {contents.title}
            </a>
            {at >= 0 && ` · ${at + 1} of ${lessons.length}`}
          </p>
          <DocumentTools {...{ document, progress }} />
        </div>
        <h1>
          <Markdown text={document.title} isInline />
        </h1>
      </header>
      {view}
      {at >= 0 && (
        <nav className="lesson-neighbours" aria-label="Other lessons">
          <Neighbour rel="prev" course={course} />
          <Neighbour rel="next" course={course} />
        </nav>
      )}
    </article>
  );
}
