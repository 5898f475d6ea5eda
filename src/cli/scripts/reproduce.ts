// Runs every figure at full size, one after another, and writes the tables of docs/reproduction.md.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { FIGURES, requireFigure } from "../../figures/catalogue.ts";
import { tallyText } from "../../figures/claim-text.ts";
import { parseSeedCount } from "../../figures/settings.ts";
import { computeFigure } from "../../library/figure.ts";
import { InputError } from "../../problems/input-error.ts";
import { parseWords } from "../command.ts";
import { dataOf } from "../commands/figure.ts";
import { diskSource } from "../data-source.ts";
import { type Saved, withTables } from "./reproduction-tables.ts";

const USAGE = `npm run reproduce -- [--only ID]… [--data [SET=]FILE]… [--seeds N] [--out FOLDER] [--again] [--quick] [--tables]
  --only    Run just this figure. Repeat it for several.
  --data    A real set, for every figure that knows it by its file's name or by SET.
  --seeds   Judge on this many seeds.
  --out     Where each figure's JSON is kept: dist/reproduction unless given. A figure that is there is skipped.
  --again   Run those too.
  --quick   Run at the quick size, to try the command.
  --tables  Run nothing, and write the tables from what is there.`;

const PAGE = "docs/reproduction.md";

/** In place of the figures' own counts: fewer where a figure is slow, and more where a race is close. */
const SEEDS: Record<string, number> = {
  "hou-1": 2,
  "geco-1": 2,
  "mishra-6.6": 2,
  "mishra-6.7": 5,
  "mishra-6.8": 2,
  "mishra-6.9": 2,
};

const words = process.argv.slice(2);

function readFlags() {
  const [list, text, flag] = [
    { type: "string", multiple: true },
    { type: "string" },
    { type: "boolean" },
  ] as const;
  const options = { only: list, data: list, seeds: text, out: text, again: flag, quick: flag, tables: flag };
  const { values } = parseWords(words, { ...options, help: flag, child: text });
  const fileOf = (id: string) => join(values.out ?? "dist/reproduction", `${id}.json`);
  return { ...values, fileOf };
}

type Flags = ReturnType<typeof readFlags>;

const knows = (id: string, word: string) =>
  requireFigure(id).realSets?.some(({ name, pattern }) =>
    word.includes("=") ? word.startsWith(`${name}=`) : pattern.test(word),
  );

function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Each figure has a process of its own, so that its memory and its compiled code are its own. */
async function computeAndSave(id: string, { data = [], seeds, quick, fileOf }: Flags): Promise<void> {
  // Solvers are timed by this clock, which now stands still while other programs have the core.
  performance.now = processorMilliseconds;
  const result = await computeFigure(id, {
    full: !quick,
    seeds: seeds === undefined ? (quick ? undefined : SEEDS[id]) : parseSeedCount(seeds),
    data: await dataOf(
      requireFigure(id),
      data.filter((word) => knows(id, word)),
    ),
    source: diskSource("."),
  });
  const saved: Saved = {
    ...result,
    seconds: processorMilliseconds() / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
    machine: `${cpus()[0]?.model}, Node ${process.versions.node}`,
  };
  // An interrupted write must not pass for a finished figure.
  writeFileSync(`${fileOf(id)}.part`, JSON.stringify(saved));
  renameSync(`${fileOf(id)}.part`, fileOf(id));
  console.log(`${id}: ${saved.seconds.toFixed(0)} s, ${tallyText(saved.tally)}`);
}

async function main(flags: Flags): Promise<void> {
  const { only, data = [], again, tables, fileOf } = flags;
  if (flags.help) return console.log(USAGE);
  if (flags.child) return computeAndSave(flags.child, flags);
  const stray = data.find((word) => !FIGURES.some(({ id }) => knows(id, word)));
  if (stray) throw new InputError(`--data ${stray}: no figure knows this set by its name; put SET= first`);
  mkdirSync(join(fileOf("any"), ".."), { recursive: true });
  const wanted = only?.map(requireFigure) ?? FIGURES.toSorted((a, b) => a.fullSeconds - b.fullSeconds);
  const write = () => {
    const files = FIGURES.map(({ id }) => fileOf(id)).filter(existsSync);
    const saved = files.map((file): Saved => JSON.parse(readFileSync(file, "utf8")));
    writeFileSync(PAGE, withTables(readFileSync(PAGE, "utf8"), saved));
  };
  write();
  if (tables) return;
  for (const { id } of wanted.filter(({ id }) => again || !existsSync(fileOf(id)))) {
    try {
      execFileSync(process.execPath, [process.argv[1], ...words, "--child", id], { stdio: "inherit" });
    } catch {
      console.error(`${id} failed.`);
      process.exitCode = 1;
    }
    write();
  }
}

try {
  await main(readFlags());
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
