// Each kind of iteration as code, with the slips that it can make. A method names its own in `writtenAs`.
import type { WrittenForm } from "../method.ts";
import * as slips from "./slips.ts";
import { TEMPLATES } from "./templates.ts";

export interface Form {
  readonly name: string;
  /** What it is called where it projects in place of its threshold, if that differs. */
  readonly nameInBall?: string;
  readonly code: string;
  /** What makes this form of the template. */
  readonly changes?: slips.Slip["changes"];
  readonly slips: readonly slips.Slip[];
  /** How code of this form can share the built-in method's random choices. */
  readonly sharing?: string;
}

const { code: fista } = TEMPLATES.fista;
const PROXIMAL = [...slips.PROXIMAL_SLIPS, ...slips.PROJECTION_SLIPS];
const WITH_MOMENTUM = [...PROXIMAL, ...slips.MOMENTUM_SLIPS];
const BATCHES = "Two stochastic runs agree only on the same batches: take each from drawBatch(size).";
const FACTORS = "Two runs in factors agree only from the same start and width: use startFactors(width).";

export const FORMS: Record<WrittenForm["form"], Form> = {
  ista: {
    name: "ISTA",
    nameInBall: "projected gradient",
    code: fista,
    changes: [slips.NO_MOMENTUM],
    slips: PROXIMAL,
  },
  fista: { name: "FISTA", code: fista, slips: WITH_MOMENTUM },
  momentum: {
    name: "ISTA with a constant momentum",
    code: fista.replace("let t = 1;", "let t = 1; const momentum = 0;"),
    changes: [[slips.NO_MOMENTUM[0], "momentum"]],
    slips: WITH_MOMENTUM,
  },
  admm: { name: "ADMM", code: TEMPLATES.admm.code, slips: slips.ADMM_SLIPS },
  frankWolfe: { name: "Frank–Wolfe", code: TEMPLATES.frankWolfe.code, slips: slips.FRANK_WOLFE_SLIPS },
  sgd: { name: "SGD", code: TEMPLATES.sgd.code, slips: slips.SGD_SLIPS, sharing: BATCHES },
  svrg: { name: "SVRG", code: TEMPLATES.svrg.code, slips: slips.SVRG_SLIPS, sharing: BATCHES },
  als: { name: "ALS", code: TEMPLATES.als.code, slips: slips.ALS_SLIPS, sharing: FACTORS },
  factoredGradient: {
    name: "gradient descent on the factors",
    code: TEMPLATES.factoredGradient.code,
    slips: slips.FACTOR_SLIPS,
    sharing: FACTORS,
  },
};

export const withChanges = (code: string, changes: slips.Slip["changes"]) =>
  changes.reduce((text, [from, to]) => text.replace(from, to), code);

interface Variation {
  readonly isInBall: boolean;
  readonly constants?: WrittenForm["constants"];
  readonly slip?: slips.Slip;
}

export function codeOf(form: Form, { isInBall, constants = {}, slip }: Variation): string {
  const base = isInBall
    ? form.code.replace(/shrink\((.*), lambda . \w+\)/, "project($1)").replace("shrink, lambda", "project")
    : form.code;
  return Object.entries(constants).reduce(
    (code, [name, value]) =>
      value === undefined
        ? code
        : code.replace(new RegExp(`const ${name} = [^;]*;`), `const ${name} = ${value};`),
    withChanges(base, [...(slip?.changes ?? []), ...(form.changes ?? [])]),
  );
}
