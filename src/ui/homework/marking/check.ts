// Checks reports: each run is computed again, each method is set beside its reference, and each answer is marked.

import type { RunRecord } from "../../../experiment/record.ts";
import { REFERENCE_SOLVER } from "../../../experiment/reference.ts";
import type { Experiment } from "../../../experiment/schema.ts";
import { STATUS_WORDS } from "../../../experiment/stopping.ts";
import { isSame } from "../../../experiment/tree.ts";
import { markOf, rightAnswer } from "../../../lessons/document/answers.ts";
import type { LessonDocument, PartOf } from "../../../lessons/document/types.ts";
import { legendOf } from "../../../plots/legend.ts";
import { messageOf } from "../../../rpc/errors.ts";
import { type CompareRequest, TEXTBOOK } from "../../../rpc/sandbox-compare.ts";
import { firstOf } from "../../../rpc/signals.ts";
import { sampleNamed } from "../../../samples/catalogue.ts";
import { isCode } from "../../../solvers/own/custom.ts";
import { referenceOf } from "../../document/experiment.ts";
import { readFigure } from "../../document/read-figure.ts";
import { ALL_CONTROLS } from "../../kit/access.ts";
import { checkNumbers, type IsRevised } from "../agreement.ts";
import { type ComputeOptions, ReportRunner } from "../compute.ts";
import { numbersOf } from "../numbers.ts";
import { figureOf, isAnswered, restrictionsOf, subjectOfFigure } from "../questions.ts";
import { REPORT_VERSION, type Report, type ReportPin } from "../report-file.ts";
import type { Subject } from "../subject.ts";
import { keyOfRun } from "./columns.ts";
import type { CodeFinding, Findings, RunFinding } from "./findings.ts";
import { changedLocks } from "./locks.ts";

/** Code that is slow but never quite stops must not hold up the class. */
const MINUTES_FOR_A_REPORT = 5;

/** What the first release computed otherwise, so that a difference accuses nobody. */
function revisedIn(subject: Subject, claimed: ReportPin["panels"]): IsRevised {
  if ("figure" in subject) return ({ label }) => /predicted|rate/i.test(label);
  const labels = legendOf(subject.experiment.solvers).flatMap(({ solver, label }) =>
    solver.method === REFERENCE_SOLVER.method ? label : [],
  );
  const ofValidation = subject.validation ? claimed.slice(0, -2).map(({ title }) => title) : [];
  const wasOscillating = (value: unknown) =>
    value === STATUS_WORDS.stalled || value === STATUS_WORDS["iteration-limit"];
  return ({ title, owner, label, x, y, startsAlike }) => {
    if (/predicted|repelled/.test(label) || wasOscillating(y[0])) return true;
    // Where a curve starts depends on the problem alone.
    return (labels.includes(owner) || ofValidation.includes(title)) && (startsAlike || !x);
  };
}

function locksChangedIn(
  { subject, part: id }: ReportPin,
  report: Report,
  document?: LessonDocument,
): string[] {
  const part = document?.parts.find((each) => each.id === id);
  const figure = document && figureOf(document, part);
  const set = figure && subjectOfFigure(figure, report.answers?.[figure.id]);
  if (!set) return [];
  // In the document itself, nothing but the sliders and the code can be changed.
  return changedLocks(
    set,
    figure === part ? { lock: `${ALL_CONTROLS},code` } : restrictionsOf(figure),
    subject,
  );
}

const labelIn = ({ solvers }: Experiment, solver: Experiment["solvers"][number]) =>
  (legendOf(solvers).find((entry) => isSame(entry.solver, solver)) ?? legendOf([solver])[0]).label;

/** How code ended, if it did not end well. */
function faultOf({ status, message, k, solver }: RunRecord, { stop }: Experiment): string | undefined {
  if (status === "failed") return `Fails: ${message}.`;
  if (status === "time-limit" && !(solver.stop ?? stop)?.maxSeconds)
    return `Never gets past iteration ${k.at(-1) ?? 0}: an endless loop, or a very slow step.`;
}

export class Marker {
  private readonly runner = new ReportRunner();
  private readonly document: LessonDocument | undefined;

  constructor(document: LessonDocument | undefined) {
    this.document = document;
  }

  /** How many reports to check at once. */
  get lanes(): number {
    return this.runner.size;
  }

