import { useJob } from "../kit/useJob.ts";
import { withRunner } from "./compute.ts";
import { changePin, packPanels, type Work } from "./work.ts";

/** Computes the plots of the newest added run that lacks them. */
export function usePendingPin({ id, pins }: Work) {
  const pin = pins.findLast(({ panels }) => panels === undefined);
  const job = useJob<void, number>(pin && `${id} ${pin.id}`, async (options) => {
    if (!pin) return;
    const panels = await withRunner((runner) => runner.panelsOf(pin.subject, options));
    changePin(id, pin.id, { panels: packPanels(panels) });
  });
  return { pinId: pin?.id, job };
}

export type Pending = ReturnType<typeof usePendingPin>;
