// The shell's share of homework. All but this is loaded only when it is needed.
import { useLayoutEffect } from "react";
import { currentRoute, navigate, useLinkOptions, useQueryValue, useRoute } from "../address/route.ts";
import { claimFiles } from "../data/import/stray-drops.ts";
import { Loaded } from "../editor/Loaded.tsx";
import {
  activate,
  HOMEWORK_KEY,
  HOMEWORK_VIEW,
  handIn,
  OWN_REPORT,
  useActiveHomework,
} from "../homework/active.ts";
import { holdsReports } from "../homework/dropped.ts";
import { holdRestrictions, namesIn } from "../kit/access.ts";
import { MenuItem } from "../kit/Menu.tsx";

const loadBar = () => import("../homework/Bar.tsx").then(({ Bar }) => Bar);

claimFiles(async (files) => {
  const { view, id, query } = currentRoute();
  const isMarking = view === HOMEWORK_VIEW && !id && !query.has("doc");
  if (!isMarking && !(await holdsReports(files))) return false;
  handIn(files);
  navigate({ view: HOMEWORK_VIEW });
  return true;
});

/** A document's figures have their own locks. Its editors must still not offer what the homework hides. */
const VIEWS_OF_DOCUMENTS = ["lessons", HOMEWORK_VIEW];

export function HomeworkBar() {
  const linked = useQueryValue(HOMEWORK_KEY);
  const options = useLinkOptions();
  const { id, lock, hide } = useActiveHomework();
  const { view } = useRoute();
  useLayoutEffect(() => {
    if (!linked) return;
    // A tab leads back to the link without its locks.
    const isNew = linked !== useActiveHomework.getState().id;
    if (isNew || options.lock || options.hide)
      activate({ id: linked, lock: options.lock, hide: options.hide });
  }, [linked, options]);
  useLayoutEffect(() => {
    const templates = namesIn(hide).find((name) => name === "templates");
    holdRestrictions(VIEWS_OF_DOCUMENTS.includes(view) ? { hide: templates } : { lock, hide });
  }, [view, lock, hide]);
  const shown = linked || id;
  return (
    shown && view !== HOMEWORK_VIEW && <Loaded what="The homework" load={loadBar} props={{ id: shown }} />
  );
}

export function ReportItems() {
  const { id } = useActiveHomework();
  return (
    <>
      {!id && <MenuItem onClick={() => activate({ id: OWN_REPORT })}>Write a report…</MenuItem>}
      <MenuItem onClick={() => navigate({ view: HOMEWORK_VIEW })}>Mark a class…</MenuItem>
    </>
  );
}
