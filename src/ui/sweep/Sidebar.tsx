import { PRESETS } from "../../lessons/examples/sweeps.ts";
import { DataControls } from "../data/index.ts";
import { Examples } from "../experiment/Examples.tsx";
import { ProblemControls } from "../experiment/ProblemControls.tsx";
import { RegulariserControls } from "../experiment/RegulariserControls.tsx";
import { SolverControls } from "../experiment/SolverControls.tsx";
import { StopControls } from "../experiment/StopControls.tsx";
import { Disclosure, Section } from "../kit/Section.tsx";
import type { LinkedExperiment } from "../link/useLinkedExperiment.ts";
import { SweepControls } from "./SweepControls.tsx";

export function Sidebar({ linked }: { linked: LinkedExperiment }) {
  const { experiment, change } = linked;
  return (
    <>
      <Examples linked={linked} presets={PRESETS} />
      <Section title="Sweep" name="sweep">
        <SweepControls experiment={experiment} onChange={(sweep) => change({ sweep })} />
      </Section>
      <Section title="Solvers" name="solvers">
        <SolverControls
          stop={experiment.stop}
          solvers={experiment.solvers}
          onChange={(solvers) => change({ solvers })}
        />
      </Section>
      <Section title="Problem" name="problem">
        {(experiment.lambda || experiment.radius) && (
          <RegulariserControls experiment={experiment} onChange={change} />
        )}
        <ProblemControls problem={experiment.problem} onChange={(problem) => change({ problem })} />
      </Section>
      <Disclosure title="When to stop" name="stop">
        <StopControls stop={experiment.stop} onChange={(stop) => change({ stop })} />
      </Disclosure>
      <DataControls experiment={experiment} onChange={linked.open} />
    </>
  );
}
