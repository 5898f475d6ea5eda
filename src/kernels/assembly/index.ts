export { choleskyInverse } from "./cholesky";
export { gemm } from "./gemm";
export { gemv, gemvTransposed } from "./gemv";
export { applyReflectors, tridiagonalise } from "./householder";
export { implicitQl } from "./ql";
export { solveSecular } from "./secular";
export { sampledProduct, sparseTimes, sparseTransposeTimes } from "./sparse";

export function heapStart(): usize {
  return (__heap_base + 63) & ~63;
}
