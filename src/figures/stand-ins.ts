// Data that is not the paper's own: synthetic, or a file of another shape.
import type { RealSet, SetShape } from "./figure.ts";
import type { FigureJob, Outcome } from "./job.ts";
import { isWithinFactor, short } from "./numbers.ts";
import { filesLabel } from "./real-sets.ts";
import type { Outcomes, Study } from "./study.ts";

export interface StandIn {
  readonly set: RealSet;
  /** Why the given files are not the set, as a sentence. Absent for synthetic data. */
  readonly difference?: string;
}

/** The values are counted from a draw, in which each task's share is rounded down. */
const COUNT_TOLERANCE = 1.05;

/** Of the whole file that a job draws from. Undefined for synthetic data, and until the file is read. */
export function shapeOf({ experiment }: FigureJob, problem: Outcome["problem"]): SetShape | undefined {
  const { data } = experiment.problem;
  const share = "file" in data ? data.draw?.share : undefined;
  if (!problem || !share) return undefined;
  return { rows: problem.rows, cols: problem.cols, values: problem.count / share };
}

/** What tells files of this shape from the set, such as "it has 3 features, where yeast has 103". */
export function differenceFrom({ label, published, sides }: RealSet, shape: SetShape): string | undefined {
  if (!published) return "that set has no public copy to compare it with";
  const differing = (["rows", "cols"] as const).flatMap((side, k) =>
    shape[side] === published[side]
      ? []
      : `it has ${short(shape[side])} ${sides[k]}, where ${label} has ${short(published[side])}`,
  );
  if (differing.length > 0) return differing[0];
  const share = shape.values / published.values;
  return isWithinFactor(share, 1, COUNT_TOLERANCE)
    ? undefined
    : `it has ${short(share, 2)} times the data of ${label}`;
}

/** Whether the job ran on the very set that the paper used. */
export function isOnPapersData(set: RealSet, job: FigureJob, { problem }: Outcome): boolean {
  const shape = shapeOf(job, problem);
  return shape !== undefined && !differenceFrom(set, shape);
}

/** Of the set's files, once a run has read them. */
export function shapeRead({ name }: RealSet, study: Study, outcomes: Outcomes): SetShape | undefined {
  const job = study.plan.jobs.find(({ realSet }) => realSet === name);
  return job && shapeOf(job, study.outcomeOf(job, 0, outcomes).problem);
}

export function standIns(study: Study, outcomes: Outcomes): StandIn[] {
  return (study.figure.realSets ?? []).flatMap((set): StandIn[] => {
    const files = study.settings.data[set.name] ?? [];
    if (files.length === 0) return [{ set }];
    const shape = shapeRead(set, study, outcomes);
    const why = shape && differenceFrom(set, shape);
    return why ? [{ set, difference: `${filesLabel(files)} stands in for ${set.label}: ${why}.` }] : [];
  });
}

export function standInSentences(all: readonly StandIn[]): string[] {
  const synthetic = all.filter(({ difference }) => !difference).map(({ set }) => set.label);
  return [
    ...(synthetic.length > 0 ? [`Synthetic data stands in for ${synthetic.join(", ")}.`] : []),
    ...all.flatMap(({ difference }) => difference ?? []),
  ];
}
