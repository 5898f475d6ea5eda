import { useEffect, useEffectEvent, useRef, useState } from "react";
import { isAbort, messageOf } from "../workers/errors.ts";

export interface Job<Result, Update> {
  /** Only ever that of the current key. */
  readonly result?: Result;
  readonly update?: Update;
  readonly failure?: string;
}

type Work<Result, Update> = (options: {
  signal: AbortSignal;
  onUpdate(update: Update): void;
}) => Promise<Result>;

/** Does `work` whenever `key` changes and has then stood for `delay` ms. Without a key it does nothing. */
export function useJob<Result, Update = never>(
  key: string | undefined,
  work: Work<Result, Update>,
  delay = 0,
): Job<Result, Update> {
  const [state, setState] = useState<Job<Result, Update> & { key?: string }>({});
  const start = useEffectEvent(work);
  useEffect(() => {
    if (key === undefined) return;
    const controller = new AbortController();
    const { signal } = controller;
    const report = (job: Job<Result, Update>) => signal.aborted || setState({ key, ...job });
    const timer = setTimeout(() => {
      start({ signal, onUpdate: (update) => report({ update }) }).then(
        (result) => report({ result }),
        (error) => isAbort(error) || report({ failure: messageOf(error) }),
      );
    }, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
      setState({});
    };
  }, [key, delay]);
  return state.key === key ? state : {};
}

/** For a job to call back with: by the time it ends, the function that it started with may be out of date. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useEffect(() => {
    latest.current = value;
  });
  return latest;
}
