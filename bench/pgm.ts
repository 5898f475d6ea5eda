// Hou et al.'s experiment at n = 300, in the page, on the command line, and on LAPACK's SVD.
import { finishedRow, inTab, secondsUntil } from "./browser.ts";
import { RELEASE } from "./builds.ts";
import {
  baseline,
  NO_PYTHON,
  type Row,
  requireSameObjective,
  save,
  synthetic,
  tracelab,
} from "./processes.ts";
import { inTurns, range, ratios } from "./turns.ts";

const SPEC = { rows: 300, cols: 300, rank: 3, theta: 0.2, test: 0, seed: 1 };
const STEPS = 380;
const LINK =
  `#/lab?v=1&kind=completion&loss=squared&${Object.entries(SPEC)
    .map((pair) => pair.join("="))
    .join("&")}` + `&lambda=1&solvers=pgm&pgm.step=1&stop.maxIterations=${STEPS}`;

interface Timed {
  /** On the solver's clock. */
  readonly seconds: number;
  /** With whatever is done beside it. */
  readonly wall?: number;
  readonly objective?: number;
}

function inThePage(root: string): Promise<Timed> {
  return inTab(root, async ({ page, address }) => {
    // With reduced motion the Lab does not pace its runs.
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(address + LINK, { waitUntil: "commit" });
    const started = await secondsUntil(page, /\d observations/);
    const wall = (await secondsUntil(page, /reached the iteration limit/)) - started;
    const cell = await finishedRow(page);
    if (cell(/^Iterations/) !== String(STEPS)) throw new Error(`The page took ${cell(/^Iterations/)} steps.`);
    const seconds = Number.parseFloat(cell(/^Time/)) / (cell(/^Time/).endsWith("ms") ? 1000 : 1);
    return { seconds, wall, objective: Number(cell(/^Objective/)) };
  });
}

export async function pgmRace(builds: string[], turns = 3): Promise<Row[]> {
  const file = save(synthetic(SPEC));
  const inNode = () =>
    tracelab({
      problem: { kind: "completion", data: { file } },
      lambda: 1,
      solvers: [{ method: "pgm", step: 1 }],
      stop: { maxIterations: STEPS },
    });
  const inNumPy = () => baseline("pgm", file, 1, STEPS) ?? { seconds: Number.NaN };
  const rivals: (() => Timed | Promise<Timed>)[] = [
    () => inThePage(builds[0]),
    inNode,
    inNumPy,
    () => inThePage(builds[1]),
  ];
  const results = await inTurns(rivals, turns, (run) => run());
  for (const { objective } of results.flat())
    if (objective !== undefined) requireSameObjective(objective, results[1][0].objective, 1e-6);
  const [page, node, numpy] = results.map((runs) => runs.map(({ seconds }) => seconds));
  const [pageWall, nodeWall, , releaseWall] = results.map((runs) => runs.map(({ wall = 0 }) => wall));
  const against = (ours: number[]) => (Number.isNaN(numpy[0]) ? NO_PYTHON : ratios(numpy, ours));
  return [
    [
      `PGM, 300 × 300, ${STEPS} steps, in the page`,
      `${range(page, "s")}; with measuring and drawing, ${range(pageWall, "s")}`,
    ],
    ["  in Node", `${range(node, "s")}; the whole command, ${range(nodeWall, "s")}`],
    ["  in NumPy", range(numpy, "s")],
    ["The page's speed over NumPy's", against(page)],
    ["  with measuring and drawing", `${against(pageWall)} (${RELEASE}: ${against(releaseWall)})`],
    ["Node's speed over NumPy's", against(node)],
    ["The page's time over Node's", ratios(page, node)],
  ];
}
