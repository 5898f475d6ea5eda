import { adoptLinkOptions } from "../theme/preferences.ts";
import { type ProgressStore, runFigure } from "./progress.ts";

const POLL_MILLISECONDS = 100;
/** A chart that cannot be drawn must not hold the rest back. */
const MOST_POLLS_FOR_CHARTS = 30;

/** Only what is in view computes, so this goes down the page, at the paper's width and in the light theme. */
export async function printWhenComputed(progress: ProgressStore, signal: AbortSignal): Promise<void> {
  const root = document.documentElement;
  const [{ theme }, top] = [root.dataset, scrollY];
  async function waitWhile(isBusy: () => unknown, most = Number.POSITIVE_INFINITY) {
    let polls = 0;
    do {
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
      signal.throwIfAborted();
    } while (isBusy() && ++polls < most);
  }
  const chartsIn = (element: Element) =>
    waitWhile(() => element.querySelector(".chart-plot:not([data-state=drawn])"), MOST_POLLS_FOR_CHARTS);
  root.toggleAttribute("data-printing", true);
  adoptLinkOptions({ theme: "light" });
  try {
    for (const element of document.querySelectorAll<HTMLElement>("[data-figure], [data-pending]")) {
      const { figure } = element.dataset;
      if (figure && !progress.getState()[figure]?.hasEnded) runFigure(progress, figure);
      const show = () => element.scrollIntoView({ block: "center" });
      show();
      await waitWhile(() => {
        show();
        return element.offsetParent !== null && element.hasAttribute("data-pending");
      });
      await chartsIn(element);
    }
    // A chart that was passed may have changed since.
    await chartsIn(root);
    print();
  } finally {
    root.toggleAttribute("data-printing", false);
    adoptLinkOptions({ theme });
    scrollTo(0, top);
  }
}
