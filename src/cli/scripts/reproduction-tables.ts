import { requireFigure } from "../../figures/catalogue.ts";
import { type Claim, IN_WORDS, NOT_STATED, type Range, type Source } from "../../figures/claim.ts";
import {
  conclusionText,
  tallyOf,
  tellingRanges,
  tellingSeeds,
  togetherText,
  WORDS,
} from "../../figures/claim-text.ts";
import { CONCLUSIONS } from "../../figures/conclusion.ts";
import { panelId } from "../../figures/figure.ts";
import { PAPERS } from "../../figures/papers.ts";
import { filesLabel } from "../../figures/real-sets.ts";
import type { FigureResult } from "../../figures/report.ts";
import { type Cell, formatCell } from "../terminal.ts";

export interface Saved extends FigureResult {
  readonly seconds: number;
  readonly megabytes: number;
  readonly machine: string;
}

/** Three digits, but more for a rate, which is told by its distance from 1. */
function rounded(cell: Cell): Cell {
  if (typeof cell !== "number" || Number.isInteger(cell)) return cell;
  return Number(cell.toPrecision(cell > 0.99 && cell < 1 ? 5 : 3));
}

const plain = (cell: Cell) => formatCell(rounded(cell)).replace(/[\\|*<]/g, "\\$&");

function table(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const line = (cells: readonly Cell[]) => `| ${cells.map(plain).join(" | ")} |`;
  return [line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line)].join("\n");
}

const glossary = () =>
  table(
    ["Verdict", "`conclusion`", "Means"],
    CONCLUSIONS.map((name) => [WORDS[name].label, `\`${name}\``, WORDS[name].meaning]),
  );

/** The papers' claims by paper and conclusion. */
function summary(all: readonly Saved[]): string {
  const byPaper = Object.keys(PAPERS).map((paper) =>
    tallyOf(all.filter(({ id }) => requireFigure(id).paper === paper).flatMap(({ claims }) => claims)),
  );
  const rows = CONCLUSIONS.map((name) => [
    WORDS[name].label,
    ...byPaper.map((tally) => tally.find(({ conclusion }) => conclusion === name)?.count ?? 0),
  ]);
  const header = ["The paper's claims", ...Object.values(PAPERS).map(({ authors }) => authors)];
  const machines = [...new Set(all.map(({ machine }) => machine))].join("; ");
  const minutes = Math.round(all.reduce((total, { seconds }) => total + seconds, 0) / 60);
  const peak = Math.round(Math.max(...all.map(({ megabytes }) => megabytes)));
  return `${table(header, rows)}\n\nThe runs took ${minutes} minutes of one core (${machines}), and at most ${peak} MB.`;
}

function citation({ whose, section, words }: Source): string {
  return whose === "reading" ? `${section}, ${words ? `“${words}”` : "our tolerance"}` : section;
}

function rangeText({ setting, values }: Range): string {
  const results = [...new Set(values.map(({ conclusion }) => conclusion))].map((result) => {
    const labels = values.filter(({ conclusion }) => conclusion === result).map(({ label }) => label);
    return `${WORDS[result].ofRuns} for ${labels.join(" or ")}`;
  });
  return ` ${setting}: ${results.join("; ")}.`;
}

/** "1× its time" and "2× its time" become "1×, 2× its time". Undefined unless only the first word differs. */
function joined(texts: readonly (string | undefined)[]): string | undefined {
  const parts = texts.map((text) => text?.split(/ (.*)/) ?? []);
  const [rest, ...others] = new Set(parts.map(([, after]) => after));
  return rest && others.length === 0 ? `${parts.map(([first]) => first).join(", ")} ${rest}` : undefined;
}

/** The means, or the first seed's numbers, or every seed's where they tell differently and are short. */
function numbersOf(claim: Claim): { measured: string; work?: string } {
  const seeds = tellingSeeds(claim);
  const [measured, work] = (["measured", "work"] as const).map((key) =>
    joined(seeds.map((seed) => seed[key])),
  );
  return measured ? { measured: `By seed: ${measured}`, work } : (claim.means ?? claim);
}

function claimRow(claim: Claim): Cell[] {
  const { text, source, paper, means, conclusion, seeds } = claim;
  const { measured, work } = numbersOf(claim);
  const ranges = claim.judgedOn.length > 0 ? [] : tellingRanges(claim).filter(({ isStated }) => !isStated);
  const close = claim.unclear > 0 ? ` (${claim.unclear} too close)` : "";
  const basis = means ? ", on means" : seeds.of > 1 ? `, ${seeds.held}/${seeds.of}${close}` : "";
  const verdict = conclusion === "depends" ? "Depends" : conclusionText(claim);
  return [
    `${text} (${citation(source)})`,
    [
      measured,
      work && `Work: ${work.replace(/ \S+'s multiply-adds$/, "")}`,
      ![IN_WORDS, NOT_STATED].includes(paper) && `Paper: ${paper}`,
    ]
      .filter(Boolean)
      .join(". "),
    `${verdict}${basis}.${ranges.map(rangeText).join("")}`,
  ];
}

function claimsTable({ claims, notes, data, seeds, together }: Saved): string {
  const files = Object.values(data).map(filesLabel);
  const facts = [
    ...(seeds.length > 1
      ? [`${seeds.length} seeds${files.length > 0 ? `, on ${files.join(", ")}` : ""}.`]
      : []),
    ...notes,
    togetherText({ together, claims }),
  ];
  return [plain(facts.join(" ").trim()), table(["Claim", "Measured", "Verdict"], claims.map(claimRow))]
    .filter(Boolean)
    .join("\n\n");
}

/** The claims under the figure's ID, and each of its tables under the name that the page gives the panel. */
function blocksOf(saved: Saved): [string, string][] {
  return [
    [saved.id, claimsTable(saved)],
    ...saved.panels.flatMap((panel, k): [string, string][] =>
      panel.kind === "table" ? [[panelId(saved.id, k), table(panel.columns, panel.rows)]] : [],
    ),
  ];
}

/** Fills what stands between `<!-- tables: NAME -->` and `<!-- end -->`, for the verdicts, the summary and each figure given. */
export function withTables(page: string, all: readonly Saved[]): string {
  const blocks = new Map([["verdicts", glossary()], ...all.flatMap(blocksOf)]);
  if (all.length > 0) blocks.set("summary", summary(all));
  return page.replace(/(<!-- tables: (\S+) -->)\n.*?(<!-- end -->)/gs, (whole, start, name, end) =>
    blocks.has(name) ? `${start}\n\n${blocks.get(name)}\n\n${end}` : whole,
  );
}
