import { useStore } from "zustand";
import { PRESETS } from "../../lessons/examples/races.ts";
import { DataControls } from "../data/index.ts";
import { Examples } from "../experiment/Examples.tsx";
import { syntheticOf } from "../experiment/generator.ts";
import { ProblemControls } from "../experiment/ProblemControls.tsx";
import { RegulariserControls } from "../experiment/RegulariserControls.tsx";
import { SolverControls } from "../experiment/SolverControls.tsx";
import { StopControls } from "../experiment/StopControls.tsx";
import { memoByValue } from "../kit/memoByValue.tsx";
import { Disclosure, Section } from "../kit/Section.tsx";
import type { LinkedExperiment } from "../link/useLinkedExperiment.ts";
import type { Lab } from "../race/lab.ts";

interface Props {
  readonly lab: Lab;
  readonly linked: LinkedExperiment;
}

const SolverList = memoByValue(SolverControls);
const Problem = memoByValue(ProblemControls);
const Stop = memoByValue(StopControls);

/** A method with a rank or a radius starts from those of the optimum, so that it has a fair race. */
function Solvers({ lab, linked: { experiment, change } }: Props) {
  const optimum = useStore(lab.store, ({ reference }) =>
    reference?.done && reference.rank > 0 ? reference : undefined,
  );
  const lipschitz = useStore(lab.store, ({ summary }) => summary?.lipschitz);
  const suggested = {
    rank: syntheticOf(experiment.problem)?.rank ?? (optimum && Math.min(10, optimum.rank)),
    radius: optimum && !experiment.radius ? Number(optimum.traceNorm.toPrecision(4)) : undefined,
  };
  return (
    <SolverList
      solvers={experiment.solvers}
      suggested={suggested}
      stop={experiment.stop}
      lipschitz={lipschitz}
      onChange={(solvers) => change({ solvers })}
    />
  );
}

function Lambda({ lab, linked: { experiment, change } }: Props) {
  const lambdaMax = useStore(lab.store, ({ summary }) => summary?.lambdaMax);
  const optimum = useStore(lab.store, ({ reference }) => (reference?.done ? reference : undefined));
  return (
    <RegulariserControls experiment={experiment} lambdaMax={lambdaMax} optimum={optimum} onChange={change} />
  );
}

export function Sidebar({ lab, linked }: Props) {
  const { experiment, change } = linked;
  return (
    <>
      <Examples linked={linked} presets={PRESETS} />
      <Section title="Regularisation" name="lambda">
        <Lambda lab={lab} linked={linked} />
      </Section>
      <Section title="Problem" name="problem">
        <Problem problem={experiment.problem} onChange={(problem) => change({ problem })} />
      </Section>
      <div className="section-body">
        <Section title="Solvers" name="solvers">
          <Solvers lab={lab} linked={linked} />
        </Section>
        <Disclosure title="When to stop" name="stop">
          <Stop stop={experiment.stop} onChange={(stop) => change({ stop })} />
        </Disclosure>
      </div>
      <DataControls experiment={experiment} onChange={linked.open} />
    </>
  );
}
