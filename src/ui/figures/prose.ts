import { formatNumber } from "../kit/format.ts";

/** The figures write 1e-8, as a terminal needs. The page sets it as a power of ten, and curls the apostrophes. */
export function typeset(text: string): string {
  return text
    .replaceAll("'", "’")
    .replace(/(?<![\w.])\d(\.\d+)?e-?\d+\b/g, (number) => formatNumber(Number(number)));
}

export function tally(claims: readonly { holds: boolean }[]): string {
  const held = claims.filter(({ holds }) => holds).length;
  return `${held} of ${claims.length} reproduced`;
}
