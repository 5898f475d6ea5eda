import { type Claim, isOfPaper } from "../figures/claim.ts";
import {
  basisText,
  conclusionText,
  rangeName,
  sourceText,
  tallyText,
  tellingRanges,
  tellingSeeds,
  togetherText,
  WORDS,
} from "../figures/claim-text.ts";
import type { Figure } from "../figures/figure.ts";
import { roughDuration } from "../figures/numbers.ts";
import { PAPERS } from "../figures/papers.ts";
import type { FigureResult } from "../figures/report.ts";
import type { Panel } from "../plots/panel.ts";
import { formatCell, formatTable } from "./terminal.ts";

const lines = (texts: readonly string[]) => texts.map((text) => `${formatCell(text)}\n`).join("");

/** A terminal gets the two ends of each curve. */
function panelText(panel: Panel): string {
  const body =
    panel.kind === "table"
      ? formatTable(panel.columns, panel.rows)
      : formatTable(
          ["", `From: ${panel.x.label}`, panel.y.label, `To: ${panel.x.label}`, panel.y.label],
          panel.series.map(({ name, x, y }) => {
            const [first, end] = [y.findIndex(Number.isFinite), y.findLastIndex(Number.isFinite)];
            return [name, x[first], y[first], x[end], y[end]];
          }),
        );
  return lines([panel.title]) + body + lines(panel.note ? [panel.note] : []);
}

function claimText(claim: Claim, seeds: readonly number[]): string {
  const { text, source, paper, means } = claim;
  const { measured, work } = means ?? claim;
  return lines([
    `${conclusionText(claim)}: ${text}`,
    `  ${sourceText(source)}. ${basisText(claim)}`,
    `  paper     ${paper}`,
    `  ${means ? "means   " : "this run"}  ${measured}`,
    ...(work ? [`  work      ${work}`] : []),
    ...tellingSeeds(claim).map(
      (seed, k) => `  seed ${seeds[k]}: ${WORDS[seed.conclusion].ofRuns} (${seed.measured})`,
    ),
    ...tellingRanges(claim).flatMap((range) => [
      `  ${rangeName(range)}`,
      ...range.values.map((at) => `    ${at.label}: ${WORDS[at.conclusion].ofRuns} (${at.measured})`),
    ]),
  ]);
}

export function figureText(figure: Figure, result: FigureResult, slowness: number): string {
  const { paper, label, title, caption, setup, chosen, reduced, fullSeconds, omitted = [] } = figure;
  const notes = [
    ...result.notes,
    ...(reduced && !result.full ? [`--full takes ${roughDuration(slowness * fullSeconds)} here.`] : []),
    ...(figure.realSets ?? [])
      .filter(({ name }) => !result.data[name]?.length)
      .map(({ name, source }) => `--data ${name}=FILE: ${source}`),
    ...omitted.map(({ name, choices, description }) => {
      const ids = choices.map(({ id }) => id).join("|");
      return `--set ${name}=${ids}, now ${result.choices[name]}: ${description}`;
    }),
  ];
  return [
    lines([`${PAPERS[paper].authors}, ${label}: ${title}`, caption, setup]),
    lines(notes),
    ...result.panels.map(panelText),
    ...result.claims.filter(isOfPaper).map((claim) => claimText(claim, result.seeds)),
    lines([`The paper's claims: ${tallyText(result.tally)}. ${togetherText(result)}`.trim()]),
    ...result.claims.filter((claim) => !isOfPaper(claim)).map((claim) => claimText(claim, result.seeds)),
    lines(["What we chose:", ...chosen.map((choice) => `- ${choice}`)]),
  ]
    .filter(Boolean)
    .join("\n");
}
