// The panels on the page, and which of them fills the screen.
import { createContext } from "react";
import { create } from "zustand";
import { createListing, useList, useListed } from "./listing.ts";

const panels = createListing();
export const useListedPanel = (id: string, title: string) => useListed(panels, id, title);
export const usePanelList = () => useList(panels);

/** True inside a panel that another one covers: its chart need not be redrawn. */
export const Covered = createContext(false);

/** A document holds many figures. Each gives its panels names that are unique in the page, and none to those it leaves out. */
export const PanelNaming = createContext<(id: string) => string | undefined>((id) => id);

export const useExpanded = create<{ id: string | undefined }>(() => ({ id: undefined }));

function collapseWithScreen(): void {
  if (!document.fullscreenElement) expand(undefined);
}

/** The panel fills the window by its style. The browser's own full screen is a bonus that phones and frames refuse. */
export function expand(id: string | undefined): void {
  useExpanded.setState({ id });
  if (id === undefined) {
    document.removeEventListener("fullscreenchange", collapseWithScreen);
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
  } else if (document.fullscreenEnabled) {
    document.addEventListener("fullscreenchange", collapseWithScreen);
    document.documentElement.requestFullscreen().catch(() => {});
  }
}

export function toggleNearestPanel(): void {
  const candidates = [".frame:hover", ".frame:focus-within", ".frame:has(.chart-area)", ".frame"];
  const frame = candidates.map((selector) => document.querySelector<HTMLElement>(selector)).find(Boolean);
  expand(useExpanded.getState().id === undefined ? frame?.dataset.panel : undefined);
}
