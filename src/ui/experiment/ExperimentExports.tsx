import { useEffect, useState } from "react";
import { queryOf, VIEW_PREFIX } from "../../experiment/link/codec.ts";
import type { Experiment } from "../../experiment/schema.ts";
import { Bridge } from "../../rpc/bridge.ts";
import { type NumpyApi, spawnNumpy } from "../../rpc/numpy.ts";
import { formatAddress } from "../address/address.ts";
import { currentRoute } from "../address/route.ts";
import { Dialog } from "../kit/Dialog.tsx";
import { download } from "../kit/download.ts";
import { ExportSlot } from "../kit/ExportSlot.tsx";
import { noteExperiment, shownSource } from "../kit/export/shown.ts";
import { JobStatus } from "../kit/JobStatus.tsx";
import { MenuItem } from "../kit/Menu.tsx";
import { useJob } from "../kit/useJob.ts";

function linkTo(experiment: Experiment): string {
  const [route, query] = [currentRoute(), queryOf(experiment)];
  for (const [name, text] of route.query) if (name.startsWith(VIEW_PREFIX)) query.set(name, text);
  return formatAddress({ view: route.view, query });
}

function NumpyDialog({ experiment, onClose }: { experiment: Experiment; onClose(): void }) {
  const job = useJob("numpy", async ({ signal }) => {
    const worker = new Bridge<NumpyApi>(spawnNumpy);
    try {
      const bytes = await worker.call("archive", { experiment, link: shownSource().link }, { signal });
      download("numpy.zip", bytes, "application/zip");
      return true;
    } finally {
      worker.dispose();
    }
  });
  return (
    <Dialog title="Take it to NumPy" onClose={onClose}>
      {job.result ? (
        <p>
          Saved numpy.zip, with the data, the optimum X* and its value F*. Unpack it and run{" "}
          <code>python redraw.py</code>: it runs PGM in NumPy, and compares that curve with the lab’s.
        </p>
      ) : (
        <JobStatus job={job} label="Solving for X*, and running PGM" />
      )}
    </Dialog>
  );
}

/** Gives the view's exports their link and caption, and offers a race to NumPy. */
export function ExperimentExports({ experiment }: { experiment: Experiment }) {
  const [isTaking, setIsTaking] = useState(false);
  useEffect(() => noteExperiment({ experiment, link: () => linkTo(experiment) }), [experiment]);
  if (experiment.path || experiment.sweep) return null;
  return (
    <>
      <ExportSlot>
        <MenuItem onClick={() => setIsTaking(true)}>Take it to NumPy</MenuItem>
      </ExportSlot>
      {isTaking && <NumpyDialog experiment={experiment} onClose={() => setIsTaking(false)} />}
    </>
  );
}