  private async checkRun(pin: ReportPin, report: Report, options: ComputeOptions): Promise<RunFinding> {
    const { subject, panels: claimed } = pin;
    const changedLocks = locksChangedIn(pin, report, this.document);
    try {
      const panels = await this.runner.panelsOf(subject, options);
      const isRevised = report.version < REPORT_VERSION ? revisedIn(subject, claimed) : undefined;
      const { differences, unchecked } = checkNumbers(claimed, panels.map(numbersOf), isRevised);
      return {
        panels,
        changedLocks,
        unchecked,
        differences: differences.map((text) => text + excusesFor(subject)),
      };
    } catch (error) {
      return { panels: [], changedLocks, differences: [], unchecked: [], failure: reasonOf(error, options) };
    }
  }

  /** Against the one of `references` that the code follows furthest. */
  private async checkCode(
    experiment: Experiment,
    references: readonly CompareRequest["against"][],
    options: ComputeOptions,
  ): Promise<CodeFinding> {
    const own = experiment.solvers.find(isCode) as Experiment["solvers"][number];
    try {
      const [[record]] = await this.runner.recordsOf({ ...experiment, solvers: [own] }, true, options);
      const fault = faultOf(record, experiment);
      if (fault) return { follows: false, text: fault };
      const results = [];
      for (const against of references) {
        const compared = await this.runner.compare({ ...experiment, own, against }, options);
        const name = typeof against === "string" ? TEXTBOOK[against].name : labelIn(experiment, against);
        results.push({ ...compared, name });
      }
      const [best] = results.sort((a, b) => b.agreed - a.agreed);
      if (!best) return { text: `Runs: ${STATUS_WORDS[record.status ?? "failed"]}.` };
      const { name, parting, isCutShort, agreed } = best;
      if (parting)
        return {
          follows: false,
          text: `Departs from ${name} at iteration ${parting.k}. ${parting.isSlip ? parting.hint : ""}`.trim(),
        };
      return {
        follows: !isCutShort,
        text: `Follows ${name}${isCutShort ? `, but ends after ${agreed} iterations` : ""}.`,
      };
    } catch (error) {
      return { follows: false, text: `Not computed: ${reasonOf(error, options)}` };
    }
  }

  private async markAnswer(part: PartOf<"predict" | "number">, { answers = {} }: Report) {
    try {
      const right = await rightAnswer(this.document as LessonDocument, part, answers, readFigure);
      const typed = answers[part.id]?.text?.trim();
      return right === undefined
        ? undefined
        : { right, mark: typed ? markOf(part, typed, right) : undefined };
    } catch (error) {
      return { failure: messageOf(error) };
    }
  }

  async check(report: Report, signal: AbortSignal): Promise<Omit<Findings, "stamp">> {
    const deadline = AbortSignal.timeout(60_000 * MINUTES_FOR_A_REPORT);
    const options = { signal: firstOf(signal, deadline), isSerial: true };
    const runs: RunFinding[] = [];
    const code: Record<string, CodeFinding> = {};
    const answers: Record<string, Findings["answers"][string]> = {};
    for (const part of report.source ? (this.document?.parts ?? []) : []) {
      const answer = report.answers?.[part.id];
      if (part.type === "code") {
        const subject = isAnswered(part, answer) && subjectOfFigure(part, answer);
        code[part.id] =
          subject && "experiment" in subject
            ? await this.checkCode(subject.experiment, [referenceOf(part, answer) ?? []].flat(), options)
            : { follows: false, text: "No code was written." };
      } else if ((part.type === "predict" || part.type === "number") && part.answer !== undefined)
        answers[part.id] = (await this.markAnswer(part, report)) ?? {};
    }
    for (const [place, pin] of report.pins.entries()) {
      runs.push(await this.checkRun(pin, report, options));
      const experiment = !pin.part && "experiment" in pin.subject ? pin.subject.experiment : undefined;
      // With no question to name a reference, the lab's methods in the same race stand for one.
      if (experiment?.solvers.some(isCode) && !experiment.sweep)
        code[keyOfRun(report, place)] = await this.checkCode(
          experiment,
          experiment.solvers.filter((solver) => !isCode(solver)),
          options,
        );
    }
    signal.throwIfAborted();
    return { runs, code, answers };
  }

  dispose(): void {
    this.runner.dispose();
  }
}

const reasonOf = (error: unknown, { signal }: ComputeOptions) =>
  signal.aborted ? `The report took more than ${MINUTES_FOR_A_REPORT} minutes.` : messageOf(error);

/** Why an honest report might differ. */
function excusesFor(subject: Subject): string {
  if ("figure" in subject) return "";
  const { problem, stop, solvers } = subject.experiment;
  if ([stop, ...solvers.map((solver) => solver.stop)].some((rule) => rule?.maxSeconds))
    return " A run has a time limit, so it may end elsewhere on another computer.";
  const isOwnFile = "file" in problem.data && !sampleNamed(problem.data.file);
  return isOwnFile ? " Your copy of its data file may not be the student’s." : "";
}
