import { useRef, useState } from "react";
import { type Experiment, parseExperiment } from "../../experiment/schema.ts";
import { requireWithin } from "../../problems/limits.ts";
import { download } from "../kit/download.ts";
import { MenuItem } from "../kit/Menu.tsx";
import { Notice } from "../kit/Notice.tsx";
import { ExportSlot } from "../shell/ExportSlot.tsx";
import { messageOf } from "../workers/errors.ts";

const MAX_BYTES = 5_000_000;

async function readExperiment(file: File): Promise<Experiment> {
  requireWithin("Its size in bytes", file.size, MAX_BYTES);
  return parseExperiment(JSON.parse(await file.text()));
}

/** Adds to the Export menu: save the experiment as JSON that `tracelab run` accepts, or open such a file. */
export function ExperimentFile({
  experiment,
  onOpen,
}: {
  experiment: Experiment;
  onOpen(experiment: Experiment): void;
}) {
  const picker = useRef<HTMLInputElement>(null);
  const [failure, setFailure] = useState<{ title: string; reason: string }>();
  const attempt = (title: string, work: Promise<void>) => {
    setFailure(undefined);
    work.catch((error) => setFailure({ title, reason: messageOf(error) }));
  };
  const save = async () =>
    download("experiment.json", JSON.stringify(experiment, null, 2), "application/json");
  return (
    <>
      <ExportSlot>
        <MenuItem onClick={() => attempt("The experiment could not be saved", save())}>
          Experiment as JSON
        </MenuItem>
        <MenuItem onClick={() => picker.current?.click()}>Open an experiment…</MenuItem>
      </ExportSlot>
      <input
        ref={picker}
        type="file"
        accept=".json,application/json"
        aria-label="Experiment file"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) attempt(`${file.name} could not be opened`, readExperiment(file).then(onOpen));
          target.value = "";
        }}
      />
      {failure && (
        <Notice kind="error" title={failure.title} onDismiss={() => setFailure(undefined)}>
          {failure.reason}
        </Notice>
      )}
    </>
  );
}
