import { numpyArchive } from "../src/experiment/numpy/archive.ts";
import type { NumpyApi } from "../src/rpc/numpy.ts";
import { serve } from "../src/rpc/serve.ts";
import { storedSource } from "./data-source.ts";

const api: NumpyApi = {
  archive: ({ experiment, link }, { signal }) =>
    numpyArchive(experiment, link, { source: storedSource, signal }),
};

serve(api);
