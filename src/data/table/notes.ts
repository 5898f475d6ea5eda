// Whatever a guess leaves out of the data is told to the user.
import type { ReadOptions } from "../options.ts";
import { counted, listed, quoted } from "../words.ts";
import type { Heading } from "./heading.ts";
import { cellType } from "./numbers.ts";
import { isText, type Profile } from "./profile.ts";

export function headingNotes(
  { titles, header, units }: Heading,
  margins: readonly number[],
  options: ReadOptions,
): string[] {
  const title = titles[0]?.cells.filter(Boolean).join(" ");
  const isDoubtful =
    header?.line && options.header === undefined && header.cells.some((cell) => cellType(cell) === "number");
  return [
    title && `Skipped ${counted(titles.length, "line")} above the table, from ${quoted(title)}.`,
    isDoubtful && `Line ${header.line} was read as a header, though it holds numbers.`,
    units && `Skipped line ${units.line}, which has no name and no numbers, as a line of units.`,
    margins.length > 0 && `Left out ${counted(margins.length, "empty column")} at the edge of the table.`,
  ].filter((note) => typeof note === "string" && note !== "") as string[];
}

export function ignoredNotes(
  ignored: readonly { readonly name: string; readonly profile: Profile }[],
): string[] {
  if (ignored.length === 0) return [];
  const why = ignored.every(({ profile }) => isText(profile)) ? " of text" : "";
  return [
    `Ignored the ${ignored.length > 1 ? "columns" : "column"}${why} ${listed(ignored.map(({ name }) => name))}.`,
  ];
}
