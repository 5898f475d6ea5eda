// Whatever a guess leaves out of the data is told to the user, with the way to the other reading.
import type { Note } from "../advice.ts";
import type { ReadOptions } from "../options.ts";
import { counted, listed, quoted } from "../words.ts";
import { isNamedTriplet } from "./guess-matrix.ts";
import type { Keys } from "./keys.ts";
import { weighSeries } from "./numbered-header.ts";
import { cellType } from "./numbers.ts";
import { isNameHeader, type Profile } from "./profile.ts";
import type { Outline } from "./reading.ts";
import type { Line } from "./rows.ts";
import { selectorsFor } from "./select.ts";
import { startsLikeTotal } from "./totals.ts";

const doubt = (text: string, label: string, read: ReadOptions) => ({ text, fixes: [{ label, read }] });
const placesOf = (some: readonly Profile[]) => some.map(({ place }) => place);
const holdsWords = (cells: readonly string[]) => cells.some((cell) => cellType(cell) === "text");
const namesOf = ({ columns }: Outline, places: readonly number[]) =>
  listed(places.map((j) => columns[j].name));
const said = ({ cells }: Line) => quoted(cells.filter(Boolean).join(" "));
const holdsNumbers = ({ cells }: Line) => cells.some((cell) => cellType(cell) === "number");

function headerNote({ heading, body, layout, profiles }: Outline, options: ReadOptions): Note | false {
  const [first, last] = [heading[0], heading.findLast(({ cells }) => cells.filter(Boolean).length > 1)];
  if (heading.length > 1) {
    const text = `Lines ${first.line} to ${heading.at(-1)?.line} were read as one header, and skipped as data.`;
    if (!last || last === first || options.firstLine) return text;
    const rest = last === heading.at(-1) ? {} : { firstLine: body[0]?.line };
    const read = { skip: last.line - 1, header: true, ...rest };
    return doubt(text, `Take the names from line ${last.line} alone`, read);
  }
  if (options.header !== undefined || body.length === 0) return false;
  if (first && holdsNumbers(first)) {
    const text = `Line ${first.line} was read as a header, though it holds numbers.`;
    // Above a column of numbers, a word could not be data.
    const couldBeData = profiles.every(({ place, texts }) => texts > 0 || !holdsWords([first.cells[place]]));
    return couldBeData ? doubt(text, "Read it as data", { header: false }) : text;
  }
  const text = `Line ${body[0].line} was read as data, though its numbers are in order, as doses or times would be.`;
  const isSeries = !first && layout === "grid" && weighSeries(body[0], body.slice(1)) !== undefined;
  return isSeries && doubt(text, "Read it as a header", { header: true });
}

/** Whether the line would be read without a fault, were it inside the table. */
function couldBeRow({ cells }: Line, { columns, width }: Outline): boolean {
  const fits = (cell: string, j: number) => {
    const role = columns[j]?.role;
    if (role === "row" || role === "column") return cell !== "";
    return role ? !/value|feature|target/.test(role) || !holdsWords([cell]) : cell === "";
  };
  return cells.length >= width && cells.every(fits);
}

function topNote(outline: Outline, options: ReadOptions): Note | false {
  const { above, header } = outline;
  const last = above.at(-1);
  if (!last) return false;
  const text = `Skipped ${counted(above.length, "line")} above the table, from ${said(above[0])}.`;
  if (header || options.firstLine || !couldBeRow(last, outline)) return text;
  return doubt(text, `Read line ${last.line} as a row`, { skip: last.line - 1, header: false });
}

function bottomNote(outline: Outline, options: ReadOptions): Note | false {
  const { tail, below } = outline;
  const [last, [next]] = [tail.at(-1), below];
  if (next) {
    const text = `Left out ${counted(below.length, "line")} below the table, from line ${next.line}: ${said(next)}.`;
    if (options.lastLine || !couldBeRow(next, outline)) return text;
    return doubt(text, `Read line ${next.line} as a row`, { lastLine: next.line });
  }
  if (options.lastLine) return false;
  if (last && tail.length > 2 && startsLikeTotal(last) && outline.layout !== "triplets") {
    const text = `Line ${last.line}, ${said(last)}, was read as a row, as it does not sum up the others.`;
    const { line: lastLine } = tail[tail.length - 2];
    return doubt(text, `End the table at line ${lastLine}`, { lastLine });
  }
  const lastLine = tail.findLast(holdsNumbers)?.line;
  if (!last || !lastLine || last.cells.filter(Boolean).length > 1 || holdsNumbers(last)) return false;
  const text = `Line ${last.line}, ${said(last)}, was read as a row to fill, though it could be a note.`;
  return doubt(text, `End the table at line ${lastLine}`, { lastLine });
}

