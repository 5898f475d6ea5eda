// `npm run bench -- [SECTION…] [OPTIONS]`. docs/performance.md gives the options and the method.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { formatTable } from "../src/cli/terminal.ts";
import { bothBuilds } from "./builds.ts";
import { completeGrowth, completeRace } from "./choosing.ts";
import { denseWork } from "./dense.ts";
import { fills } from "./fills.ts";
import { markClass } from "./marking.ts";
import { largestInTab, openingPath } from "./page.ts";
import { pgmRace } from "./pgm.ts";
import type { Row } from "./processes.ts";
import { ratingsRace } from "./races.ts";
import { growth, largest, mishra, tenMillion } from "./sizes.ts";
import { sliders } from "./sliders.ts";
import { validatedPath } from "./validated-path.ts";

const text = { type: "string" } as const;
const { values, positionals } = parseArgs({
  options: { repeats: text, release: text, ratings: text, tables: text, "most-ratings": text },
  allowPositionals: true,
});

function refuse(complaint: string): never {
  console.error(complaint);
  process.exit(2);
}

function countOf(option: "repeats" | "most-ratings"): number | undefined {
  const given = values[option];
  if (given !== undefined && !/^[1-9]\d*$/.test(given))
    refuse(`--${option} must be a whole number from 1 up.`);
  return given === undefined ? undefined : Number(given);
}

const [turns, mostRatings] = [countOf("repeats"), countOf("most-ratings")];
const builds = () => bothBuilds(values.release);

const SECTIONS: Record<string, () => Row[] | Promise<Row[]>> = {
  pgm: () => pgmRace(builds(), turns),
  complete: () => completeRace(builds(), turns),
  sliders: () => sliders(builds(), turns),
  path: () => openingPath(builds(), turns),
  "validated-path": () => validatedPath(values.ratings, turns),
  tab: () => largestInTab(builds(), turns),
  "complete-growth": () => completeGrowth(turns, mostRatings),
  ratings: () => ratingsRace(values.ratings, turns),
  marking: markClass,
  dense: denseWork,
  mishra,
  scale: largest,
  growth,
  "ten-million": tenMillion,
  fills: () => fills(values.tables),
};
const GROUPS: Record<string, string[]> = {
  targets: ["pgm", "complete", "sliders", "path", "validated-path", "tab"],
  page: ["sliders", "path", "validated-path", "tab"],
  all: Object.keys(SECTIONS),
};

const known = [...Object.keys(SECTIONS), ...Object.keys(GROUPS)];
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) refuse(`There is no section "${unknown}". The sections are ${known.join(", ")}.`);
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
for (const name of (positionals.length > 0 ? positionals : ["targets"]).flatMap(
  (name) => GROUPS[name] ?? name,
)) {
  const started = performance.now();
  const rows = await SECTIONS[name]();
  console.log(
    formatTable([name, `(measured in ${Math.round((performance.now() - started) / 1000)} s)`], rows),
  );
}
