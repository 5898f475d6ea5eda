import address from "plotly.js-cartesian-dist-min/plotly-cartesian.min.js?url";

export type Plotly = typeof import("plotly.js");

let loading: Promise<Plotly> | undefined;

/** Fetches it without running it, which would hold up the start of the solvers. */
export function preloadPlotly(): void {
  document.head.append(
    Object.assign(document.createElement("link"), { rel: "preload", as: "script", href: address }),
  );
}

/** As a plain script, the browser compiles it off the main thread while it downloads. */
export function loadPlotly(): Promise<Plotly> {
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = address;
    script.onload = () => resolve((globalThis as unknown as { Plotly: Plotly }).Plotly);
    script.onerror = () => {
      loading = undefined;
      script.remove();
      reject(new Error("The plotting library did not load. Check the connection, and reload the page."));
    };
    document.head.append(script);
  });
  return loading;
}
