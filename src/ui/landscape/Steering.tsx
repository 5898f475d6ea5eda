import type { Experiment } from "../../experiment/schema.ts";
import { MAX_SOLVERS } from "../../experiment/schema.ts";
import { type Picture, steeredIn } from "../../plots/landscape/picture.ts";
import { stableStretch, verdictOn } from "../../plots/landscape/words.ts";
import { legendOf } from "../../plots/legend.ts";
import type { Solver } from "../../solvers/registry.ts";
import { useAccess } from "../kit/access.ts";
import { Button } from "../kit/Button.tsx";
import { formatNumber } from "../kit/format.ts";
import { Slider } from "../kit/Slider.tsx";

type Solvers = Experiment["solvers"];
type Pgm = Extract<Solver, { method: "pgm" }>;

interface Props {
  readonly picture: Picture;
  readonly solvers: Solvers;
  onMove(solvers: Solvers): void;
  onCommit(solvers: Solvers): void;
}

function steeringOf({ step, momentum }: Pgm, lipschitz: number) {
  const stretch =
    step === undefined ? 1 : step === "backtracking" ? undefined : Number((step * lipschitz).toPrecision(6));
  return { stretch, momentum };
}

/** Read from the picture's own solvers, so that it never speaks of settings that are not yet drawn. */
function ConvergenceNote({ picture: { solvers, trails, rate, ground } }: Pick<Props, "picture">) {
  const at = steeredIn(solvers);
  const verdict =
    rate &&
    verdictOn(
      legendOf(solvers)[at].label,
      trails[at],
      steeringOf(solvers[at] as Pgm, ground.lipschitz),
      rate,
    );
  return (
    <p className="landscape-verdict" role="status" data-verdict={verdict?.kind}>
      {verdict ? (
        <>
          <strong>{verdict.headline}</strong> {verdict.text}
        </>
      ) : (
        "Following the paths…"
      )}
    </p>
  );
}

function AddPgm({ solvers, onCommit }: Pick<Props, "solvers" | "onCommit">) {
  const { hidden, locked } = useAccess("solvers");
  if (hidden || solvers.length >= MAX_SOLVERS) return null;
  const { start } = solvers[0];
  return (
    <Button disabled={locked} onClick={() => onCommit([...solvers, { method: "pgm", momentum: 0, start }])}>
      Add PGM, to try steps and momentum
    </Button>
  );
}

/** The step and the momentum of the first PGM, and what comes of them. */
export function Steering({ picture, solvers, onMove, onCommit }: Props) {
  const at = steeredIn(solvers);
  if (at < 0) return <AddPgm solvers={solvers} onCommit={onCommit} />;
  const { lipschitz } = picture.ground;
  const { label } = legendOf(solvers)[at];
  const pgm = solvers[at] as Pgm;
  const { stretch, momentum } = steeringOf(pgm, lipschitz);
  const changing = (change: (value: number) => Partial<Pgm>) => {
    const changed = (value: number) => solvers.with(at, { ...pgm, ...change(value) });
    return {
      onChange: (value: number) => onMove(changed(value)),
      onCommit: (value: number) => onCommit(changed(value)),
    };
  };
  return (
    <>
      <Slider
        label={`${label}'s step × L`}
        name="pgm.step"
        explain={{
          text: "The length $t$ of the gradient step, in units of $1/L$. $L$ is the largest curvature of $f$ in any direction.",
          lesson: "proximal-step",
        }}
        hint={
          stretch === undefined
            ? "A line search chooses it now. Move this to fix it."
            : `L = ${formatNumber(lipschitz, 3)}. Safe below ${formatNumber(stableStretch(momentum), 3)}.`
        }
        value={stretch ?? 1}
        min={0.05}
        max={3}
        step={0.05}
        limits={[1e-6, 1e6]}
        {...changing((value) => ({ step: Number((value / lipschitz).toPrecision(8)) }))}
      />
      <Slider
        label={`${label}'s momentum β`}
        name="pgm.momentum"
        explain={{
          text: "Each step is taken from $X + \\beta(X - X_{-1})$, a point carried ahead by the last move.",
          lesson: "momentum",
        }}
        hint="The share of the last move that is carried on."
        value={momentum}
        min={0}
        max={0.99}
        step={0.01}
        limits={[0, 1]}
        {...changing((value) => ({ momentum: value }))}
      />
      <ConvergenceNote picture={picture} />
    </>
  );
}
