// What the fields of each kind of block mean.
import { InputError } from "../../problems/input-error.ts";
import { formulasIn, parseFormula, typedNumber } from "./formula.ts";
import { type BlockField, type BlockKind, FIELDS, listIn } from "./split.ts";
import { type Block, DOCUMENT_LIMITS, type FigureSpec, type SliderSpec } from "./types.ts";

export class FaultAtLine extends InputError {
  readonly line: number;
  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

function fail(message: string): never {
  throw new InputError(message);
}

/** A block's fields by name. A fault in one is given that field's line. */
export class Fields {
  private readonly fields: readonly BlockField[];

  constructor(kind: keyof typeof FIELDS, fields: readonly BlockField[]) {
    this.fields = fields;
    const seen = new Set<string>();
    for (const { name, from } of fields.slice(1)) {
      const advice = `The fields are: ${FIELDS[kind].join(", ")}. If the line is text, put a space before it.`;
      if (!FIELDS[kind].includes(name))
        throw new FaultAtLine(from + 1, `“${name}” is no field here. ${advice}`);
      if (seen.has(name) && name !== "slider") throw new FaultAtLine(from + 1, `“${name}” is given twice.`);
      seen.add(name);
    }
  }

  each<Value>(name: string, read: (text: string) => Value): Value[] {
    return this.fields
      .filter((field) => field.name === name)
      .map(({ text, from }) => {
        try {
          return read(text);
        } catch (error) {
          throw error instanceof InputError ? new FaultAtLine(from + 1, error.message) : error;
        }
      });
  }

  one<Value>(name: string, read: (text: string) => Value): Value | undefined {
    return this.each(name, read).at(0);
  }

