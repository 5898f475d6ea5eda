import { compress } from "../../linalg/compress.ts";
import type { Factored } from "../../linalg/factored.ts";
import { type Matrix, row, scaleColumns } from "../../linalg/matrix.ts";
import { pow } from "../../linalg/portable.ts";
import { qr } from "../../linalg/qr.ts";
import { gaussianMatrix, seededRandom } from "../../linalg/random.ts";
import { norm, scaled, sum } from "../../linalg/vector.ts";
import type { Synthetic } from "./schema.ts";

/** Ratings vary by about one star around their mean, of which the low-rank part explains this much. */
const RATINGS_SIGNAL = 0.7;

function geometricSpectrum({ rank, condition = 1 }: Synthetic, frobenius: number): Float64Array {
  const decay = new Float64Array(rank).map((_, k) => pow(condition, -k / Math.max(1, rank - 1)));
  return scaled(frobenius / norm(decay), decay);
}

/** Gaussian, and then moved towards rows of equal length, or on the left towards a last column in one row. */
function drawFactor({ rows, cols, rank, seed, coherence = 0 }: Synthetic, side: "left" | "right"): Matrix {
  const factor = gaussianMatrix(seededRandom(seed, side), side === "left" ? rows : cols, rank);
  for (let i = 0; i < factor.rows; i++) {
    const values = row(factor, i);
    if (coherence < 0)
      values.set(scaled(1 + coherence - (coherence * Math.sqrt(rank)) / norm(values), values));
    if (coherence > 0 && side === "left") {
      const spike = i === 0 ? (values[rank - 1] < 0 ? -1 : 1) * Math.sqrt(rows) : 0;
      values[rank - 1] += coherence * (spike - values[rank - 1]);
    }
  }
  return factor;
}

/** Symmetric and of trace 0, since a semidefinite classifier labels every Wishart sample alike. */
function indefiniteTruth(spec: Synthetic): Factored {
  const { rank } = spec;
  const { q } = qr(drawFactor(spec, "left"));
  const sizes = geometricSpectrum(spec, Math.sqrt(rank));
  const positive = sum(sizes.filter((_, k) => k % 2 === 0));
  const negative = sum(sizes) - positive;
  const eigenvalues = sizes.map((size, k) => (k % 2 === 0 ? size : (-size * positive) / negative));
  return compress({ left: scaleColumns(q, eigenvalues), right: q });
}

export function drawTruth(spec: Synthetic): Factored {
  if (spec.design === "wishart") return indefiniteTruth(spec);
  const { rows, cols, rank } = spec;
  const product = compress({ left: drawFactor(spec, "left"), right: drawFactor(spec, "right") });
  if (spec.design === "ratings") {
    const decaying = { ...spec, condition: spec.condition ?? rank };
    return { ...product, s: geometricSpectrum(decaying, RATINGS_SIGNAL * Math.sqrt(rows * cols)) };
  }
  return spec.condition === undefined ? product : { ...product, s: geometricSpectrum(spec, norm(product.s)) };
}
