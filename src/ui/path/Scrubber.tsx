import { type CSSProperties, useId, useMemo } from "react";
import type { Experiment } from "../../experiment/schema.ts";
import { useAccess } from "../kit/access.ts";
import { Button, IconButton } from "../kit/Button.tsx";
import { formatNumber } from "../kit/format.ts";
import { NumberInput } from "../kit/NumberField.tsx";
import { useShortcuts } from "../kit/shortcuts.ts";
import { labLink } from "../link/links.ts";
import type { Selection } from "./selection.ts";
import type { Path } from "./usePath.ts";

interface Props {
  readonly experiment: Experiment;
  readonly path: Path;
  readonly selection: Selection;
}

const SLIDER_NAME = "λ on show";

/** Runs the way the plots do: λ grows to the right. */
export function Scrubber({ experiment, path: { main, outline, validation }, selection }: Props) {
  const { hidden, locked } = useAccess("lambda");
  const rankId = useId();
  const { point, index, best, simplest, remark, isPending, choose, chooseRank, move, knotMove } = selection;
  useShortcuts([
    { key: "ArrowLeft", label: "Smaller λ", icon: "left", run: () => move(-1) },
    { key: "ArrowRight", label: "Larger λ", icon: "right", run: () => move(1) },
    { key: "[", label: "Next knot, at a smaller λ", run: () => knotMove(-1)?.() },
    { key: "]", label: "Previous knot, at a larger λ", run: () => knotMove(1)?.() },
    { key: "b", label: "Best λ", run: () => choose(undefined) },
  ]);
  const lambda = point?.lambda;
  const inLab = useMemo(() => labLink({ ...experiment, note: undefined, lambda }), [experiment, lambda]);
  if (hidden) return null;
  const last = Math.max(1, (outline?.lambdas.length ?? 0) - 1);
  const position = last - index;
  return (
    <fieldset className="path-scrubber" role="none" disabled={locked}>
      <div className="path-position">
        <label className="path-slider">
          <i>λ</i>
          <input
            type="range"
            className="range"
            style={{ "--filled": `calc(0.45rem + ${position / last} * (100% - 0.9rem))` } as CSSProperties}
            min={0}
            max={last}
            value={position}
            aria-label={SLIDER_NAME}
            aria-valuetext={`λ = ${formatNumber(point?.lambda)}, rank ${formatNumber(point?.rank)}`}
            onChange={({ target }) => choose(main[Math.min(last - target.valueAsNumber, main.length - 1)])}
          />
          <span className="path-lambda numeric">{formatNumber(point?.lambda, 3)}</span>
        </label>
        <div className="path-rank" title="Type a rank to go to its λ">
          <label htmlFor={rankId}>
            rank<span className="visually-hidden"> on show</span>
          </label>
          <NumberInput
            id={rankId}
            value={point?.rank}
            min={0}
            max={outline?.side}
            integer
            onChange={chooseRank}
          />
        </div>
      </div>
      <div className="path-steps">
        <div className="path-knots">
          <IconButton
            icon="left"
            label="Next knot, at a smaller λ"
            disabled={!knotMove(-1)}
            onClick={knotMove(-1)}
          />
          <span title="A λ at which the rank changes">knot</span>
          <IconButton
            icon="right"
            label="Previous knot, at a larger λ"
            disabled={!knotMove(1)}
            onClick={knotMove(1)}
          />
        </div>
        <div className="path-choices">
          {best && (
            <Button aria-pressed={point === best} onClick={() => choose(undefined)}>
              Best λ
            </Button>
          )}
          {validation && (
            <Button
              aria-pressed={point === simplest}
              title="The largest λ whose error is within one standard error of the best"
              onClick={() => choose(simplest)}
            >
              Within 1 s.e.
            </Button>
          )}
          <a className="button quiet" aria-label="Open this λ in the Lab" href={inLab}>
            In the Lab
          </a>
        </div>
      </div>
      <output className="path-remark" aria-busy={isPending}>
        {remark}
      </output>
    </fieldset>
  );
}
