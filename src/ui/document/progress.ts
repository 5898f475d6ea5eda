// How far each figure of a document has got, which its questions wait on.
import { createContext, useContext, useLayoutEffect } from "react";
import { createStore, type StoreApi, useStore } from "zustand";
import type { Answers, LessonDocument, PartAnswer } from "../../lessons/document/types.ts";

/** What a drawing offers to formulas. One that is still being computed is undefined. */
export type Readings = Readonly<Record<string, number | undefined>>;

export interface FigureProgress {
  /** What a prediction about it depends on. Another setting makes that a new question. */
  readonly setting?: string;
  /** "Run it" was pressed at this setting. */
  readonly isReleased?: boolean;
  /** It has got to the end at this setting, if only once. */
  readonly hasEnded?: boolean;
  /** How often "Run it" was pressed. */
  readonly starts?: number;
  /** The reader wants a change of setting to run at once, with no new vote. */
  readonly runsAtOnce?: boolean;
  /** How many formulas wait for a drawing's readings. */
  readonly readers?: number;
  readonly readings?: Readings;
  /** Changes with its data file, and with the consent to its code. */
  readonly stamp?: string;
}

export type ProgressStore = StoreApi<Readonly<Record<string, FigureProgress>>>;

export const createProgress = (): ProgressStore => createStore(() => Object.create(null));

export function changeProgress(
  store: ProgressStore,
  id: string,
  change: (old: FigureProgress) => FigureProgress,
): void {
  const old = store.getState()[id] ?? {};
  store.setState({ [id]: { ...old, ...change(old) } });
}

export const runFigure = (store: ProgressStore, id: string) =>
  changeProgress(store, id, ({ starts = 0 }) => ({ isReleased: true, starts: starts + 1 }));

export interface OpenDocument {
  readonly document: LessonDocument;
  readonly answers: Answers;
  readonly progress: ProgressStore;
  /** For the writer: each question shows its right answer. */
  readonly showsKeys?: boolean;
  change(id: string, patch: PartAnswer): void;
}

export const DocumentContext = createContext<OpenDocument | undefined>(undefined);
export const useDocument = () => useContext(DocumentContext) as OpenDocument;

const NOT_BEGUN: FigureProgress = {};

export const useProgress = (id = ""): FigureProgress =>
  useStore(useDocument().progress, (all) => (Object.hasOwn(all, id) ? all[id] : NOT_BEGUN));

/** What a figure is told by its block. */
export interface Cue {
  readonly id: string;
  /** Each setting waits for a vote. */
  readonly waits: boolean;
  /** It must stand at its start, as the class is voting. */
  readonly isHeld: boolean;
  /** Changes when it should run again. */
  readonly starts: number;
  /** Those of the block's link, under the reader's own. */
  readonly settings: Readonly<Record<string, string>>;
  /** The setting of a figure that does not report its own. */
  readonly setting: string;
  set(name: string, value: number): void;
}

export const CueContext = createContext<Cue | undefined>(undefined);
export const useCue = () => useContext(CueContext) as Cue;

export const settingChange = (old: FigureProgress, setting: string): FigureProgress =>
  old.setting === undefined || old.setting === setting
    ? { setting }
    : { setting, isReleased: false, hasEnded: false };

/** How a figure tells its questions that it has ended. A drawing adds its setting, and what formulas may read. */
export function useReport(hasEnded: boolean, drawing?: { setting?: unknown; readings?: Readings }): void {
  const { progress } = useDocument();
  const { id, setting: linked } = useCue();
  const setting = drawing ? JSON.stringify(drawing.setting ?? "") : linked;
  const readings = drawing?.readings;
  const written = String(Object.entries(readings ?? {}));
  // biome-ignore lint/correctness/useExhaustiveDependencies: `written` stands for the readings, which are made anew each time
  useLayoutEffect(() => {
    changeProgress(progress, id, (old) => ({
      ...settingChange(old, setting),
      readings,
      ...(hasEnded && { hasEnded }),
    }));
  }, [progress, id, setting, hasEnded, written]);
}
