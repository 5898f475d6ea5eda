// Ratings in the page, from Run to a validated path, beside `tracelab complete` on the same file.
import type { Page } from "@playwright/test";
import { inTab, secondsUntil } from "./browser.ts";
import { THIS_BUILD } from "./builds.ts";
import { command, type Row, saveEntries, synthetic } from "./processes.ts";
import { drag } from "./sliders.ts";
import { inTurns, range, ratios } from "./turns.ts";

/** The size of MovieLens's ml-latest-small. */
const LIKE_MOVIELENS = { rows: 610, cols: 9724, observations: 100_000, rank: 60, condition: 12, noise: 1 };

/** From now on, counts the page's calls that make a worker solve. */
const countSolves = (page: Page) =>
  page.evaluateHandle(() => {
    const seen = { solves: 0 };
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      const [, method, input] = message.argumentList?.map(({ value }: { value: unknown }) => value) ?? [];
      const isFit = ["fit", "favourites"].includes(method) && !input.solution;
      if (isFit || ["trace", "solveFold", "pointOfRank", "validate"].includes(method)) seen.solves++;
      Reflect.apply(postMessage, this, [message, ...rest]);
    };
    return seen;
  });

function inPage(file: string) {
  return inTab(THIS_BUILD, async ({ page, address }) => {
    const settled = () => page.locator(".path-status [data-status=done]").waitFor();
    await page.goto(`${address}#/path`);
    await settled();
    // The opening example's last drawing is no part of the work.
    await page.waitForFunction(() => !document.querySelector("[data-sketched]"));
    const choosing = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Open…" }).click();
    await (await choosing).setFiles(file);
    await page
      .getByRole("dialog")
      .getByText(/\d rows and [\d,]+ columns/)
      .waitFor();
    const click = await page.evaluateHandle(() => ({
      at: new Promise<number>((resolve) =>
        addEventListener("click", ({ timeStamp }) => resolve(timeStamp / 1000)),
      ),
    }));
    await page.getByRole("dialog").getByRole("button", { name: "Run" }).click();
    const start = await click.evaluate(({ at }) => at);
    const validated = (await secondsUntil(page, /The least error is [^(]+\(rank \d/)) - start;
    const traced = (await secondsUntil(page, /\d points in /)) - start;
    await settled();
    const counter = await countSolves(page);
    const dragging = await drag(page, "λ on show");
    return { validated, traced, ...dragging, solves: await counter.evaluate(({ solves }) => solves) };
  });
}

/** `ratings` is a file such as ml-latest-small's ratings.csv. Without it, ratings of that size are generated. */
export async function validatedPath(ratings: string | undefined, turns = 3): Promise<Row[]> {
  const file =
    ratings ??
    saveEntries(
      "ratings.csv",
      "user,item,rating\n",
      ",",
      synthetic({ ...LIKE_MOVIELENS, design: "ratings" }),
    );
  const [runs] = await inTurns([file], turns, async () => ({
    wall: command(["complete", file]).wall,
    ...(await inPage(file)),
  }));
  const all = (name: keyof (typeof runs)[number]) => runs.map((run) => run[name]);
  const overComplete = (name: "validated" | "traced") =>
    `${range(all(name), "s")}, ${ratios(all(name), all("wall"))} complete's time`;
  return [
    [`complete, on ${ratings ? "the given" : "100,000 generated"} ratings`, range(all("wall"), "s")],
    ["The page, from Run to the whole validation curve and the best λ's solution", overComplete("validated")],
    ["  to every point of the path", overComplete("traced")],
    ["Dragging λ on that path", range(all("rate"), "frames a second")],
    ["  longest task, or 0 if under 50 ms", range(all("longest"), "ms")],
    ["  solves that it starts", range(all("solves"), "").trim()],
  ];
}
