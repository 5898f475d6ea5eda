import { startTransition, useEffect, useState } from "react";

/** Like `useDeferredValue`, but the new value also waits for the next frame, which so shows what leads sooner. */
export function useAfterFrame<Value>(value: Value): Value {
  const [shown, setShown] = useState(value);
  useEffect(() => {
    const frame = requestAnimationFrame(() => startTransition(() => setShown(value)));
    return () => cancelAnimationFrame(frame);
  }, [value]);
  return shown;
}
