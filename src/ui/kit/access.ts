// What a link's `hide=` and `lock=` do to a named control.
import { create } from "zustand";
import type { LinkOptions } from "../address/address.ts";
import { useLinkOptions } from "../address/route.ts";
import { createListing, useList, useListed } from "./listing.ts";

export const ALL_CONTROLS = "controls";
export const HEADER = "header";
/** A panel and a control may share a name, as "rank" does. */
export const panelName = (id: string): string => `panel.${id}`;

const controls = createListing();
export const useControlList = () => useList(controls);

export const namesIn = (option: string | undefined): string[] => option?.split(",").filter(Boolean) ?? [];

export type Restrictions = Pick<LinkOptions, "lock" | "hide">;

const useHeld = create<Restrictions>(() => ({}));

/** These apply beside the link's own, on every page, until others take their place. */
export const holdRestrictions = ({ lock, hide }: Restrictions) => useHeld.setState({ lock, hide });

/** These choose how an experiment is shown or tried, and are no part of it. */
const OF_THE_VIEW = /^(panel\..*|panels|header|transport|axes|rates|measure|templates|compare|sweep)$/;
/** They stand beside the landscape, outside the group whose settings they change. */
const OF_THE_SOLVERS = ["pgm.step", "pgm.momentum", "start"];

export function accessTo(name: string, restrictions: readonly Restrictions[]) {
  const [hides, locks] = (["hide", "lock"] as const).map((key) =>
    restrictions.flatMap((each) => namesIn(each[key])),
  );
  const isFixedWithOthers =
    // An example replaces every setting.
    name === "example"
      ? [...hides, ...locks].some((other) => !OF_THE_VIEW.test(other))
      : OF_THE_SOLVERS.includes(name) && (locks.includes("solvers") || locks.includes(ALL_CONTROLS));
  return { hidden: hides.includes(name), locked: locks.includes(name) || isFixedWithOthers };
}

/** With a label, the Share dialog offers to hide or lock the control. */
export function useAccess(name: string | undefined, label?: string): { hidden: boolean; locked: boolean } {
  const restrictions = [useLinkOptions(), useHeld()];
  useListed(controls, name, label);
  return name ? accessTo(name, restrictions) : { hidden: false, locked: false };
}
