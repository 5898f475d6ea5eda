import { bundles } from "./data/bundles.ts";
import { importing } from "./data/importing.ts";
import { loadPhoto } from "./data/photos.ts";
import { results } from "./data/results.ts";
import { serve } from "./serve.ts";

const api = {
  ...importing,
  ...bundles,
  ...results,
  photo: (file: string) => loadPhoto(file),
};

export type DataApi = typeof api;
serve(api);
