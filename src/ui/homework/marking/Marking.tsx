// The teacher's page: reports are dropped, checked, read and marked.
import { useEffect, useMemo, useState } from "react";
import { ASSIGNMENTS } from "../../../lessons/assignments/index.ts";
import { messageOf } from "../../../rpc/errors.ts";
import { setQuery, useRoute } from "../../address/route.ts";
import { FileButton } from "../../data/FileButton.tsx";
import { editCopy } from "../../document/drafts.ts";
import { Button, IconButton } from "../../kit/Button.tsx";
import { download } from "../../kit/download.ts";
import { JobStatus } from "../../kit/JobStatus.tsx";
import { Page } from "../../kit/layout.tsx";
import { Menu, MenuItem } from "../../kit/Menu.tsx";
import { Notice } from "../../kit/Notice.tsx";
import { Progress } from "../../kit/Progress.tsx";
import { Prose } from "../../kit/Prose.tsx";
import { Select } from "../../kit/Select.tsx";
import { useTitle } from "../../kit/title.ts";
import { useJob } from "../../kit/useJob.ts";
import { handIn, useHandedIn } from "../active.ts";
import { fileNameOf } from "../report-file.ts";
import { nameOf } from "./Cells.tsx";
import { ClassTable } from "./ClassTable.tsx";
import { addFiles, forget, loaded, marks, removeEntries, shownClass, useClasses } from "./classes.ts";
import { questionsOf } from "./columns.ts";
import { marksCsv } from "./marks-csv.ts";
import { OneQuestion } from "./OneQuestion.tsx";
import { OneReport } from "./OneReport.tsx";
import { type Roll, rollOf } from "./roll.ts";
import { useChecking } from "./useChecking.ts";
import "./marking.css";

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function show(query: Record<string, string>): void {
  setQuery(query);
  scrollTo(0, 0);
}

const showReport = (report: string) => show({ report });

function MarkedClass({ roll }: { roll: Roll }) {
  const { title, document, hasKeys, rows } = roll;
  const { job, findingsOf, done, total, unallowed, allow, checkAgain } = useChecking(roll);
  const questions = useMemo(() => questionsOf(roll), [roll]);
  const { query } = useRoute();
  const question = questions.find(({ key }) => key === query.get("question"));
  const reports = rows.filter(({ report }) => report);
  const at = reports.findIndex(({ entry }) => entry.id === query.get("report"));
  const row = reports[at];
  const failed = reports.filter((each) => {
    const findings = findingsOf(each);
    return findings?.runs.some(({ failure, differences }) => failure || differences.length > 0);
  });

  const save = () =>
    download(`${fileNameOf(`${title} marks`)}.csv`, marksCsv(roll, findingsOf, marks.get()), "text/csv");
  function remove() {
    if (!confirm(`Remove these ${counted(rows.length, "file")}, with their marks and comments?`)) return;
    removeEntries(rows.map(({ entry }) => entry));
    forget("sources", [title]);
  }
  const step = (by: number, icon: "left" | "right", label: string) => (
    <IconButton
      {...{ icon, label }}
      disabled={!reports[at + by]}
      onClick={() => showReport(reports[at + by].entry.id)}
    />
  );

  return (
    <>
      <h2>
        <Prose text={title || "Files"} />
      </h2>
      {document && !hasKeys && (
        <Notice kind="info" title="These reports hold no keys.">
          Drop your own copy of the assignment, its .md file, to have the answers marked.
        </Notice>
      )}
      {unallowed > 0 && (
        <Notice
          kind="warning"
          title={`The code in ${counted(unallowed, "report")} has not run.`}
          actions={
            <Button variant="primary" icon="play" onClick={allow}>
              Run the code of the class
            </Button>
          }
        >
          You can read it first, by question or by student. Each student’s code runs in a sandbox of its own,
          away from the others’, from your files and from the network.
        </Notice>
      )}
      <div className="marking-tools">
        <Select
          label="Show"
          value={row ? "report" : (question?.key ?? "")}
          options={[
            { value: "", label: "The whole class" },
            ...questions.map(({ key, label }) => ({ value: key, label })),
            ...(row ? [{ value: "report", label: `The report of ${nameOf(row)}` }] : []),
          ]}
          onChange={(key) => show(key ? { question: key } : {})}
        />
        {row && step(-1, "left", "The report before")}
        {row && step(1, "right", "The next report")}
        <span className="marking-count" role="status">
          {done} of {counted(total, "report")} checked
        </span>
        {job.status === "done" && failed.length > 0 && (
          <Button onClick={() => checkAgain(failed)}>Check {failed.length} again</Button>
        )}
        <Button variant="quiet" icon="trash" onClick={remove}>
          Remove the class
        </Button>
        <Button variant="primary" icon="download" onClick={save}>
          Download the marks
        </Button>
      </div>
      {done + unallowed < total && (
        <JobStatus job={job} label="Checking the reports" share={done / total} kept={`${done} checked`} />
      )}
      {row?.report ? (
        <OneReport
          key={row.entry.id}
          {...{ roll, row, questions }}
          report={row.report}
          findings={findingsOf(row)}
        />
      ) : question ? (
        <OneQuestion {...{ roll, question, findingsOf }} />
      ) : (
        <ClassTable {...{ rows, questions, findingsOf }} onOpen={showReport} />
      )}
    </>
  );
}

