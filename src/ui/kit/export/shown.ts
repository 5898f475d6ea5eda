// What the screen knows and an export needs: each plot's zoom and hidden series, and the experiment behind the view.
import type { Experiment } from "../../../experiment/schema.ts";
import type { Plot } from "../../../plots/panel.ts";
import type { PaperPanel } from "../../../plots/paper/sheet.ts";

const shownPlots = new WeakMap<PaperPanel, Plot>();

export const noteShown = (plot: Plot, shown: Plot): void => void shownPlots.set(plot, shown);

/** A plot as its chart last showed it. */
export const asShown = <Shown extends PaperPanel>(panel: Shown): Shown | Plot =>
  shownPlots.get(panel) ?? panel;

interface ViewExperiment {
  readonly experiment: Experiment;
  /** From the # on. The address may leave the opening example unsaid. */
  link(): string;
}

let current: ViewExperiment | undefined;

/** For an effect: it returns what undoes it. */
export function noteExperiment(shown: ViewExperiment): () => void {
  current = shown;
  return () => {
    if (current === shown) current = undefined;
  };
}

export function shownSource(): { experiment?: Experiment; link: string } {
  const link = new URL(current?.link() ?? location.hash, location.href).href;
  return { experiment: current?.experiment, link };
}
