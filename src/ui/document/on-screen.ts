import { create } from "zustand";
import type { Target } from "../address/address.ts";
import { createListing } from "../kit/listing.ts";

/** The figures of the document on the page. Each is listed under the text of its block, for Share to offer. */
export const figureBlocks = createListing();

/** What Share links to in place of the page, whose address may mean nothing elsewhere. */
export const useShareTarget = create<{ target?: Target }>(() => ({}));
