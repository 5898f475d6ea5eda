import type { Rows } from "./table/rows.ts";

/** Of the unknown's rows and columns. Those without names are numbered from 1. */
export interface Names {
  readonly rows?: string[];
  readonly cols?: string[];
}

export function nameAt(names: readonly string[] | undefined, index: number): string {
  return names?.[index] ?? String(index + 1);
}

export function allNames(names: readonly string[] | undefined, count: number): string[] {
  return Array.from({ length: count }, (_, i) => nameAt(names, i));
}

/** The place of each name, where the first of equal names wins. */
export function placesOf(names: readonly string[]): Map<string, number> {
  return new Map(names.map((name, i) => [name, i] as const).reverse());
}

/** Pairs of names that differ only in case, spaces, a last full stop or the way their letters are encoded. */
export function lookalikes(names: readonly string[]): [string, string][] {
  const seen = new Map<string, string>();
  const pairs: [string, string][] = [];
  for (const name of names) {
    if (/^\d+$/.test(name)) continue;
    const plain = name
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s\p{Cf}]|\.$/gu, "");
    const earlier = seen.get(plain);
    if (earlier === undefined) seen.set(plain, name);
    else pairs.push([earlier, name]);
  }
  return pairs;
}

const SMALL_WHOLES = 1 << 21;

/** Numbers distinct IDs as they come. They are text: 7 and 007 differ. */
export class Ids {
  readonly names: string[] = [];
  private readonly places = new Map<string, number>();
  /** 1 + the place of each small whole number, to spare making text of it again. */
  private wholes = new Int32Array(0);

  /** −1 for an empty cell. */
  at(rows: Rows, j: number): number {
    const whole = rows.plainWhole(j);
    if (whole < 0) return this.of(rows.text(j));
    if (whole >= SMALL_WHOLES) return this.of(String(whole));
    if (whole >= this.wholes.length) {
      const larger = new Int32Array(2 * whole + 1);
      larger.set(this.wholes);
      this.wholes = larger;
    }
    this.wholes[whole] ||= 1 + this.of(String(whole));
    return this.wholes[whole] - 1;
  }

  private of(name: string): number {
    if (name === "") return -1;
    const known = this.places.get(name);
    if (known !== undefined) return known;
    this.places.set(name, this.names.length);
    return this.names.push(name) - 1;
  }

  /** The names by value if all are numbers, and otherwise as they came; and where each has gone. */
  ordered(): { names: string[]; places: Int32Array } {
    const values = this.names.map(Number);
    const order = Array.from(values.keys());
    if (values.every(Number.isFinite)) order.sort((a, b) => values[a] - values[b]);
    const places = new Int32Array(order.length);
    for (let place = 0; place < order.length; place++) places[order[place]] = place;
    return { names: order.map((id) => this.names[id]), places };
  }
}
