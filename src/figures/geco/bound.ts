import type { Racer } from "../job.ts";
import { lowest } from "../numbers.ts";

/**
 * Theorem 1 at each rank r: f(Xᵣ) ≤ f(A) + 2β‖A‖*²/(r + 1) for every A, where f is β-smooth along unit rank-one
 * matrices. Here A = cXⱼ for the best iterate and c in [0, 1], and by convexity f(A) ≤ f(0) − c(f(0) − f(Xⱼ)).
 */
export function lossBounds({ loss, traceNorm }: Pick<Racer, "loss" | "traceNorm">, beta: number): number[] {
  const [start] = loss;
  return loss.map((_, rank) => {
    if (rank === 0) return start;
    const bounds = loss.map((value, j) => {
      const [fall, penalty] = [start - value, (2 * beta * traceNorm[j] ** 2) / (rank + 1)];
      const c = fall > 0 ? Math.min(1, fall / (2 * penalty)) : 0;
      return start - c * fall + c ** 2 * penalty;
    });
    return lowest(bounds);
  });
}