  /** What stands before the first field. */
  lead<Value>(read: (text: string) => Value): Value {
    return this.each("", read)[0];
  }
}

export const asName = (text: string) =>
  /^[A-Za-z][\w-]{0,39}$/.test(text) ? text : fail(`“${text}” is no name: use letters, digits and hyphens.`);

export const asSwitch = (text: string) =>
  /^(yes|no|true|false)$/i.test(text) ? /^[yt]/i.test(text) : fail(`Write yes or no, not “${text}”.`);

function asProse(text: string): string {
  for (const formula of formulasIn(text)) parseFormula(formula);
  return text;
}

const asQuestion = (text: string) => asProse(text) || fail("The block must begin with its question.");

function asFormula(text: string): string {
  parseFormula(text);
  return text;
}

function asNumber(text: string): number {
  const value = typedNumber(text);
  return Number.isNaN(value) ? fail(`“${text}” is not a number.`) : value;
}

function asLink(text: string): string {
  // A long link may be broken before any &.
  const link = text
    .split("\n")
    .map((line) => line.trim())
    .join("\n")
    .replaceAll("\n&", "&")
    .replace(/^[^#\s]*/, "");
  const [, view] = /^#\/(lab|path|sweep|figures\/[\w-]+)\/?(\?.*)?$/.exec(link) ?? [];
  const advice = "Share has “Copy as a block” for whatever is on screen.";
  return view
    ? link
    : fail(`A link of the Lab, Path, Sweep or a figure belongs here, alone, as in #/lab?v=1&…. ${advice}`);
}

const asDrawing = (text: string) =>
  /^[\w-]+(\?.*)?$/.test(text) ? `#/drawing/${text}` : fail("The name of a drawing belongs here, alone.");

const asPanels = (text: string) =>
  listIn(text).map((item) => {
    const [name, as] = item.split(/ as /).map((word) => asName(word.trim()));
    return as ? { name, as } : { name };
  });

/** Such as: pgm.step and agm.step, 0.5 to 2, step 0.25, as step, "The step" */
function asSlider(text: string): SliderSpec {
  const label = /["“](.*)["”]/.exec(text);
  const [head = "", ...clauses] = listIn(label ? text.replace(label[0], "") : text);
  const fields = head.split(" and ").map((field) => field.trim());
  if (!fields.every((field) => /^[A-Za-z][\w.-]*$/.test(field)))
    fail(`A slider begins with a field of the link, such as theta or pgm.step, not “${head}”.`);
  let slider: SliderSpec = { name: fields[0], fields, label: label?.[1] };
  for (const clause of clauses) {
    const ends = clause.split(" to ");
    if (clause === "log") slider = { ...slider, log: true };
    else if (clause.startsWith("step ")) slider = { ...slider, step: asNumber(clause.slice(5)) };
    else if (clause.startsWith("as ")) slider = { ...slider, name: asName(clause.slice(3).trim()) };
    else if (ends.length === 2) slider = { ...slider, range: [asNumber(ends[0]), asNumber(ends[1])] };
    else fail(`A slider takes “1 to 9”, “step 2”, “log”, “as NAME” and a label in quotes, not “${clause}”.`);
  }
  const { range: [min, max] = [1, 2], step = 1, log } = slider;
  if (min >= max) fail(`The range must rise, but goes from ${min} to ${max}.`);
  if (step <= 0 || (log && min <= 0)) fail("A step, and the range of a log slider, must be above 0.");
  return slider;
}

function figureOf(fields: Fields, link: string): FigureSpec {
  const sliders = [
    ...fields.each("sliders", (text) => listIn(text).map(asSlider)).flat(),
    ...fields.each("slider", asSlider),
  ];
  if (sliders.length > DOCUMENT_LIMITS.sliders) fail(`A figure may have ${DOCUMENT_LIMITS.sliders} sliders.`);
  const twice = sliders.find(({ name }, i) => sliders.findIndex((other) => other.name === name) < i);
  if (twice) fail(`There are two sliders for ${twice.name}.`);
  return { link, panels: fields.one("panels", asPanels) ?? [], sliders };
}

function asChoices(text: string) {
  const [question, ...choices] = `\n${text}`.split(/\n[-*] /).map((piece) => piece.trim());
  if (choices.length < 2 || choices.length > DOCUMENT_LIMITS.choices)
    fail(
      `After its question, a prediction needs 2 to ${DOCUMENT_LIMITS.choices} choices, each on a line that begins with “- ”.`,
    );
  return { question: asQuestion(question), choices: choices.map(asProse) };
}

function asTolerance(text: string) {
  const isAbsolute = !text.endsWith("%");
  const tolerance = isAbsolute ? asNumber(text) : asNumber(text.slice(0, -1)) / 100;
  return tolerance < 0 ? fail("A tolerance cannot be negative.") : { tolerance, isAbsolute };
}

const markedBy = (fields: Fields) => ({
  figure: fields.one("figure", asName),
  answer: fields.one("answer", asFormula),
  explanation: fields.one("explanation", asProse),
});

export const READERS: Record<BlockKind, (fields: Fields) => Block> = {
  lab: (fields) => ({ type: "lab", ...figureOf(fields, fields.lead(asLink)) }),
  drawing: (fields) => ({ type: "lab", ...figureOf(fields, fields.lead(asDrawing)) }),
  predict: (fields) => ({ type: "predict", ...fields.lead(asChoices), ...markedBy(fields) }),
  number: (fields) => ({
    type: "number",
    question: fields.lead(asQuestion),
    hint: fields.one("hint", asProse),
    ...markedBy(fields),
    ...(fields.one("tolerance", asTolerance) ?? { tolerance: 0.01, isAbsolute: false }),
  }),
  answer: (fields) => ({
    type: "answer",
    question: fields.lead(asQuestion),
    figure: fields.one("figure", asName),
    pins: fields.one("pins", asSwitch) ?? false,
    key: fields.one("key", asProse),
  }),
  code: (fields) => ({
    type: "code",
    question: fields.lead(asProse),
    // Without a link of its own, it is given the nearest figure's.
    ...figureOf(fields, fields.one("link", asLink) ?? ""),
    code: `${fields.one("code", String) || fail("The block needs a line “code:”, with the starter code below it.")}\n`,
    reference: fields.one("reference", asName),
    key: fields.one("key", String),
  }),
};
