import type { Cell } from "./csv.ts";
import { scriptRuns } from "./scripts.ts";

/** From "character command character command …". */
const commandsOf = (pairs: string) =>
  new Map(pairs.match(/\S+ \S+/g)?.map((pair) => pair.split(" ") as [string, string]));

/** Characters that pdfLaTeX sets in mathematics, with no package. */
const SYMBOLS = commandsOf(String.raw`
  α \alpha β \beta γ \gamma δ \delta ε \varepsilon ϵ \epsilon ζ \zeta η \eta θ \theta ι \iota κ \kappa λ \lambda
  μ \mu µ \mu ν \nu ξ \xi ο o π \pi ρ \rho σ \sigma ς \varsigma τ \tau υ \upsilon φ \varphi ϕ \phi χ \chi ψ \psi
  ω \omega Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Υ \Upsilon Φ \Phi Ψ \Psi Ω \Omega
  ∇ \nabla ∂ \partial × \times ÷ \div ± \pm ≤ \leq ≥ \geq ≈ \approx ≠ \neq ≡ \equiv ∼ \sim ∝ \propto ≪ \ll ≫ \gg
  ∞ \infty · \cdot ⋅ \cdot • \bullet ∘ \circ ° ^\circ √ \surd ∑ \sum ∏ \prod ∫ \int ∈ \in ∉ \notin ⊂ \subset
  ⊥ \perp ⊤ \top ⊗ \otimes → \to ← \leftarrow ↑ \uparrow ↓ \downarrow ↔ \leftrightarrow ↦ \mapsto ⇒ \Rightarrow
  ‖ \| ⟨ \langle ⟩ \rangle ⌊ \lfloor ⌋ \rfloor ⌈ \lceil ⌉ \rceil ✓ \surd ✗ \times ℓ \ell ′ ' ″ '' ∗ \ast ⋆ \star
  † \dagger § \mathsection ½ \frac12 ¼ \frac14 ¾ \frac34 < < > > | | − -`);

const TEXT_COMMANDS = commandsOf(String.raw`
  \ \textbackslash{} ~ \textasciitilde{} ^ \textasciicircum{} " \texttt{\char34} ${"`"} \textasciigrave{}
  – \textendash{} — \textemdash{} ‘ \textquoteleft{} ’ \textquoteright{} “ \textquotedblleft{}
  ” \textquotedblright{} … \dots{} ß \ss{} æ \ae{} Æ \AE{} œ \oe{} Œ \OE{} ø \o{} Ø \O{} ł \l{} Ł \L{} ı \i{}
  £ \pounds{} € \texteuro{} © \copyright{} ¡ \textexclamdown{} ¿ \textquestiondown{}`);

const ACCENTS = commandsOf(
  "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030a r \u030b H \u030c v \u0323 d \u0327 c",
);

/** A letter with its accents. */
function escapeLetter(letter: string): string {
  if (SYMBOLS.has(letter)) return `$${SYMBOLS.get(letter)}$`;
  const command = TEXT_COMMANDS.get(letter);
  if (command) return command;
  if (/^[&%$#_{}]$/.test(letter)) return `\\${letter}`;
  if (/^[\s\p{Cc}]$/u.test(letter)) return " ";
  if (/^[ -~]$/.test(letter)) return letter;
  const [base, ...accents] = letter.normalize("NFD");
  if (accents.length > 0 && /[a-zα-ω]/i.test(base) && accents.every((accent) => ACCENTS.has(accent)))
    return accents.reduce((inner, accent) => `\\${ACCENTS.get(accent)}{${inner}}`, escapeLetter(base));
  if (/^[ąęįų]$/i.test(letter)) return `{\\fontencoding{T1}\\selectfont\\k{${base}}}`;
  if (/^[ðþđ«»„]$/i.test(letter)) return `{\\fontencoding{T1}\\selectfont ${letter}}`;
  // pdfLaTeX stops at a character that it has no font for, so its code stands in.
  const codeOf = (character: string) => character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
  return Array.from(letter, (each) => (each < "\x7f" ? escapeLetter(each) : `{[U+${codeOf(each)}]}`)).join(
    "",
  );
}

const escapeRun = (text: string) =>
  text.replace(/\P{M}\p{M}*|\p{M}+/gu, escapeLetter).replace(/-(?=-)/g, "-{}");

/** Any text as LaTeX that prints it, and needs no package. */
export function latexText(text: string): string {
  const runs = scriptRuns(text).map(({ script, text: run }) =>
    script === "plain" ? escapeRun(run) : `$${script === "raised" ? "^" : "_"}{${run.replaceAll("−", "-")}}$`,
  );
  // Two formulas in a row must not make the $$ of a display.
  const escaped = runs.join("").replace(/(?<!\\)\$\$/g, () => `$\\relax$`);
  // After the \\ that ends a row, these would be read as its options.
  return /^\s*[[*]/.test(escaped) ? `{}${escaped}` : escaped;
}

/** Whole lines, each far shorter than the longest that TeX reads. None for an empty text. */
export const latexComment = (text: string): string =>
  (text.replace(/[\s\p{Cc}]/gu, " ").match(/.{1,8000}/gu) ?? []).map((line) => `% ${line}\n`).join("");

function latexNumber(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e9) return `$${value}$`;
  if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6) return `$${Number(value.toPrecision(6))}$`;
  const [digits, exponent] = value.toExponential(3).split("e");
  return `$${Number(digits)} \\times 10^{${Number(exponent)}}$`;
}

function latexCell(cell: Cell): string {
  if (typeof cell === "string") return latexText(cell);
  return Number.isFinite(cell) ? latexNumber(cell as number) : "--";
}

/** A tabular that needs no package: text to the left, numbers to the right. */
export function toLatex(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const columns = header.map((_, j) => (rows.some((row) => typeof row[j] === "string") ? "l" : "r"));
  const line = (cells: readonly Cell[]) => `${cells.map(latexCell).join(" & ")} \\\\\n`;
  return `\\begin{tabular}{${columns.join("")}}\n\\hline\n${line(header)}\\hline\n${rows.map(line).join("")}\\hline\n\\end{tabular}\n`;
}
