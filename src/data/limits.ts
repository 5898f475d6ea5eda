import { requireWithin } from "../problems/limits.ts";

/** The largest files accepted and written. What they hold must also be within LIMITS. */
export const FILE_LIMITS = {
  bytes: 500_000_000,
  unpackedBytes: 500_000_000,
  /** One sheet of a workbook, unpacked. Its cells are all held as text. */
  sheetBytes: 200_000_000,
  columns: 100_000,
  /** Of a label column that becomes one task for each class. */
  classes: 200,
  /** Of a completed table. */
  writtenCells: 200_000_000,
} as const;

export function requireFileSize(name: string, size: number): void {
  requireWithin(`${name}: the size in bytes`, size, FILE_LIMITS.bytes);
}
