import { valueAt, withValue } from "../../experiment/tree.ts";
import type { MethodName, Solver, SolverInput } from "../../solvers/registry.ts";
import { Checkbox } from "../kit/Checkbox.tsx";
import { Select } from "../kit/Select.tsx";
import { type OptionField, optionFields } from "../link/option-fields.ts";
import { SweptNumber } from "./Swept.tsx";

interface OptionProps {
  readonly field: OptionField;
  /** For a link's `hide` and `lock`, and the same as in the link: "egm.L0". */
  readonly name: string;
  readonly index: number;
  readonly value: unknown;
  /** What an empty field stands for, if that is known. */
  readonly implied?: number;
  onChange(value: unknown): void;
}

/** Stands in a list of words for "none of them". */
const NO_WORD = "";

function Option({ field, name, index, value, implied, onChange }: OptionProps) {
  const { title, description, words, number, usual, isRequired } = field;
  const common = { label: title, hint: description, name };
  if (field.isFlag) return <Checkbox {...common} checked={value === true} onChange={onChange} />;
  const word = typeof value === "string" ? value : NO_WORD;
  const unnamed =
    number || (usual === undefined && !isRequired)
      ? [{ value: NO_WORD, label: number ? "fixed" : "default" }]
      : [];
  const pick = (next: string) =>
    onChange(next || (number && typeof usual === "string" ? (number.min ?? 1) : undefined));
  return (
    <>
      {words.length > 0 && (
        <Select
          {...common}
          label={number ? `${title} rule` : title}
          hint={number && word === NO_WORD ? undefined : description}
          value={word}
          options={[...unnamed, ...words.map((each) => ({ value: each, label: each }))]}
          onChange={pick}
        />
      )}
      {number && word === NO_WORD && (
        <SweptNumber
          field={`solvers.${index}.${field.name}`}
          usual={implied}
          {...common}
          {...number}
          value={typeof value === "number" ? value : undefined}
          placeholder={field.unlessGiven ?? (field.name === "step" ? "1/L" : "default")}
          onChange={onChange}
          onClear={isRequired ? undefined : () => onChange(undefined)}
        />
      )}
    </>
  );
}

interface Props {
  readonly solver: Solver;
  /** Its place in the experiment's list. */
  readonly index?: number;
  readonly lipschitz?: number;
  onChange(solver: SolverInput): void;
}

/** A method's code has an editor instead. */
export const controlledOptions = (method: MethodName) =>
  optionFields(method).filter(({ name }) => name !== "code");

export function SolverOptions({ solver, index = 0, lipschitz, onChange }: Props) {
  return controlledOptions(solver.method).map((field) => (
    <Option
      key={field.name}
      field={field}
      index={index}
      implied={field.name === "step" && !field.unlessGiven && lipschitz ? 1 / lipschitz : undefined}
      name={`${solver.method}.${field.name}`}
      value={valueAt(solver, [field.name])}
      onChange={(value) => onChange(withValue(solver, [field.name], value) as SolverInput)}
    />
  ));
}
