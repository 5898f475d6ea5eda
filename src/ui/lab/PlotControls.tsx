import { useStore } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { useAccess } from "../kit/access.ts";
import { Checkbox } from "../kit/Checkbox.tsx";
import { Explain } from "../kit/Explain.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { Select } from "../kit/Select.tsx";
import type { Lab } from "../race/lab.ts";
import { shownSolver } from "../race/state.ts";
import { useSwitch } from "./usePlotView.ts";

/** More solvers than this are chosen from a menu. */
const MOST_SEGMENTS = 4;

/** Whose iterates the matrices and the singular values show. */
export function FocusControl({ lab }: { lab: Lab }) {
  const value = useStore(lab.store, shownSolver);
  const labels = useStore(
    lab.store,
    useShallow(({ solverRuns }) => solverRuns.map(({ label }) => label)),
  );
  if (labels.length < 2) return null;
  const props = {
    label: "Solver on show",
    name: "focus",
    value,
    options: labels.map((label, value) => ({ value, label })),
    onChange: (solver: number) => lab.setFocus(solver),
  };
  return labels.length > MOST_SEGMENTS ? <Select {...props} /> : <Segmented {...props} hideLabel />;
}

export function GuideControls() {
  const { hidden } = useAccess("rates");
  return (
    <>
      <Checkbox label="Bounds" {...useSwitch("bounds")} />
      <Checkbox label="Fitted rates" {...useSwitch("rates")} />
      <Checkbox label="Predicted" {...useSwitch("predicted")} />
      {!hidden && (
        <Explain
          lesson="linear-convergence"
          text="A bound is a theorem’s worst case, $1/k$ or $1/k^2$. In the end the error usually falls by a constant factor in each iteration, a straight line on the semi-log plot. That rate is fitted to the curve, or predicted from the optimum."
        />
      )}
    </>
  );
}
