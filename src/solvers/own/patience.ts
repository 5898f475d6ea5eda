// A time limit for code in another thread, which does not charge it for time in which it could not run.

const TICK_MS = 1000;
const PROBE_MS = 60;
/** Between two readings of the clock, a longer gap means that this thread was put aside. Some clocks tick in 1 ms. */
const GAP_MS = 2;
/** A busier computer than this stretches the wait no further. */
const LEAST_SHARE = 1 / 8;

/** The share of a processor that a thread gets just now. No browser tells of another thread's, so this one tries. */
export function processorShare(now = () => performance.now()): number {
  const started = now();
  let [last, lost] = [started, 0];
  while (last - started < PROBE_MS) {
    const time = now();
    if (time - last > GAP_MS) lost += time - last;
    last = time;
  }
  return 1 - lost / (last - started);
}

/**
 * Calls `giveUp` once a busy thread has had this many seconds of a processor, and returns what cancels it.
 * A tick counts for no more than its length, so a pause of the whole program or computer costs at most one.
 */
export function afterRunningFor(seconds: number, giveUp: () => void, share = processorShare): () => void {
  let left = 1000 * seconds;
  let timer: ReturnType<typeof setTimeout>;
  const wait = () => {
    const tick = Math.min(TICK_MS, Math.max(left, TICK_MS / 4));
    timer = setTimeout(() => {
      left -= tick * Math.max(LEAST_SHARE, share());
      // The answer may be waiting behind this timer.
      if (left <= 0) timer = setTimeout(giveUp, 50);
      else wait();
    }, tick);
  };
  wait();
  return () => clearTimeout(timer);
}
