import { type ExperimentInput, parseExperiment } from "../../experiment/schema.ts";
import { Button } from "../kit/Button.tsx";
import { Notice } from "../kit/Notice.tsx";
import { type Advice, adviceOn } from "../race/advice.ts";
import type { Lab } from "../race/lab.ts";
import { useLabState } from "../race/useLabState.ts";

interface Props {
  readonly lab: Lab;
  /** Takes a remedy's change of the experiment. Without it, the change goes straight to the lab. */
  onChange?(patch: Partial<ExperimentInput>): void;
}

/** Explains a dead worker, a method that declines or diverges, and a limit reached, each with a way on. */
export function LabNotices({ lab, onChange }: Props) {
  const state = useLabState(lab, "experiment", "solverRuns", "summary", "reference", "halt", "deltaAdvice");
  const apply = ({ patch }: NonNullable<Advice["remedy"]>) => {
    if (!patch) lab.play();
    else if (onChange) onChange(patch);
    else lab.load(parseExperiment({ ...state.experiment, ...patch }));
  };
  return adviceOn(state).map(({ kind, title, text, remedy }) => (
    <Notice
      key={title}
      kind={kind}
      title={title}
      actions={remedy && <Button onClick={() => apply(remedy)}>{remedy.label}</Button>}
    >
      {text}
    </Notice>
  ));
}
