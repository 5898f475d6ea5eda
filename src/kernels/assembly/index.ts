export { dot, scale, scaleInto } from "./access";
export { choleskyInverse } from "./cholesky";
export { sampledCurve, sparseTimesBoth } from "./fused";
export { gemm } from "./gemm";
export { gemv, gemvTransposed } from "./gemv";
export { applyReflectors, tridiagonalise } from "./householder";
export { extendBasis } from "./lanczos";
export {
  columnDots,
  combine,
  largestMagnitude,
  multiply,
  reciprocals,
  transpose,
  weighColumns,
} from "./layout";
export { eigenvaluesAbove, removeOverlaps, twistedEigenvectors } from "./leading";
export { alongParabola, parabolaDots } from "./parabola";
export { implicitQl } from "./ql";
export { ridgeRows } from "./ridge";
export { roughGramTimes } from "./rough-gram";
export { solveSecular } from "./secular";
export { sampledProduct, sparseTimes, sparseTransposeTimes } from "./sparse";
export { plusLowRankGramTimes, sparseGram, sparseGramTimes } from "./sparse-gram";

export function heapStart(): usize {
  return (__heap_base + 63) & ~63;
}
