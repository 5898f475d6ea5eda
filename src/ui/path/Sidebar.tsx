import { memo } from "react";
import type { Experiment } from "../../experiment/schema.ts";
import { PRESETS } from "../../lessons/examples/paths.ts";
import type { Outline } from "../../plots/path/points.ts";
import { gridOf } from "../../rpc/path-passes.ts";
import { DataControls } from "../data/index.ts";
import { Examples } from "../experiment/Examples.tsx";
import { ProblemControls } from "../experiment/ProblemControls.tsx";
import { StopControls } from "../experiment/StopControls.tsx";
import { Disclosure, Section } from "../kit/Section.tsx";
import type { LinkedExperiment } from "../link/useLinkedExperiment.ts";
import { GridControls } from "./GridControls.tsx";
import { MethodControls } from "./MethodControls.tsx";
import { ValidationControls } from "./ValidationControls.tsx";

interface Props {
  readonly linked: LinkedExperiment;
  /** With what validation has decided of the preparation. */
  readonly settled: Experiment;
  readonly outline: Outline | undefined;
}

export const Sidebar = memo(function Sidebar({ linked, settled, outline }: Props) {
  const { experiment, change } = linked;
  return (
    <>
      <Examples linked={linked} presets={PRESETS} />
      <DataControls experiment={settled} onChange={linked.open} />
      <Section title="Validation" name="validation">
        <ValidationControls linked={linked} />
      </Section>
      <Section title="Problem" name="problem">
        <ProblemControls problem={experiment.problem} onChange={(problem) => change({ problem })} />
      </Section>
      <div className="section-body">
        <Disclosure title="Grid of λ" name="path">
          <GridControls path={gridOf(experiment)} outline={outline} onChange={(path) => change({ path })} />
        </Disclosure>
        <Disclosure title="Method" name="solvers">
          <MethodControls linked={linked} />
        </Disclosure>
        <Disclosure title="Stop each λ at" name="stop">
          <StopControls stop={experiment.stop} onChange={(stop) => change({ stop })} />
        </Disclosure>
      </div>
    </>
  );
});
