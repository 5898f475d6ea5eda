import { lasting, scoped } from "../../kernels/scope.ts";
import { leadingEigen, symmetricEigen } from "../../linalg/eigen.ts";
import { type Factored, transposeFactored, zeroFactored } from "../../linalg/factored.ts";
import { denseMap, gramTimes, type LinearMap, transposed } from "../../linalg/linear-map.ts";
import {
  asColumn,
  columnNorms,
  inPlace,
  joinColumns,
  type Matrix,
  scale,
  scaleColumns,
  sliceColumns,
  tabulate,
  zeros,
} from "../../linalg/matrix.ts";
import { projectOut, times, transposeTimes } from "../../linalg/products.ts";
import { qr } from "../../linalg/qr.ts";
import { seededRandom } from "../../linalg/random.ts";
import { svd } from "../../linalg/svd.ts";
import { countAbove, largestMagnitude } from "../../linalg/vector.ts";

/** Estimates, from below, of the leading singular values of the normal part (I − UUᵀ)·∇f·(I − VVᵀ). */
export interface MissingComponents {
  readonly values: Float64Array;
  /** The first triplets, negated so that they point downhill. */
  directions(count: number): Factored;
}

/** ∇f, with its products ∇f·V and ∇fᵀ·U. */
export interface GradientAt {
  readonly gradient: LinearMap;
  readonly onV: Matrix;
  readonly onU: Matrix;
}

/** How many vectors a search carries, how many products it takes, and whether single precision will do. */
export interface SearchRule {
  readonly block: number;
  readonly depth: number;
  readonly isRough: boolean;
  /** If given, the search ends halfway unless a value lies just below this level, and so might yet pass it. It then gives up to two blocks of values. */
  readonly level?: number;
}

/** One projection is orthogonal enough for a rough search, unless it leaves less than this share of a vector. */
const LEAST_LEFT = 0.03;

/** Up to this overlap of its blocks, a rough search finds values as exact as single precision allows. */
const MOST_OVERLAP = 1e-4;

/** Halfway through a search, a value may still rise by this factor. */
const DOUBT = 1.2;

/** Orthonormal columns for what `fresh` adds to the span of `known`. */
function newPart(known: Matrix, fresh: Matrix, isRough: boolean): Matrix {
  const rest = projectOut(known, fresh);
  if (isRough) {
    const { u } = svd(denseMap(rest), {
      above: LEAST_LEFT * largestMagnitude(columnNorms(fresh)),
      spread: 100,
    });
    if (u.cols === fresh.cols) return u;
  }
  // A column that lay inside the span comes back as rounding noise, which the second projection shows.
  return svd(denseMap(projectOut(known, qr(rest).q)), { above: 0.5 }).u;
}

/** Writes the lower triangle of `strip`, and its mirror image, from place `first` of the diagonal. */
function setSymmetric(target: Matrix, first: number, { rows, cols, data }: Matrix): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < Math.min(cols, i + 1); j++) {
      target.data[(first + i) * target.cols + first + j] = data[i * cols + j];
      target.data[(first + j) * target.cols + first + i] = data[i * cols + j];
    }
  }
}

/**
 * The next block of Lanczos. But for rounding, an image is orthogonal to all blocks before the last two. So a rough
 * search projects those out only once the sum of the new columns shows that rounding has built up.
 */
function nextBlock(v: Matrix, blocks: readonly Matrix[], image: Matrix, isRough: boolean): Matrix {
  if (isRough && blocks.length > 3) {
    const fresh = newPart(joinColumns(v, ...blocks.slice(-2)), image, true);
    const probe = times(fresh, asColumn(new Float64Array(fresh.cols).fill(1)));
    const isClear = (older: Matrix) => largestMagnitude(transposeTimes(older, probe).data) < MOST_OVERLAP;
    if (blocks.slice(1, -2).every(isClear)) return fresh;
  }
  return newPart(joinColumns(v, ...blocks), image, isRough);
}

