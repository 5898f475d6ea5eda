import type { Experiment, ExperimentInput } from "../../experiment/schema.ts";
import type { Textbook } from "../../rpc/sandbox-compare.ts";
import { useLinkOptions } from "../address/route.ts";
import { codesOf, useConsent } from "./consent.ts";
import { Loaded } from "./Loaded.tsx";
import "./output.ts";

export interface OwnMethodsProps {
  readonly experiment: Experiment;
  /** Keeps these editors' drafts apart from others', as a lesson's are. */
  readonly scope?: string;
  /** What "Compare with" starts at. A number is a place among the solvers. */
  readonly compareWith?: Textbook | number;
  onChange(patch: Pick<ExperimentInput, "solvers">): void;
}

const loadEditors = () => import("./Editors.tsx").then(({ Editors }) => Editors);

/** An editor for each of the user's own methods. Without one it shows nothing, and loads nothing. */
export function OwnMethods(props: OwnMethodsProps) {
  const codes = codesOf(props.experiment);
  const isAllowed = useConsent(codes);
  const { embed } = useLinkOptions();
  // Even beside an embedded panel, code must be shown before it can be allowed.
  if (codes.length === 0 || (embed && isAllowed)) return null;
  return <Loaded what="The editor" load={loadEditors} props={props} />;
}
