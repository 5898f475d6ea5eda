import { useEffect } from "react";
import { LESSONS } from "../../lessons/course/index.ts";
import { formatAddress } from "../address/address.ts";
import { type Route, useRoute } from "../address/route.ts";
import { useRefusedFile } from "../document/arrivals.ts";
import { endComputations } from "../document/compute.ts";
import { WRITE_ID } from "../document/drafts.ts";
import { DOCUMENT_KEY } from "../document/link.ts";
import { trustCode } from "../editor/index.ts";
import { Loaded } from "../editor/Loaded.tsx";
import { loadMarkdown } from "../kit/Markdown.tsx";
import { Notice } from "../kit/Notice.tsx";
import { useJob } from "../kit/useJob.ts";
import { Contents } from "./Contents.tsx";
import { ALL_LESSONS, LessonPage } from "./LessonPage.tsx";
import { COURSE_KEY, FILE_KEY } from "./site.ts";
import { TeachersLesson } from "./TeachersLesson.tsx";
import "./lessons.css";

for (const part of LESSONS.flatMap(({ parts }) => parts)) if (part.type === "code") trustCode(part.code);

const OUR_LINKS = LESSONS.map(({ id, title }) => ({ title, href: formatAddress({ view: "lessons", id }) }));

const loadEditor = () => import("./writing/Editor.tsx").then(({ Editor }) => Editor);

function pageFor({ id, query }: Route) {
  if (id === WRITE_ID) return <Loaded what="The editor" load={loadEditor} props={{}} />;
  const at = LESSONS.findIndex((lesson) => lesson.id === id);
  if (at >= 0)
    return (
      <LessonPage
        key={id}
        document={LESSONS[at]}
        course={{ contents: ALL_LESSONS, lessons: OUR_LINKS, at }}
      />
    );
  const [packed, file, course] = [DOCUMENT_KEY, FILE_KEY, COURSE_KEY].map(
    (key) => query.get(key) ?? undefined,
  );
  if (id || (packed ?? file ?? course) === undefined) return <Contents unknownId={id} />;
  return file || packed ? (
    <TeachersLesson {...{ packed, file, course }} />
  ) : (
    <TeachersLesson file={course ?? ""} />
  );
}

export default function View() {
  const route = useRoute();
  const { reason } = useRefusedFile();
  const { status } = useJob("renderer", loadMarkdown);
  useEffect(() => endComputations, []);
  return (
    <>
      {reason && (
        <Notice
          kind="error"
          title="The file could not be opened."
          onDismiss={() => useRefusedFile.setState({ reason: undefined })}
        >
          {reason}
        </Notice>
      )}
      {status !== "running" && pageFor(route)}
    </>
  );
}
