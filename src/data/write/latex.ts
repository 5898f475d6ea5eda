import type { Cell } from "./csv.ts";

/** Characters that pdfLaTeX cannot set as they are, and their commands in mathematics. */
const SYMBOLS = new Map(
  `α alpha β beta γ gamma δ delta ε varepsilon η eta θ theta κ kappa λ lambda μ mu ρ rho σ sigma τ tau ψ psi
   Δ Delta Σ Sigma Ω Omega ∇ nabla × times ± pm ≤ leq ≥ geq ≈ approx ≠ neq ∞ infty · cdot √ surd → to ‖ |
   ✓ surd ✗ times ℓ ell ∈ in`
    .match(/\S+ \S+/g)
    ?.map((pair) => [pair[0], `\\${pair.slice(2)}`]),
);
for (const sign of "<>|") SYMBOLS.set(sign, sign);
SYMBOLS.set("−", "-");

const TEXT_COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
};

function escapeCharacter(character: string): string {
  if (SYMBOLS.has(character)) return `$${SYMBOLS.get(character)}$`;
  if ("&%$#_{}".includes(character)) return `\\${character}`;
  return TEXT_COMMANDS[character] ?? (/\p{Cc}/u.test(character) ? " " : character);
}

function escapeText(text: string): string {
  const plain = (run: string) => run.normalize("NFKD").replaceAll("−", "-");
  const escaped = Array.from(text, escapeCharacter)
    .join("")
    .replace(/[₀-₉₊₋ₖₙᵢⱼ]+/g, (run) => `$_{${plain(run)}}$`)
    .replace(/[⁰¹²³⁴-⁹⁺⁻ᵀ]+/g, (run) => `$^{${plain(run)}}$`)
    .replace(/(?<!\\)\$\$/g, "$ $");
  // After the \\ that ends a row, these would be read as its options.
  return /^\s*[[*]/.test(escaped) ? `{}${escaped}` : escaped;
}

function latexNumber(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e9) return `$${value}$`;
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6) return `$${Number(value.toPrecision(6))}$`;
  const [digits, exponent] = value.toExponential(3).split("e");
  return `$${Number(digits)} \\times 10^{${Number(exponent)}}$`;
}

function latexCell(cell: Cell): string {
  if (typeof cell === "string") return escapeText(cell);
  return Number.isFinite(cell) ? latexNumber(cell as number) : "--";
}

/** A tabular that needs no package: text to the left, numbers to the right. */
export function toLatex(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const columns = header.map((_, j) => (rows.some((row) => typeof row[j] === "string") ? "l" : "r"));
  const line = (cells: readonly Cell[]) => `${cells.map(latexCell).join(" & ")} \\\\\n`;
  return `\\begin{tabular}{${columns.join("")}}\n\\hline\n${line(header)}\\hline\n${rows.map(line).join("")}\\hline\n\\end{tabular}\n`;
}
