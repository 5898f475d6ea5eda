// The lab's own assignments, of about an hour each. e2e/assignments.test.ts backs their keys.
import { parseDocument } from "../document/parse.ts";
import chooseLambda from "./choose-lambda.md?raw";
import figure from "./figure.md?raw";
import frankWolfe from "./frank-wolfe.md?raw";
import istaFista from "./ista-fista.md?raw";
import sgdAls from "./sgd-als.md?raw";
import stepMomentum from "./step-momentum.md?raw";

const SOURCES = {
  "ista-fista": istaFista,
  "step-momentum": stepMomentum,
  "choose-lambda": chooseLambda,
  figure,
  "frank-wolfe": frankWolfe,
  "sgd-als": sgdAls,
};

/** Each `source` is the teacher's copy, with its keys. */
export const ASSIGNMENTS = Object.entries(SOURCES).map(([id, source]) => {
  const { title, summary = "" } = parseDocument(source);
  return { id, title, summary, source };
});
