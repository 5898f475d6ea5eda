import { useState } from "react";
import { useCue } from "../../document/progress.ts";

/** Whether a drawing with no playback may show its outcome. A new setting waits at once, before its block has heard of it. */
export function useHasRun(setting: number): boolean {
  const { waits, isHeld, starts } = useCue();
  const [run, setRun] = useState({ setting, starts });
  if (run.starts !== starts || (!waits && run.setting !== setting)) setRun({ setting, starts });
  return !isHeld && run.setting === setting;
}
