import { useStore } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { hrefTo } from "../address/route.ts";
import { useAccess } from "../kit/access.ts";
import { Checkbox } from "../kit/Checkbox.tsx";
import { Menu } from "../kit/Menu.tsx";
import { Select } from "../kit/Select.tsx";
import { AxesControl } from "../race/AxesControl.tsx";
import type { Lab } from "../race/lab.ts";
import { shownSolver } from "../race/state.ts";
import { PinButton } from "./Transport.tsx";
import { useSwitch } from "./usePlotView.ts";

/** Whose iterates the matrices and the singular values show. */
export function FocusControl({ lab }: { lab: Lab }) {
  const value = useStore(lab.store, shownSolver);
  const labels = useStore(
    lab.store,
    useShallow(({ solverRuns }) => solverRuns.map(({ label }) => label)),
  );
  if (labels.length < 2) return null;
  return (
    <Select
      label="Solver on show"
      name="focus"
      value={value}
      options={labels.map((label, value) => ({ value, label }))}
      onChange={(solver) => lab.setFocus(solver)}
    />
  );
}

function GuideControls() {
  const { hidden } = useAccess("rates");
  return (
    <>
      <Checkbox label="Bounds" hint="The theorems’ worst cases, 1/k and 1/k²" {...useSwitch("bounds")} />
      <Checkbox
        label="Fitted rates"
        hint="A straight line through each curve’s tail"
        {...useSwitch("rates")}
      />
      <Checkbox label="Predicted" hint="That slope, from the optimum alone" {...useSwitch("predicted")} />
      {!hidden && (
        <a className="menu-note" href={hrefTo({ view: "lessons", id: "linear-convergence" })}>
          Why the curves straighten out
        </a>
      )}
    </>
  );
}

/** The leading plot's axis, and the lines that can be laid over it. */
export function RaceChoices({ lab, hasGuides }: { lab: Lab; hasGuides: boolean }) {
  return (
    <>
      <AxesControl />
      <Menu label="Compare">
        <PinButton lab={lab} className="menu-item" />
        {hasGuides && <GuideControls />}
      </Menu>
    </>
  );
}
