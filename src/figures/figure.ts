import type { Panel } from "../plots/panel.ts";
import type { Finding } from "./claim.ts";
import type { FigureJob, Outcome } from "./job.ts";
import type { PaperId } from "./papers.ts";

export interface SetShape {
  readonly rows: number;
  readonly cols: number;
  /** Ratings or labels, before any are drawn for training. */
  readonly values: number;
}

/** A real data set that a figure was drawn on. It cannot ship with the lab, so synthetic data stands in. */
export interface RealSet {
  /** As in `--data NAME=FILE`. */
  readonly name: string;
  readonly label: string;
  /** What the file must hold, and where to get it. */
  readonly source: string;
  /** Recognises the usual names of its files. */
  readonly pattern: RegExp;
  /** Its features may come in several files, to be laid side by side. */
  readonly joinsFiles?: boolean;
  /** Tells it from other files. Without a public copy it is unknown, and any file only stands in. */
  readonly published?: SetShape;
  /** What its rows and its columns are, such as users and films. */
  readonly sides: readonly [string, string];
}

/** A setting whose value the paper leaves out, and that can decide a verdict. Claims are judged at each choice. */
export interface Omitted<Value = unknown> {
  /** As in `--set NAME=ID`. */
  readonly name: string;
  readonly label: string;
  readonly description: string;
  readonly choices: readonly { readonly id: string; readonly label: string; readonly value: Value }[];
  /** The ID of the choice that is drawn unless another is asked for. */
  readonly initial: string;
  /** The ID of the choice that follows the paper's stated procedure, if it has one. That choice alone decides. */
  readonly stated?: string;
}

export interface Settings {
  /** The paper's own size, in place of the quick one. */
  readonly full: boolean;
  readonly seed: number;
  /** How many seeds the claims are judged on, in place of the figure's own count. */
  readonly seeds?: number;
  /** The ID of a choice, by the omitted setting's name. */
  readonly choices: Readonly<Record<string, string>>;
  /** The files of each real set that was given, by the set's name. */
  readonly data: Readonly<Record<string, readonly string[]>>;
}

export type OutcomeOf = (job: FigureJob) => Outcome;
export type TrialsOf = (job: FigureJob) => Outcome[];

/** A figure at one choice of its settings. Its jobs are written for the first seed. */
export interface Plan {
  readonly jobs: readonly FigureJob[];
  /** Must draw whatever has been computed so far, which may be nothing. `trials` has an outcome for each seed. */
  panels(of: OutcomeOf, trials: TrialsOf): Panel[];
  /**
   * Asked for each seed once its jobs are done, when `trials` holds that seed alone, and again with all the seeds
   * for the claims on means. A claim that needs a job which runs only once may be undefined.
   */
  claims(of: OutcomeOf, trials: TrialsOf): (Finding | undefined)[];
}

export interface Figure {
  readonly id: string;
  readonly paper: PaperId;
  /** Its name in the paper. */
  readonly label: string;
  readonly title: string;
  /** What it answers, for the gallery. */
  readonly question: string;
  /** What to see. */
  readonly caption: string;
  /** The paper's parameters and stopping rule. */
  readonly setup: string;
  /** The settings that the paper leaves out. */
  readonly chosen: readonly string[];
  /** How the quick size falls short of the paper's. Absent if they are the same. */
  readonly reduced?: string;
  readonly omitted?: readonly Omitted[];
  /** How many seeds the claims are judged on. Absent if nothing in it is random. */
  readonly seeds?: { readonly quick: number; readonly full: number };
  /** Its panels show means over the seeds, as the paper's do. Otherwise they show the first seed. */
  readonly drawsMeans?: boolean;
  /** Roughly how long the paper's size takes on one core of the reference machine. */
  readonly fullSeconds: number;
  readonly realSets?: readonly RealSet[];
  plan(settings: Settings): Plan;
}

/** Panels are lettered, as in "ji-1-a". */
export const panelId = (figureId: string, place: number) => `${figureId}-${String.fromCharCode(97 + place)}`;
