// A machine's speed drifts, so rivals take turns, and a figure is a range over the turns.

export const rounded = (value: number) => Number(value.toPrecision(3)).toString();

/** What each rival gave in each turn. */
export async function inTurns<Rival, Result>(
  rivals: readonly Rival[],
  turns: number,
  measure: (rival: Rival) => Result | Promise<Result>,
): Promise<Result[][]> {
  const results = rivals.map((): Result[] => []);
  for (let turn = 0; turn < turns; turn++)
    for (const [k, rival] of rivals.entries()) results[k].push(await measure(rival));
  return results;
}

export function range(values: readonly number[], unit: string): string {
  if (values.some(Number.isNaN)) return "not measured";
  const ends = new Set([Math.min(...values), Math.max(...values)].map(rounded));
  return `${[...ends].join(" to ")}${unit === "×" ? "" : " "}${unit}`;
}

/** Each ratio is of two figures from the same turn. The speed can change within a turn, so many get their median. */
export function ratios(above: readonly number[], below: readonly number[]): string {
  const each = above.map((value, turn) => value / below[turn]);
  return range(each, "×") + (each.length >= 5 ? `, median ${rounded(median(each))}` : "");
}

export const median = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
