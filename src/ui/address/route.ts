// The current route, kept in step with the address bar and the history.
import { createContext, useContext, useMemo } from "react";
import { create } from "zustand";
import { throttle } from "../../rpc/throttle.ts";
import {
  formatAddress,
  type LinkOptions,
  parseAddress,
  type Query,
  type Route,
  type Target,
  targetOf,
} from "./address.ts";

export type { Query, Route, Target };

/** Safari throws at more than 100 changes of the history in 30 seconds. */
const REPLACE_INTERVAL_MS = 350;

const useAddress = create(() => parseAddress(globalThis.location?.hash ?? ""));
const replaceSoon = throttle((hash: string) => history.replaceState(null, "", hash), REPLACE_INTERVAL_MS);

/** Keeps whichever part is unchanged, so that a view does not restart for a change of presentation. */
function adopt(hash: string): void {
  const [old, next] = [useAddress.getState(), parseAddress(hash)];
  const sameRoute = formatAddress(targetOf(old.route)) === formatAddress(targetOf(next.route));
  const sameOptions = JSON.stringify(old.options) === JSON.stringify(next.options);
  useAddress.setState({
    route: sameRoute ? old.route : next.route,
    options: sameOptions ? old.options : next.options,
  });
}

function go(hash: string, replace: boolean): void {
  if (replace) replaceSoon(hash);
  else {
    replaceSoon.flush();
    if (new URL(hash, location.href).href !== location.href) history.pushState(null, "", hash);
  }
  adopt(hash);
}

export function followHistory(): void {
  addEventListener("popstate", () => {
    replaceSoon.cancel();
    adopt(location.hash);
  });
  // A click may follow a link, and a key may reload: the entry being left must be complete.
  addEventListener("click", replaceSoon.flush, true);
  addEventListener("beforeunload", replaceSoon.flush);
}

/** A figure in a document has a link of its own, which the components inside it read in place of the page's. */
export const InnerLink = createContext<{ readonly route?: Route; readonly options: LinkOptions } | undefined>(
  undefined,
);

export function useRoute(): Route {
  const inner = useContext(InnerLink)?.route;
  return useAddress((state) => inner ?? state.route);
}

export const currentRoute = (): Route => useAddress.getState().route;

/** What an inner link locks or hides adds to what the page's does. */
export function useLinkOptions(): LinkOptions {
  const [page, inner] = [useAddress((state) => state.options), useContext(InnerLink)?.options];
  return useMemo(() => {
    const both = (key: "hide" | "lock") => [page[key], inner?.[key]].filter(Boolean).join() || undefined;
    return inner ? { ...page, ...inner, hide: both("hide"), lock: both("lock") } : page;
  }, [page, inner]);
}

export function onRouteChange(listener: (route: Route) => void): () => void {
  return useAddress.subscribe((state, old) => state.route !== old.route && listener(state.route));
}

/** A link's options last for as long as its page does. */
export function hrefTo(target: Target): string {
  const { route, options } = useAddress.getState();
  return formatAddress(target, target.view === route.view && target.id === route.id ? options : {});
}

export function navigate(target: Target, { replace = false } = {}): void {
  go(hrefTo(target), replace);
}

export function setQuery(query: Query, how: { replace?: boolean } = {}): void {
  const { view, id } = currentRoute();
  navigate({ view, id, query }, how);
}

/** One of a view's own settings. Its component is drawn again only when this changes. */
export function useQueryValue(name: string): string | undefined {
  const inner = useContext(InnerLink)?.route;
  return useAddress((state) => state.route.query.get(name) ?? inner?.query.get(name) ?? undefined);
}

/** Changes a view's own settings, without a new step in the history. `undefined` removes one. */
export function setQueryValues(values: Record<string, string | undefined>): void {
  const query = new URLSearchParams(currentRoute().query);
  for (const [name, text] of Object.entries(values)) {
    if (text === undefined) query.delete(name);
    else query.set(name, text);
  }
  setQuery(query, { replace: true });
}

export function dropLinkOption(key: keyof LinkOptions): void {
  const { route, options } = useAddress.getState();
  if (key in options) go(formatAddress(targetOf(route), { ...options, [key]: undefined }), true);
}
