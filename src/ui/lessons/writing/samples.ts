// What the editor starts from, and what its Insert menu adds. Each works as it stands.
import { fencedBlock } from "../../../lessons/document/write.ts";
import { TEMPLATES } from "../../../solvers/own/templates.ts";

const RACE = "#/lab?v=1&kind=completion&rows=40&cols=40&rank=2&theta=0.5&lambda=1&solvers=pgm+agm";

const FIGURE = fencedBlock("lab", RACE, "panels: objective", "sliders: lambda, theta");
const PREDICTION = fencedBlock(
  "predict",
  "Whose error first stays below $10^{-3}$?",
  "- PGM",
  "- AGM",
  "answer: least(pgm.iterationsTo(1e-3), agm.iterationsTo(1e-3))",
  "explanation: PGM needs {= pgm.iterationsTo(1e-3)} iterations, and AGM {= agm.iterationsTo(1e-3)}.",
);
const NUMBER = fencedBlock(
  "number",
  "After how many iterations does PGM’s error stay below $10^{-6}$?",
  "answer: pgm.iterationsTo(1e-6)",
  "tolerance: 10%",
  "hint: Point at the curve to read its values.",
);
const WRITTEN = fencedBlock(
  "answer",
  "Why does the curve end in a straight line?",
  "key: Once the rank has settled, each step gains the same factor.",
);

export const SAMPLE_BLOCKS = {
  "A live figure": FIGURE,
  "A prediction": PREDICTION,
  "A number to work out": NUMBER,
  "A written answer": WRITTEN,
  "Code with gaps": fencedBlock(
    "code",
    "Fill the gaps, so that the code is ISTA.",
    `link: ${RACE}`,
    "reference: ista",
    "code:",
    TEMPLATES.skeleton.code.trim(),
  ),
  "A drawing from our lessons": fencedBlock("drawing", "unit-ball"),
};

const OPENING = String.raw`We minimise $f(X) + \lambda \|X\|_*$, with **two** methods.`;

export const NEW_LESSON = `${["# My lesson", OPENING, PREDICTION, FIGURE, NUMBER].join("\n\n")}\n`;
export const NEW_ASSIGNMENT = `${["---\nassignment: yes\n---\n# My assignment", OPENING, FIGURE, NUMBER, WRITTEN].join("\n\n")}\n`;
