import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { type Matrix, tabulate } from "./matrix.ts";
import { ln } from "./portable.ts";

export interface Random {
  /** In [0, 1). */
  uniform(): number;
  /** In 0..bound − 1. */
  integer(bound: number): number;
  gaussian(): number;
}

/** Each purpose has its own stream of a seed, so that drawing more for one leaves the others as they were. */
export function seededRandom(seed: number, purpose: string): Random {
  let state = 0x811c9dc5;
  for (const character of `${seed}/${purpose}`)
    state = Math.imul(state ^ character.charCodeAt(0), 0x01000193);
  const generator = xoroshiro128plus(state);
  // The first outputs still resemble the seed.
  for (let i = 0; i < 16; i++) generator.next();
  const uniform = () => uniformFloat64(generator);
  let spare = Number.NaN;

  // Marsaglia's polar method needs no sine or cosine, whose last bits differ between engines.
  function gaussian(): number {
    const kept = spare;
    spare = Number.NaN;
    if (!Number.isNaN(kept)) return kept;
    for (;;) {
      const x = 2 * uniform() - 1;
      const y = 2 * uniform() - 1;
      const radius = x * x + y * y;
      if (radius >= 1 || radius === 0) continue;
      const stretch = Math.sqrt((-2 * ln(radius)) / radius);
      spare = y * stretch;
      return x * stretch;
    }
  }

  return { uniform, gaussian, integer: (bound) => Math.floor(uniform() * bound) };
}

export function gaussianMatrix(random: Random, rows: number, cols: number): Matrix {
  return tabulate(rows, cols, random.gaussian);
}

function increasing(size: number): Int32Array {
  const indices = new Int32Array(size);
  for (let i = 0; i < size; i++) indices[i] = i;
  return indices;
}

/** 0..size − 1, of which the first `count` are a uniform sample in random order. */
export function shuffledIndices(random: Random, size: number, count = size): Int32Array {
  const indices = increasing(size);
  for (let i = 0; i < count; i++) {
    const j = i + random.integer(size - i);
    const chosen = indices[j];
    indices[j] = indices[i];
    indices[i] = chosen;
  }
  return indices;
}
