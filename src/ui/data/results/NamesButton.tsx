import { useState } from "react";
import type { NamedSides } from "../../../experiment/factors/sides.ts";
import type { ProblemSpec } from "../../../experiment/problem-schema.ts";
import { useAccess } from "../../kit/access.ts";
import { Notice } from "../../kit/Notice.tsx";
import { useJob } from "../../kit/useJob.ts";
import { FileButton } from "../FileButton.tsx";
import { arrivalOf, refreshFiles } from "../stored-files.ts";
import { withDataWorker } from "../worker.ts";

interface Props {
  readonly problem: ProblemSpec;
  readonly ids: NamedSides | undefined;
  onChange(problem: ProblemSpec): void;
}

/** Offered for a table whose columns are codes, with a digit in each, or that has a file of names already. */
export function NamesButton({ problem, ids, onChange }: Props) {
  const { kind, loss, data } = problem;
  const { hidden, locked } = useAccess("data");
  const [file, setFile] = useState<{ file: File; at: number }>();
  const { failure } = useJob(file && String(file.at), async ({ signal }) => {
    if (!file || !("file" in data)) return;
    const reading = { kind, loss, file: data.file, test: data.test, read: data.read };
    await withDataWorker((worker) =>
      worker.call("keepNames", { reading, names: arrivalOf(file.file) }, { signal }),
    );
    await refreshFiles();
    onChange({ ...problem, data: { ...data, names: file.file.name } });
  });
  if (hidden || locked || !ids || !("file" in data)) return null;
  if (!data.names && !ids.cols.ids.slice(0, 10).every((id) => /\d/.test(id))) return null;
  return (
    <>
      <FileButton icon={undefined} onFiles={([chosen]) => setFile({ file: chosen, at: performance.now() })}>
        Names…
      </FileButton>
      {failure && (
        <Notice kind="error" onDismiss={() => setFile(undefined)}>
          {failure}
        </Notice>
      )}
    </>
  );
}
