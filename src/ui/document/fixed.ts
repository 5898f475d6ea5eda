import type { Experiment } from "../../experiment/schema.ts";
import type { LinkedExperiment } from "../link/useLinkedExperiment.ts";

const ignore = () => {};

/** For a view's own components: in a document, only the block's sliders change the experiment. */
export const fixedExperiment = (experiment: Experiment): LinkedExperiment => ({
  ...{ experiment, faults: [], refusal: undefined },
  ...{ change: ignore, open: ignore, dismiss: ignore },
});
