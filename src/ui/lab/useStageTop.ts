import { useLayoutEffect, useRef } from "react";

/** Tells the style sheet how far down the page an element starts, so that it can end with the first screen. */
export function useStageTop() {
  const stage = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = stage.current as HTMLElement;
    const measure = () => {
      const top = element.getBoundingClientRect().top + scrollY;
      // Under a photo it starts a screen of its own.
      element.style.setProperty("--stage-top", top < 0.6 * innerHeight ? `${top}px` : "6rem");
    };
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(document.body);
    measure();
    return () => observer.disconnect();
  }, []);
  return stage;
}
