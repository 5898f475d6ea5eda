import { pictures, thresholdOf } from "../src/ui/lessons/ball/threshold.ts";
import { certifiedRun } from "../src/ui/lessons/duality/bounds.ts";
import { runContest } from "../src/ui/lessons/greedy/contest.ts";
import { degenerateRun, readingOnCurve } from "../src/ui/lessons/linear/degenerate.ts";
import { errorBoundRun } from "../src/ui/lessons/linear/error-bound.ts";
import { attemptRecovery, scanShares } from "../src/ui/lessons/phase/recovery.ts";
import type { Breathe } from "../src/ui/lessons/setting.ts";
import { trialsFrom } from "../src/ui/lessons/step/trials.ts";
import { type Call, serve } from "./serve.ts";

const breathing =
  <Input, Result>(work: (input: Input, breathe: Breathe) => Promise<Result>) =>
  (input: Input, call: Call) =>
    work(input, call.breathe);

const api = {
  pictures,
  thresholdOf,
  trialsFrom,
  readingOnCurve,
  errorBoundRun: breathing(errorBoundRun),
  degenerateRun: breathing(degenerateRun),
  certifiedRun: breathing(certifiedRun),
  runContest: breathing(runContest),
  attemptRecovery: breathing(attemptRecovery),
  scanShares: breathing(scanShares),
};

export type LessonsApi = typeof api;

serve(api);
