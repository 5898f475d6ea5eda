// A document that comes in a link, or from the site's own folder.
import { useEffect, useMemo } from "react";
import { parseDocument } from "../../lessons/document/parse.ts";
import { navigate } from "../address/route.ts";
import { studentsPage } from "../document/for-students.ts";
import { unpackDocument } from "../document/link.ts";
import { Page } from "../kit/layout.tsx";
import { MarkdownPaths } from "../kit/Markdown.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Progress } from "../kit/Progress.tsx";
import { useJob } from "../kit/useJob.ts";
import { ALL_LESSONS, type Course, LessonPage } from "./LessonPage.tsx";
import {
  FILE_KEY,
  fetchDocument,
  keepLessonsOf,
  lessonsIn,
  pathIn,
  resolverFor,
  showKeptPicture,
  siteLink,
} from "./site.ts";

interface Source {
  readonly packed?: string;
  readonly file?: string;
  readonly course?: string;
}

async function courseAround(file: string, path: string): Promise<Course> {
  const list = await fetchDocument(path);
  const lessons = lessonsIn(list, path);
  return {
    contents: { title: list.title, href: siteLink(path) },
    lessons,
    at: lessons.findIndex((each) => each.file === pathIn(file)),
  };
}

async function open({ packed, file, course }: Source) {
  if (file === undefined) return { document: parseDocument(unpackDocument(packed ?? "")) };
  const document = await fetchDocument(file);
  if (!course) keepLessonsOf(document, file);
  // A lesson is worth more than its neighbours' names.
  return { document, course: course ? await courseAround(file, course).catch(() => undefined) : undefined };
}

export function TeachersLesson(source: Source) {
  const { result, failure } = useJob(JSON.stringify(source), () => open(source));
  const { file, course } = source;
  const resolve = useMemo(() => (file ? resolverFor(file, course ?? file) : undefined), [file, course]);
  useEffect(() => {
    // A picture's error does not bubble.
    addEventListener("error", showKeptPicture, true);
    return () => removeEventListener("error", showKeptPicture, true);
  }, []);
  useEffect(() => {
    scrollTo(0, 0);
    if (!result?.document.isAssignment) return;
    // By way of the list, or the Lessons tab would lead back here, and so to the assignment, for ever.
    navigate({ view: "lessons", query: course && { [FILE_KEY]: course } }, { replace: true });
    setTimeout(() => navigate(studentsPage(result.document), { replace: true }));
  }, [result, course]);
  if (failure)
    return (
      <Page prose>
        <Notice
          kind="error"
          title="The lesson could not be opened."
          actions={<a href={ALL_LESSONS.href}>The lab’s own lessons</a>}
        >
          {failure}
        </Notice>
      </Page>
    );
  if (!result || result.document.isAssignment)
    return (
      <div className="view-loading">
        <Progress label="Loading" />
      </div>
    );
  return (
    <MarkdownPaths value={resolve}>
      <LessonPage {...result} />
    </MarkdownPaths>
  );
}
