/** Running totals of this thread's arithmetic. A difference of two readings is a cost that no machine changes. */
export const work = {
  /** Multiply-adds in dense, sparse and sampled products, and in decompositions at their textbook counts. */
  products: 0,
  /** Thresholds, projections and decompositions: one for each call, whatever its inner workings. */
  svds: 0,
  /** Gradients, and products with the Hessian, in passes over the data. */
  passes: 0,
};

export type CountedWork = Pick<typeof work, "svds" | "passes">;

/** Counts `compute` as exactly this much, in place of what it would add. A count that is left out runs as usual. */
export function countingAs<Result>({ svds, passes }: Partial<CountedWork>, compute: () => Result): Result {
  const before = { ...work };
  try {
    return compute();
  } finally {
    if (svds !== undefined) work.svds = before.svds + svds;
    if (passes !== undefined) work.passes = before.passes + passes;
  }
}

export const decomposing = <Result>(compute: () => Result) => countingAs({ svds: 1 }, compute);

/** For the problem's constants, and for measuring. */
export const uncounted = <Result>(compute: () => Result) => countingAs({ svds: 0, passes: 0 }, compute);
