// The singular value threshold of a low-rank matrix in noise.
import { recoveryError } from "../../experiment/metrics.ts";
import { type Factored, shrink, toDense } from "../../linalg/factored.ts";
import { svd } from "../../linalg/svd.ts";
import { gridOf } from "../plots.ts";
import { completion, startOf } from "../solving.ts";

export const NOISY = { size: 30, rank: 3, theta: 1, noise: 0.8 };

/** With every entry seen, the solution at λ is the threshold at λ. The Lab takes no λ of 0. */
export const denoising = (level: number, seed?: number) =>
  completion({ ...NOISY, seed }, { lambda: Math.max(level, 0.01), solvers: [{ method: "pgm" }] });

/** The truth, its noisy copy, and that copy's threshold at this level. */
export async function pictures({ level, seed }: { level: number; seed?: number }) {
  const { instance } = await startOf(denoising(level, seed));
  const [truth, { operator, data }] = [instance.truth as Factored, instance.problem];
  const noisy = svd(operator.adjoint(data.y));
  const x = shrink(noisy, level);
  return {
    level,
    spectrum: Array.from(noisy.s),
    rank: x.s.length,
    error: recoveryError(x, truth),
    noisyError: recoveryError(noisy, truth),
    grids: { truth: gridOf(toDense(truth)), noisy: gridOf(toDense(noisy)), x: gridOf(toDense(x)) },
  };
}

export type Pictures = Awaited<ReturnType<typeof pictures>>;
