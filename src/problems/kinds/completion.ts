import { sparseMap } from "../../linalg/linear-map.ts";
import {
  permute,
  permuteIndices,
  sampledCurve,
  sampledProduct,
  sparseTimesBoth,
  transposePattern,
} from "../../linalg/sparse.ts";
import { withoutEmpty } from "../compact.ts";
import type { CompletionData } from "../dataset.ts";
import { requireWithin } from "../limits.ts";
import { drawPatterns } from "../synthetic/cells.ts";
import { type Counts, FIELD, type Synthetic } from "../synthetic/schema.ts";
import { type KindOfProblem, NO_TRAITS, type Operator, renumber } from "./kind.ts";

function operator({ pattern }: CompletionData): Operator {
  return {
    apply: ({ left, right }) => sampledProduct(pattern, left, right),
    adjoint: (z) => sparseMap(pattern, z),
    norm: () => 1,
    fused: {
      adjointTimesBoth: (values, ...rest) => sparseTimesBoth({ pattern, values }, ...rest),
      curve: (...operands) => sampledCurve(pattern, ...operands),
    },
  };
}

function transpose(data: CompletionData) {
  const { pattern, order } = transposePattern(data.pattern);
  const observed = { y: permute(data.y, order), offset: data.offset && permute(data.offset, order) };
  return { data: { ...data, rows: data.cols, cols: data.rows, pattern, ...observed }, order };
}

function counts(spec: Synthetic, { train, test }: Counts): Counts {
  const { rows, cols } = spec;
  const cells = spec.design === "ratings" ? Math.floor((rows * cols) / (2 + 2 * spec.test)) : rows * cols;
  const field = ["theta", "oversampling"].find((name) => name in spec) ?? "observations";
  requireWithin(`${FIELD}.${field}: the number of entries asked of ${rows} × ${cols}`, train, cells);
  return { train, test: Math.min(test, rows * cols - train) };
}

export const completion: KindOfProblem<CompletionData> = {
  ...NO_TRAITS,
  observesEntries: true,
  operator,
  sampleCount: ({ y }) => y.length,
  pick: ({ pattern }, picks) => ({
    pattern: {
      ...pattern,
      starts: renumber(pattern.starts, picks),
      columns: permuteIndices(pattern.columns, picks),
    },
  }),
  columnGroups: ({ cols, pattern }) => ({ count: cols, of: pattern.columns }),
  curvature: ({ pattern }, weights) => ({ entries: sparseMap(pattern, weights) }),
  transpose,
  withoutEmpty,
  synthetic: {
    designs: () => ["ratings"],
    counts,
    draw: (spec, { train, test }) => drawPatterns(spec, train, test).map((pattern) => ({ pattern })),
  },
};
