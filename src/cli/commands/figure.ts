import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { FIGURES, figureWithId } from "../../figures/catalogue.ts";
import type { Figure, Plan, Settings } from "../../figures/figure.ts";
import type { Outcome } from "../../figures/job.ts";
import { roughDuration } from "../../figures/numbers.ts";
import { PAPERS } from "../../figures/papers.ts";
import { realSampler, type Table, type TableReader } from "../../figures/real-data.ts";
import { assignFiles } from "../../figures/real-sets.ts";
import { type Report, reportOf, resultOf } from "../../figures/report.ts";
import { runJob } from "../../figures/run-job.ts";
import { parseSeed } from "../../figures/seed.ts";
import { InputError } from "../../problems/input-error.ts";
import { type Command, onFile, parseWords } from "../command.ts";
import { loadFiles, readDataFile } from "../data-source.ts";
import { figureText } from "../figure-text.ts";
import { formatTable, ProgressLine } from "../terminal.ts";

function listing(json = false): string {
  const rows = FIGURES.map(({ id, paper, label, title, fullSeconds }) => ({
    id,
    paper: PAPERS[paper].authors,
    label,
    title,
    fullSeconds,
  }));
  if (json) return `${JSON.stringify({ figures: rows })}\n`;
  return formatTable(
    ["ID", "shows", "--full takes"],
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

async function dataOf(figure: Figure, words: readonly string[]): Promise<Settings["data"]> {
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

/** Reads every file before the first job, so that a bad one is refused at once. */
async function diskReader({ jobs }: Plan): Promise<TableReader> {
  const tables = new Map<string, Table>();
  const read: TableReader = async (file, purpose) => {
    if (!tables.has(file)) {
      const { train, classes } = await loadFiles(await readDataFile(file), undefined, purpose);
      tables.set(file, { train, classes });
    }
    return tables.get(file) as Table;
  };
  for (const { real, experiment } of jobs) if (real) await realSampler(experiment.problem.kind, real, read);
  return read;
}

async function compute(plan: Plan): Promise<Report> {
  const read = await diskReader(plan);
  const progress = new ProgressLine();
  const outcomes: Outcome[] = [];
  try {
    for (const [k, job] of plan.jobs.entries()) {
      for await (const outcome of runJob(job, read)) {
        outcomes[k] = outcome;
        progress.show(() => `${k + 1} of ${plan.jobs.length}, ${job.name}: ${outcome.activity ?? "done"}`);
      }
    }
  } finally {
    progress.clear();
  }
  return reportOf(plan, outcomes);
}

export const command: Command = {
  usage: "figure [ID] [--json] [--full] [--seed N] [--data [SET=]FILE]…",
  summary: "Computes a paper's figure and checks its claims. Without an ID, lists the figures.",
  details: [
    "  --json    Print every panel's numbers and the claims as JSON.",
    "  --full    Run at the paper's own size, in place of the quick one.",
    "  --seed N  Draw other data. The default is 1.",
    "  --data    A real data set in place of its stand-in: a file, or a folder of files.",
    "            Repeat it for several sets, and put SET= first where the name does not tell which.",
  ].join("\n"),
  async run(words) {
    const { values, positionals } = parseWords(
      words,
      {
        json: { type: "boolean" },
        full: { type: "boolean" },
        seed: { type: "string" },
        data: { type: "string", multiple: true },
      },
      ["[ID]"],
    );
    const [id] = positionals;
    if (id === undefined) return void process.stdout.write(listing(values.json));
    const figure = figureWithId(id);
    if (!figure)
      throw new InputError(`unknown figure "${id}"; the IDs are ${FIGURES.map((one) => one.id).join(", ")}`);
    const settings = {
      full: values.full ?? false,
      seed: parseSeed(values.seed ?? "1"),
      data: await dataOf(figure, values.data ?? []),
    };
    const report = await compute(figure.plan(settings));
    process.stdout.write(
      values.json
        ? `${JSON.stringify(resultOf(figure, settings, report))}\n`
        : figureText(figure, settings, report),
    );
  },
};
