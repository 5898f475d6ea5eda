// What the lessons ask of their worker. Each takes its input and the executor's options.
import { pictures } from "./ball/threshold.ts";
import { measureFigure } from "./document/measure.ts";
import { certifiedRun } from "./duality/bounds.ts";
import { runContest, warmSteps } from "./greedy/contest.ts";
import { degenerateRun, readingOnCurve } from "./linear/degenerate.ts";
import { errorBoundRun } from "./linear/error-bound.ts";
import { edgeAt } from "./phase/recovery.ts";
import { fillPhoto, wholePhoto } from "./problem/photo.ts";
import { separate } from "./splitting/robust.ts";
import { trialsFrom } from "./step/trials.ts";

export const COMPUTATIONS = {
  measureFigure,
  wholePhoto,
  fillPhoto,
  pictures,
  trialsFrom,
  errorBoundRun,
  degenerateRun,
  readingOnCurve,
  certifiedRun,
  separate,
  runContest,
  warmSteps,
  edgeAt,
};
