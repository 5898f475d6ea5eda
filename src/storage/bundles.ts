// An experiment and its data in one zip file, which `tracelab run` takes once it is unpacked.
import { strToU8, zipSync } from "fflate";
import { isZip, listMembers, unzip } from "../data/formats/archive.ts";
import { requireFileSize } from "../data/limits.ts";
import { writePpm } from "../data/photo/ppm.ts";
import type { Experiment } from "../experiment/schema.ts";
import { openFile } from "./files.ts";
import { loadPhoto } from "./photos.ts";
import { baseName } from "./storage.ts";

const EXPERIMENT = "experiment.json";

export const bundles = {
  async bundle(experiment: Experiment): Promise<Uint8Array> {
    const { problem } = experiment;
    const members: Record<string, Uint8Array> = Object.create(null);
    const include = async (path: string, isPhoto = false) => {
      const name = isPhoto ? `${baseName(path).replace(/\.[^.]*$/, "")}.ppm` : baseName(path);
      members[name] = isPhoto ? writePpm(await loadPhoto(path)) : await (await openFile(path)).bytes();
      return name;
    };
    const data = { ...problem.data };
    if ("file" in data) {
      data.file = await include(data.file, data.photo !== undefined);
      data.test &&= await include(data.test);
      data.names &&= await include(data.names);
      if (data.draw?.join)
        data.draw = { ...data.draw, join: await Promise.all(data.draw.join.map((path) => include(path))) };
    }
    members[EXPERIMENT] = strToU8(JSON.stringify({ ...experiment, problem: { ...problem, data } }, null, 2));
    return zipSync(members);
  },

  /** The files in a bundle, or undefined if this zip file is something else. */
  async unbundle(file: File): Promise<File[] | undefined> {
    const bytes = await (await openFile({ file, stamp: "" })).bytes();
    const archive = { name: file.name, bytes };
    if (!isZip(archive)) return undefined;
    const members = listMembers(archive);
    if (!members.some(({ name }) => name === EXPERIMENT)) return undefined;
    requireFileSize(
      `${file.name}, unpacked,`,
      members.reduce((total, { size }) => total + size, 0),
    );
    return members.map((member) => new File([unzip(archive, member) as BlobPart], baseName(member.name)));
  },
};
