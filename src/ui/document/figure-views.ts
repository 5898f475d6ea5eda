// Each view draws its own figures. The views stand above this folder, so the shell hands them down.
import type { ComponentType } from "react";
import type { Experiment } from "../../experiment/schema.ts";

export interface FigureViewProps {
  /** Of a paper's figure or a drawing. */
  readonly name?: string;
  /** Those that the block asks for. None stands for the leading plot. */
  readonly panels: readonly string[];
}

export interface ExperimentViewProps extends FigureViewProps {
  readonly experiment: Experiment;
}

export interface FigureView {
  /** A view of experiments is given one, and the others a name. */
  readonly Figure: ComponentType<ExperimentViewProps>;
  /** The panels that it can show, for the id in its link. Undefined if there is nothing of that id. */
  panelsOf(id?: string): readonly string[] | undefined;
  /** It can stand at its start while the class votes. The others are kept off the page until then. */
  readonly canWait?: boolean;
}

const loaders = new Map<string, () => Promise<FigureView>>();

export function provideFigureViews(views: Record<string, () => Promise<FigureView>>): void {
  for (const [view, load] of Object.entries(views)) loaders.set(view, load);
}

export const loadFigureView = async (view: string): Promise<FigureView | undefined> => loaders.get(view)?.();

/** A sweep numbers the panels of its further solvers. */
export const isOffered = (offered: readonly string[], name: string) =>
  offered.includes(name.replace(/-\d+$/, ""));
