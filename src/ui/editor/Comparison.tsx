import { useEffect, useMemo, useState } from "react";
import type { Experiment } from "../../experiment/schema.ts";
import { legendOf } from "../../plots/legend.ts";
import { Bridge } from "../../rpc/bridge.ts";
import { type CompareApi, type Compared, spawnCompare } from "../../rpc/sandbox-compare.ts";
import { isCode } from "../../solvers/own/custom.ts";
import { TEXTBOOK, type Textbook } from "../../solvers/own/textbook.ts";
import { useAccess } from "../kit/access.ts";
import { formatNumber } from "../kit/format.ts";
import { JobStatus } from "../kit/JobStatus.tsx";
import { Notice } from "../kit/Notice.tsx";
import { Select } from "../kit/Select.tsx";
import { useJob } from "../kit/useJob.ts";

interface Props {
  readonly experiment: Experiment;
  readonly index: number;
  readonly initial?: Textbook | number;
  readonly isReady: boolean;
}

function Outcome({
  compared: { agreed, parting, isCutShort, lambda, radius },
  name,
}: {
  compared: Compared;
  name: string;
}) {
  const where = `Compared at ${radius ? `radius ${formatNumber(radius)}` : `λ = ${formatNumber(lambda)}`}.`;
  if (parting)
    return (
      <Notice
        kind="warning"
        title={`It parts from ${name} at iteration ${parting.k}${parting.k ? "" : ", the start"}.`}
      >
        There the two are {formatNumber(parting.distance, 3)} apart, which is{" "}
        {formatNumber(100 * parting.share, 2)}% of the larger one’s norm. {parting.hint}
      </Notice>
    );
  if (agreed === 0) return <p className="muted">There is no step to compare yet.</p>;
  return (
    <Notice
      kind={isCutShort ? "warning" : "info"}
      title={`It agrees with ${name} for ${isCutShort ? "" : "all "}${agreed} iterations${isCutShort ? ", and then ends" : " compared"}.`}
    >
      {where}
    </Notice>
  );
}

const isTextbook = (choice: string): choice is Textbook => choice in TEXTBOOK;

export function Comparison({ experiment, index, initial, isReady }: Props) {
  const [choice, setChoice] = useState(
    typeof initial === "number" ? `race ${legendOf(experiment.solvers)[initial].label}` : (initial ?? ""),
  );
  const { hidden, locked } = useAccess("compare");
  const worker = useMemo(() => new Bridge<CompareApi>(spawnCompare), []);
  useEffect(() => () => worker.dispose(), [worker]);

  const rivals = legendOf(experiment.solvers).filter(({ solver }) => !isCode(solver));
  const rival = rivals.find(({ label }) => `race ${label}` === choice);
  const { problem, lambda, radius, solvers } = experiment;
  const offered = Object.entries(TEXTBOOK).filter(
    ([, { needs }]) => needs !== (radius ? "lambda" : "radius"),
  );
  const against = isTextbook(choice) && offered.some(([name]) => name === choice) ? choice : rival?.solver;
  const request =
    against && isReady && !hidden && !locked
      ? { problem, lambda, radius, own: solvers[index], against }
      : undefined;
  const job = useJob(request && JSON.stringify(request), (options) =>
    worker.call("compare", request as NonNullable<typeof request>, options),
  );

  return (
    <>
      <Select
        label="Compare with…"
        name="compare"
        value={against ? choice : ""}
        options={[
          { value: "", label: "nothing" },
          ...offered.map(([value, { name, detail }]) => ({
            value,
            label: `${name} (${detail})`,
          })),
          ...rivals.map(({ label }) => ({ value: `race ${label}`, label: `${label}, as it is set here` })),
        ]}
        onChange={setChoice}
      />
      <JobStatus job={job} label="Comparing" />
      {job.result && (
        <Outcome
          compared={job.result}
          name={isTextbook(choice) ? TEXTBOOK[choice].name : (rival?.label ?? "")}
        />
      )}
    </>
  );
}
