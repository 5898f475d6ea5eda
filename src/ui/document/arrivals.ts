// Opens a document that was dropped on the page, or chosen in a dialog.
import { create } from "zustand";
import { messageOf } from "../../rpc/errors.ts";
import { currentRoute, navigate } from "../address/route.ts";
import { editCopy, WRITE_ID } from "./drafts.ts";
import { readDocument } from "./files.ts";
import { studentsPage } from "./for-students.ts";

/** Why the last file did not open. */
export const useRefusedFile = create<{ reason?: string }>(() => ({}));

/** In the editor it becomes a draft. Elsewhere it opens as a student sees it, so the address holds no assignment's key. */
export async function openDocumentFile(file: File): Promise<void> {
  const { view, id } = currentRoute();
  const isWriting = view === "lessons" && id === WRITE_ID;
  try {
    const document = await readDocument(file, file.name);
    useRefusedFile.setState({ reason: undefined });
    if (isWriting) editCopy(document.source);
    else navigate(studentsPage(document));
  } catch (error) {
    useRefusedFile.setState({ reason: messageOf(error) });
    if (view !== "lessons") navigate({ view: "lessons" });
  }
}
