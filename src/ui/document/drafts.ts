// The documents that are being written in this browser. None goes unless its writer deletes it.
import * as z from "zod";
import { navigate } from "../address/route.ts";
import { stored } from "../editor/stored.ts";

export const WRITE_ID = "write";
export const DRAFT_KEY = "draft";

const draftSchema = z.object({ id: z.string(), source: z.string(), time: z.number() });

/** The latest first. */
export const documentDrafts = stored("document-drafts", z.array(draftSchema), []);

export const saveDraft = (id: string, source: string) =>
  documentDrafts.update((all) => [
    { id, source, time: Date.now() },
    ...all.filter((draft) => draft.id !== id),
  ]);

export const deleteDraft = (id: string) =>
  documentDrafts.update((all) => all.filter((draft) => draft.id !== id));

export const newDraftId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 5);

export const openDraft = (id: string) =>
  navigate({ view: "lessons", id: WRITE_ID, query: { [DRAFT_KEY]: id } });

/** Opens the editor on this text, beside the drafts that there are. */
export function editCopy(source: string): void {
  const id = documentDrafts.get().find((draft) => draft.source === source)?.id ?? newDraftId();
  saveDraft(id, source);
  openDraft(id);
}
