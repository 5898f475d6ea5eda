// What the lessons ask of their worker. Each takes its input and the executor's options.
import { pictures, thresholdOf } from "./ball/threshold.ts";
import { measureFigure } from "./document/measure.ts";
import { certifiedRun } from "./duality/bounds.ts";
import { raceOwn } from "./fista/race.ts";
import { runContest, warmSteps } from "./greedy/contest.ts";
import { degenerateRun, readingOnCurve } from "./linear/degenerate.ts";
import { errorBoundRun } from "./linear/error-bound.ts";
import { edgeAt } from "./phase/recovery.ts";
import { fillPhoto, wholePhoto } from "./problem/photo.ts";
import { rippleRace, threeRatesRace } from "./rates/races.ts";
import { separate } from "./splitting/robust.ts";
import { trialsFrom } from "./step/trials.ts";

export const COMPUTATIONS = {
  measureFigure,
  wholePhoto,
  fillPhoto,
  pictures,
  thresholdOf,
  trialsFrom,
  threeRatesRace,
  rippleRace,
  raceOwn,
  errorBoundRun,
  degenerateRun,
  readingOnCurve,
  certifiedRun,
  separate,
  runContest,
  warmSteps,
  edgeAt,
};
