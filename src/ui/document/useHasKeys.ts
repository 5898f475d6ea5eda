import { useEffect, useId, useRef } from "react";
import { create } from "zustand";
import { useLinkOptions } from "../address/route.ts";
import { useExpanded } from "../kit/panels.ts";

const useKeyHolder = create<{ id?: string }>(() => ({}));

/** A document may have several players. The keys go to the one whose panel fills the window, or that was met last. */
export function useHasKeys(isPlayable: boolean) {
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  const { embed } = useLinkOptions();
  const solo = useExpanded().id ?? embed;
  useEffect(() => {
    const figure = element.current;
    if (!isPlayable || !figure) return;
    const claim = () => useKeyHolder.setState({ id });
    const release = () => useKeyHolder.setState((holder) => (holder.id === id ? { id: undefined } : holder));
    if (solo) {
      if (figure.querySelector(".frame.solo")) claim();
      else release();
      return release;
    }
    if (!useKeyHolder.getState().id) claim();
    const middle = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && claim(), {
      rootMargin: "-45% 0px",
    });
    middle.observe(figure);
    figure.addEventListener("focusin", claim);
    return () => {
      middle.disconnect();
      figure.removeEventListener("focusin", claim);
      release();
    };
  }, [id, isPlayable, solo]);
  return [element, useKeyHolder().id === id] as const;
}
