// What passes between the page and the data worker while a file is brought in.
import type { Doubt } from "../data/advice.ts";
import type { Preview } from "../data/preview.ts";
import type { Dataset } from "../problems/dataset.ts";
import type { bundles } from "../storage/bundles.ts";
import type { Source } from "../storage/files.ts";
import type { loadPhoto } from "../storage/photos.ts";
import type { Reading } from "../storage/reading.ts";
import type { Call } from "./protocol.ts";

/** What a full reading found. */
export interface Contents extends Pick<Dataset, "kind" | "rows" | "cols"> {
  readonly samples: number;
  readonly testSamples: number | undefined;
  readonly assumed: string;
  readonly notes: readonly string[];
  readonly doubts: readonly Doubt[];
}

export type ImportingApi = typeof bundles & {
  /** With `guess`, the file decides the kind of problem and the loss. */
  preview(asked: { reading: Reading; guess: boolean }): Promise<{ reading: Reading; preview: Preview }>;
  check(reading: Reading, call: Call<number>): Promise<Contents>;
  doubts(reading: Reading): Promise<Doubt[]>;
  join(files: readonly File[]): Promise<File>;
  keepTable(reading: Reading): Promise<void>;
  keepPhoto(source: Source): Promise<void>;
  keepFile(source: Source | undefined): Promise<void>;
  photo(file: string): ReturnType<typeof loadPhoto>;
};
