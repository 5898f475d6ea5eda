import { STATUS_WORDS } from "../../experiment/stopping.ts";
import { Button } from "../kit/Button.tsx";
import { formatSeconds } from "../kit/format.ts";
import { Notice } from "../kit/Notice.tsx";
import { Progress } from "../kit/Progress.tsx";
import type { Path } from "./usePath.ts";

function Activity({ path: { state, greedy } }: { path: Path }) {
  const { phase, outline, iteration } = state;
  if (phase !== "main" && phase !== "rival")
    return <Progress label={`GECO, rank ${Math.max(1, greedy.ranks.length)}`} />;
  if (!outline) return <Progress label="Preparing the problem" />;
  const [count, total] = [state[phase].length, outline.lambdas.length];
  const work = `${phase === "main" ? "Tracing" : "Comparing strategies"}: ${count} of ${total}`;
  return <Progress label={iteration ? `${work}, iteration ${iteration}` : work} value={count / total} />;
}

function summaryOf({ state: { main, outline, phase } }: Path): string {
  const total = outline?.lambdas.length ?? 0;
  if (main.length < total || !outline)
    return `${phase === "cancelled" ? "Cancelled" : "Stopped"} with ${main.length} of ${total || "its"} points`;
  return `${total} points in ${formatSeconds(main.reduce((sum, point) => sum + point.seconds, 0))} of solver time`;
}

export function Status({ path }: { path: Path }) {
  const { isBusy, canResume } = path;
  return (
    <div className="path-status">
      {isBusy ? <Activity path={path} /> : <span role="status">{summaryOf(path)}</span>}
      {(isBusy || canResume) && (
        <Button variant="quiet" icon={isBusy ? "stop" : "play"} onClick={isBusy ? path.cancel : path.resume}>
          {isBusy ? "Cancel" : "Continue"}
        </Button>
      )}
    </div>
  );
}

export function PathNotices({ path: { state, greedy, resume } }: { path: Path }) {
  const short = state.main.filter(({ status }) => status !== "converged");
  const reasons = [...new Set(short.map(({ status }) => STATUS_WORDS[status]))];
  const failure = (title: string, text: string | undefined) =>
    text && (
      <Notice kind="error" title={title} actions={<Button onClick={resume}>Try again</Button>}>
        {text}
      </Notice>
    );
  return (
    <>
      {failure("The path could not be traced", state.failure)}
      {failure("GECO could not be run", greedy.failure !== state.failure ? greedy.failure : undefined)}
      {short.length > 0 && (
        <Notice
          kind="warning"
          title={`${short.length} of ${state.main.length} points did not meet the stopping rule`}
        >
          The solver’s status there: {reasons.join("; ")}. The plot of the duality gap shows how near those
          points are. Another solver or a looser rule may help.
        </Notice>
      )}
    </>
  );
}
