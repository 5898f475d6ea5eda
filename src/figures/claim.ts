// What a figure finds in one run, and what it concludes from them all.
import type { Conclusion, Verdict } from "./conclusion.ts";

export interface Source {
  /** The paper's own claim, our reading of what it says loosely, or a check of ours that it does not make. */
  readonly whose: "paper" | "reading" | "ours";
  readonly section: string;
  /** What we read. Without it, we put a tolerance on the paper's numbers. */
  readonly words?: string;
  /** It is made of every problem, so one run at any size and on any data can refute it. */
  readonly isTheorem?: boolean;
}

export const stated = (section: string): Source => ({ whose: "paper", section });
export const theorem = (section: string): Source => ({ whose: "paper", section, isTheorem: true });
export const reading = (section: string, words?: string): Source => ({ whose: "reading", section, words });
export const ourCheck = (section: string): Source => ({ whose: "ours", section });

/** A measured lead has the size of the paper's if it is within this factor of it. */
export const SAME_SIZE = 2;
/** What a paper calls similar or robust differs by no more than this factor. */
export const SIMILAR = 5;

export interface Measurement {
  readonly measured: string;
  /** What was counted, beside a claim on time. */
  readonly work?: string;
  readonly holds: boolean;
}

/** A claim against one seed's runs, or against the means over the seeds. */
export interface Finding extends Measurement {
  readonly text: string;
  readonly source: Source;
  /** The paper's numbers, if it gives any. */
  readonly paper?: string;
  /** The measurement cannot tell, whatever `holds` says. */
  readonly isClose?: boolean;
  /** It points the paper's way, but falls short of the paper's numbers by more than `SAME_SIZE`. */
  readonly fallsShort?: boolean;
  /** Why these runs are no test of it, such as "JS had not finished". */
  readonly doubt?: string;
  /** The paper makes it of means over its trials, so those decide. */
  readonly isOfMeans?: boolean;
  /** The real sets that it rests on, by name, if not all of the figure's. */
  readonly sets?: readonly string[];
}

/** A claim at each value of a setting, on the first seed. */
export interface Range {
  readonly setting: string;
  /** The paper says how to choose it, so its other values decide nothing. */
  readonly isStated: boolean;
  readonly values: readonly {
    readonly label: string;
    readonly isDrawn: boolean;
    readonly verdict: Verdict;
    /** Of the runs. At the value that is drawn, it is over all the seeds. */
    readonly conclusion: Conclusion;
    readonly measured: string;
  }[];
}

export type Shortfall = "a stand-in" | "a reduced size" | "another procedure than the paper's";

/** `measured`, `work` and `holds` are those of the run that is drawn: the first seed, at the chosen settings. */
export interface Claim extends Measurement, Pick<Finding, "text" | "source"> {
  readonly paper: string;
  /** What may be said of the paper. */
  readonly conclusion: Conclusion;
  /** Why nothing may, beside "no-verdict". */
  readonly reason?: string;
  /** What the runs alone show, whatever they were run on. */
  readonly verdict: Verdict;
  /** Over all the seeds, where the paper gives means. */
  readonly means?: Measurement;
  readonly seeds: { readonly held: number; readonly of: number };
  readonly bySeed: readonly ({ readonly conclusion: Conclusion } & Omit<Measurement, "holds">)[];
  /** On how many of those seeds the measurement could not tell. */
  readonly unclear: number;
  readonly ranges: readonly Range[];
  /** How the runs behind it fall short of the paper's. */
  readonly judgedOn: readonly Shortfall[];
}

export const IN_WORDS = "Stated in words";
export const NOT_STATED = "Not stated";

export const isOfPaper = ({ source }: Pick<Finding, "source">) => source.whose !== "ours";
