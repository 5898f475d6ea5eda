import { useMemo } from "react";
import { ASSIGNMENTS } from "../../lessons/assignments/index.ts";
import { LESSONS } from "../../lessons/course/index.ts";
import { hrefTo } from "../address/route.ts";
import { FileButton } from "../data/FileButton.tsx";
import { openDocumentFile } from "../document/arrivals.ts";
import { WRITE_ID } from "../document/drafts.ts";
import { assignmentLink } from "../homework/link.ts";
import { Markdown } from "../kit/Markdown.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Tex } from "../kit/Tex.tsx";
import { useTitle } from "../kit/title.ts";
import "./contents.css";

const OPENING = String.raw`Each takes ten to twenty minutes, and needs only gradients and the SVD. All are about
$\min_X f(X) + \lambda \|X\|_*$, where $\|X\|_*$ is the trace norm or nuclear norm.`;

interface Entry {
  readonly title: string;
  readonly summary?: string;
  readonly href: string;
  readonly formula?: string;
}

function Entries({ entries }: { entries: readonly Entry[] }) {
  return (
    <ol className="lesson-contents">
      {entries.map(({ title, summary, href, formula }, i) => (
        <li key={title}>
          <a href={href}>
            <span className="lesson-number numeric">{i + 1}</span>
            <strong>{title}</strong>
            {formula && (
              <span className="on-request">
                <Tex>{formula}</Tex>
              </span>
            )}
            <p className="muted">{summary}</p>
          </a>
        </li>
      ))}
    </ol>
  );
}

export function Contents({ unknownId }: { unknownId?: string }) {
  useTitle("Lessons");
  const assignments = useMemo(() => ASSIGNMENTS.map((each) => ({ ...each, href: assignmentLink(each) })), []);
  return (
    <div className="page prose lesson">
      {unknownId && (
        <Notice kind="warning" title={`There is no lesson called “${unknownId}”.`}>
          These are the ones that the lab has.
        </Notice>
      )}
      <h1>Short lessons</h1>
      <Markdown text={OPENING} />
      <Entries
        entries={LESSONS.map((lesson) => ({ ...lesson, href: hrefTo({ view: "lessons", id: lesson.id }) }))}
      />
      <h2>Assignments</h2>
      <p>Each takes about an hour, and ends in a report that you can hand in.</p>
      <Entries entries={assignments} />
      <h2>Your own</h2>
      <p>
        A lesson or an assignment is a Markdown file with live figures. Start one, or take a copy of any
        above.
      </p>
      <div className="row lesson-own">
        <a className="button primary" href={hrefTo({ view: "lessons", id: WRITE_ID })}>
          Write a lesson
        </a>
        <FileButton onFiles={([file]) => openDocumentFile(file)}>Open a .md file</FileButton>
        <a className="button" href={hrefTo({ view: "homework" })}>
          Mark a class
        </a>
      </div>
    </div>
  );
}
