// Theme, presenter mode and motion: the reader's choice, else the link's, else the system's.
import { useCallback, useLayoutEffect, useSyncExternalStore } from "react";
import { create } from "zustand";
import type { LinkOptions } from "../address/address.ts";
import { dropLinkOption } from "../address/route.ts";
import { PALETTES, type Theme } from "./colours.ts";

const THEME_KEY = "trace-norm-lab.v1.theme";
const PRESENTING_KEY = "trace-norm-lab.v1.presenting";
const SYSTEM_DARK = "(prefers-color-scheme: dark)";

/** Storage is refused in some frames and private windows. A preference then lasts until the page closes. */
function withStorage<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

const asTheme = (value: unknown) => (value === "light" || value === "dark" ? value : undefined);

const usePreferences = create<{ theme: Theme | undefined; presenting: boolean }>(() => ({
  theme: asTheme(withStorage(() => localStorage.getItem(THEME_KEY))),
  presenting: withStorage(() => sessionStorage.getItem(PRESENTING_KEY)) === "true",
}));

export function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (notify: () => void) => {
      const media = matchMedia(query);
      media.addEventListener("change", notify);
      return () => media.removeEventListener("change", notify);
    },
    [query],
  );
  return useSyncExternalStore(subscribe, () => matchMedia(query).matches);
}

export const useReducedMotion = (): boolean => useMedia("(prefers-reduced-motion: reduce)");
export const usePresenting = (): boolean => usePreferences((state) => state.presenting);

export function useTheme(): Theme {
  const system = useMedia(SYSTEM_DARK) ? "dark" : "light";
  return usePreferences((state) => state.theme) ?? system;
}

export function toggleTheme(): void {
  const theme = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
  usePreferences.setState({ theme });
  withStorage(() => localStorage.setItem(THEME_KEY, theme));
  dropLinkOption("theme");
}

export function togglePresenting(): void {
  const presenting = !usePreferences.getState().presenting;
  usePreferences.setState({ presenting });
  withStorage(() => sessionStorage.setItem(PRESENTING_KEY, String(presenting)));
  dropLinkOption("present");
}

/** A link's theme holds for the visit, and its presenter mode for as long as the tab does. */
export function adoptLinkOptions({ theme, present }: LinkOptions): void {
  if (present !== undefined)
    withStorage(() => sessionStorage.setItem(PRESENTING_KEY, String(present !== "0")));
  usePreferences.setState((state) => ({
    theme: asTheme(theme) ?? state.theme,
    presenting: present === undefined ? state.presenting : present !== "0",
  }));
}

/** Hands the preferences to the style sheets. */
export function useAppearance(): void {
  const theme = useTheme();
  const presenting = usePresenting();
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.dataset.theme = theme;
    root.style.colorScheme = theme;
    root.toggleAttribute("data-presenting", presenting);
    for (const [name, colour] of Object.entries(PALETTES[theme])) root.style.setProperty(`--${name}`, colour);
  }, [theme, presenting]);
}
