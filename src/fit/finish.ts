import type { Checkpoint } from "../experiment/checkpoint.ts";

/** Takes a fit's steps to their end. */
export async function finish<Step, Result>(
  steps: AsyncGenerator<Step, Result>,
  onStep?: (step: Step) => void,
  checkpoint?: Checkpoint,
): Promise<Result> {
  for (;;) {
    await checkpoint?.();
    const { done, value } = await steps.next();
    if (done) return value;
    onStep?.(value);
  }
}
