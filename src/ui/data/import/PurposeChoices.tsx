import type { Preview } from "../../../data/preview.ts";
import { kindOf } from "../../../problems/kinds/index.ts";
import { takesLabels } from "../../../problems/losses/index.ts";
import type { Reading } from "../../../storage/reading.ts";
import { Select } from "../../kit/Select.tsx";
import { TextField } from "../TextField.tsx";
import { correct, correctOptions } from "./draft.ts";
import { ListField } from "./ListField.tsx";

const KINDS = [
  { value: "completion", label: "Fill in missing values (completion)" },
  { value: "multitask", label: "Learn related tasks (multi-task)" },
  { value: "regression", label: "Predict several numbers (regression)" },
  { value: "classification", label: "Tell matrices apart (classification)" },
] as const;

const LOSSES = [
  { value: "squared", label: "Numbers (squared loss)" },
  { value: "huber", label: "Numbers with outliers (Huber)" },
  { value: "logistic", label: "Classes, or yes and no (logistic)" },
] as const;

const LAYOUTS = [
  { value: "grid", label: "A grid of values" },
  { value: "triplets", label: "A line for each value" },
] as const;

function shapeIn(text: string): [number, number] | undefined {
  const [, rows, cols] = /^\D*([1-9]\d{0,6})\D+([1-9]\d{0,6})\D*$/.exec(text) ?? [];
  return rows ? [Number(rows), Number(cols)] : undefined;
}

/** The corrections that are needed most: what the file is for, and its outline. */
export function PurposeChoices({ reading, preview }: { reading: Reading; preview?: Preview }) {
  const { read = {} } = reading;
  const layout = read.layout ?? preview?.layout;
  const changeKind = (kind: Reading["kind"]) => {
    const { layout: _layout, roles: _roles, shape: _shape, positive: _yes, negative: _no, ...kept } = read;
    const loss = kindOf({ kind }).hasMatrixSamples
      ? "logistic"
      : kind === preview?.suggested.kind
        ? preview.suggested.loss
        : "squared";
    correct({ kind, loss, read: kept });
  };
  return (
    <div className="data-choices">
      <Select label="What to do" value={reading.kind} options={KINDS} onChange={changeKind} />
      <Select
        label="What is predicted"
        value={reading.loss}
        options={LOSSES}
        onChange={(loss) => correct({ loss })}
      />
      {kindOf(reading).observesEntries && (layout === "grid" || layout === "triplets") && (
        <Select
          label="Layout"
          value={layout}
          options={LAYOUTS}
          onChange={(chosen) => correctOptions({ layout: chosen, roles: undefined })}
        />
      )}
      {kindOf(reading).hasMatrixSamples && (
        <TextField
          label="Shape of each matrix"
          value={(read.shape ?? preview?.shape)?.join(" × ") ?? ""}
          placeholder="16 × 8"
          onCommit={(text) => correctOptions({ shape: shapeIn(text) })}
        />
      )}
      {takesLabels(reading.loss) && (
        <div className="data-choices narrow">
          <ListField label="Positive classes" option="positive" read={read} example="as guessed" />
          <ListField label="Negative classes" option="negative" read={read} example="all others" />
        </div>
      )}
    </div>
  );
}
