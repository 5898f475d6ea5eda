import { SEPARATORS } from "./options.ts";
import { columnsWith, type Reading } from "./table/reading.ts";
import { listed } from "./words.ts";

const SHAPES = { grid: "a grid", triplets: "triplets", samples: "samples" };

/** What was assumed in reading a file, as a sentence that lacks its full stop, so that a fit can add to it. */
export function describeReading(reading: Reading | undefined): string {
  if (!reading) return "Read as a Matrix Market file";
  const { table, layout, header, heading, columns, margins, decimal } = reading;
  const named = (places: readonly number[]) => listed(places.map((j) => columns[j].name || String(j + 1)));
  const having = (...roles: Parameters<typeof columnsWith>[1][]) => named(columnsWith(reading, ...roles));
  const ignored = columnsWith(reading, "ignore").filter((j) => !margins.includes(j));
  const lines =
    heading.length > 1 ? `lines ${header?.line} to ${heading.at(-1)?.line}` : `line ${header?.line}`;
  const parts = [
    table.declared ? "declared columns" : header ? `the header on ${lines}` : "no header",
    table.separator && `${SEPARATORS[table.separator]}s between cells`,
    decimal === "," && "decimal commas",
    having("name") && `row names in ${having("name")}`,
    having("group") && `groups in ${having("group")}`,
    layout === "triplets" &&
      `rows in ${having("row")}, columns in ${having("column")}, values in ${having("value")}`,
    layout === "samples" && `${having("target", "label")} to predict`,
  ].filter(Boolean);
  return `Read as ${SHAPES[layout]}, with ${parts.join(", ")} and ${named(ignored) || "no column"} ignored`;
}
