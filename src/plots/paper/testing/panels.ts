// A panel of each kind, with awkward labels.
export const AWKWARD = String.raw`Ours & 50% of a_b \input{x} #1 <b>$x$</b>`;

const ks = Array.from({ length: 200 }, (_, k) => k);
const decay = (name, colour, dash, rate, more = {}) => ({
  name,
  x: ks,
  y: ks.map((k) => 100 * rate ** k),
  style: { colour, dash },
  ...more,
});
const band = { low: ks.map((k) => 60 * 0.88 ** k), high: ks.map((k) => 150 * 0.92 ** k) };
const guide = (name, rate) =>
  decay(name, "blue", "dot", rate, { guide: true, inLegend: false, lineLabel: name });

export const race = {
  kind: "plot",
  title: "Objective error",
  x: { label: "iteration k", integer: true },
  y: { label: "F(Xₖ) − F*", log: true },
  series: [
    decay("PGM", "blue", "solid", 0.95),
    decay("Trust region", "green", "solid", 0.9, { band }),
    decay(AWKWARD, "vermilion", "dash", 0.93),
    guide("PGM fitted 0.951ᵏ", 0.951),
    guide("PGM predicted 0.952ᵏ", 0.952),
  ],
  rules: [{ axis: "y", at: 1e-8, label: "accuracy of F*, 1.2×10⁻⁸" }],
};

const lambdas = [0.01, 0.03, 0.1, 0.3, 1, 3];
export const validation = {
  kind: "plot",
  title: "Validation",
  x: { label: "λ", log: true, reversed: true },
  y: { label: "RMSE" },
  top: { label: "rank", ticks: lambdas.map((at, i) => ({ at, label: String(20 - 4 * i) })) },
  series: [
    {
      ...decay("held out", "blue", "solid", 1),
      x: lambdas,
      y: [0.9, 0.7, 0.6, 0.62, 0.8, 1.1],
      mark: "line+points",
      errorBars: lambdas.map(() => 0.04),
      pointLabels: ["", "Amélie", "Up", "", "", "Иван"],
    },
  ],
  rules: [0.1, 0.11].map((at) => ({ axis: "x", at, label: `λ = ${at}` })),
};

export const bars = {
  kind: "plot",
  title: "Spectrum",
  x: { label: "index i", integer: true },
  y: { label: "σᵢ" },
  series: ["blue", "orange"].map((colour, j) => ({
    name: ["X", "truth"][j],
    x: [1, 2, 3, 4],
    y: [9 + j, 5 + j, 2, 0.5],
    style: { colour, dash: "solid" },
    mark: "bars",
  })),
};

export const phase = {
  kind: "plot",
  title: "Iterations",
  x: { label: "θ, the share observed" },
  y: { label: "true rank", integer: true },
  cells: {
    x: [0.2, 0.4, 0.6],
    y: [1, 2],
    values: [
      [90, 30, 10],
      [Number.NaN, 400, 20],
    ],
    scale: { label: "iterations", log: true },
  },
  series: [
    {
      name: "diverged",
      x: [0.2],
      y: [2],
      style: { colour: "vermilion", dash: "solid" },
      mark: "points",
      symbol: "cross",
    },
  ],
};

const values = Array.from({ length: 60 }, (_, i) => (i % 7 === 3 ? Number.NaN : Math.sin(i)));
export const matrices = {
  kind: "matrices",
  title: "The matrices",
  maps: [
    { label: "observed", grid: { rows: 10, cols: 6, values } },
    { label: "Xₖ", grid: { rows: 10, cols: 6, values }, columnNames: ["age", "sex", "mass", "b", "c", "d"] },
  ],
};

export const table = {
  kind: "table",
  title: "Solvers",
  columns: ["solver", "status", "iterations", "F − F*", "‖X − X*‖", "rate ρ", "seconds"],
  rows: [
    ["PGM", "reached the iteration limit", 5000, 1.234e-9, 0.0123, 0.951, null],
    [AWKWARD, "converged", 63, 2e-12, -1e-5, 0.9, 1.5],
  ],
};

export const EVERY_PANEL = [race, validation, bars, phase, matrices, table];
