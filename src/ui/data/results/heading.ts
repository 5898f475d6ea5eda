export const RESULTS_HEADING = "data-results";

/** The address holds the experiment, so a link to an anchor cannot do this. */
export function goToResults(): void {
  const heading = document.getElementById(RESULTS_HEADING);
  heading?.focus({ preventScroll: true });
  heading?.scrollIntoView();
}
