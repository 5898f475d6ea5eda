import type { Experiment } from "../../experiment/schema.ts";
import { sampleNamed } from "../../samples/catalogue.ts";
import { download } from "../kit/download.ts";
import { isPasted } from "./import/arrivals.ts";
import { reportFailure } from "./import/state.ts";
import { withDataWorker } from "./worker.ts";

/** JSON for `tracelab run`. Data that the user has no readable file of goes with it, in a zip file. */
export async function downloadExperiment(experiment: Experiment): Promise<void> {
  const { data } = experiment.problem;
  if ("file" in data && (data.photo || sampleNamed(data.file) || isPasted(data.file))) {
    await withDataWorker((worker) => worker.call("bundle", experiment)).then(
      (bytes) => download("experiment.zip", bytes, "application/zip"),
      (error) => reportFailure("The experiment could not be saved", error),
    );
  } else download("experiment.json", `${JSON.stringify(experiment, null, 2)}\n`, "application/json");
}
