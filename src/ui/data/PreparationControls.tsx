import { listed } from "../../data/words.ts";
import type { PreparationOptions } from "../../experiment/preparation/options.ts";
import type { ProblemSpec } from "../../experiment/problem-schema.ts";
import { kindOf } from "../../problems/kinds/index.ts";
import { LOSSES } from "../../problems/losses/index.ts";
import { Checkbox } from "../kit/Checkbox.tsx";
import { Select } from "../kit/Select.tsx";
import { useTableFacts } from "./useTableFacts.ts";

const CENTRES = [
  { value: "", label: "Nothing" },
  { value: "mean", label: "The overall mean" },
  { value: "columns", label: "Each column’s mean" },
  { value: "biases", label: "Row & column biases" },
] as const;

/** Standardising subtracts the columns' means already. */
const CENTRES_OF_STANDARDISED = [{ ...CENTRES[2], value: "" }, CENTRES[3]] as const;

interface Props {
  readonly problem: ProblemSpec;
  onChange(change: PreparationOptions): void;
}

/** What is taken out of the data before fitting, and put back in predictions. */
export function PreparationControls({ problem, onChange }: Props) {
  const { centre, standardise } = problem;
  const isTable = kindOf(problem).observesEntries;
  const { takesLabels, isQuadratic } = LOSSES[problem.loss];
  const groups = useTableFacts(problem)?.groups ?? [];
  const toggle = (name: Exclude<keyof PreparationOptions, "centre">, applies: boolean, label: string) =>
    applies && (
      <Checkbox
        name={name}
        label={label}
        checked={problem[name] ?? false}
        // Left unsaid, the shrinkage is for a path's validation to decide.
        onChange={(checked) => onChange({ [name]: name === "unshrink" ? checked : checked || undefined })}
      />
    );
  return (
    <>
      {isTable && (
        <Select
          name="centre"
          label="Subtract"
          value={standardise && centre !== "biases" ? "" : (centre ?? "")}
          options={standardise ? CENTRES_OF_STANDARDISED : CENTRES}
          onChange={(chosen) => onChange({ centre: chosen || undefined })}
        />
      )}
      {toggle(
        "standardise",
        !(isTable && takesLabels),
        `Put ${isTable ? "columns" : "features"} on one scale`,
      )}
      {toggle("logarithms", isTable && !takesLabels, "Take logarithms of positive columns")}
      {toggle("groups", groups.length > 0, `Give each group in ${listed(groups, 3)} its own level`)}
      {toggle("unshrink", isTable && isQuadratic, "Undo the shrinkage in the fills")}
      {toggle("intercept", !isTable, "Fit an intercept")}
    </>
  );
}
