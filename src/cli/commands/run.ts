import { readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { collect } from "../../experiment/collect.ts";
import type { Progress } from "../../experiment/execute.ts";
import { adviseDelta } from "../../experiment/robust.ts";
import type { Run } from "../../experiment/run.ts";
import { FORMAT_VERSION, parseExperiment } from "../../experiment/schema.ts";
import { cellCount } from "../../experiment/sweep-schema.ts";
import { InputError } from "../../problems/input-error.ts";
import type { Problem } from "../../problems/problem.ts";
import { labelOf } from "../../solvers/registry.ts";
import { type Command, onFile, parseWords } from "../command.ts";
import { diskSource } from "../data-source.ts";
import { ALLOW_CODE_HELP, loadCodeRunner } from "../run-code.ts";
import { PLOT_HELP, plotWriter } from "../run-plot.ts";
import { runsText, sweepText } from "../run-text.ts";
import { formatCell, ProgressLine } from "../terminal.ts";

async function readJson(file: string): Promise<unknown> {
  const bytes = await onFile(file, () => readFile(file));
  // Windows PowerShell saves text as UTF-16.
  const text = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? `, line ${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new InputError(`${file}${line}: not JSON: ${formatCell(message)}`);
  }
}

function describe(event: Progress & { run: Run }, cells: number): string {
  const { solver, lambda, last } = event.run;
  const cell = cells > 1 ? `cell ${event.cell.index + 1} of ${cells}, ` : "";
  const name = event.type === "certifying" ? "the optimum" : labelOf(solver);
  const where = lambda ? `λ ${formatCell(lambda)}, ` : "";
  return `${cell}${name}: ${where}iteration ${last.k}, objective ${formatCell(last.objective)}, rank ${last.rank}`;
}

const FLAG = { type: "boolean" } as const;
const TEXT = { type: "string" } as const;

export const command: Command = {
  usage: "run FILE [--json] [--solution] [--rates] [--allow-code] [--plot OUT.tex]",
  summary: "Runs an experiment file: a race, a path or a sweep.",
  details: [
    "  --json        Print the results as JSON.",
    "  --solution    Add the factors of each solution to the JSON.",
    "  --rates       Add each run's linear rate, predicted and fitted. It takes a separate solve.",
    `  --allow-code  ${ALLOW_CODE_HELP}`,
    ...PLOT_HELP,
  ].join("\n"),
  async run(words) {
    const { values, positionals } = parseWords(
      words,
      { json: FLAG, solution: FLAG, rates: FLAG, "allow-code": FLAG, plot: TEXT, size: TEXT, axes: TEXT },
      ["FILE"],
    );
    const [file] = positionals;
    const experiment = parseExperiment(await readJson(file));
    const plot = await plotWriter(values, experiment, file);
    const { sweep } = experiment;
    const count = cellCount(sweep ?? {});
    const progress = new ProgressLine();
    let problem!: Problem;
    const cells = await collect(experiment, {
      source: diskSource(dirname(file)),
      solution: values.solution,
      rates: values.rates,
      reference: values.rates || plot !== undefined,
      runCode: values["allow-code"] ? await loadCodeRunner() : undefined,
      onEvent(event) {
        plot?.onEvent(event);
        if (event.type === "iteration" || event.type === "certifying")
          progress.show(() => describe(event, count));
        if (event.type !== "problem") return;
        problem = event.instance.problem;
        const advice = event.cell.index === 0 && adviseDelta(problem);
        if (advice) process.stderr.write(`note: ${advice.text}\n`);
      },
    }).finally(() => progress.clear());
    const results = sweep ? { runs: [], sweep: cells } : { runs: cells[0].runs };
    if (values.json) process.stdout.write(`${JSON.stringify({ version: FORMAT_VERSION, ...results })}\n`);
    else process.stdout.write(sweep ? sweepText(sweep, cells) : runsText(problem, cells[0].runs));
    await plot?.write();
  },
};