/** One drop after another, so that each sees the files of those before. */
let reading: Promise<unknown> = Promise.resolve();

function useArrivals() {
  const [state, setState] = useState<{ count?: number; remark?: string }>({});
  const waiting = useHandedIn(({ files }) => files);
  useEffect(() => {
    if (waiting.length === 0) return;
    useHandedIn.setState({ files: [] });
    setState({ count: 0 });
    reading = reading
      .then(() => addFiles(waiting, (count) => setState({ count })))
      .catch(messageOf)
      .then((remark) => setState({ remark }));
  }, [waiting]);
  return state;
}

export function Marking() {
  useTitle("Mark a class");
  const isLoaded = useJob("classes", () => loaded).status === "done";
  const { count, remark } = useArrivals();
  const [entries, sources] = [useClasses((kept) => kept.entries), useClasses((kept) => kept.sources)];
  const areSaved = [useClasses(({ isSaved }) => isSaved), marks.use(({ isSaved }) => isSaved)];
  const titles = [...new Set([...Object.values(entries).map(({ group }) => group), ...Object.keys(sources)])];
  const chosen = shownClass.use(({ value }) => value);
  const title = titles.includes(chosen) ? chosen : titles.at(0);
  const roll = useMemo(() => {
    if (title === undefined) return undefined;
    const own = Object.values(entries).filter(({ group }) => group === title);
    return rollOf(title, own, Object.hasOwn(sources, title) ? sources[title] : undefined);
  }, [title, entries, sources]);
  return (
    <Page>
      <div className="marking-tools">
        <h1 className="marking-count">Mark a class</h1>
        {title !== undefined && titles.length > 1 && (
          <Select
            label="Assignment"
            value={title}
            options={titles.map((value) => ({ value, label: value || "Files" }))}
            onChange={(next) => shownClass.update(() => next)}
          />
        )}
        <Menu label="The lab’s assignments, with keys">
          {ASSIGNMENTS.map(({ id, title: name, source }) => (
            <MenuItem key={id} onClick={() => editCopy(source)}>
              {name}
            </MenuItem>
          ))}
        </Menu>
        <FileButton multiple onFiles={handIn}>
          Add reports…
        </FileButton>
      </div>
      {count !== undefined && <Progress label={`Reading the files: ${count}`} />}
      {remark && <Notice kind="info">{remark}</Notice>}
      {areSaved.includes(false) && (
        <Notice kind="warning" title="This browser is not keeping the class.">
          Its storage is full or switched off. Download the marks before you close the page.
        </Notice>
      )}
      {roll ? (
        <MarkedClass key={title} roll={roll} />
      ) : (
        isLoaded && (
          <p className="marking-empty">
            Drop the students’ reports here, or a zip of them, with the assignment’s .md file if it is your
            own. The lab computes every plot again, runs each student’s code beside the reference method, and
            marks the answers that can be computed. Nothing leaves this browser.
          </p>
        )
      )}
    </Page>
  );
}
