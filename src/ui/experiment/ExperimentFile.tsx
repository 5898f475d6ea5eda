import { useRef, useState } from "react";
import { type Experiment, parseExperiment } from "../../experiment/schema.ts";
import { requireWithin } from "../../problems/limits.ts";
import { messageOf } from "../../rpc/errors.ts";
import { downloadExperiment } from "../data/index.ts";
import { ExportSlot } from "../kit/ExportSlot.tsx";
import { MenuItem } from "../kit/Menu.tsx";
import { Notice } from "../kit/Notice.tsx";
import { ExperimentExports } from "./ExperimentExports.tsx";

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
  const open = (file: File) => {
    setFailure(undefined);
    readExperiment(file).then(onOpen, (error) =>
      setFailure({ title: `${file.name} could not be opened`, reason: messageOf(error) }),
    );
  };
  return (
    <>
      <ExportSlot>
        <MenuItem onClick={() => downloadExperiment(experiment)}>Experiment as JSON</MenuItem>
        <MenuItem onClick={() => picker.current?.click()}>Open an experiment…</MenuItem>
      </ExportSlot>
      <ExperimentExports experiment={experiment} />
      <input
        ref={picker}
        type="file"
        accept=".json,application/json"
        aria-label="Experiment file"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) open(file);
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
