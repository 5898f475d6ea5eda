// `npm run bench -- [SECTION…] [--ratings FILE]`. docs/performance.md gives the method.
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { formatTable } from "../src/cli/terminal.ts";
import { denseWork } from "./dense.ts";
import { pageBench } from "./page.ts";
import type { Row } from "./processes.ts";
import { pgmRace, ratingsRace } from "./races.ts";
import { growth, largest, mishra, tenMillion } from "./sizes.ts";

const { values, positionals } = parseArgs({
  options: { ratings: { type: "string" } },
  allowPositionals: true,
});

const SECTIONS: Record<string, () => Row[] | Promise<Row[]>> = {
  dense: denseWork,
  pgm: pgmRace,
  ratings: () => ratingsRace(values.ratings),
  mishra,
  scale: largest,
  growth,
  "ten-million": tenMillion,
  page: pageBench,
};

const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". The sections are ${Object.keys(SECTIONS).join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  console.log(formatTable([name, ""], await SECTIONS[name]()));
}
