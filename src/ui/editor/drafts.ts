// What the user has typed. The link holds only the code that was last run.
import * as z from "zod";
import { stored } from "./stored.ts";

const draftSchema = z.object({
  /** Which editor it was typed in. */
  place: z.string(),
  label: z.string(),
  text: z.string(),
  /** The code that the editor held before the first change. */
  origin: z.string(),
  /** The experiment's code, over which the draft is shown. Absent once it is put aside. */
  over: z.string().optional(),
  time: z.number(),
});

export type Draft = z.output<typeof draftSchema>;

const MOST_DRAFTS = 30;

/** The latest first. */
const drafts = stored("drafts", z.array(draftSchema), []);

/** Whether that editor shows other text than this code, which is what the plots show. */
export const hasUnrunChanges = (place: string, code: string): boolean =>
  drafts.get().some((draft) => draft.place === place && draft.over === code && draft.text !== code);

export function useDraft(place: string, label: string, code: string) {
  const { value: all, isSaved } = drafts.use();
  const isCurrent = (draft: Draft) => draft.place === place && draft.over === code;
  const current = all.find(isCurrent);
  const text = current?.text ?? code;

  const change = (changes: Partial<Draft>) =>
    drafts.update((list) => {
      const old = list.find(isCurrent) ?? { place, text: code, origin: code, over: code };
      const next = { ...old, label, time: Date.now(), ...changes };
      const others = list.filter(
        (draft) => draft !== old && !(draft.place === place && draft.text === next.text),
      );
      return [next, ...others].slice(0, MOST_DRAFTS);
    });

  return {
    text,
    isSaved,
    /** Other texts that can be brought back. */
    earlier: all.filter((draft) => draft.text !== text),
    /** Work that began from this very code, as when a teacher's link is opened again. */
    resumable: current
      ? undefined
      : all.find((draft) => draft.place === place && draft.origin === code && draft.text !== code),
    type: (typed: string) => change({ text: typed }),
    /** The text is about to become the experiment's code. */
    markRun: () => current && change({ over: text }),
    /** Shows another text, and keeps the present one among the earlier drafts. */
    replace(next: string) {
      if (current) change({ over: undefined });
      change({ text: next });
    },
  };
}
