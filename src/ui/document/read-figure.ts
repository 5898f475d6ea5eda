// The numbers behind a figure, computed in the page's workers.
import { codesOf, hasConsent } from "../editor/consent.ts";
import "../editor/output.ts";
import { type ComputeOptions, compute } from "./compute.ts";
import { runnerOver } from "./runner.ts";

export const figureReader = ({ signal, stamp = "" }: ComputeOptions) =>
  runnerOver((request) =>
    compute("measureFigure", request, { signal, stamp: stamp + codesOf(request.experiment).map(hasConsent) }),
  );

export const readFigure = figureReader({});
