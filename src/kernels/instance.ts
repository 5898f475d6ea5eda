import { binary } from "./binary.ts";
import { growWithSpare } from "./growth.ts";

type KernelName =
  | "alongParabola"
  | "applyReflectors"
  | "choleskyInverse"
  | "columnDots"
  | "combine"
  | "dot"
  | "eigenvaluesAbove"
  | "extendBasis"
  | "gemm"
  | "gemv"
  | "gemvTransposed"
  | "heapStart"
  | "implicitQl"
  | "largestMagnitude"
  | "multiply"
  | "parabolaDots"
  | "plusLowRankGramTimes"
  | "reciprocals"
  | "removeOverlaps"
  | "ridgeRows"
  | "roughGramTimes"
  | "sampledCurve"
  | "sampledProduct"
  | "scale"
  | "scaleInto"
  | "solveSecular"
  | "sparseGram"
  | "sparseGramTimes"
  | "sparseTimes"
  | "sparseTimesBoth"
  | "sparseTransposeTimes"
  | "transpose"
  | "tridiagonalise"
  | "twistedEigenvectors"
  | "weighColumns";

/** The functions of `assembly/`, where their arguments are described. */
type Kernels = Record<KernelName, (...addressesAndNumbers: number[]) => number>;

const compiled = new WebAssembly.Module(
  Uint8Array.from(atob(binary), (character) => character.charCodeAt(0)),
);
const instantiate = () =>
  new WebAssembly.Instance(compiled).exports as Kernels & { memory: WebAssembly.Memory };

let instance = instantiate();
let functions = Object.values(instance as Kernels);
const abandoned = new WeakSet<ArrayBufferLike>();

/** The whole memory. It is replaced whenever that grows. */
export let doubles = new Float64Array(instance.memory.buffer);

/** Each looks up the instance only once its arguments are known, since placing them may replace it. */
export const kernels = Object.fromEntries(
  Object.keys(instance).map((name, k) => [name, (...operands: number[]) => functions[k](...operands)]),
) as Kernels;

/** Makes room for `bytes`, and as much to spare as the system grants. Growing empties every view of the memory. */
export function grow(bytes: number): void {
  const { memory } = instance;
  growWithSpare(memory, bytes);
  doubles = new Float64Array(memory.buffer);
}

/** Like `grow`, but moves the bytes in use to a new memory, so that views of the old one keep their content. */
export function growByMoving(bytes: number, used: number): void {
  const [old, before] = [doubles, instance];
  instance = instantiate();
  try {
    grow(bytes);
  } catch (error) {
    instance = before;
    throw error;
  }
  functions = Object.values(instance as Kernels);
  abandoned.add(old.buffer);
  doubles.set(old.subarray(0, used / 8));
}

export const isAbandoned = (buffer: ArrayBufferLike) => abandoned.has(buffer);
