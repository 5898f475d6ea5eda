export interface Kept<Item> {
  readonly k: number;
  readonly item: Item;
  readonly bytes: number;
}

/** Past iterations within a memory budget: all of them at first, then every 2nd, 4th, …, and always the last. */
export class History<Item> {
  private readonly budget: number;
  private stride = 1;
  private bytes = 0;
  private earlier: Kept<Item>[] = [];
  private last: Kept<Item> | undefined;

  constructor(budget: number) {
    this.budget = budget;
  }

  get kept(): Kept<Item>[] {
    return this.last ? [...this.earlier, this.last] : [];
  }

  add(k: number, item: Item, bytes: number): void {
    if (this.last && this.last.k % this.stride === 0) {
      this.earlier.push(this.last);
      this.bytes += this.last.bytes;
    }
    this.last = { k, item, bytes };
    while (this.bytes > this.budget && this.earlier.length > 1) {
      this.stride *= 2;
      this.earlier = this.earlier.filter((kept) => kept.k % this.stride === 0);
      this.bytes = this.earlier.reduce((total, kept) => total + kept.bytes, 0);
    }
  }

  /** Iteration k, or the nearest before it that was kept. */
  at(k: number): Kept<Item> | undefined {
    return this.last && this.last.k <= k ? this.last : this.earlier.findLast((kept) => kept.k <= k);
  }
}
