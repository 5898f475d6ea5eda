import { addProduct, at, get, mirrorLower, set, transposePairs } from "./access";

// A packed panel of A stays in the second-level cache, and one strip of B in the first.
const DEPTH = 256;
const ROWS = 96;
const COLS = 512;
const packedA = memory.data(ROWS * DEPTH * 8, 16);
const packedB = memory.data(COLS * DEPTH * 8, 16);
const edge = memory.data(16 * 8, 16);

/** Copies `lines` rows (or columns) into strips of four, interleaved along the depth and padded with zeros. */
function pack(source: usize, lineStride: i32, depthStride: i32, lines: i32, depth: i32, into: usize): void {
  const step = (<usize>depthStride) << 3;
  const next = (<usize>lineStride) << 3;
  let target = into;
  for (let first = 0; first < lines; first += 4) {
    const width = lines - first;
    let from = at(source, first * lineStride);
    let p = 0;
    if (width >= 4 && lineStride === 1) {
      for (; p < depth; p++, from += step, target += 32) {
        v128.store(target, v128.load(from));
        v128.store(target, v128.load(from, 16), 16);
      }
    } else if (width >= 4 && depthStride === 1) {
      for (; p + 2 <= depth; p += 2, from += 16, target += 64) {
        inline.always(transposePairs(from, next, target, 32));
        inline.always(transposePairs(from + 2 * next, next, target + 16, 32));
      }
    }
    for (; p < depth; p++, from += step, target += 32) {
      store<f64>(target, load<f64>(from));
      store<f64>(target, width > 1 ? load<f64>(from + next) : 0, 8);
      store<f64>(target, width > 2 ? load<f64>(from + 2 * next) : 0, 16);
      store<f64>(target, width > 3 ? load<f64>(from + 3 * next) : 0, 24);
    }
  }
}

function addRow(row: usize, low: v128, high: v128): void {
  v128.store(row, f64x2.add(v128.load(row), low));
  v128.store(row, f64x2.add(v128.load(row, 16), high), 16);
}

/** Adds the product of two strips to a 4 × 4 tile held in eight registers. A strip's fours are `step` bytes apart. */
export function tile(stripA: usize, stripB: usize, step: usize, depth: i32, c: usize, stride: i32): void {
  let low0 = f64x2.splat(0);
  let low1 = low0;
  let low2 = low0;
  let low3 = low0;
  let high0 = low0;
  let high1 = low0;
  let high2 = low0;
  let high3 = low0;
  const end = stripA + <usize>depth * step;
  let a = stripA;
  let b = stripB;
  do {
    const low = v128.load(b);
    const high = v128.load(b, 16);
    let weight = v128.load64_splat(a);
    low0 = addProduct(low0, weight, low);
    high0 = addProduct(high0, weight, high);
    weight = v128.load64_splat(a, 8);
    low1 = addProduct(low1, weight, low);
    high1 = addProduct(high1, weight, high);
    weight = v128.load64_splat(a, 16);
    low2 = addProduct(low2, weight, low);
    high2 = addProduct(high2, weight, high);
    weight = v128.load64_splat(a, 24);
    low3 = addProduct(low3, weight, low);
    high3 = addProduct(high3, weight, high);
    a += step;
    b += step;
  } while (a < end);
  addRow(c, low0, high0);
  addRow(at(c, stride), low1, high1);
  addRow(at(c, 2 * stride), low2, high2);
  addRow(at(c, 3 * stride), low3, high3);
}

function packedTile(a: usize, b: usize, depth: i32, c: usize, stride: i32): void {
  inline.always(tile(a, b, 32, depth, c, stride));
}

function edgeTile(a: usize, b: usize, depth: i32, c: usize, stride: i32, rows: i32, cols: i32): void {
  for (let pair = 0; pair < 16; pair += 2) v128.store(at(edge, pair), f64x2.splat(0));
  packedTile(a, b, depth, edge, 4);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) set(c, i * stride + j, get(c, i * stride + j) + get(edge, 4 * i + j));
  }
}

/**
 * C += A·B for an m × k and a k × n matrix, each given by its strides, so that either may be transposed.
 * A `symmetric` product is computed below the diagonal and mirrored.
 */
export function gemm(
  m: i32,
  n: i32,
  k: i32,
  a: usize,
  aRow: i32,
  aCol: i32,
  b: usize,
  bRow: i32,
  bCol: i32,
  c: usize,
  symmetric: bool,
): void {
  for (let col = 0; col < n; col += COLS) {
    const cols = min(COLS, n - col);
    for (let p = 0; p < k; p += DEPTH) {
      const depth = min(DEPTH, k - p);
      pack(at(b, p * bRow + col * bCol), bCol, bRow, cols, depth, packedB);
      for (let row = symmetric ? col : 0; row < m; row += ROWS) {
        const rows = min(ROWS, m - row);
        pack(at(a, row * aRow + p * aCol), aRow, aCol, rows, depth, packedA);
        for (let j = 0; j < cols; j += 4) {
          const strip = at(packedB, j * depth);
          for (let i = symmetric ? max(0, col + j - row) : 0; i < rows; i += 4) {
            const target = at(c, (row + i) * n + col + j);
            if (i + 4 <= rows && j + 4 <= cols) packedTile(at(packedA, i * depth), strip, depth, target, n);
            else
              edgeTile(at(packedA, i * depth), strip, depth, target, n, min(4, rows - i), min(4, cols - j));
          }
        }
      }
    }
  }
  if (symmetric) mirrorLower(c, n);
}
