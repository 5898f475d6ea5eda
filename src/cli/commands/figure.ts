import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { FIGURES, requireFigure } from "../../figures/catalogue.ts";
import type { Figure, Settings } from "../../figures/figure.ts";
import { roughDuration } from "../../figures/numbers.ts";
import { PAPERS } from "../../figures/papers.ts";
import { assignFiles } from "../../figures/real-sets.ts";
import { parseSeed, parseSeedCount } from "../../figures/settings.ts";
import { measureSlowness } from "../../figures/wait.ts";
import { computeFigure } from "../../library/figure.ts";
import { InputError } from "../../problems/input-error.ts";
import { type Command, onFile, parseWords } from "../command.ts";
import { diskSource } from "../data-source.ts";
import { figureText } from "../figure-text.ts";
import { formatTable, ProgressLine } from "../terminal.ts";

async function listing(json = false): Promise<string> {
  const slowness = await measureSlowness();
  const rows = FIGURES.map(({ id, paper, label, title, fullSeconds }) => ({
    id,
    paper: PAPERS[paper].authors,
    label,
    title,
    fullSeconds: Math.ceil(slowness * fullSeconds),
  }));
  if (json) return `${JSON.stringify({ figures: rows })}\n`;
  return formatTable(
    ["ID", "shows", "--full takes here"],
    rows.map(({ id, title, fullSeconds }) => [id, title, roughDuration(fullSeconds)]),
  );
}

function filesAt(path: string): Promise<string[]> {
  return onFile(path, async () => {
    if (!(await stat(path)).isDirectory()) return [path];
    const names = (await readdir(path)).filter((name) => !name.startsWith("."));
    if (names.length === 0) throw new InputError(`${path}: the folder is empty`);
    return names.sort().map((name) => join(path, name));
  });
}

export async function dataOf(figure: Figure, words: readonly string[]): Promise<Settings["data"]> {
  const named: Record<string, string[]> = {};
  const loose: string[] = [];
  for (const word of words) {
    const set = figure.realSets?.find(({ name }) => word.startsWith(`${name}=`));
    const files = await filesAt(set ? word.slice(set.name.length + 1) : word);
    if (set) named[set.name] = [...(named[set.name] ?? []), ...files];
    else loose.push(...files);
  }
  return assignFiles(figure, loose, named);
}

function choicesIn(words: readonly string[]): Settings["choices"] {
  const pairs = words.map((word) => {
    const [, name, id] = /^([^=]+)=(.+)$/.exec(word) ?? [];
    if (!name) throw new InputError(`--set: must be NAME=CHOICE, but is "${word}"`);
    return [name, id];
  });
  return Object.fromEntries(pairs);
}

export const command: Command = {
  usage: "figure [ID] [--json] [--full] [--seed N] [--seeds N] [--set NAME=CHOICE]… [--data [SET=]FILE]…",
  summary: "Computes a paper's figure and checks its claims. Without an ID, lists the figures.",
  details: [
    "  --json     Print every panel's numbers and the claims as JSON.",
    "  --full     Run at the paper's own size, in place of the quick one.",
    "  --seed N   Draw other data. The default is 1.",
    "  --seeds N  Judge the claims on this many seeds, in place of the figure's own count.",
    "  --set      Draw the figure at another choice of a setting that the paper omits. Its output lists them.",
    "  --data     A real data set in place of its stand-in: a file, or a folder of files.",
    "             Repeat it for several sets, and put SET= first where the name does not tell which.",
  ].join("\n"),
  async run(words) {
    const { values, positionals } = parseWords(
      words,
      {
        json: { type: "boolean" },
        full: { type: "boolean" },
        seed: { type: "string" },
        seeds: { type: "string" },
        set: { type: "string", multiple: true },
        data: { type: "string", multiple: true },
      },
      ["[ID]"],
    );
    const [id] = positionals;
    if (id === undefined) return void process.stdout.write(await listing(values.json));
    const figure = requireFigure(id);
    const progress = new ProgressLine();
    const result = await computeFigure(id, {
      full: values.full,
      seed: parseSeed(values.seed ?? "1"),
      seeds: values.seeds === undefined ? undefined : parseSeedCount(values.seeds),
      choices: choicesIn(values.set ?? []),
      data: await dataOf(figure, values.data ?? []),
      source: diskSource("."),
      onProgress: ({ done, of, name, activity = "done" }) =>
        progress.show(() => `${done + 1} of ${of}, ${name}: ${activity}`),
    }).finally(() => progress.clear());
    process.stdout.write(
      values.json ? `${JSON.stringify(result)}\n` : figureText(figure, result, await measureSlowness()),
    );
  },
};
