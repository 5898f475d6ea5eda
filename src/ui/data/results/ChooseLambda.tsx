// The way from a table's results to its validated path.
import { useEffect } from "react";
import { encodeExperiment } from "../../../experiment/link/codec.ts";
import type { Experiment } from "../../../experiment/schema.ts";
import { TABLE_PATH } from "../../../lessons/examples/paths.ts";
import { formatAddress, type LinkOptions } from "../../address/address.ts";
import { useLinkOptions } from "../../address/route.ts";
import { Frame } from "../../kit/Frame.tsx";

/** What the link hides or locks stays so, and an embedded panel becomes the validation plot. */
function validationLink({ version, problem, path, ...rest }: Experiment, options: LinkOptions): string {
  const validated = path
    ? { ...rest, path: { ...path, folds: path.folds ?? TABLE_PATH.path.folds } }
    : TABLE_PATH;
  const query = encodeExperiment({ version, problem, ...validated });
  return formatAddress({ view: "path", query }, { ...options, embed: options.embed && "validation" });
}

/** Links of version 1 may embed these panels of a table's results, whose work the path's validation does. */
export function useEmbeddedValidation(experiment: Experiment, isTable: boolean): void {
  const options = useLinkOptions();
  const { path } = experiment;
  const absent = ["preparations", path && "choose", path?.folds === undefined && "validation"];
  const link =
    isTable && options.embed && absent.includes(options.embed) && validationLink(experiment, options);
  useEffect(() => {
    if (link) location.replace(link);
  }, [link]);
}

export function ChooseLambda({ experiment }: { experiment: Experiment }) {
  const href = validationLink(experiment, useLinkOptions());
  return (
    <Frame id="choose" title="Choose λ" wide>
      <p className="row">
        <a className="button primary" href={href}>
          Choose λ by validation
        </a>
        <span className="muted">
          The Path view finds the λ that predicts best, and shows what the factors mean.
        </span>
      </p>
    </Frame>
  );
}
