import { expect, test } from "vitest";
import { dot, norm } from "../../linalg/vector.ts";
import { truncatedCg } from "./truncated-cg.ts";

function solveDiagonal(curvatures, radius) {
  const gradient = Float64Array.of(1, -2, 3);
  const hessian = (direction) => direction.map((value, i) => value * curvatures[i]);
  const result = truncatedCg({ gradient, hessian }, { radius, reduction: 1e-12, maxSteps: 10 });
  expect(result.decrease).toBeCloseTo(
    -dot(gradient, result.step) - dot(result.step, hessian(result.step)) / 2,
    10,
  );
  return result;
}

test("takes Newton's step where it fits", () => {
  const { step, onBoundary } = solveDiagonal([1, 4, 6], 10);
  expect([...step]).toEqual([-1, 0.5, -0.5].map((value) => expect.closeTo(value, 10)));
  expect(onBoundary).toBe(false);
});

test.each([
  ["a short radius", [1, 4, 6], 1],
  ["negative curvature", [-1, 4, 6], 50],
])("ends on the boundary for %s", (_name, curvatures, radius) => {
  const { step, onBoundary } = solveDiagonal(curvatures, radius);
  expect(norm(step)).toBeCloseTo(radius, 10);
  expect(onBoundary).toBe(true);
});
