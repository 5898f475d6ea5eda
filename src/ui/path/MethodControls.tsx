import { STRATEGY_NAMES } from "../../plots/path/work.ts";
import { GREEDY, greedySolver, gridOf, pathSolvers } from "../../rpc/path-passes.ts";
import { takesLambda } from "../../solvers/registry.ts";
import { SolverControls } from "../experiment/SolverControls.tsx";
import { useAccess } from "../kit/access.ts";
import { Checkbox } from "../kit/Checkbox.tsx";
import { Select } from "../kit/Select.tsx";
import type { LinkedExperiment } from "../link/useLinkedExperiment.ts";

const STRATEGIES = (["predictor", "warm", "cold"] as const).map((value) => ({
  value,
  label: STRATEGY_NAMES[value],
}));

export function GreedySwitch({ linked: { experiment, change } }: { linked: LinkedExperiment }) {
  return (
    <Checkbox
      label="Lay GECO over the path"
      name="geco"
      checked={greedySolver(experiment) !== undefined}
      onChange={(on) => change({ solvers: [...pathSolvers(experiment), ...(on ? [GREEDY] : [])] })}
    />
  );
}

export function MethodControls({ linked: { experiment, change } }: { linked: LinkedExperiment }) {
  const grid = gridOf(experiment);
  const geco = greedySolver(experiment);
  const { hidden, locked } = useAccess("solver", "Solver");
  return (
    <>
      <fieldset className="section-body" role="none" hidden={hidden} disabled={locked}>
        <SolverControls
          solvers={[...pathSolvers(experiment), ...(geco ? [geco] : [])]}
          stop={experiment.stop}
          only={({ solvesInstead }) => solvesInstead === undefined}
          onChange={(solvers) =>
            change({ solvers: solvers.toSorted((a, b) => Number(takesLambda(b)) - Number(takesLambda(a))) })
          }
        />
      </fieldset>
      <Select
        label="Start each λ from"
        name="path.strategy"
        explain={{
          text: "A warm restart begins at the solution for the $\\lambda$ before. The predictor carries the last two solutions on to the new $\\lambda$. A cold start begins at $X = 0$ every time.",
          lesson: "greedy-and-path",
        }}
        value={grid.strategy}
        options={STRATEGIES}
        onChange={(strategy) => change({ path: { ...grid, strategy } })}
      />
    </>
  );
}
