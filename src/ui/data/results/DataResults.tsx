import { useEffect, useMemo, useState } from "react";
import type { Experiment } from "../../../experiment/schema.ts";
import type { FitProgress } from "../../../fit/fit.ts";
import { assumptions } from "../../../fit/words.ts";
import { kindOf } from "../../../problems/kinds/index.ts";
import { type FileProblem, type FitSummary, fitKeyOf } from "../../../rpc/results.ts";
import { baseName } from "../../../storage/storage.ts";
import { Button } from "../../kit/Button.tsx";
import { Frame } from "../../kit/Frame.tsx";
import { formatNumber } from "../../kit/format.ts";
import { PanelGrid } from "../../kit/layout.tsx";
import { Notice } from "../../kit/Notice.tsx";
import { Panel } from "../../kit/Panel.tsx";
import { Progress } from "../../kit/Progress.tsx";
import { useInView } from "../../kit/useInView.ts";
import { type Job, useJob } from "../../kit/useJob.ts";
import { useDataStamp } from "../stored-files.ts";
import { dataWorker } from "../worker.ts";
import { ChooseLambda, useEmbeddedValidation } from "./ChooseLambda.tsx";
import { CompletedTable } from "./CompletedTable.tsx";
import { Downloads } from "./Downloads.tsx";
import { RESULTS_HEADING } from "./heading.ts";
import { NewRow } from "./NewRow.tsx";
import { Pairs } from "./Pairs.tsx";
import { scoresTable } from "./scores.ts";
import type { PointOnShow, Subject } from "./subject.ts";
import { Trust } from "./Trust.tsx";
import { Unseen } from "./Unseen.tsx";
import "./results.css";

/** A fit slows the view's own run. So it waits to be looked at, and for larger data than this to be asked for. */
const MOST_FITTED_UNASKED = 300_000;
/** A slider that is still moving should not start a fit. */
const SETTLE_MILLISECONDS = { unsolved: 400, solved: 100 };
/** For an experiment whose solvers take no λ, and for a path that has no point yet. */
const FALLBACK_LAMBDA = { ofMax: 0.3 };

interface Props {
  readonly experiment: Experiment;
  /** The results then follow `point` in place of the experiment's λ, and wait until there is one. */
  readonly isOnPath?: boolean;
  readonly point?: PointOnShow;
  /** In place of the experiment's own. */
  readonly lambda?: number;
}

function FitStatus({
  fit: { result, update, failure },
  subject,
}: {
  fit: Job<FitSummary, FitProgress>;
  subject: Subject;
}) {
  if (failure) return <Notice kind="error">{failure}</Notice>;
  if (!result) return <Progress label={update ? `Fitting, at rank ${update.rank}` : "Fitting"} />;
  const lambda = formatNumber(subject.request.problem.scale * result.lambda, 3);
  return (
    <p className="muted">
      {subject.request.solution ? "From the path" : "Fitted by Auto"} at λ = {lambda}, with rank {result.rank}
      . {result.warnings.filter((warning) => !subject.outline.warnings.includes(warning)).join(" ")}
    </p>
  );
}

function Results({
  problem,
  stamp,
  experiment,
  isOnPath,
  point,
  lambda,
}: Props & { problem: FileProblem; stamp: string }) {
  const [worker] = useState(dataWorker);
  useEffect(() => () => worker.dispose(), [worker]);
  // A path on a drawn part of the file has solved another problem than the one that fills the file.
  const { solution, held } = (!problem.data.draw && point) || {};
  const request = {
    problem,
    stamp,
    solution,
    lambda: point?.lambda ?? lambda ?? experiment.lambda ?? FALLBACK_LAMBDA,
  };
  const fitKey = fitKeyOf(request);
  const [askedFor, setAskedFor] = useState<string>();
  const isWaiting = isOnPath && !point;
  // Reading the file once more would take a core from the path.
  const [isWanted, setWanted] = useState(false);
  if (!isWaiting && !isWanted) setWanted(true);
  const { result: outline } = useJob(isWanted ? "outline" : undefined, ({ signal }) =>
    worker.call("outline", problem, { signal }),
  );
  const [ref, isInView] = useInView();
  const isCheap = solution || (outline && outline.observed <= MOST_FITTED_UNASKED);
  if (isInView && isCheap && !isWaiting && askedFor !== fitKey) setAskedFor(fitKey);
  const shouldFit = askedFor === fitKey && !isWaiting;
  const fit = useJob<FitSummary, FitProgress>(
    shouldFit ? fitKey : undefined,
    (options) => worker.call("fit", request, options),
    SETTLE_MILLISECONDS[solution ? "solved" : "unsolved"],
  );
  const scores = useMemo(
    () => scoresTable(problem.scale, undefined, fit.result),
    [problem.scale, fit.result],
  );
  // The view reports a file that cannot be read.
  if (!outline) return null;

  const subject: Subject = { worker, request, fitKey, outline, isFitted: fit.result !== undefined };
  const { rows: inputs = outline.inputs, cols: outputs = outline.outputs } = outline.labels;
  const isTable = kindOf(outline).observesEntries;
  return (
    <section ref={ref} className="stack data-results" aria-labelledby={RESULTS_HEADING}>
      <h2 id={RESULTS_HEADING} tabIndex={-1}>
        Results for {baseName(problem.data.file)}
      </h2>
      <p className="muted data-assumed">{assumptions(outline.assumed, problem)}</p>
      {outline.warnings.map((warning) => (
        <Notice key={warning} kind="warning">
          {warning}
        </Notice>
      ))}
      <fieldset role="none" className="data-following" disabled={isWaiting}>
        <PanelGrid>
          {!isOnPath && <ChooseLambda experiment={experiment} />}
          {outline.isSparse && <Unseen subject={subject} />}
          <Frame id="completed" title={isTable ? "The completed table" : "The fitted model"} wide>
            <div className="stack">
              <div className="data-status">
                {shouldFit && <FitStatus fit={fit} subject={subject} />}
                {isWaiting && <p className="muted">Waiting for the path’s λ.</p>}
                {!shouldFit && !isWaiting && (
                  <Button onClick={() => setAskedFor(fitKey)}>Fit at this λ</Button>
                )}
              </div>
              {isTable ? (
                <CompletedTable subject={{ ...subject, outline: { ...outline, inputs, outputs } }} />
              ) : (
                <p>
                  The completed table is your file with its missing targets predicted. The factors multiply to
                  the weights of the features.
                </p>
              )}
              <Downloads subject={subject} />
            </div>
          </Frame>
          {scores && <Panel id="scores" panel={scores} wide />}
          {fit.result && outline.observed > 1 && !outline.isSparse && (
            <Trust subject={subject} lambda={fit.result.lambda} held={held} />
          )}
          {isTable && <Pairs subject={subject} />}
          <NewRow subject={subject} />
        </PanelGrid>
      </fieldset>
    </section>
  );
}

/** What a user takes away from a table of their own. Nothing for generated data or a photo. */
export function DataResults(props: Props) {
  const { problem } = props.experiment;
  const stamp = useDataStamp(problem);
  const { kind, loss, data } = problem;
  const isTable = "file" in data && !data.photo;
  useEmbeddedValidation(props.experiment, isTable);
  if (!isTable) return null;
  return (
    <Results
      key={JSON.stringify([kind, loss, data, stamp])}
      {...props}
      problem={{ ...problem, data }}
      stamp={stamp}
    />
  );
}