export function blockNotes(outline: Outline, options: ReadOptions): (Note | false)[] {
  const { margins } = outline;
  return [
    topNote(outline, options),
    headerNote(outline, options),
    bottomNote(outline, options),
    margins.length > 0 && `Passed over ${counted(margins.length, "column")} beside the table.`,
  ];
}

export function layoutNote(outline: Outline, keys: Keys | undefined, options: ReadOptions): Note | false {
  const { layout, table, profiles } = outline;
  if (options.layout || profiles.some(({ given }) => given && given !== "ignore")) return false;
  if (layout === "triplets" && !isNamedTriplet(profiles) && table.separator !== "::") {
    const text = "Each line was read as a row, a column and a value (triplets).";
    const hasValues = profiles.some((one) => one.place > 0 && one.isMeasured);
    return hasValues && doubt(text, "Read it as a grid", { layout: "grid" });
  }
  if (layout !== "grid" || !keys) return false;
  const places = [keys.row, keys.column, keys.value].map(({ place }) => [place]);
  const [a, b, c] = places.map((place) => namesOf(outline, place));
  const [row, column, value] = places.map((place) => selectorsFor(outline, place));
  return doubt(
    `It was read as a grid, though each line has its own pair of ${a} and ${b}, as in a long panel.`,
    `Fill only ${c}, from triplets of ${a} by ${b}`,
    { layout: "triplets", roles: { row, column, value } },
  );
}

/** Of the roles that the user gave there is nothing to say. */
export function columnNotes(outline: Outline): (Note | false)[] {
  const { columns, layout, profiles } = outline;
  const unasked = profiles.filter(({ place, given }) => !given && /name|ignore/.test(columns[place].role));
  const isGuessed = layout === "grid" && profiles.every(({ given }) => given !== "value");
  const isCalledName = (one: Profile) => one === profiles[0] && isNameHeader(one.header ?? "none");
  const unmeasured = unasked.filter((one) => isGuessed && one.instead && !isCalledName(one));
  const reasons = unmeasured.slice(0, 5).map((one) => `${namesOf(outline, [one.place])} (${one.instead})`);
  const text = `Not filled, as holding no measurements: ${reasons.join(", ")}${unmeasured[5] ? ", …" : ""}.`;
  const numeric = placesOf(unmeasured.filter(({ texts }) => texts === 0));
  const value = [...columns.keys()].filter((j) => columns[j].role === "value" || numeric.includes(j));
  const [label, roles] = [
    `Read ${namesOf(outline, numeric)} as values`,
    { value: selectorsFor(outline, value) },
  ];
  const others = unasked.filter((one) => columns[one.place].role === "ignore" && !unmeasured.includes(one));
  const what = `column${others.length > 1 ? "s" : ""}${others.every(({ isText }) => isText) ? " of text" : ""}`;
  return [
    reasons.length > 0 && (numeric.length > 0 ? doubt(text, label, { roles }) : text),
    others.length > 0 && `Ignored the ${what} ${namesOf(outline, placesOf(others))}.`,
  ];
}

export function hiddenNotes(outline: Outline): (Note | false)[] {
  const { table, columns, body, last, profiles } = outline;
  const lines = table.hidden?.lines.filter((line) => line >= body[0]?.line && line <= last) ?? [];
  const places = placesOf(
    profiles.filter(({ place, given }) => !given && table.hidden?.columns.includes(place)),
  ).filter((j) => columns[j].role !== "ignore");
  const text = `Hidden columns counted like the others: ${namesOf(outline, places)}.`;
  const roles = { ignore: selectorsFor(outline, places) };
  return [
    lines.length > 0 &&
      `${counted(lines.length, "hidden row")} of the sheet, from row ${lines[0]}, counted like the others.`,
    places.length > 0 && (canSpare(outline, places) ? doubt(text, "Ignore them", { roles }) : text),
  ];
}

/** Whether there would still be something to fit without these columns. */
export function canSpare({ columns, layout, profiles }: Outline, places: readonly number[]): boolean {
  const isSpare = (j: number) => columns[j].role === (layout === "grid" ? "value" : "feature");
  if (profiles.some(({ place, given }) => given && places.includes(place))) return false;
  return places.every(isSpare) && [...columns.keys()].some((j) => isSpare(j) && !places.includes(j));
}
