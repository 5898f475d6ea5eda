import { useStore } from "zustand";
import type { FigureRunner } from "../../lessons/document/answers.ts";
import { isFigure, type Part } from "../../lessons/document/types.ts";
import { drawingIn } from "../../lessons/document/write.ts";
import { type Job, useJob } from "../kit/useJob.ts";
import { changeProgress, type ProgressStore, useDocument } from "./progress.ts";
import { figureReader } from "./read-figure.ts";

/** A drawing computes for itself, so it is kept on the page until it has. Its readings then start the job anew. */
function runnerFor(progress: ProgressStore, signal: AbortSignal): FigureRunner {
  return (figure, answer, names) => {
    const { readings, stamp } = progress.getState()[figure.id] ?? {};
    if (!drawingIn(figure)) return figureReader({ signal, stamp })(figure, answer, names);
    const isPending = (name: string) =>
      !readings || (Object.hasOwn(readings, name) && readings[name] === undefined);
    if (!names.some(isPending))
      return Promise.resolve({ values: readings as Record<string, number>, columns: {} });
    const count = (more: number) =>
      changeProgress(progress, figure.id, ({ readers = 0 }) => ({ readers: readers + more }));
    signal.throwIfAborted();
    count(1);
    signal.addEventListener("abort", () => count(-1));
    return new Promise(() => {});
  };
}

/** Does `work` on the formulas in `text`, and again when a figure that they read changes. `basis` tells when that is. */
export function useFormulas<Result>(
  part: Part,
  text: string | undefined,
  isWanted: boolean,
  work: (runner: FigureRunner) => Promise<Result>,
): Job<Result> & { readonly basis: string } {
  const { document, answers, progress } = useDocument();
  const figures = document.parts
    .filter(isFigure)
    .filter(({ id }) => ("figure" in part && id === part.figure) || text?.includes(`${id}.`));
  const basis = useStore(progress, (all) =>
    JSON.stringify([
      text,
      figures.map((figure) => {
        const { readings, stamp } = all[figure.id] ?? {};
        return drawingIn(figure)
          ? String(Object.entries(readings ?? {}))
          : [{ ...figure, line: 0 }, answers[figure.id], stamp];
      }),
    ]),
  );
  const job = useJob(isWanted && text !== undefined ? basis : undefined, ({ signal }) =>
    work(runnerFor(progress, signal)),
  );
  return { ...job, basis };
}
