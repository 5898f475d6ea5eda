import { binary } from "./binary.ts";

type KernelName =
  | "applyReflectors"
  | "choleskyInverse"
  | "columnDots"
  | "combine"
  | "dot"
  | "gemm"
  | "gemv"
  | "gemvTransposed"
  | "heapStart"
  | "implicitQl"
  | "invertShifted"
  | "largestMagnitude"
  | "multiply"
  | "sampledCurve"
  | "sampledProduct"
  | "scale"
  | "solveSecular"
  | "sparseGram"
  | "sparseGramTimes"
  | "sparseTimes"
  | "sparseTimesBoth"
  | "sparseTransposeTimes"
  | "transpose"
  | "tridiagonalise"
  | "weighColumns";

/** The functions of `assembly/`, where their arguments are described. */
export type Kernels = Record<KernelName, (...addressesAndNumbers: number[]) => number>;

const PAGE = 65_536;
/** Kernels may run up to twelve doubles past the end of an array. */
const PADDING = 128;

const compiled = new WebAssembly.Module(
  Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)),
);

/** The kernels, with a memory of their own. */
export function instantiate(): { kernels: Kernels; memory: WebAssembly.Memory } {
  const { exports } = new WebAssembly.Instance(compiled);
  return { kernels: exports as Kernels, memory: exports.memory as WebAssembly.Memory };
}

/** The bytes that `count` doubles take, padded and aligned. */
export function footprint(count: number): number {
  return Math.ceil((8 * count + PADDING) / 64) * 64;
}

/** Growing empties every view of the memory. */
export function growTo(memory: WebAssembly.Memory, bytes: number): void {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE) + 16);
}
