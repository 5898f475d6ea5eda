import { expect, test } from "vitest";
import { withTables } from "./reproduction-tables.ts";

const claim = {
  text: "|σ₁ − λ| falls.",
  source: { whose: "reading", section: "§2", words: "falls" },
  paper: "below 3",
  measured: "2",
  conclusion: "varies",
  seeds: { held: 1, of: 2 },
  bySeed: [
    { conclusion: "reproduced", measured: "2 steps" },
    { conclusion: "not-reproduced", measured: "4 steps" },
  ],
  ranges: [],
  judgedOn: [],
};
const ours = { ...claim, source: { whose: "ours", section: "§2" }, conclusion: "not-reproduced" };
const saved = {
  id: "hou-1",
  seeds: [1, 1001],
  claims: [claim, ours],
  together: { of: 1 },
  panels: [{ kind: "plot" }, { kind: "table", columns: ["Rate"], rows: [[0.999876]] }],
  notes: [],
  data: {},
  seconds: 3,
  megabytes: 90,
};

test("only the blocks of the figures that were run are written, and writing again changes nothing", () => {
  const block = (name, text) => `<!-- tables: ${name} -->\n${text}<!-- end -->\n`;
  const page = `${block("summary", "")}Prose.\n${block("hou-1", "old\n")}${block("hou-1-b", "")}${block("hou-2", "kept\n")}`;
  const written = withTables(page, [saved]);
  expect(written).toContain("| Depends on the random draw | 0 | 1 | 0 | 0 |");
  expect(written).toContain("| Not reproduced | 0 | 0 | 0 | 0 |");
  expect(written).toContain(
    "| \\|σ₁ − λ\\| falls. (§2, “falls”) | By seed: 2, 4 steps. Paper: below 3 | Depends on the random draw, 1/2. |",
  );
  expect(written).toContain("| Our check (fails), 1/2. |");
  expect(written).toContain("| 0.99988 |");
  expect(written).toMatch(/Prose.*kept/s);
  expect(written).not.toMatch(/\nold/);
  expect(withTables(written, [saved])).toBe(written);
});
