// The shell's share of documents. All but this is loaded only when it is needed.
import { currentRoute } from "../address/route.ts";
import { claimFiles } from "../data/import/stray-drops.ts";
import { provideFigureViews } from "../document/figure-views.ts";

provideFigureViews({
  lab: () => import("../lab/Block.tsx"),
  path: () => import("../path/Block.tsx"),
  sweep: () => import("../sweep/Block.tsx"),
  figures: () => import("../figures/Block.tsx"),
  drawing: () => import("../lessons/drawings.tsx"),
});

// Beside reports, or where they are marked, a document is the assignment to mark them by.
claimFiles((files) => {
  if (files.length !== 1 || !/\.(md|markdown)$/i.test(files[0].name)) return false;
  const { view, id, search } = currentRoute();
  if (view === "homework" && !id && !search) return false;
  import("../document/arrivals.ts").then(({ openDocumentFile }) => openDocumentFile(files[0]));
  return true;
});
