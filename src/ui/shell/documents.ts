// The shell's share of documents. All but this is loaded only when it is needed.
import { provideFigureViews } from "../document/figure-views.ts";

provideFigureViews({
  lab: () => import("../lab/Block.tsx"),
  path: () => import("../path/Block.tsx"),
  sweep: () => import("../sweep/Block.tsx"),
  figures: () => import("../figures/Block.tsx"),
});
