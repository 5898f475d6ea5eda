import { type ReactNode, useId, useRef, useState } from "react";
import { solverNames } from "../../experiment/link/fields.ts";
import { MAX_SOLVERS } from "../../experiment/schema.ts";
import type { Stop } from "../../experiment/stopping.ts";
import { type LegendEntry, legendOf, namesOf } from "../../plots/legend.ts";
import type { Method } from "../../solvers/method.ts";
import {
  FAMILIES,
  type MethodName,
  methodNamed,
  type Solver,
  type SolverInput,
} from "../../solvers/registry.ts";
import { newOwnSolver } from "../editor/index.ts";
import { Button, IconButton } from "../kit/Button.tsx";
import { Swatch } from "../kit/Legend.tsx";
import { Select } from "../kit/Select.tsx";
import { freshSolver, type Suggested } from "../link/option-fields.ts";
import { SolverOptions } from "./SolverOptions.tsx";
import { SolverRules } from "./SolverRules.tsx";
import "./experiment.css";

interface RowProps extends LegendEntry {
  /** The last solver cannot be removed. */
  onRemove?(): void;
  readonly children: ReactNode;
}

/** A solver by its short name. It opens on its other names and its options. */
function SolverRow({ solver, label, style, onRemove, children }: RowProps) {
  const [isOpen, setOpen] = useState(false);
  const id = useId();
  const names = namesOf(solver);
  return (
    <li>
      <div className="experiment-beside">
        <Button
          variant="quiet"
          icon={isOpen ? "down" : "right"}
          className="experiment-solver"
          title={names || undefined}
          aria-label={`Options of ${label}`}
          aria-expanded={isOpen}
          aria-controls={id}
          onClick={() => setOpen(!isOpen)}
        >
          <Swatch style={style} />
          {label}
        </Button>
        {onRemove && (
          <IconButton className="on-request" icon="close" label={`Take ${label} out`} onClick={onRemove} />
        )}
      </div>
      <div id={id} className="experiment-options" hidden={!isOpen}>
        <p className="muted">
          {names && <strong>{names}. </strong>}
          {methodNamed(solver.method).summary}
        </p>
        {isOpen && children}
      </div>
    </li>
  );
}

interface Props {
  readonly solvers: readonly Solver[];
  onChange(solvers: SolverInput[]): void;
  /** Which methods to offer. */
  only?(method: Method): boolean;
  readonly suggested?: Suggested;
  /** The experiment's rule. */
  readonly stop?: Stop;
  readonly lipschitz?: number;
}

export function SolverControls({ solvers, onChange, only = () => true, suggested, stop, lipschitz }: Props) {
  // A method that is taken out comes back with the options that it had.
  const { current: removed } = useRef(new Map<MethodName, Solver>());
  const offered = FAMILIES.flatMap(({ title, methods }) =>
    methods.filter(only).map(({ name, label }) => ({
      value: name,
      label,
      group: title,
      title: namesOf({ method: name }) || undefined,
    })),
  );
  const add = (method: MethodName) => {
    const kept = removed.get(method);
    removed.delete(method);
    onChange([...solvers, kept ?? (method === "custom" ? newOwnSolver() : freshSolver(method, suggested))]);
  };
  const remove = (index: number) => {
    removed.set(solvers[index].method, solvers[index]);
    onChange(solvers.toSpliced(index, 1));
  };
  const keys = solverNames(solvers.map(({ method }) => method));
  return (
    <>
      <ul className="experiment-solvers">
        {legendOf(solvers).map((entry, index) => {
          const { solver } = entry;
          const edit = (next: SolverInput) => onChange((solvers as SolverInput[]).with(index, next));
          return (
            <SolverRow
              key={keys[index]}
              {...entry}
              onRemove={solvers.length > 1 ? () => remove(index) : undefined}
            >
              <SolverOptions {...{ solver, index, lipschitz }} onChange={edit} />
              <SolverRules {...{ solver, index, stop }} onChange={edit} />
            </SolverRow>
          );
        })}
      </ul>
      <Select<MethodName | "">
        label="Add"
        name="add"
        value=""
        disabled={solvers.length >= MAX_SOLVERS}
        options={[{ value: "", label: "another solver…" }, ...offered]}
        onChange={(method) => method && add(method)}
      />
    </>
  );
}
