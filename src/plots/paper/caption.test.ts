import { expect, test } from "vitest";
import { parseExperiment } from "../../experiment/schema.ts";
import { captionOf } from "./caption.ts";
import { race } from "./testing/panels.ts";

const experiment = {
  version: 1,
  problem: { kind: "completion", data: { synthetic: { rows: 30, cols: 20, rank: 2, theta: 0.5, seed: 0 } } },
  lambda: 3,
  solvers: [{ method: "pgm", step: 0.7 }],
  stop: { maxIterations: 50 },
};
const captionFor = (more, labels) => captionOf([race], parseExperiment({ ...experiment, ...more }), labels);

test("a caption states the problem and the settings, under the labels that are printed", () => {
  expect(captionFor({}, new Map([["PGM", "Ours"]]))).toBe(
    "Objective error. Matrix completion on synthetic data (30 × 20, rank 2, share observed θ = 0.5, seed 0), " +
      "squared loss, λ = 3. Stopping rule: max iterations 50. Ours: proximal gradient (ISTA), step 0.7.",
  );
});

test("a value that a sweep replaces is not stated", () => {
  const over = ["problem.data.synthetic.theta", "lambda", "solvers.0.step"].map((field) => ({
    field,
    values: [0.2, 0.4],
  }));
  const caption = captionFor({ sweep: { over, seeds: [1, 2, 3] } });
  expect(caption).not.toMatch(/0\.5|λ = 3|0\.7|seed 0/);
  expect(caption).toMatch(/λ \(0\.2, 0\.4\).*seeds 1–3/);
});
