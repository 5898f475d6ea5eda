import { PRESETS } from "../../lessons/examples/sweeps.ts";
import { DataControls } from "../data/index.ts";
import { Examples } from "../experiment/Examples.tsx";
import { ProblemControls } from "../experiment/ProblemControls.tsx";
import { RegulariserControls } from "../experiment/RegulariserControls.tsx";
import { SolverControls } from "../experiment/SolverControls.tsx";
import { StopControls } from "../experiment/StopControls.tsx";
import { Section } from "../kit/Section.tsx";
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
        <ProblemControls problem={experiment.problem} onChange={(problem) => change({ problem })} />
        {(experiment.lambda || experiment.radius) && (
          <RegulariserControls experiment={experiment} onChange={change} />
        )}
      </Section>
      <Section title="Stop at" name="stop">
        <StopControls stop={experiment.stop} onChange={(stop) => change({ stop })} />
      </Section>
      <DataControls experiment={experiment} onChange={linked.open} />
    </>
  );
}
