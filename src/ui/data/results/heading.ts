export const RESULTS_HEADING = "data-results";

const MOST_FRAMES = 600;

/**
 * The address holds the experiment, so a link to an anchor cannot do this.
 * The results appear only once the file has been read, which may be a moment after the request.
 */
export async function goToResults(): Promise<void> {
  const find = () => document.getElementById(RESULTS_HEADING);
  for (let frame = 0; frame < MOST_FRAMES && !find(); frame++) await new Promise(requestAnimationFrame);
  find()?.scrollIntoView();
  find()?.focus({ preventScroll: true });
}
