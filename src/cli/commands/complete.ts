import { readLabels } from "../../data/labels.ts";
import { allNames } from "../../data/names.ts";
import type { Loaded } from "../../data/read.ts";
import { otherWriting, requireWritable } from "../../fit/completed.ts";
import { completedCsv, factorsCsv, newRowsCsv, pairsCsv, type Written } from "../../fit/export.ts";
import { requireUnseen, topCsv } from "../../fit/factors/named.ts";
import { requireColumns, withFillRules } from "../../fit/fill-rules.ts";
import { finish } from "../../fit/finish.ts";
import { type Fit, fitModel } from "../../fit/fit.ts";
import { readNewRows } from "../../fit/new-rows.ts";
import type { Wishes } from "../../fit/options.ts";
import { planFit } from "../../fit/plan.ts";
import { readPairs } from "../../fit/queries.ts";
import { assumptions } from "../../fit/words.ts";
import { InputError } from "../../problems/input-error.ts";
import { type Command, parseWords } from "../command.ts";
import { loadFiles, readDataFile } from "../data-source.ts";
import { FIT_FLAGS, FIT_HELP, fillFlags, fitFlags } from "../fit-flags.ts";
import { progressText, reportText } from "../fit-report.ts";
import { flag, joinNegatives, text } from "../flags.ts";
import { factorsText, leadingFactors, topFlag } from "../naming.ts";
import { checkOutputs, STANDARD_OUTPUT, writeFlag, writeOutputs } from "../output.ts";
import { READ_FLAGS, READ_HELP, readFlags } from "../read-flags.ts";
import { formatCell, ProgressLine } from "../terminal.ts";

const OUTPUT_FLAGS = {
  out: text,
  factors: text,
  pairs: text,
  "new-rows": text,
  top: text,
  names: text,
  write: text,
  mark: flag,
  verbatim: flag,
  json: flag,
} as const;

const OUTPUT_HELP = `What is written, as CSV ("-" is standard output):
  --out FILE           The completed table.
  --pairs FILE         Write to --out only the predictions for these lines of row,column.
  --new-rows FILE      Write to --out these further rows, completed without refitting.
  --top N              Write to --out each row's N best columns among those it has no value for.
  --names FILE         Names for the IDs, such as movies.csv: for --top, --factors and the report.
  --write SHAPE        grid or lines: how a file of triplets is written back.
  --mark               Add a column that marks predictions which the data does not support.
  --verbatim           Put no apostrophe before text that a spreadsheet would run as a formula.
  --factors FILE       The factors, with each row's and column's offset and scale.
  --json               Print the report as JSON.`;

async function runFit(loaded: Loaded, wishes: Wishes): Promise<Fit> {
  const progress = new ProgressLine();
  try {
    return await finish(fitModel(loaded, ...planFit(loaded, wishes)), (step) =>
      progress.show(() => progressText(step)),
    );
  } finally {
    progress.clear();
  }
}

export const command: Command = {
  usage: "complete FILE --out FILE",
  summary: "Fills in a table's missing values, choosing its preparation and λ by validation.",
  details: `${OUTPUT_HELP}\n\n${FIT_HELP}\n\n${READ_HELP}`,
  async run(words) {
    const { values, positionals } = parseWords(
      joinNegatives(words),
      { ...OUTPUT_FLAGS, ...FIT_FLAGS, ...READ_FLAGS },
      ["FILE"],
    );
    const { out, factors, pairs, "new-rows": newRows, mark, verbatim, json, test } = values;
    const [{ purpose, options: read }, given] = [readFlags(values), fitFlags(values)];
    const [write, rules] = [writeFlag(values.write), fillFlags(values)];
    const asked = pairs ?? newRows;
    const top = topFlag(values.top);
    if (!out && (asked || top || !(factors || json))) throw new InputError("--out FILE is missing");
    if (pairs && newRows) throw new InputError("give only one of --pairs and --new-rows");
    if (top && asked)
      throw new InputError("--top takes the place of --pairs and --new-rows, so give only one");
    const paths = [out, factors].flatMap((path) => path ?? []);
    const printsTable = paths.includes(STANDARD_OUTPUT);
    if (json && printsTable) throw new InputError("--json takes standard output, so the table needs a file");
    await checkOutputs(
      paths,
      [positionals[0], test, asked, values.names].flatMap((path) => path ?? []),
    );

    const loaded = await loadFiles(await readDataFile(positionals[0]), test, purpose, read);
    const query = asked === undefined ? undefined : await readDataFile(asked);
    const labels = values.names ? readLabels(loaded, await readDataFile(values.names)) : {};
    // A fault in what is asked for should show before the wait.
    requireColumns(allNames(loaded.names.cols, loaded.train.cols), rules);
    if (query) (pairs ? readPairs : readNewRows)(loaded, query);
    else if (top) requireUnseen(loaded);
    else if (out) requireWritable(loaded, write);
    const fit = await runFit(loaded, { loss: purpose.loss, ...given });

    const { model: unruled, ...numbers } = fit;
    const model = withFillRules(unruled, loaded.names, rules);
    const notes = [...loaded.notes];
    const other = out && !query && !top && !write && otherWriting(loaded);
    if (other) notes.push(`${other.text}, add --write ${other.write}`);
    const onWritten = ({ notes: more, guarded }: Written) =>
      notes.push(
        ...more,
        ...(guarded ? [`${guarded} For a file that a program will read, add --verbatim`] : []),
      );
    const style = (path: string) => {
      const isTabbed =
        /\.(tsv|tab)$/i.test(path) ||
        (!/\.csv$/i.test(path) && /\s/.test(loaded.source.reading?.table.separator ?? ""));
      return { labels, mark, write, verbatim, onWritten, separator: isTabbed ? "\t" : undefined };
    };
    const table = (path: string) =>
      query
        ? (pairs ? pairsCsv : newRowsCsv)(loaded, model, query, style(path))
        : top
          ? topCsv(loaded, model, labels, top, style(path))
          : completedCsv(loaded, model, style(path));
    await writeOutputs([
      ...(out ? [{ path: out, pieces: table(out) }] : []),
      ...(factors ? [{ path: factors, pieces: factorsCsv(loaded, model, style(factors)) }] : []),
    ]);
    const said = { assumed: assumptions(loaded.assumed, fit.options), notes };
    const factorEnds = values.names ? leadingFactors(loaded, fit.model, labels) : undefined;
    if (json) return void process.stdout.write(`${JSON.stringify({ ...numbers, ...said, factorEnds })}\n`);
    (printsTable ? process.stderr : process.stdout).write(
      reportText({ ...loaded, notes }, fit) + factorsText(factorEnds),
    );
    for (const warning of fit.warnings) process.stderr.write(`warning: ${formatCell(warning)}\n`);
  },
};
