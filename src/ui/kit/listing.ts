// A live list of the named things on the page, in the order in which they appeared.
import { useLayoutEffect } from "react";
import { createStore, type StoreApi, useStore } from "zustand";

interface Entry {
  readonly name: string;
  readonly label: string;
}

type Listing = StoreApi<readonly Entry[]>;

export const createListing = (): Listing => createStore<readonly Entry[]>(() => []);

export function useListed(listing: Listing, name: string | undefined, label: string | undefined): void {
  useLayoutEffect(() => {
    if (!name || !label) return;
    const entry = { name, label };
    listing.setState((entries) => [...entries, entry], true);
    return () => listing.setState((entries) => entries.filter((other) => other !== entry), true);
  }, [listing, name, label]);
}

export function useList(listing: Listing): readonly Entry[] {
  return useStore(listing).filter(
    ({ name }, index, all) => all.findIndex((other) => other.name === name) === index,
  );
}