/** The map in the basis of the blocks. Each block's image lies in the span of its neighbours, so the rest is zero. */
function projected(blocks: readonly Matrix[], images: readonly Matrix[], size: number): Matrix {
  const result = zeros(size, size);
  for (let k = 0, first = 0; k < blocks.length; first += blocks[k++].cols) {
    if (blocks[k].cols === 0) continue;
    const strip = scoped(() => transposeTimes(joinColumns(...blocks.slice(k, k + 2)), images[k]));
    setSymmetric(result, first, strip);
  }
  return result;
}

/**
 * Looks for components that X lacks, by block Lanczos on the shorter side of the gradient's normal part.
 * Each search starts from the last, so the estimates sharpen as the solver goes on.
 */
export class ComponentSearch {
  private readonly random = seededRandom(0, "missing components");
  private lastFound: Matrix | undefined;

  find({ gradient, onV, onU }: GradientAt, x: Factored, rule: SearchRule): MissingComponents {
    const { block, depth, isRough, level } = rule;
    const { rows, cols } = gradient;
    if (rows < cols) {
      const flipped = { gradient: transposed(gradient), onV: onU, onU: onV };
      const { values, directions } = this.find(flipped, transposeFactored(x), rule);
      return { values, directions: (count) => transposeFactored(directions(count)) };
    }
    const width = Math.min(block, cols - x.s.length);
    const [known, pulled] = [inPlace(x.v), inPlace(onU)];
    let next = this.start(cols, width);
    const [blocks, images] = [[zeros(cols, 0)], [zeros(cols, 0)]];
    for (let k = 0, size = x.s.length; k < depth && size < cols; k++) {
      const fresh = scoped(() => nextBlock(known, blocks, next, isRough));
      if (fresh.cols === 0) break;
      // ∇fᵀ·(I − UUᵀ)·∇f, with no dense work on the longer side.
      next = scoped(() =>
        times(pulled, scale(-1, transposeTimes(pulled, fresh)), gramTimes(gradient, fresh, isRough)),
      );
      blocks.push(fresh);
      images.push(next);
      size += fresh.cols;
      if (level && 2 * (k + 1) === depth) {
        const { values } = scoped(() =>
          symmetricEigen(projected(blocks, images, size - x.s.length), Number.POSITIVE_INFINITY),
        );
        const leading = values.subarray(0, width);
        if (countAbove(leading, level ** 2) === countAbove(leading, (level / DOUBT) ** 2)) break;
      }
    }
    const basis = joinColumns(...blocks);
    if (basis.cols === 0) return { values: new Float64Array(0), directions: () => zeroFactored(rows, cols) };
    const ritz = leadingEigen(projected(blocks, images, basis.cols), 2 * width);
    // A deep search sees further into a crowd than its block is wide, and what it sees spares another search.
    const most = level ? 2 * width : width;
    const values = ritz.values.slice(0, Math.min(most, countAbove(ritz.values, 0))).map(Math.sqrt);
    const found = lasting(() => times(basis, ritz.vectors));
    this.lastFound = found;
    return {
      values,
      directions: (count) => {
        const [s, v] = [values.slice(0, count), sliceColumns(found, 0, count)];
        const downhill = scaleColumns(
          v,
          s.map((value) => -1 / value),
        );
        this.lastFound = lasting(() => sliceColumns(found, count));
        return { u: times(x.u, scale(-1, transposeTimes(onU, downhill)), gradient.times(downhill)), s, v };
      },
    };
  }

  /** Has the next search start from the components of x after the first `kept`. */
  startFrom({ u, v }: Factored, kept: number): void {
    this.lastFound = lasting(() => sliceColumns(u.rows < v.rows ? u : v, kept));
  }

  /** One column is always random, so that no direction stays hidden from every search. */
  private start(size: number, width: number): Matrix {
    const found = this.lastFound ?? zeros(size, 0);
    const kept = sliceColumns(found, 0, Math.max(0, Math.min(found.cols, width - 1)));
    return joinColumns(
      kept,
      tabulate(size, width - kept.cols, () => this.random.uniform() - 0.5),
    );
  }
}
