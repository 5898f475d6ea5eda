import { useEffect, useLayoutEffect, useRef } from "react";
import { create } from "zustand";
import type { IconName } from "./Icon.tsx";

export interface Shortcut {
  /** As in KeyboardEvent.key; letters in lower case. */
  readonly key: string;
  readonly label: string;
  /** With an icon, it is also a button on a full-screen or embedded panel. */
  readonly icon?: IconName;
  run(): void;
}

const useGroups = create<{ groups: ReadonlyMap<object, readonly Shortcut[]> }>(() => ({ groups: new Map() }));

const KEY_NAMES: Record<string, string> = {
  " ": "Space",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
};

export const keyName = (key: string): string =>
  KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key);

/** Of two that claim a key, the one mounted later has it. */
function inForce(groups: ReadonlyMap<object, readonly Shortcut[]>): Shortcut[] {
  const all = [...groups.values()].reverse().flat();
  return all.filter(({ key }, index) => all.findIndex((other) => other.key === key) === index);
}

export const useShortcutList = (): Shortcut[] => inForce(useGroups().groups);

function belongsToTarget({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  const typing =
    "textarea, select, [contenteditable], input:not([type=range], [type=checkbox], [type=radio])";
  if (target.matches(typing) || document.querySelector("dialog[open]")) return true;
  if (key === " " || key === "Enter")
    return target.matches("button, summary, [type=checkbox], [type=radio]:not(:checked)");
  return key.length > 1 && target.matches("input, [role=slider], .scroller");
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || belongsToTarget(event))
    return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const shortcut = inForce(useGroups.getState().groups).find((each) => each.key === key);
  if (!shortcut) return;
  event.preventDefault();
  shortcut.run();
}

/** Binds keys for as long as the caller is mounted. The list may be a new one on every render. */
export function useShortcuts(shortcuts: readonly Shortcut[]): void {
  const latest = useRef(shortcuts);
  useLayoutEffect(() => {
    latest.current = shortcuts;
  });

  const described = JSON.stringify(shortcuts);
  useEffect(() => {
    const group = (JSON.parse(described) as Omit<Shortcut, "run">[]).map((shortcut, index) => ({
      ...shortcut,
      run: () => latest.current[index].run(),
    }));
    useGroups.setState(({ groups }) => ({ groups: new Map(groups).set(latest, group) }));
  }, [described]);

  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () =>
      useGroups.setState(({ groups }) => ({
        groups: new Map([...groups].filter(([owner]) => owner !== latest)),
      }));
  }, []);
}
