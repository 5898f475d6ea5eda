import { requireFileSize } from "../src/data/limits.ts";
import { readData } from "../src/data/read.ts";
import type { DataSource } from "../src/experiment/load.ts";
import { requireFigure } from "../src/figures/catalogue.ts";
import type { Outcome } from "../src/figures/job.ts";
import { recogniseFiles } from "../src/figures/recognise.ts";
import { JobRunner } from "../src/figures/run-job.ts";
import { measureSlowness } from "../src/figures/wait.ts";
import type { FigureApi } from "../src/rpc/figure.ts";
import { serve } from "../src/rpc/serve.ts";
import { throttle } from "../src/rpc/throttle.ts";
import { storedSource } from "./data-source.ts";

/** Every update copies whole traces and redraws all the panels, which takes time from the solvers being timed. */
const rest = (took: number) => Math.max(300, 50 * took);

const runner = new JobRunner(storedSource);

serve({
  run(job, { signal, emit }) {
    const onUpdate = throttle((outcome: Outcome) => emit(outcome), rest);
    return runner.run(job, { signal, onUpdate }).finally(onUpdate.cancel);
  },
  recognise({ id, files, set }) {
    const source: DataSource = async ({ file: name }, purpose) => {
      const file = files.find((one) => one.name === name) as File;
      requireFileSize(name, file.size);
      return readData({ file: { name, bytes: new Uint8Array(await file.arrayBuffer()) } }, purpose);
    };
    const names = files.map(({ name }) => name);
    return recogniseFiles(requireFigure(id), names, source, set);
  },
  slowness: measureSlowness,
} satisfies FigureApi);
