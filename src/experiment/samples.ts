import type { Iterate } from "../solvers/method.ts";

/** One iterate's numbers. */
export interface Sample {
  readonly k: number;
  /** Solver time so far. */
  readonly seconds: number;
  /** The solver's work so far: multiply-adds, decompositions asked for, and gradients in passes over the data. */
  readonly products: number;
  readonly svds: number;
  readonly passes: number;
  /** F, or f for a method that takes no λ. */
  readonly objective: number;
  readonly loss: number;
  readonly traceNorm: number;
  readonly rank: number;
  readonly step?: number;
  readonly event?: Iterate["event"];
  readonly gap?: number;
  /** σ₁(∇f), measured with the gap. */
  readonly dualNorm?: number;
  readonly primalResidual?: number;
  readonly dualResidual?: number;
  readonly distance?: number;
  readonly testError?: number;
  readonly recoveryError?: number;
}

export type Quantity = Exclude<keyof Sample, "k" | "event">;

/** A run's samples as a column of numbers for each quantity, since an object for each costs ten times that. */
export class SampleLog {
  length = 0;
  /** A hole stands for what was not measured. */
  private readonly columns = new Map<string, number[]>();
  private readonly events = new Map<number, Sample["event"]>();

  add(sample: Sample): void {
    const k = this.length++;
    for (const name in sample) {
      const value = sample[name as keyof Sample];
      if (typeof value === "string") this.events.set(k, value);
      else if (value !== undefined && name !== "k") {
        const column = this.columns.get(name) ?? [];
        if (column.length === 0) this.columns.set(name, column);
        column[k] = value;
      }
    }
  }

  at(k: number): Sample {
    const sample: Record<string, unknown> = { k };
    for (const [name, column] of this.columns) if (k in column) sample[name] = column[k];
    if (this.events.has(k)) sample.event = this.events.get(k);
    return sample as unknown as Sample;
  }

  /** NaN where the quantity was not measured. */
  column(name: Quantity): number[] {
    const column = this.columns.get(name) ?? [];
    return Array.from({ length: this.length }, (_, k) => column[k] ?? Number.NaN);
  }
}
