import { joinTables } from "../../src/data/join.ts";
import { type Preview, previewFile } from "../../src/data/preview.ts";
import { summarise } from "../../src/data/summary.ts";
import { sampleCount } from "../../src/problems/kinds/index.ts";
import { Problem } from "../../src/problems/problem.ts";
import type { Contents, ImportingApi } from "../../src/rpc/importing.ts";
import type { Call } from "../../src/rpc/serve.ts";
import { bundles } from "../../src/storage/bundles.ts";
import { openFile, type Source } from "../../src/storage/files.ts";
import { loadPhoto } from "../../src/storage/photos.ts";
import type { Reading } from "../../src/storage/reading.ts";
import { saveFile } from "../../src/storage/storage.ts";
import { contentsOf, doubtsAbout, factsAbout, loadTable, parsedTable } from "../../src/storage/tables.ts";

async function save(source: Source | undefined): Promise<void> {
  if (source === undefined || typeof source === "string") return;
  const { name, stamp, bytes } = await openFile(source);
  await saveFile(name, stamp, await bytes());
}

export const importing: ImportingApi = {
  ...bundles,
  photo: (file) => loadPhoto(file),

  async preview({ reading, guess }: { reading: Reading; guess: boolean }) {
    const file = await contentsOf(await openFile(reading.file));
    const asked: Preview = previewFile(file, reading, reading.read);
    if (!guess) return { reading, preview: asked };
    const guessed = { ...reading, ...asked.suggested };
    const isAsAsked = guessed.kind === reading.kind && guessed.loss === reading.loss;
    return { reading: guessed, preview: isAsAsked ? asked : previewFile(file, guessed, reading.read) };
  },

  async check(reading: Reading, call: Call<number>): Promise<Contents> {
    const loaded = await loadTable(reading, (share) => call.emit(share));
    // Values that no solver takes are refused here, before they replace the experiment.
    const { kind, rows, cols } = new Problem(loaded.train, reading.loss).data;
    return {
      kind,
      rows,
      cols,
      samples: sampleCount(loaded.train),
      testSamples: loaded.test && sampleCount(loaded.test),
      assumed: loaded.assumed,
      notes: summarise(loaded).notes,
      doubts: loaded.doubts,
    };
  },

  doubts: (reading) => doubtsAbout(reading),

  async join(files: readonly File[]): Promise<File> {
    const parts = [];
    for (const file of files) parts.push(await contentsOf(await openFile({ file, stamp: "" })));
    return new File([joinTables(parts)], `${files[0].name.split(".")[0]} and ${files.length - 1} more.csv`);
  },

  async keepTable(reading: Reading): Promise<void> {
    await save(reading.file);
    await save(reading.test);
    await parsedTable(reading);
    await doubtsAbout(reading);
    await factsAbout(reading);
  },

  async keepPhoto(source: Source): Promise<void> {
    await loadPhoto(source);
    await save(source);
  },

  keepFile: save,
};
