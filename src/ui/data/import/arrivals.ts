// Sorts what the user hands over into experiments, photos and tables.
import { type Experiment, parseExperiment } from "../../../experiment/schema.ts";
import { InputError } from "../../../problems/input-error.ts";
import { requireWithin } from "../../../problems/limits.ts";

const PASTED = "pasted-";
const LARGEST_EXPERIMENT = 20_000_000;

export const isExperimentFile = ({ name }: File) => /\.json$/i.test(name);
export const isArchive = ({ name }: File) => /\.zip$/i.test(name);
export const isPasted = (name: string) => name.startsWith(PASTED);

export function isPhotoFile({ name, type = "" }: { name: string; type?: string }): boolean {
  return type.startsWith("image/") || /\.(jpe?g|png|webp|gif|bmp|avif|heic|tiff?|ppm)$/i.test(name);
}

/** Pasted things have no name of their own, and must not replace each other. */
export function pastedFile(contents: string | File, now = new Date()): File {
  const isText = typeof contents === "string";
  const ending = !isText ? contents.name.replace(/^.*\./, "") : /^\s*\{/.test(contents) ? "json" : "csv";
  const moment = now.toISOString().slice(0, 19).replaceAll(":", "").replace("T", "-");
  return new File([contents], `${PASTED}${moment}.${ending}`, { type: isText ? "" : contents.type });
}

/**
 * The test file of a pair is the one with "test" in its name, as in MovieLens's ua.base and ua.test.
 * Undefined for several tables with no test file, which may be the parts of one.
 */
export function tableAndTest(files: readonly File[]): { file: File; test?: File } | undefined {
  if (files.length === 1) return { file: files[0] };
  const tests = files.filter(({ name }) => /(?<![a-z])test/i.test(name));
  if (files.length === 2 && tests.length === 1)
    return { file: files[0] === tests[0] ? files[1] : files[0], test: tests[0] };
  if (tests.length === 0 && !files.some(isPhotoFile)) return undefined;
  throw new InputError(
    `${files.length} files came at once. Give one, or a table together with a test file that has “test” in its name.`,
  );
}

export async function readExperiment(file: File): Promise<Experiment> {
  requireWithin(`The size of “${file.name}” in bytes`, file.size, LARGEST_EXPERIMENT);
  try {
    return parseExperiment(JSON.parse(await file.text()));
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof InputError)) throw error;
    const fault = error instanceof SyntaxError ? "is not valid JSON" : "is not an experiment";
    throw new InputError(`“${file.name}” ${fault}: ${error.message}`);
  }
}
