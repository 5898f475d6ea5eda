import type { Dataset } from "../problems/dataset.ts";
import { InputError } from "../problems/input-error.ts";
import { type Instance, Problem } from "../problems/problem.ts";
import { generate } from "../problems/synthetic/generate.ts";
import { drawFrom } from "./draw.ts";
import { readInline } from "./inline.ts";
import { prepare, prepareFor } from "./preparation/prepare.ts";
import type { FileData, ProblemSpec } from "./problem-schema.ts";

export interface Split {
  readonly train: Dataset;
  readonly test?: Dataset;
  /** Set if one column of labels became a task for each class. */
  readonly classes?: readonly string[];
}

/** Reads the files that an experiment names: from disk on the command line, from storage in the page. */
export type DataSource = (data: FileData, problem: ProblemSpec) => Promise<Split>;

const noFiles: DataSource = async ({ file }) => {
  throw new InputError(`problem.data.file: there is nowhere to read "${file}" from`);
};

export async function loadInstance(spec: ProblemSpec, source = noFiles): Promise<Instance> {
  const { kind, loss, scale, data } = spec;
  const parts: Split & Pick<Instance, "truth"> =
    "synthetic" in data
      ? generate(kind, loss, data.synthetic)
      : "file" in data
        ? await drawFrom(source, data, spec)
        : { train: readInline(data) };
  const preparation = prepareFor(parts.train, loss, spec);
  const problemOf = (part: Dataset) => new Problem(prepare(part, preparation), loss, scale, spec.delta);
  const problem = problemOf(parts.train);
  return {
    problem,
    unprepared: parts.train,
    test: parts.test && problemOf(parts.test),
    // Once the data has changed, X no longer estimates the matrix that generated it.
    truth: problem.data === parts.train ? parts.truth : undefined,
  };
}
