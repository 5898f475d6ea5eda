import { useEffect, useState } from "react";
import { useCue } from "../../document/progress.ts";
import { useReducedMotion } from "../../theme/preferences.ts";

/** Up to this many frames a second is a slide show, which reduced motion leaves alone. */
const SLIDE_SHOW = 2;
const SHORTEST_TICK_MS = 50;
const END = Number.POSITIVE_INFINITY;

/**
 * Walks through `count` frames that have been computed, or are still awaited if that is 0. At the end it stays
 * at the end, also of the next computation. It starts by itself, unless it waits for a vote: then
 * each `setting` begins at frame 0, and "Run it" plays up to the frame `until`.
 */
export function usePlayback(
  count: number,
  framesPerSecond: number,
  { setting, until }: { setting?: number | string; until?: number } = {},
) {
  const { waits, isHeld, starts } = useCue();
  const isCalm = useReducedMotion();
  const jumps = isCalm && framesPerSecond > SLIDE_SHOW;
  const [position, setPosition] = useState(0);
  const [goal, setGoal] = useState<number>();
  const [cued, setCued] = useState({ setting, starts, isHeld: true });
  const last = Math.max(0, count - 1);
  const index = Math.min(Math.floor(position), last);
  const playing = goal !== undefined;

  function seek(to: number) {
    setGoal(undefined);
    setPosition(count > 0 && to >= last ? END : Math.max(0, Math.round(to)));
  }
  function reset() {
    setGoal(undefined);
    setPosition(0);
  }
  if (playing && count > 0 && (jumps || index >= Math.min(goal, last))) seek(goal);

  useEffect(() => {
    if (!playing || count === 0) return;
    const tick = Math.max(SHORTEST_TICK_MS, 1000 / framesPerSecond);
    const stride = Math.max(1, (framesPerSecond * tick) / 1000);
    const timer = setInterval(() => setPosition((now) => now + stride), tick);
    return () => clearInterval(timer);
  }, [playing, count, framesPerSecond]);

  /** From the start, if it is already past that frame. */
  function playTo(frame = END) {
    if (position >= frame) setPosition(0);
    setGoal(frame);
  }
  if (cued.setting !== setting) {
    setCued({ ...cued, setting });
    if (waits) reset();
  } else if (cued.isHeld !== isHeld || cued.starts !== starts) {
    setCued({ setting, starts, isHeld });
    if (!isHeld && (waits || jumps || !isCalm)) playTo(waits ? until : END);
  }
  return {
    ...{ reset, index, last, playing, seek, playTo },
    hasEnded: count > 0 && index === last,
    toggle: () => (playing ? setGoal(undefined) : playTo()),
    step: () => seek(index + 1),
  };
}

export type Playback = ReturnType<typeof usePlayback>;
