import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { latexText, toLatex } from "../../data/write/latex.ts";
import { pgfplotsOf } from "./pgfplots.ts";
import { AWKWARD, EVERY_PANEL, race } from "./testing/panels.ts";

const hasLatex = spawnSync("kpsewhich", ["pgfplots.sty"]).status === 0;
const folder = mkdtempSync(join(tmpdir(), "tracelab-latex-"));
afterAll(() => rmSync(folder, { recursive: true }));

function expectToCompile(source, skip) {
  skip(!hasLatex, "pdfLaTeX with pgfplots was not found");
  writeFileSync(join(folder, "main.tex"), source);
  const flags = ["-no-shell-escape", "-halt-on-error", "-interaction=nonstopmode", "main.tex"];
  const { stdout } = spawnSync("pdflatex", flags, { cwd: folder, encoding: "utf8" });
  expect(stdout.match(/^!.*\n.*/gm)).toBeNull();
  expect(stdout).toContain("Output written");
  return stdout;
}

const withY = (y, more = {}) => ({
  ...race,
  ...more,
  series: [{ ...race.series[0], x: y.map((_, k) => k), y }],
});

test("a long run is thinned, and its coordinates are the data's", () => {
  const code = pgfplotsOf(
    [
      withY(
        Array.from({ length: 100_000 }, (_, k) => 1 / (k + 1)),
        { rules: [] },
      ),
    ],
    { size: "column" },
  );
  const points = [...code.split(/addplot|end.axis/)[1].matchAll(/\(([\d.e-]+),([\d.e-]+)\)/g)];
  expect(points.length).toSatisfy((count) => count > 100 && count < 1000);
  for (const [, k, y] of points) expect(y * (Number(k) + 1)).toBeCloseTo(1, 4);
});

test("an axis' variables are mathematics, and a series' name is text", () => {
  const code = pgfplotsOf([race], { size: "column" });
  expect(code).toContain("{$F$($X_{k}$) $-$ $F^*$}");
  expect(code).toContain(String.raw`50\% of a\_b \textbackslash{}input\{x\} \#1`);
});

test("every kind of panel compiles to one page, with extreme and empty axes too", ({ skip }) => {
  const extremes = [
    withY([1, 1e250, 1e-250]),
    withY([1, 1e250], { y: { label: "linear" } }),
    withY([1, 1 + 1e-9], { rules: [] }),
    withY([], { rules: [] }),
  ];
  const code = pgfplotsOf([...EVERY_PANEL, ...extremes], { size: "page", link: "%".repeat(300_000) }, [
    "a\n\\bad",
  ]);
  expect(expectToCompile(code, skip)).toContain("(1 page,");
});

test("a dense cloud over the largest sweep's cells fits TeX's memory", ({ skip }) => {
  const upTo = (length) => Array.from({ length }, (_, i) => i);
  const cells = {
    x: upTo(100),
    y: upTo(100),
    values: upTo(100).map((j) => upTo(100).map((i) => i * j)),
    scale: { label: "" },
  };
  const [x, y] = [Math.PI, Math.E].map((stride) => upTo(50_000).map((i) => (i * i * stride) % 99));
  const plot = { ...race, y: { label: "" }, cells, series: [{ ...race.series[0], x, y, mark: "points" }] };
  expectToCompile(pgfplotsOf([plot], { size: "page" }), skip);
});

test("a paper can input a plot, and a table with every symbol that the lab writes", ({ skip }) => {
  const sources = readdirSync("src", { recursive: true }).filter((name) =>
    /^(plots|figures|solvers).*(?<!test)\.ts$/.test(name),
  );
  const ours = sources
    .filter((name) => !name.includes("paper"))
    .map((name) => readFileSync(join("src", name), "utf8"));
  const symbols = [...new Set(ours.join("").match(/[^ -~\s]/gu))];
  expect(symbols.filter((symbol) => latexText(symbol).includes("U+"))).toEqual([]);
  const latin = Array.from({ length: 0x180 }, (_, code) => String.fromCharCode(code));
  const cells = [...symbols, ...latin, AWKWARD, "x²₁³°′² λ̂", "方法 🙂", "[1]", "*"];
  writeFileSync(join(folder, "plot.tex"), pgfplotsOf([race], { size: "column" }));
  const tables = toLatex(["all"], [...cells.map((cell) => [cell]), [cells.join("")]]);
  const body = `\\input{plot}\n${tables}\\typeout{reached the end}`;
  const paper = `\\documentclass{article}\\usepackage{pgfplots}\\begin{document}${body}\\end{document}`;
  expect(expectToCompile(paper, skip)).toContain("reached the end");
});
