// What the page says of each kind of problem.
import type { Kind } from "../../problems/dataset.ts";
import type { Synthetic } from "../../problems/synthetic/options.ts";

const tex = String.raw;

interface KindWords {
  readonly label: string;
  /** The Lab's heading. */
  readonly task: string;
  readonly sides: readonly [rows: string, cols: string];
  /** The loss's symbols: the sum over the observations, a prediction, its target, and the squares as a norm. */
  readonly sum: string;
  readonly fit: string;
  readonly target: string;
  squares(offset: string): string;
  readonly symbols: string;
  /** A size that suits one kind can be far too large for another: a classification holds a matrix for each sample. */
  readonly size: Pick<Synthetic, "rows" | "cols" | "rank" | "theta">;
  /** What can be drawn in place of Gaussian samples. */
  readonly design?: { readonly value: Synthetic["design"]; readonly label: string };
}

export const KIND_WORDS: Record<Kind, KindWords> = {
  completion: {
    label: "Matrix completion",
    task: "Fill in a matrix from some of its entries.",
    sides: ["Rows", "Columns"],
    sum: tex`\sum_{(i,j)\in\Omega}`,
    fit: "X_{ij}",
    target: "M_{ij}",
    squares: (offset) => tex`\|P_\Omega(X${offset} - M)\|_F^2`,
    symbols: tex`$M$ is the data, $\Omega$ the set of its observed entries, and $P_\Omega$ sets all others to 0.`,
    size: { rows: 60, cols: 60, rank: 2, theta: 0.35 },
    design: { value: "ratings", label: "Ratings, long-tailed" },
  },
  multitask: {
    label: "Multi-task learning",
    task: "Learn related tasks, a column each, from their samples.",
    sides: ["Features", "Tasks"],
    sum: tex`\sum_{t,i}`,
    fit: tex`a_{ti}^\top x_t`,
    target: "y_{ti}",
    squares: (offset) => tex`\sum_t \|A_t x_t${offset} - y_t\|^2`,
    symbols:
      "Task $t$ has features $A_t$, with a row $a_{ti}$ for each sample, and targets $y_t$. Its weights $x_t$ are a column of $X$.",
    size: { rows: 40, cols: 30, rank: 3, theta: 0.6 },
  },
  classification: {
    label: "Matrix classification",
    task: "Learn to label matrices from labelled examples.",
    sides: ["Rows", "Columns"],
    sum: tex`\sum_i`,
    fit: tex`\langle A_i, X\rangle`,
    target: "y_i",
    squares: (offset) => tex`\sum_i (\langle A_i, X\rangle${offset} - y_i)^2`,
    symbols: tex`Sample $A_i$ is a matrix with the label $y_i$, and $\langle A_i, X\rangle$ sums the products of their entries.`,
    size: { rows: 20, cols: 20, rank: 2, theta: 1.5 },
    design: { value: "wishart", label: "Wishart (Hou et al.)" },
  },
  regression: {
    label: "Multivariate regression",
    task: "Learn to predict many responses from samples.",
    sides: ["Features", "Responses"],
    sum: tex`\sum_{i,j}`,
    fit: "(AX)_{ij}",
    target: "Y_{ij}",
    squares: (offset) => tex`\|AX${offset} - Y\|_F^2`,
    symbols: "$A$ holds the features and $Y$ the responses, with a row for each sample.",
    size: { rows: 40, cols: 30, rank: 3, theta: 2 },
  },
};
